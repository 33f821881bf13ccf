"""4.1: the load on a girder, and the forces that it causes."""

from functools import partial

from calc.members.common.figures.schemes import simple_beam
from calc.members.floor.bay import Bay
from calc.members.floor.designed_floor import Floor
from calc.members.floor.loads import forces
from calc.members.floor.task import Loads
from calc.members.girder.task import Task
from calc.norms import statics
from calc.norms.steel import GAMMA_LIVE, GAMMA_STEEL
from calc.worksheet import Amount, Quantity, Sheet, _
from calc.worksheet.units import kN, kN_m, kNm, kPa

SELF_WEIGHT = Amount("g_n", "g", kN_m, _("assumed weight of the girder"), 2, 4)


def design_forces(
    sheet: Sheet, bay: Bay, floor: Floor, g_n: Quantity | None
) -> tuple[Quantity, Quantity, Quantity, Quantity]:
    """The ultimate load, the service and ultimate moments, and the shear force."""
    load = _from_beams(sheet, bay, floor, g_n) if g_n else _from_floor(sheet, bay, floor)
    M_n, M, Q = forces(sheet, load, bay.L)
    caption = _("Design scheme of the girder and its diagrams")
    sheet.figure(caption, partial(simple_beam, bay.L, load.q, M, Q))
    return load.q, M_n, M, Q


def _from_beams(sheet: Sheet, bay: Bay, floor: Floor, g_n: Quantity) -> Loads:
    """4.1: the beams' reactions, and the weight `g_n` assumed for the girder."""
    n, beam = floor.carried.layout.n, floor.carried.beam.loads
    text = _("Two deck beams meet at each point of the girder. Their service reaction is")
    F_n = sheet.formula("F_n", beam.q_n * bay.B, kN, text, symbol="F_e")
    F = sheet.formula("F", beam.q * bay.B, kN, _("Their ultimate reaction is"))
    spread = (n**2 + 1) / n
    text = _(
        "We replace these forces by a uniform load with the same moment, and add the girder's weight"
    )
    q_n = sheet.formula("q_n", spread * (F_n / bay.L) + g_n, kN_m, text, symbol="q_e")
    q = spread * (F / bay.L) + GAMMA_STEEL * g_n
    return Loads(q_n, sheet.formula("q", q, kN_m, _("Its ultimate value is")))


def _from_floor(sheet: Sheet, bay: Bay, floor: Floor) -> Loads:
    """The grid guide's 4.1: a strip of the floor as a whole."""
    g_f = floor.weight(sheet, "g_floor", _("The deck and the beams of the adopted layout weigh"))
    text = _("With the girder's own weight taken as 2 % of its load, the dead load is")
    g_n = sheet.formula("g_n", g_f + 0.02 * (bay.p + g_f), kPa, text, symbol="g")
    text = _("The girder carries a strip of floor one bay wide. Its service load is")
    q_n = sheet.formula("q_n", (bay.p + g_n) * bay.B, kN_m, text, symbol="q_e")
    q = (GAMMA_LIVE * bay.p + GAMMA_STEEL * g_n) * bay.B
    return Loads(q_n, sheet.formula("q", q, kN_m, _("Its ultimate value is")))


def moment_at(sheet: Sheet, task: Task, x: Quantity, name: str, symbol: str) -> Quantity:
    M = statics.moment_at(task.q, task.L, x)
    return sheet.formula(name, M, kNm, _("The moment there is"), symbol=symbol)
