"""5.1: the design scheme of a column."""

from functools import partial

from calc.members.column.method import Method
from calc.members.column.task import Place
from calc.members.common.figures.schemes import pinned_strut
from calc.worksheet import Quantity, Sheet, _, greatest
from calc.worksheet.units import kN, m, mm

_SHORTEST = 100 * mm


def force(sheet: Sheet, Q: Quantity) -> Quantity:
    """5.1: the axial force, from the reaction of one girder."""
    sheet.section(_("Design scheme of the column"))
    text = _("An inner column carries the ends of two girders; we neglect its own weight")
    return sheet.formula("N", 2 * Q, kN, text)


def lengths(sheet: Sheet, method: Method, place: Place) -> tuple[Quantity, Quantity]:
    """5.1: the geometric length, and the effective length."""
    above = place.h_0 + place.a_rib if method.ends_under_rib else place.h_0
    clear = place.H + place.depth - above
    if clear < _SHORTEST:
        sheet.say(_("A floor {h} deep leaves no room for the column.", h=place.h_0))
        clear = greatest(clear, _SHORTEST)
    l_c = sheet.formula("l_c", clear, m, _("The column's geometric length is"))
    label = _("factor of effective length for pinned ends")
    mu = sheet.lookup("mu", 1, label, method.source, symbol="mu_c")
    text = _("Both ends are pinned. About either axis, the effective length is")
    l_ef = sheet.formula("l_ef", mu * l_c, m, text)
    sheet.figure(_("The column's design scheme"), partial(pinned_strut, l_c, place.N, place.depth))
    return l_c, l_ef
