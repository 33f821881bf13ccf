"""5.1: the design scheme of a column."""

from functools import partial

from calc.members.column.method import Method
from calc.members.column.task import Place, Task
from calc.members.common.figures.schemes import pinned_strut
from calc.worksheet import Expr, Quantity, Sheet, _, figure_of, greatest
from calc.worksheet.units import kg, kN, m, mm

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


def as_built(sheet: Sheet, method: Method, place: Place, l_c: Quantity) -> Quantity:
    """The column ends under the girders' ribs, even where a guide measures it to their flanges."""
    if method.ends_under_rib or l_c - place.a_rib < _SHORTEST:
        return l_c
    text = _("The girders' ribs project below them, so the column is made with the length")
    return sheet.formula("l_built", l_c - place.a_rib, m, text, symbol="l_к")


def remark_on_weight(sheet: Sheet, task: Task, place: Place, shaft: Expr) -> None:
    """The guides' N has an assumed weight of the beams or none, and none of the `shaft`, a mass."""
    at_foot = place.N_weighed + task.steel.constants.gamma_fs * weight_of(shaft)
    under_plate = sheet.governing("head.bearing", "head.weld", "head.shear", "head.web_shear")
    below = sheet.governing(
        "column.buckling_x", "column.buckling_y", "base.bearing", "base.bending", "traverse.weld"
    )
    N, check = max(
        ((place.N_weighed, under_plate), (at_foot, below)),
        key=lambda pair: pair[0].value * float(pair[1].value),
    )
    u = figure_of(float(check.value) * N / task.N)
    text = _(
        "With the weight of the adopted members the force is {N}, which gives a utilisation of {u} "
        "({check}).",
        N=figure_of(N, kN),
        u=u,
        check=check.label,
    )
    sheet.stricter_check(u, text)


def weight_of(mass: Expr) -> Expr:
    return mass.to(kg) * 9.81 / 1000 * kN
