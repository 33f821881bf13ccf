"""4.5, items 2 to 9: buckling of the web next to the change of section."""

from dataclasses import replace
from itertools import pairwise

from calc.members.girder import critical_stresses, loads, panel
from calc.members.girder.grid import local_stress
from calc.members.girder.task import Pressure, WebPanel
from calc.worksheet import Cure, Expr, Number, Quantity, Sheet, _, not_below_zero, sqrt
from calc.worksheet.rounding import ceiling
from calc.worksheet.units import m, mm

# Lengths worked from the beams' printed step differ from those drawn by less than this share.
_ROUNDING = 0.01


def check(
    sheet: Sheet, web: WebPanel, places: list[float], skipped: int, cures: tuple[Cure, ...]
) -> Pressure | None:
    """Only one beam in `skipped` has a stiffener under it; with 0, each has."""
    task, b_f1 = web.task, web.narrowed.b_f1
    checked, d, x = _design_section(sheet, web, places, skipped)
    M = loads.moment_at(sheet, task, x, "M", "M_2", _("The moment there is"))
    Q = loads.shear_at(sheet, task, x, "Q", "Q_2", _("The shear force there is"))
    sigma, tau = panel.edge_stress(sheet, web, M), panel.mean_shear(sheet, web, Q)
    pressure = local_stress.check(sheet.under("girder"), web, sigma, Q) if skipped else None

    delta, c_2 = critical_stresses.restraint(sheet, web, b_f1), None
    if pressure and delta:
        c_2, length = local_stress.way_of_buckling(
            sheet, checked, delta, pressure.sigma_loc / sigma
        )
    factor = c_2 or critical_stresses.normal_factor(sheet, web, delta)
    sigma_cr = critical_stresses.normal(sheet, web, factor)
    normal = sigma / sigma_cr
    if pressure and delta:
        normal += pressure.sigma_loc / local_stress.critical(sheet, checked, delta, length)
    tau_cr = critical_stresses.shear(sheet, checked, d)
    panel.check_together(sheet, web, normal, tau / tau_cr, cures)

    # The design section may lie well short of the change of section, where the stress is greatest.
    at_change = _panel_at_change(sheet, web, places)
    sigma = panel.edge_stress(sheet, web, web.narrowed.M_1, "_x1")
    tau = panel.mean_shear(sheet, web, web.narrowed.Q_1, "_x1")
    if c_2:
        c_cr = critical_stresses.normal_factor(sheet, web, delta)
        sigma_cr = critical_stresses.normal(sheet, web, c_cr, "_x1")
    if not _alike(at_change.a.number, checked.a):
        d = critical_stresses.shorter_side(sheet, at_change, "_x1")
        tau_cr = critical_stresses.shear(sheet, at_change, d, "_x1")
    _check_at_change(sheet, web, sigma / sigma_cr, tau / tau_cr, cures)
    return pressure


def _design_section(
    sheet: Sheet, web: WebPanel, places: list[float], skipped: int
) -> tuple[WebPanel, Quantity, Quantity]:
    """Item 2: the panel with its own length, its shorter side, and the section's place."""
    task, step = web.task, web.task.beams.a
    inner = task.L / 2 if task.beams.n.number % 2 else (task.L - step) / 2
    if skipped:
        stiffener = _less(inner, skipped * _stiffened_beams_back(web, inner, skipped), step)
    else:
        stiffener = _less(inner, _panels_back(web, inner), web.a)
    # Extra stiffeners may stand between that one and the beam that has none.
    between = ceiling((step / web.a).value - 0.001) - 1 if skipped else 0
    number = max(sum(x < (stiffener + web.a / 4).to(mm) for x in places) - between, 1)
    text = _(
        "We check panel {number} from the support, by the change of section. Counted back from the "
        "beam nearest to midspan, its inner stiffener stands at",
        number=number,
    )
    x_right = sheet.formula("x_right", stiffener, m, text, symbol="x_p")

    end = _less(x_right, between, web.a)
    if end < web.a and not _alike(end.to(mm), web.a):
        text = _("This is the end panel, whose length is")
        web = replace(web, a=sheet.formula("a", end, mm, text, symbol="a_1"))
    d = critical_stresses.shorter_side(sheet, web)
    if skipped:
        x, text = x_right - step, _("The design section lies under the beam that has no stiffener")
    else:
        x, text = x_right - d / 2, _("The design section lies at")
    x = sheet.formula("x", not_below_zero(x, m), m, text, symbol="x_2")
    panel.draw(sheet, web, places, (max(end.to(mm) - web.a.number, 0), end.to(mm)), x, x_right)
    return web, d, x


def _alike(length: float, a: Quantity) -> bool:
    return abs(length / a.number - 1) < _ROUNDING


def _less(x: Expr, count: int, length: Expr) -> Expr:
    return x - count * length if count > 1 else x - length if count else x


def _panels_back(web: WebPanel, inner: Expr) -> int:
    """From the `inner` stiffener to the last panel whose design section is not past the change."""
    a, x_1 = web.a.number, web.narrowed.x_1.to(mm)
    ends = [inner.to(mm) - back * a for back in range(ceiling(inner.to(mm) / a - 0.01))]
    sections = [end - min(end, a, web.s.h_w.number) / 2 for end in ends]
    return next((back for back, x in enumerate(sections) if x <= x_1), len(ends) - 1)


def _stiffened_beams_back(web: WebPanel, inner: Expr, skipped: int) -> int:
    """The same, where the design section is under the beam next to a stiffened one."""
    step = web.task.beams.a
    back = ceiling(((inner - step - web.narrowed.x_1) / (skipped * step)).value)
    within_span = ceiling(((inner - step) / (skipped * step)).value - 0.01) - 1
    return max(min(back, within_span), 0)


def _panel_at_change(sheet: Sheet, web: WebPanel, places: list[float]) -> WebPanel:
    """The end panel and the middle one may be shorter than the rest."""
    x_1, edges = web.narrowed.x_1.to(mm), (0, *places, web.task.L.to(mm))
    length = next(right - left for left, right in pairwise(edges) if x_1 <= right)
    sheet.say(_("We also check the web at {x:=}.", x=web.narrowed.x_1))
    if _alike(length, web.a):
        return web
    label = _("length of the panel that holds it")
    a = sheet.lookup("a_x1", Number(round(length), mm), label, None, symbol="a_x")
    return replace(web, a=a)


def _check_at_change(
    sheet: Sheet, web: WebPanel, normal: Expr, shear: Expr, cures: tuple[Cure, ...]
) -> None:
    """Formula 4.28 under M_1 and Q_1, with no local stress. The guide has no such check."""
    sheet.check(
        "buckling_x1",
        sqrt(normal**2 + shear**2) <= web.task.steel.gamma_c,
        _("local buckling of the web at the change of section"),
        _("We check that the web does not buckle"),
        cures=cures,
        in_guide=False,
    )
