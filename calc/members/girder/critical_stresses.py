"""4.8: the stresses at which a panel of a girder's web buckles."""

from calc.members.girder.task import WebPanel
from calc.norms import girders
from calc.worksheet import Quantity, Sheet, _, least, sqrt
from calc.worksheet.units import ONE, MPa, mm


def restraint(sheet: Sheet, web: WebPanel, b_f: Quantity) -> Quantity | None:
    """4.8: δ, with β = 0.8. None stands for δ = ∞, where the deck is welded to the flange."""
    s = web.s
    if s.seat.joint == "flush":
        text = _(
            "The flanges restrain the web to the degree $delta$ = $beta_w$($b_f$/$h_w$)($t_f$/$t_w$)³. "
            "The deck is welded to the flange, so $beta_w$ = ∞."
        )
        sheet.say(text)
        return None
    label, table = (
        _("factor for a flange whose restraint by the deck is not counted"),
        web.task.steel.code.restraint,
    )
    beta = sheet.lookup("beta", girders.FREE_FLANGE, label, table, symbol="beta_w")
    delta = girders.flange_restraint(beta, b_f, s.t_f, s.h_w, s.t_w)
    return sheet.formula("delta", delta, ONE, _("The flanges restrain the web to the degree"))


def normal_factor(sheet: Sheet, web: WebPanel, delta: Quantity | None) -> Quantity:
    """4.8, c_cr."""
    table = web.task.steel.code.c_cr
    if delta is None:
        label = _("factor for a flange welded to the deck, where $delta$ = ∞")
        return sheet.lookup("c_cr", girders.C_CR.values[-1], label, table)
    text = _("For {delta:=} the table gives the factor", delta=delta)
    return sheet.interpolate("c_cr", girders.C_CR, delta, text, table)


def normal(sheet: Sheet, web: WebPanel, factor: Quantity, suffix: str = "") -> Quantity:
    """4.8, σ_cr. It goes by the web's depth: the guide's example takes the shorter side by mistake."""
    stress = girders.critical_normal_stress(factor, web.task.steel.R_y, web.lambda_w)
    text = _("The critical normal stress is")
    return sheet.formula(f"sigma_cr{suffix}", stress, MPa, text, symbol="sigma_cr")


def shorter_side(sheet: Sheet, web: WebPanel, suffix: str = "") -> Quantity:
    """4.8, d."""
    text = _("The shorter side of the panel is")
    return sheet.formula(f"d{suffix}", least(web.a, web.s.h_w), mm, text, symbol="d_w")


def shear(sheet: Sheet, web: WebPanel, d: Quantity, suffix: str = "") -> Quantity:
    """4.8: the slenderness of the shorter side `d`, μ and τ_cr."""
    s, steel = web.s, web.task.steel
    slenderness = d / s.t_w * sqrt(steel.R_y / steel.E)
    text = _("The reduced slenderness of the shorter side is")
    lambda_ef = sheet.formula(f"lambda_d{suffix}", slenderness, ONE, text, symbol="lambda_bar_d")
    longer, text = web.a if web.a > s.h_w else s.h_w, _("The longer side over the shorter is")
    mu = sheet.formula(f"mu{suffix}", longer / d, ONE, text, symbol="mu_w")
    stress = girders.critical_shear_stress(mu, steel.R_s, lambda_ef)
    text = _("The critical shear stress is")
    return sheet.formula(f"tau_cr{suffix}", stress, MPa, text, symbol="tau_cr")
