"""A rolled beam under a deck, designed with the reserve of limited plasticity."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from calc.members.common import deflection, rolled_section
from calc.members.common.figures.schemes import simple_beam
from calc.members.common.resistances import Steel
from calc.members.floor.bay import GAMMA_LIVE, GAMMA_STEEL
from calc.norms import girders, statics
from calc.norms.steel import GRAVITY
from calc.sections.beams import BEAMS_BY_PREFERENCE, PARALLEL_BEAMS, TAPERED_BEAMS, Profile
from calc.sections.picking import from_size
from calc.worksheet import (
    Amount,
    Citation,
    Expr,
    Named,
    Option,
    Quantity,
    Sheet,
    Text,
    _,
    figure_of,
    least,
)
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, MPa, cm3, kN, kN_m, kNm, mm, percent

PROFILE = Option(
    "profile",
    _("section of the deck beams"),
    TAPERED_BEAMS | PARALLEL_BEAMS,
    lambda profile: profile.designation,
    prefixes="I",
)
SERVICE_LOAD = Amount("q_n", "q_1,e", kN_m, _("service load on a deck beam"), 3, 80, optional=True)
ULTIMATE_LOAD = Amount("q", "q_1", kN_m, _("ultimate load on a deck beam"), 3, 80, optional=True)
# What cutting the flange back for a flush joint takes from the depth of the web.
COPE = 20 * mm


@dataclass(frozen=True, slots=True)
class Method:
    source: Citation
    trial_reserve: float = 1.1
    limit: deflection.Limit = 250
    checks_cope: bool = True
    shear_lessens_reserve: bool = True


@dataclass(frozen=True, slots=True)
class Role:
    """What a beam is called, and the subscript of its symbols."""

    mark: str
    profile: Option[Profile]
    name: Text
    scheme: Text
    shear: Text
    bending: Text
    deflection: Text


UNDER_DECK = Role(
    "b",
    PROFILE,
    _("Deck beams"),
    _("Design scheme of the deck beam and its diagrams"),
    _("shear in the deck beam"),
    _("bending of the deck beam"),
    _("deflection of the deck beam"),
)
AUXILIARY = Role(
    "a",
    replace(PROFILE, label=_("section of the auxiliary beams")),
    _("Auxiliary beams"),
    _("Design scheme of the auxiliary beam and its diagrams"),
    _("shear in the auxiliary beam"),
    _("bending of the auxiliary beam"),
    _("deflection of the auxiliary beam"),
)


@dataclass(frozen=True, slots=True)
class Loads:
    q_n: Quantity
    q: Quantity


@dataclass(frozen=True, slots=True)
class Beam:
    profile: Named[Profile]
    loads: Loads
    Q: Quantity
    h: Quantity
    h_w: Quantity
    t_w: Quantity
    b_f: Quantity
    mass: Quantity
    deeper: Cure


def loads(sheet: Sheet, role: Role, p: Quantity, g_n: Quantity, a: Quantity) -> Loads:
    q_n = sheet.formula(
        "q_n",
        (p + g_n) * a,
        kN_m,
        _("A beam carries a strip of floor one step wide. Its service load is"),
        symbol=f"q_{role.mark},e",
    )
    q = sheet.formula(
        "q",
        (GAMMA_LIVE * p + GAMMA_STEEL * g_n) * a,
        kN_m,
        _("With the load factors 1.2 for live load and 1.05 for steel, the ultimate load is"),
        symbol=f"q_{role.mark}",
    )
    return Loads(q_n, q)


def given_loads(sheet: Sheet) -> Loads | None:
    """The loads on one beam, if the assignment states them."""
    q_n, q = sheet.given(SERVICE_LOAD), sheet.given(ULTIMATE_LOAD)
    if q_n is None and q is None:
        return None
    if q_n is None or q is None:
        text = _("Give both loads on the beam, or neither.")
        sheet.refuse(text, sheet.more(ULTIMATE_LOAD if q else SERVICE_LOAD))
    if q < q_n:
        sheet.refuse(
            _("The ultimate load cannot be below the service load."), sheet.more(ULTIMATE_LOAD)
        )
    return Loads(q_n, q)


def stated_loads(sheet: Sheet, given: Loads) -> Loads:
    q_n = sheet.formula(
        "q_n", given.q_n, kN_m, _("The assignment states the beam's service load"), symbol="q_b,e"
    )
    return Loads(q_n, sheet.formula("q", given.q, kN_m, _("Its ultimate value is"), symbol="q_b"))


def forces(
    sheet: Sheet, load: Loads, span: Quantity, mark: str = ""
) -> tuple[Quantity, Quantity, Quantity]:
    """The service moment, the ultimate moment and the shear force of a simple span."""
    M_n = sheet.formula(
        "M_n",
        statics.midspan_moment(load.q_n, span),
        kNm,
        _("The moment at midspan under the service load is"),
        symbol=f"M{mark}_e",
    )
    M = sheet.formula(
        "M",
        statics.midspan_moment(load.q, span),
        kNm,
        _("Under the ultimate load it is"),
        symbol=f"M{mark}",
    )
    Q = sheet.formula(
        "Q",
        statics.support_shear(load.q, span),
        kN,
        _("The shear force at the support is"),
        symbol=f"Q{mark}",
    )
    return M_n, M, Q


def design(
    sheet: Sheet,
    method: Method,
    role: Role,
    load: Loads,
    span: Quantity,
    steel: Steel,
    relief: tuple[Cure, ...],
    joint: Callable[[Beam], object] | None = None,
) -> Beam:
    """`relief` are the cures that lighten its load. `joint` works a joint that it must suit."""
    M_n, M, Q = forces(sheet, load, span, f"_{role.mark}")
    sheet.figure(role.scheme, partial(simple_beam, span, load.q, M, Q))
    c_0 = sheet.lookup(
        "c_0", method.trial_reserve, _("first estimate of the plastic reserve"), method.source
    )
    sheet.formula(
        "W_req",
        M / (c_0 * steel.R_y),
        cm3,
        _("Allowing for limited plasticity, the beam needs the section modulus"),
    )
    cures = (sheet.more(role.profile), *relief)

    def with_profile(name: str) -> Beam:
        profile = sheet.choose(
            role.profile, name, _("We need the lightest I-beam that passes every check")
        )
        W_x, I_x, h, b_f, t_f, t_w, mass = rolled_section.properties(
            sheet,
            profile.item,
            *("Wx", "Ix", "h_b", "bf", "tf", "tw", "m_1"),
            h_b=f"h_{role.mark}",
            m_1=f"m_1,{role.mark}",
        )
        share = figure_of(GAMMA_STEEL * mass * GRAVITY / load.q, percent)
        sheet.remark(
            _("The guide leaves out the beam's own weight, which adds {share}.", share=share)
        )
        h_w = sheet.formula("h_w", h - 2 * t_f, mm, _("The depth of the web is"))
        tau = sheet.formula(
            "tau", Q / (t_w * h_w), MPa, _("The mean shear stress at the support is")
        )
        sheet.check(
            "shear", tau / steel.R_s, role.shear, _("We check the strength in shear"), cures=cures
        )
        if method.checks_cope:
            sheet.check(
                "shear_flush",
                1.5 * Q / (t_w * (h_w - COPE) * steel.R_s),
                _("shear at the coped end"),
                _("In a flush joint the flange is cut back, which takes 20 mm off the web"),
                cures=cures,
            )
        ratio = sheet.formula(
            "area_ratio",
            b_f * t_f / (t_w * h_w),
            ONE,
            _("The plastic reserve depends on the ratio of flange area to web area"),
            symbol="alpha_f",
        )
        reserve = _plastic_reserve(sheet, method, ratio, tau, steel)
        sigma = sheet.formula("sigma", M / (reserve * W_x), MPa, _("The normal stress is"))
        text = _("We check the strength in bending")
        sheet.check("bending", sigma / steel.R_y, role.bending, text, cures=cures)
        n_0 = deflection.ratio(sheet, method.limit, span, method.source)
        f = statics.deflection_by_moment(M_n, span, steel.E * I_x)
        deflection.check(sheet, f, span, n_0, role.deflection, cures)
        beam = Beam(profile, load, Q, h, h_w, t_w, b_f, mass, sheet.more(role.profile))
        if joint:
            sheet.look_ahead(lambda: joint(beam))
        return beam

    hopeless = (M / (max(girders.PLASTIC_RESERVE.values) * steel.R_y)).to(cm3)
    worth_trying = from_size(BEAMS_BY_PREFERENCE, lambda profile: profile.W_x, hopeless)
    return sheet.search(role.profile, [profile.name for profile in worth_trying], with_profile)


def _plastic_reserve(
    sheet: Sheet, method: Method, ratio: Quantity, tau: Quantity, steel: Steel
) -> Expr:
    table = steel.code.plasticity
    c_x = sheet.interpolate(
        "c_x", girders.PLASTIC_RESERVE, ratio, _("For it the table gives the factor"), table
    )
    high = tau > 0.5 * steel.R_s
    # Past its resistance the web has failed already, and the formula would run below zero.
    lessened = girders.shear_reduction(
        least(tau, steel.R_s) if tau > steel.R_s else tau, steel.R_s, ratio
    )
    if not method.shear_lessens_reserve:
        if high:
            text = _(
                "As $tau$ is above 0.5$R_s$, the code multiplies this factor by {beta}.",
                beta=figure_of(lessened),
            )
            sheet.remark(text)
        return c_x
    if high:
        text = _("As $tau$ is above 0.5$R_s$, shear lessens the reserve by the factor")
        return c_x * sheet.formula("beta", lessened, ONE, text, table.source.whole())
    label = _("factor for shear, as $tau$ is within 0.5$R_s$")
    return c_x * sheet.lookup("beta", 1, label, table.source.whole())
