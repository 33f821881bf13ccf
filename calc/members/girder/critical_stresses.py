"""4.8: the stresses at which a panel of a girder's web buckles."""

from dataclasses import replace

from calc.members.girder.task import WebPanel
from calc.norms import girders
from calc.norms.documents import SNIP
from calc.worksheet import Citation, Expr, Quantity, Sheet, _, figure_of
from calc.worksheet.units import ONE, MPa, mm

_CLOSE_STIFFENERS = 0.8  # a/h_w


def _recalled(table: str) -> Citation:
    return replace(SNIP.table(table), unconfirmed=True)


def normal(sheet: Sheet, web: WebPanel) -> Quantity:
    """4.8, σ_cr."""
    if web.s.seat.joint != "flush":
        return _normal(sheet, web, _c_cr(sheet, web, _restraint(sheet, web)))
    label = _("factor for a flange welded to the deck, where $delta$ = ∞")
    c_cr = sheet.lookup("c_cr", girders.C_CR.values[-1], label, web.task.steel.code.c_cr)
    return _normal(sheet, web, c_cr)


def with_local(
    sheet: Sheet, web: WebPanel, sigma: Quantity, sigma_loc: Quantity
) -> tuple[Quantity, Quantity]:
    """The grid guide's 4.5: the critical normal stress, and the critical local one."""
    s, steel = web.s, web.task.steel
    delta = _restraint(sheet, web)
    text = _(
        "With a local stress, the way of buckling depends on the panel's length over its depth"
    )
    sides = sheet.formula("sides", web.a / s.h_w, ONE, text, symbol="rho")
    length: Expr = web.a
    if sides <= _CLOSE_STIFFENERS:
        sheet.say(_("As $rho$ ≤ 0.8, the stiffeners count as close."))
        factor = _c_cr(sheet, web, delta)
    elif _local_stress_leads(sheet, sigma_loc / sigma, (sides, delta)):
        sheet.say(_("As $psi$ > $psi_u$, the panel buckles in one wave."))
        text = _("For its proportions the table gives the factor")
        factor = sheet.interpolate("c_2", girders.C_2, sides, text, SNIP.table("25"))
        length = 2 * s.h_w if sides > 2 else length
    else:
        sheet.say(_("As $psi$ ≤ $psi_u$, the panel buckles in two waves, each half its length."))
        factor, length = _c_cr(sheet, web, delta), length / 2
    sigma_cr = _normal(sheet, web, factor)

    text = _("Under the local stress, the panel has the design length")
    a = sheet.formula("a_loc", length, mm, text, symbol="a_l")
    ratio = sheet.formula(
        "sides_loc", a / s.h_w, ONE, _("Its ratio to the web's depth is"), symbol="rho_l"
    )
    text = _("For this ratio and {delta:=}, the factor for the local stress is", delta=delta)
    c_1 = sheet.interpolate_twice("c_1", girders.C_1, (ratio, delta), text, _recalled("23"))
    text = _("Over that length the reduced slenderness is")
    slenderness = web.task.reduced(a / s.t_w)
    lambda_a = sheet.formula("lambda_a", slenderness, ONE, text, symbol="lambda_bar_a")
    stress = girders.critical_normal_stress(c_1, steel.R_y, lambda_a)
    return sigma_cr, sheet.formula("sigma_loc_cr", stress, MPa, _("The critical local stress is"))


def _local_stress_leads(sheet: Sheet, share: Expr, arguments: tuple[Quantity, Quantity]) -> bool:
    text = _("The local stress and the normal one have the ratio")
    psi = sheet.formula("local_share", share, ONE, text, symbol="psi")
    return psi > sheet.interpolate_twice(
        "local_limit",
        girders.LOCAL_STRESS_LIMIT,
        arguments,
        _("For this panel and {delta:=}, the limit of that ratio is", delta=arguments[1]),
        _recalled("24"),
        symbol="psi_u",
    )


def _restraint(sheet: Sheet, web: WebPanel) -> Quantity:
    """4.8, δ. The guide takes the full flange; the grid guide, as the code, the narrowed one."""
    s, steel = web.s, web.task.steel
    beta = sheet.lookup(
        "beta", 0.8, _("factor for a flange that no deck holds"), steel.code.restraint
    )
    narrow = girders.flange_restraint(beta, web.narrowed.b_f1, s.t_f, s.h_w, s.t_w)
    text = _("The flanges restrain the web to the degree")
    if web.task.method.panels.from_midspan:
        return sheet.formula("delta", narrow, ONE, text)
    full = girders.flange_restraint(beta, s.b_f, s.t_f, s.h_w, s.t_w)
    delta = sheet.formula("delta", full, ONE, text)
    by_code = girders.critical_normal_stress(girders.C_CR.at(narrow), steel.R_y, web.lambda_w)
    sheet.remark(
        _(
            "The panel has the narrowed flange, with which the code gives $sigma_cr$ = {stress}.",
            stress=figure_of(by_code, MPa),
        )
    )
    return delta


def _c_cr(sheet: Sheet, web: WebPanel, delta: Quantity) -> Quantity:
    text = _("For {delta:=} the table gives the factor", delta=delta)
    return sheet.interpolate("c_cr", girders.C_CR, delta, text, web.task.steel.code.c_cr)


def _normal(sheet: Sheet, web: WebPanel, factor: Quantity) -> Quantity:
    stress = girders.critical_normal_stress(factor, web.task.steel.R_y, web.lambda_w)
    return sheet.formula("sigma_cr", stress, MPa, _("The critical normal stress is"))


def shear(sheet: Sheet, web: WebPanel, d: Quantity) -> Quantity:
    """4.8, τ_cr. `d` is the panel's shorter side."""
    s, text = web.s, _("Buckling in shear goes by the slenderness of the shorter side")
    slenderness = web.task.reduced(d / s.t_w)
    lambda_d = sheet.formula("lambda_d", slenderness, ONE, text, symbol="lambda_bar_d")
    longer = web.a if web.a > s.h_w else s.h_w
    mu = sheet.formula("mu", longer / d, ONE, _("The sides of the panel have the ratio"))
    stress = girders.critical_shear_stress(mu, web.task.steel.R_s, lambda_d)
    return sheet.formula("tau_cr", stress, MPa, _("The critical shear stress is"))
