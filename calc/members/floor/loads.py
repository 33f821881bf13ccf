"""The loads on a beam, and the forces that they cause in a simple span."""

from calc.members.floor.bay import GAMMA_LIVE, GAMMA_STEEL
from calc.members.floor.task import Loads, Role
from calc.norms.statics import midspan_moment, support_shear
from calc.worksheet import Amount, Quantity, Sheet, _
from calc.worksheet.units import kN, kN_m, kNm

SERVICE_LOAD = Amount("q_n", "q_1,e", kN_m, _("service load on a deck beam"), 3, 80, optional=True)
ULTIMATE_LOAD = Amount("q", "q_1", kN_m, _("ultimate load on a deck beam"), 3, 80, optional=True)


def read(sheet: Sheet) -> Loads | None:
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


def from_strip(sheet: Sheet, role: Role, p: Quantity, g_n: Quantity, a: Quantity) -> Loads:
    """3: the loads on a beam that carries a strip of floor `a` wide."""
    text = _("A beam carries a strip of floor one step wide. Its service load is")
    q_n = sheet.formula("q_n", (p + g_n) * a, kN_m, text, symbol=f"q_{role.mark},e")
    q = sheet.formula(
        "q",
        (GAMMA_LIVE * p + GAMMA_STEEL * g_n) * a,
        kN_m,
        _("With the load factors 1.2 for live load and 1.05 for steel, the ultimate load is"),
        symbol=f"q_{role.mark}",
    )
    return Loads(q_n, q)


def as_stated(sheet: Sheet, given: Loads) -> Loads:
    """In place of `from_strip`, where the assignment states the loads."""
    q_n = sheet.formula(
        "q_n", given.q_n, kN_m, _("The assignment states the beam's service load"), symbol="q_b,e"
    )
    return Loads(q_n, sheet.formula("q", given.q, kN_m, _("Its ultimate value is"), symbol="q_b"))


def forces(
    sheet: Sheet, load: Loads, span: Quantity, mark: str = ""
) -> tuple[Quantity, Quantity, Quantity]:
    """3 and 4.1: the service moment, the ultimate moment and the shear force."""
    text = _("The moment at midspan under the service load is")
    M_n = sheet.formula("M_n", midspan_moment(load.q_n, span), kNm, text, symbol=f"M{mark}_e")
    text = _("Under the ultimate load it is")
    M = sheet.formula("M", midspan_moment(load.q, span), kNm, text, symbol=f"M{mark}")
    text = _("The shear force at the support is")
    Q = sheet.formula("Q", support_shear(load.q, span), kN, text, symbol=f"Q{mark}")
    return M_n, M, Q
