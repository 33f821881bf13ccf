"""Formulas 4.24 and 4.25, and item 7 of 4.5: the web under a beam that has no stiffener."""

from dataclasses import replace

from calc.members.girder import strength
from calc.members.girder.choices import EVERY, WEB
from calc.members.girder.narrowing import flange_moment
from calc.members.girder.task import Pressure, WebPanel
from calc.norms import girders
from calc.norms.documents import SNIP
from calc.norms.steel import GRAVITY
from calc.worksheet import Expr, Quantity, Sheet, _, sqrt
from calc.worksheet.units import ONE, MPa, kN, mm

_CLOSE_STIFFENERS = 0.8  # a/h_w
_TABLE_23, _TABLE_24 = (replace(SNIP.table(number), unconfirmed=True) for number in ("23", "24"))


def check(sheet: Sheet, web: WebPanel, sigma: Quantity, Q: Quantity) -> Pressure:
    """Formulas 4.24 and 4.25. `sigma`, at the edge of the web, and `Q` are those under the beam."""
    task, s, narrowed = web.task, web.s, web.narrowed
    beam, steel = task.floor.carried.beam, task.steel
    cures = (sheet.under("stiffener").less(EVERY), sheet.more(WEB))
    text = _("With their own weight, the deck beams press on the flange with")
    F = (beam.loads.q + steel.constants.gamma_fs * beam.mass * GRAVITY) * task.bay.B
    F = sheet.formula("F", F, kN, text)
    text = _("The pressure spreads over the length")
    b_2 = Quantity(beam.b_f.number, beam.b_f.unit, "b_2", beam.b_f.id)
    l_ef = sheet.formula("l_ef", b_2 + 2 * s.t_f, mm, text)
    text = _("The local stress in the web is")
    limit = steel.R_y * steel.gamma_c
    sigma_loc = sheet.formula("sigma_loc", F / (s.t_w * l_ef), MPa, text, against=limit)
    label = _("local stress in the web")
    sheet.check("local", sigma_loc <= limit, label, text, cures=cures)

    at_edge = girders.shear_stress(Q, flange_moment(sheet, s, narrowed), narrowed.I_x1, s.t_w)
    text = _("The shear stress at the edge of the web is")
    tau = sheet.formula("tau2", at_edge, MPa, text, symbol="tau_2")
    together = girders.reduced_stress_under_load(sigma, sigma_loc, tau)
    label, text = _("reduced stress under a beam"), _("The reduced stress under the beam is")
    strength.check_reduced(sheet, task, "_loc", together, label, text, cures)
    return Pressure(F, l_ef, sigma_loc)


def way_of_buckling(
    sheet: Sheet, web: WebPanel, delta: Quantity, share: Expr
) -> tuple[Quantity | None, Expr]:
    """Item 7. `share` is σ_loc/σ. Returns c_2, if it stands for c_cr; and the length for σ_loc,cr."""
    h_w, text = web.s.h_w, _("The panel's length over its depth is")
    sides = sheet.formula("sides", web.a / h_w, ONE, text, symbol="r_a")
    if sides <= _CLOSE_STIFFENERS:
        sheet.say(_("As $r_a$ ≤ 0.8, the stiffeners count as close."))
        return None, web.a
    text = _("The local stress and the normal one have the ratio")
    psi = sheet.formula("local_share", share, ONE, text, symbol="psi")
    text = _("For this panel and {delta:=}, the limit of that ratio is", delta=delta)
    psi_u = sheet.interpolate_twice(
        "local_limit", girders.LOCAL_STRESS_LIMIT, (sides, delta), text, _TABLE_24, symbol="psi_u"
    )
    if psi <= psi_u:
        sheet.say(_("As $psi$ ≤ $psi_u$, the panel buckles in two waves, each half its length."))
        return None, web.a / 2
    sheet.say(_("As $psi$ > $psi_u$, the panel buckles in one wave."))
    text = _("For its proportions the table gives the factor")
    c_2 = sheet.interpolate("c_2", girders.C_2, sides, text, SNIP.table("25"))
    return c_2, 2 * h_w if sides > 2 else web.a


def critical(sheet: Sheet, web: WebPanel, delta: Quantity, length: Expr) -> Quantity:
    """Formula 4.33, σ_loc,cr."""
    s, steel = web.s, web.task.steel
    text = _("Under the local stress, the panel has the design length")
    a = sheet.formula("a_loc", length, mm, text, symbol="a_l")
    text = _("Its ratio to the web's depth is")
    ratio = sheet.formula("sides_loc", a / s.h_w, ONE, text, symbol="r_l")
    text = _("For this ratio and {delta:=}, the factor for the local stress is", delta=delta)
    c_1 = sheet.interpolate_twice("c_1", girders.C_1, (ratio, delta), text, _TABLE_23)
    text = _("Over that length the reduced slenderness is")
    slenderness = a / s.t_w * sqrt(steel.R_y / steel.E)
    lambda_a = sheet.formula("lambda_a", slenderness, ONE, text, symbol="lambda_bar_a")
    stress = girders.critical_normal_stress(c_1, steel.R_y, lambda_a)
    return sheet.formula("sigma_loc_cr", stress, MPa, _("The critical local stress is"))
