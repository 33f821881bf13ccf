"""A flat steel deck, welded to its beams, sized by its deflection."""

from dataclasses import dataclass
from functools import partial

from calc.members.common import deflection
from calc.members.common.design_code import Code
from calc.members.common.resistances import WeldSection
from calc.members.floor import figures
from calc.members.floor.bay import GAMMA_LIVE, Layout
from calc.norms import steel, welds
from calc.sections.picking import at_least
from calc.sections.plates import THICKNESSES
from calc.worksheet import Amount, Citation, Number, Quantity, Sheet, _, pi
from calc.worksheet.units import MPa, kN_cm, kPa, mm

THICKNESS = Amount("t", "t_d", mm, _("thickness of the deck"), 3, 40, sizes=THICKNESSES)
LEG = Amount("k_f", "k_f", mm, _("leg of the deck's welds"), 3, 30, sizes=welds.LEGS)
CHOICES = (THICKNESS,)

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
    n_0 = deflection.ratio(sheet, method.limit, beams.a, method.source)
    if not isinstance(n_0, Quantity):
        label = _("ratio of the span to the limit of deflection")
        n_0 = sheet.lookup("n_0", n_0, label, method.source)
    t_req = sheet.formula(
        "t_req",
        beams.a / (4 * n_0 / 15 * (1 + 72 * E_1 / (n_0**4 * p))),
        mm,
        _("The thickness that keeps the deflection within this limit is"),
    )
    usual = [t for t in method.code.thicknesses if t <= 14]
    t = sheet.choose(
        THICKNESS,
        at_least(usual, t_req.number),
        _("The deck is a plate of 6 to 14 mm"),
        method.code.plates,
    )
    if not usual[0] <= t.number <= usual[-1]:
        sheet.remark(
            _("This is outside the usual range; a better way is to change the beams' step.")
        )
    sheet.check(
        "deflection",
        t_req / t,
        _("deflection of the deck"),
        _("We check the stiffness of the deck"),
        cures=(sheet.more(THICKNESS), beams.closer),
    )
    rho = sheet.lookup("rho", steel.DENSITY, _("density of steel"), method.source)
    if method.unit_weight:
        label = _("unit weight of steel")
        weight = t * sheet.lookup("gamma", method.unit_weight, label, method.source)
    else:
        label = _("acceleration of gravity")
        weight = t * rho * sheet.lookup("g", steel.GRAVITY, label, method.source)
    g_n = sheet.formula("g_n", weight, kPa, _("The weight of the deck is"), symbol="g_d")
    sheet.figure(_("The deck and its design scheme"), partial(figures.deck, beams.a, t, p))
    return Deck(t, g_n, rho, E_1, n_0)


def _modulus(sheet: Sheet, method: Method, E: Quantity) -> Quantity:
    if method.modulus:
        return sheet.lookup("E_1", method.modulus, _("modulus of a wide plate"), method.source)
    nu = sheet.lookup("nu", 0.3, _("Poisson's ratio"), method.source)
    return sheet.formula(
        "E_1", E / (1 - nu**2), MPa, _("A wide plate cannot contract sideways, so its modulus is")
    )


def edge_weld(sheet: Sheet, deck: Deck, weld: WeldSection) -> None:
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
        LEG,
        at_least(welds.LEGS, max(k_req.number, _LEAST_LEG)),
        _("The leg is the least that passes, from 4 mm"),
    )
    sheet.check(
        "weld",
        k_req / k_f,
        _("welds of the deck"),
        _("We check the welds"),
        cures=(sheet.more(LEG),),
    )
