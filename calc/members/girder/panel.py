"""Buckling of the web panel next to the change of section."""

from dataclasses import dataclass
from functools import partial

from calc.members.girder import critical_stresses, local_stress
from calc.members.girder.figures import plates as figures
from calc.members.girder.task import NARROW_WIDTH, WEB, Narrowing, Section, Task
from calc.norms import girders, statics
from calc.worksheet import Expr, Quantity, Sheet, _, ceil, greatest, least, not_below_zero, sqrt
from calc.worksheet.rounding import ceiling, flooring
from calc.worksheet.steps import Cure
from calc.worksheet.units import MPa, kN, kNm, m, mm


@dataclass(frozen=True, slots=True)
class Web:
    """A web with its stiffeners set out at `a`; `closer` are the cures that add to them."""

    task: Task
    s: Section
    narrowed: Narrowing
    slenderness: Quantity
    a: Quantity
    places: list[float]
    closer: tuple[Cure, ...]


def check(sheet: Sheet, web: Web, skipped: int) -> local_stress.Pressure | None:
    """Only one beam in `skipped` has a stiffener under it; with 0, each has."""
    task, s, girder = web.task, web.s, sheet.part("girder")
    d = sheet.formula("d", least(web.a, s.h_w), mm, _("The shorter side of a panel is"))
    if task.method.panels.from_midspan:
        M, Q = _forces_in_one_section(sheet, web, d, skipped)
    else:
        M, Q = _mean_forces(sheet, web, d)
    sigma = sheet.formula(
        "sigma",
        girders.stress_at_flange(M, s.h_w, web.narrowed.I_x1),
        MPa,
        _("The edge of the web is compressed by"),
    )
    pressure = local_stress.check(girder, task, s, web.narrowed, sigma, Q) if skipped else None
    tau = sheet.formula("tau", Q / (s.t_w * s.h_w), MPa, _("The mean shear stress is"))
    plate = critical_stresses.Plate(task, s, web.narrowed.b_f1, web.slenderness, web.a)
    if pressure:
        sigma_cr, local_cr = critical_stresses.with_local(sheet, plate, sigma, pressure.sigma_loc)
        normal = sigma / sigma_cr + pressure.sigma_loc / local_cr
        text = _("We check the panel under all three stresses together")
    else:
        normal = sigma / critical_stresses.normal(sheet, plate)
        text = _("We check the panel under both stresses together")
    sheet.check(
        "buckling",
        sqrt(normal**2 + (tau / critical_stresses.shear(sheet, plate, d)) ** 2),
        _("local buckling of the web"),
        text,
        cures=(*web.closer, girder.more(NARROW_WIDTH), girder.more(WEB)),
    )
    return pressure


def _mean_forces(sheet: Sheet, web: Web, d: Quantity) -> tuple[Quantity, Quantity]:
    task, first = web.task, web.task.floor.carried.layout.a / 2
    x_right = sheet.formula(
        "x_right",
        first + ceil((web.narrowed.x_1 - first) / web.a) * web.a,
        m,
        _("We check the panel in which the section changes. It ends at"),
        symbol="x_II",
    )
    x_left = sheet.formula(
        "x_left",
        x_right - d if x_right >= d else greatest(x_right - d, 0 * m),
        m,
        _("The forces are averaged over the length $d$, from the section"),
        symbol="x_I",
    )
    _draw(sheet, web, (x_left.to(mm), x_right.to(mm)), x_left, x_right)
    M_left, M_right = (statics.moment_at(task.q, task.L, x) for x in (x_left, x_right))
    M = sheet.formula("M", 0.5 * (M_left + M_right), kNm, _("The mean moment is"), symbol="M_m")
    Q_left, Q_right = (statics.shear_at(task.q, task.L, x) for x in (x_left, x_right))
    Q = sheet.formula("Q", 0.5 * (Q_left + Q_right), kN, _("The mean shear force is"), symbol="Q_m")
    return M, Q


def _forces_in_one_section(
    sheet: Sheet, web: Web, d: Quantity, skipped: int
) -> tuple[Quantity, Quantity]:
    task, beams = web.task, web.task.floor.carried.layout
    inner = task.L / 2 if beams.n.number % 2 else (task.L - beams.a) / 2
    period, offset = (skipped * beams.a, beams.a) if skipped else (web.a, d / 2)
    # Of the sections that stand `offset` short of a stiffener, the last before the change.
    back = ceiling(((inner - offset - web.narrowed.x_1) / period).value)
    within_span = ceiling(((inner - offset) / period).value - 0.01) - 1
    back = max(min(back, within_span), 0)
    x_right = sheet.formula(
        "x_right",
        inner - back * skipped * beams.a if skipped else inner - back * period,
        m,
        _("We check the panel next to the change of section. Its inner stiffener stands at"),
        symbol="x_s",
    )
    text = _("The design section lies half the shorter side from it")
    if skipped:
        text = _("The design section lies under the next beam, which has no stiffener")
    x = sheet.formula("x", not_below_zero(x_right - offset, m), m, text, symbol="x_2")
    panels = flooring((inner - x).to(mm) / web.a.number - 0.001)
    end = inner.to(mm) - max(panels, 0) * web.a.number
    _draw(sheet, web, (max(end - web.a.number, 0), end), x, x_right)
    M = statics.moment_at(task.q, task.L, x)
    Q: Expr = statics.shear_at(task.q, task.L, x)
    return (
        sheet.formula("M", M, kNm, _("The moment there is"), symbol="M_2"),
        sheet.formula("Q", Q, kN, _("The shear force there is"), symbol="Q_2"),
    )


def _draw(sheet: Sheet, web: Web, checked: tuple[float, float], *marked: Quantity) -> None:
    task = web.task
    sheet.figure(
        _("Stiffeners on half of the girder; the part of the web that is checked is hatched"),
        partial(
            figures.stiffeners,
            web.s.plates(),
            task.L.to(mm),
            int(task.floor.carried.layout.n.number),
            web.places,
            checked,
            {x.symbol: x.to(mm) for x in (web.narrowed.x_1, *marked)},
        ),
    )
