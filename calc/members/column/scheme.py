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
    N = sheet.formula("N", 2 * Q, kN, _("An inner column carries the ends of two girders"))
    sheet.remark(_("The guide leaves the column's own weight out of this force."))
    return N


def length(sheet: Sheet, method: Method, place: Place) -> Quantity:
    """5.1: the length, which is also the effective length."""
    clear = place.H + place.depth - place.h_0
    text = _("From the foundation to the underside of the girder, the column's length is")
    if method.ends_under_rib:
        clear -= place.a_rib
        text = _("From the foundation to the girder's rib, the column's length is")
    if clear < _SHORTEST:
        sheet.say(_("A floor {h} deep leaves no room for the column.", h=place.h_0))
        clear = greatest(clear, _SHORTEST)
    l_c = sheet.formula("l_c", clear, m, text)
    sheet.say(_("Both ends are pinned, so the effective length about either axis is $l_c$."))
    sheet.figure(_("Design scheme of the column"), partial(pinned_strut, l_c, place.N, place.depth))
    return l_c
