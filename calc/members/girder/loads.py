"""The load on a girder, from the floor as a whole or from the beams that stand on it."""

from calc.members.floor.bay import GAMMA_LIVE, GAMMA_STEEL, Bay
from calc.members.floor.framing import Floor
from calc.members.floor.task import Loads
from calc.worksheet import Quantity, Sheet, _
from calc.worksheet.units import kN, kN_m, kPa


def from_floor(sheet: Sheet, bay: Bay, floor: Floor) -> Loads:
    g_floor = floor.weight(
        sheet, "g_floor", _("The deck and the beams of the adopted layout weigh")
    )
    g_n = sheet.formula(
        "g_n",
        g_floor + 0.02 * (bay.p + g_floor),
        kPa,
        _("With the girder's own weight taken as 2 % of its load, the dead load is"),
        symbol="g",
    )
    q_n = sheet.formula(
        "q_n",
        (bay.p + g_n) * bay.B,
        kN_m,
        _("The girder carries a strip of floor one bay wide. Its service load is"),
        symbol="q_e",
    )
    q = (GAMMA_LIVE * bay.p + GAMMA_STEEL * g_n) * bay.B
    return Loads(q_n, sheet.formula("q", q, kN_m, _("Its ultimate value is")))


def from_beams(g_n: Quantity, sheet: Sheet, bay: Bay, floor: Floor) -> Loads:
    """`g_n` is the weight assumed for the girder."""
    layout, beam = floor.carried.layout, floor.carried.beam.loads
    F_n = sheet.formula(
        "F_n",
        beam.q_n * bay.B,
        kN,
        _("Two deck beams meet at each point of the girder. Their service reaction is"),
        symbol="F_e",
    )
    F = sheet.formula("F", beam.q * bay.B, kN, _("Their ultimate reaction is"))
    spread = (layout.n**2 + 1) / layout.n
    q_n = sheet.formula(
        "q_n",
        spread * (F_n / bay.L) + g_n,
        kN_m,
        _(
            "We replace these forces by a uniform load with the same moment, and add the girder's weight"
        ),
        symbol="q_e",
    )
    q = sheet.formula(
        "q", spread * (F / bay.L) + GAMMA_STEEL * g_n, kN_m, _("Its ultimate value is")
    )
    return Loads(q_n, q)
