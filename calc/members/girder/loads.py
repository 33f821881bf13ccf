"""The load on a girder from the beams that stand on it."""

from calc.members.bay import GAMMA_STEEL, Bay, Layout
from calc.members.deck_beam import Loads
from calc.worksheet import Quantity, Sheet, _
from calc.worksheet.units import kN, kN_m


def from_beams(sheet: Sheet, bay: Bay, layout: Layout, beam: Loads, g_n: Quantity) -> Loads:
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
