"""4.8: buckling of the web panel next to the change of section."""

from functools import partial

from calc.members.girder import critical_stresses, loads, local_stress
from calc.members.girder.choices import NARROW_WIDTH, WEB
from calc.members.girder.figures import plates
from calc.members.girder.task import Pressure, WebPanel
from calc.norms import girders, statics
from calc.worksheet import Cure, Quantity, Sheet, _, ceil, greatest, least, not_below_zero, sqrt
from calc.worksheet.rounding import ceiling, flooring
from calc.worksheet.units import MPa, kN, kNm, m, mm


def check(
    sheet: Sheet, web: WebPanel, places: list[float], skipped: int, closer: tuple[Cure, ...]
) -> Pressure | None:
    """Only one beam in `skipped` has a stiffener under it; with 0, each has. `closer` adds to them."""
    s, girder = web.s, sheet.under("girder")
    d = sheet.formula("d", least(web.a, s.h_w), mm, _("The shorter side of a panel is"))
    if web.task.method.panels.from_midspan:
        M, Q = _forces_in_one_section(sheet, web, places, d, skipped)
    else:
        M, Q = _mean_forces(sheet, web, places, d)
    at_edge = girders.stress_at_flange(M, s.h_w, web.narrowed.I_x1)
    sigma = sheet.formula("sigma", at_edge, MPa, _("The edge of the web is compressed by"))
    pressure = local_stress.check(girder, web, sigma, Q) if skipped else None
    tau = sheet.formula("tau", Q / (s.t_w * s.h_w), MPa, _("The mean shear stress is"))
    if pressure:
        sigma_cr, local_cr = critical_stresses.with_local(sheet, web, sigma, pressure.sigma_loc)
        normal = sigma / sigma_cr + pressure.sigma_loc / local_cr
        text = _("We check the panel under all three stresses together")
    else:
        normal = sigma / critical_stresses.normal(sheet, web)
        text = _("We check the panel under both stresses together")
    sheet.check(
        "buckling",
        sqrt(normal**2 + (tau / critical_stresses.shear(sheet, web, d)) ** 2),
        _("local buckling of the web"),
        text,
        cures=(*closer, girder.more(NARROW_WIDTH), girder.more(WEB)),
    )
    return pressure


def _mean_forces(
    sheet: Sheet, web: WebPanel, places: list[float], d: Quantity
) -> tuple[Quantity, Quantity]:
    """4.8: the mean of sections I and II."""
    task, first = web.task, web.task.beams.a / 2
    end = first + ceil((web.narrowed.x_1 - first) / web.a) * web.a
    text = _("We check the panel in which the section changes. It ends at")
    x_right = sheet.formula("x_right", end, m, text, symbol="x_II")
    start = x_right - d if x_right >= d else greatest(x_right - d, 0 * m)
    text = _("The forces are averaged over the length $d$, from the section")
    x_left = sheet.formula("x_left", start, m, text, symbol="x_I")
    _draw(sheet, web, places, (x_left.to(mm), x_right.to(mm)), x_left, x_right)
    M_left, M_right = (statics.moment_at(task.q, task.L, x) for x in (x_left, x_right))
    M = sheet.formula("M", 0.5 * (M_left + M_right), kNm, _("The mean moment is"), symbol="M_m")
    Q_left, Q_right = (statics.shear_at(task.q, task.L, x) for x in (x_left, x_right))
    Q = sheet.formula("Q", 0.5 * (Q_left + Q_right), kN, _("The mean shear force is"), symbol="Q_m")
    return M, Q


def _forces_in_one_section(
    sheet: Sheet, web: WebPanel, places: list[float], d: Quantity, skipped: int
) -> tuple[Quantity, Quantity]:
    """The grid guide's 4.5."""
    task, beams = web.task, web.task.beams
    inner = task.L / 2 if beams.n.number % 2 else (task.L - beams.a) / 2
    period, offset = (skipped * beams.a, beams.a) if skipped else (web.a, d / 2)
    # Of the sections that stand `offset` short of a stiffener, the last before the change.
    back = ceiling(((inner - offset - web.narrowed.x_1) / period).value)
    within_span = ceiling(((inner - offset) / period).value - 0.01) - 1
    back = max(min(back, within_span), 0)
    stiffener = inner - back * skipped * beams.a if skipped else inner - back * period
    text = _("We check the panel next to the change of section. Its inner stiffener stands at")
    x_right = sheet.formula("x_right", stiffener, m, text, symbol="x_s")
    text = _("The design section lies half the shorter side from it")
    if skipped:
        text = _("The design section lies under the next beam, which has no stiffener")
    x = sheet.formula("x", not_below_zero(x_right - offset, m), m, text, symbol="x_2")
    panels = flooring((inner - x).to(mm) / web.a.number - 0.001)
    end = inner.to(mm) - max(panels, 0) * web.a.number
    _draw(sheet, web, places, (max(end - web.a.number, 0), end), x, x_right)
    M = loads.moment_at(sheet, task, x, "M", "M_2")
    Q = statics.shear_at(task.q, task.L, x)
    return M, sheet.formula("Q", Q, kN, _("The shear force there is"), symbol="Q_2")


def _draw(
    sheet: Sheet,
    web: WebPanel,
    places: list[float],
    checked: tuple[float, float],
    *marked: Quantity,
) -> None:
    girder = (web.s.plates(), web.task.L.to(mm), int(web.task.beams.n.number))
    marks = {x.symbol: x.to(mm) for x in (web.narrowed.x_1, *marked)}
    caption = _("Stiffeners on half of the girder; the part of the web that is checked is hatched")
    sheet.figure(caption, partial(plates.stiffeners, *girder, places, checked, marks))
