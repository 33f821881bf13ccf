"""A flat steel deck, welded to its beams, sized by its deflection."""

from dataclasses import dataclass
from functools import partial

from calc.members.bay import COUNT
from calc.members.codes import Code
from calc.members.figures import floor
from calc.norms import steel
from calc.sections.picking import at_least
from calc.sections.plates import THICKNESSES
from calc.worksheet import Amount, Citation, Quantity, Sheet, _
from calc.worksheet.units import MPa, N_kg, kPa, mm

THICKNESS = Amount("t", "t_d", mm, _("thickness of the deck"), 3, 40, sizes=THICKNESSES)
CHOICES = (THICKNESS,)


@dataclass(frozen=True, slots=True)
class Method:
    source: Citation
    code: Code
    n_0: float = 150  # the span over the greatest deflection


@dataclass(frozen=True, slots=True)
class Deck:
    t: Quantity
    g_n: Quantity
    rho: Quantity


def design(sheet: Sheet, method: Method, a: Quantity, p: Quantity, E: Quantity) -> Deck:
    sheet.say(
        _(
            "The deck is welded to the beams, so it works in bending and in tension at once. Its "
            "thickness is set by its deflection."
        )
    )
    nu = sheet.lookup("nu", 0.3, _("Poisson's ratio"), method.source)
    E_1 = sheet.formula(
        "E_1", E / (1 - nu**2), MPa, _("A wide plate cannot contract sideways, so its modulus is")
    )
    n_0 = sheet.lookup(
        "n_0", method.n_0, _("ratio of the span to the limit of deflection"), method.source
    )
    t_req = sheet.formula(
        "t_req",
        a / (4 * n_0 / 15 * (1 + 72 * E_1 / (n_0**4 * p))),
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
        cures=(sheet.more(THICKNESS), sheet.part("beam").more(COUNT)),
    )
    rho = sheet.lookup("rho", steel.DENSITY, _("density of steel"), method.source)
    g = sheet.lookup("g", 9.81 * N_kg, _("acceleration of gravity"), method.source)
    g_n = sheet.formula("g_n", t * rho * g, kPa, _("The weight of the deck is"), symbol="g_d")
    sheet.figure(_("The deck and its design scheme"), partial(floor.deck, a, t, p))
    return Deck(t, g_n, rho)
