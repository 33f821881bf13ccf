"""A flat steel deck, welded to its beams, sized by its deflection."""

from dataclasses import dataclass
from functools import partial

from calc.members.common import deflection
from calc.members.common.design_code import Code
from calc.members.common.resistances import WeldSection
from calc.members.floor import figures
from calc.members.floor.bay import GAMMA_LIVE, Layout
from calc.members.floor.choices import DECK_LEG, DECK_THICKNESS
from calc.norms import steel, welds
from calc.sections.picking import at_least
from calc.worksheet import Citation, Number, Quantity, Sheet, _, pi
from calc.worksheet.units import MPa, kN_cm, kPa, mm

_LEAST_LEG = 4


@dataclass(frozen=True, slots=True)
class Method:
    source: Citation
    code: Code
    limit: deflection.Limit = 150
    # What a guide states in round figures; otherwise they are worked out.
    modulus: Number | None = None
    unit_weight: Number | None = None


@dataclass(frozen=True, slots=True)
class Deck:
    t: Quantity
    g_n: Quantity
    rho: Quantity
    E_1: Quantity
    n_0: Quantity


def introduce(sheet: Sheet) -> None:
    sheet.say(
        _(
            "The deck is welded to the beams, so it works in bending and in tension at once. Its "
            "thickness is set by its deflection."
        )
    )


def design(sheet: Sheet, method: Method, beams: Layout, p: Quantity, E: Quantity) -> Deck:
    E_1 = _modulus(sheet, method, E)
    n_0 = _limit(sheet, method, beams.a)
    t = _thickness(sheet, method.code, beams, p, E_1, n_0)
    rho, g_n = _weight(sheet, method, t)
    sheet.figure(_("The deck and its design scheme"), partial(figures.deck, beams.a, t, p))
    return Deck(t, g_n, rho, E_1, n_0)


def _modulus(sheet: Sheet, method: Method, E: Quantity) -> Quantity:
    """2: the modulus of a plate in cylindrical bending."""
    if method.modulus:
        return sheet.lookup("E_1", method.modulus, _("modulus of a wide plate"), method.source)
    nu = sheet.lookup("nu", 0.3, _("Poisson's ratio"), method.source)
    return sheet.formula(
        "E_1", E / (1 - nu**2), MPa, _("A wide plate cannot contract sideways, so its modulus is")
    )


def _limit(sheet: Sheet, method: Method, a: Quantity) -> Quantity:
    """2: the span over the greatest deflection."""
    n_0 = deflection.ratio(sheet, method.limit, a, method.source)
    if isinstance(n_0, Quantity):
        return n_0
    return sheet.lookup(
        "n_0", n_0, _("ratio of the span to the limit of deflection"), method.source
    )


def _thickness(
    sheet: Sheet, code: Code, beams: Layout, p: Quantity, E_1: Quantity, n_0: Quantity
) -> Quantity:
    """2: the thickness, by deflection."""
    t_req = sheet.formula(
        "t_req",
        beams.a / (4 * n_0 / 15 * (1 + 72 * E_1 / (n_0**4 * p))),
        mm,
        _("The thickness that keeps the deflection within this limit is"),
    )
    usual = [t for t in code.thicknesses if t <= 14]
    rule = _("The deck is a plate of 6 to 14 mm")
    t = sheet.choose(DECK_THICKNESS, at_least(usual, t_req.number), rule, code.plates)
    if not usual[0] <= t.number <= usual[-1]:
        sheet.remark(
            _("This is outside the usual range; a better way is to change the beams' step.")
        )
    sheet.check(
        "deflection",
        t_req / t,
        _("deflection of the deck"),
        _("We check the stiffness of the deck"),
        cures=(sheet.more(DECK_THICKNESS), beams.closer),
    )
    return t


def _weight(sheet: Sheet, method: Method, t: Quantity) -> tuple[Quantity, Quantity]:
    """3: the density of steel, and the weight of a square metre of deck."""
    rho = sheet.lookup("rho", steel.DENSITY, _("density of steel"), method.source)
    if method.unit_weight:
        label = _("unit weight of steel")
        weight = t * sheet.lookup("gamma", method.unit_weight, label, method.source)
    else:
        label = _("acceleration of gravity")
        weight = t * rho * sheet.lookup("g", steel.GRAVITY, label, method.source)
    return rho, sheet.formula("g_n", weight, kPa, _("The weight of the deck is"), symbol="g_d")


def edge_weld(sheet: Sheet, deck: Deck, weld: WeldSection) -> None:
    """`grid`, 2: the thrust of the deck, and the weld that takes it."""
    H = sheet.formula(
        "H",
        GAMMA_LIVE * (pi**2 / 4) * (deck.E_1 * deck.t / deck.n_0**2),
        kN_cm,
        _("As it sags, the deck pulls on each centimetre of its edge with the thrust"),
    )
    k_req = sheet.formula(
        "k_f_req", H / (weld.beta * weld.R_w), mm, _("The weld along that edge needs the leg")
    )
    k_f = sheet.choose(
        DECK_LEG,
        at_least(welds.LEGS, max(k_req.number, _LEAST_LEG)),
        _("The leg is the least that passes, from 4 mm"),
    )
    sheet.check(
        "weld",
        k_req / k_f,
        _("welds of the deck"),
        _("We check the welds"),
        cures=(sheet.more(DECK_LEG),),
    )
