"""A column in axial compression with its base and head, in the order of its note."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from calc.members.column import base, battened, branches, head, laced, solid, traverses
from calc.members.column.method import Method
from calc.members.column.task import Detail, Ends, Shaft, Task
from calc.members.common.figures.schemes import pinned_strut
from calc.members.common.resistances import Steel, WeldSection
from calc.members.floor.framing import Floor
from calc.members.girder import Girder
from calc.worksheet import Named, Number, Option, Quantity, Sheet, _, greatest
from calc.worksheet.units import kN, m, mm

__all__ = ["TYPE", "Column", "Materials", "Method", "design"]

TYPE = Option(
    "type",
    _("type of column"),
    {"laced": _("laced"), "battened": _("battened"), "solid": _("solid")},
    wording=lambda words: words,
)

_Designed = tuple[Shaft, base.Base]
_SHAFTS: dict[str, Callable[[Sheet, Task, Callable[[Shaft], _Designed]], _Designed]] = {
    "laced": partial(branches.design, laced.free_axis),
    "battened": partial(branches.design, battened.free_axis),
    "solid": solid.design,
}
_SHORTEST = 100 * mm


@dataclass(frozen=True, slots=True)
class Materials:
    steel: Steel
    weld: WeldSection
    concrete: Named[Number]


@dataclass(frozen=True, slots=True)
class Column:
    shaft: Shaft
    base: base.Base
    head: head.Head
    detail: Detail
    N: Quantity
    l_c: Quantity


def design(
    sheet: Sheet,
    method: Method,
    depth: Quantity,
    floor: Floor,
    girder: Girder,
    made_of: Materials,
    kind: str = "battened",
) -> Column:
    sheet.section(_("Design scheme of the column"))
    N = sheet.formula("N", 2 * girder.Q, kN, _("An inner column carries the ends of two girders"))
    sheet.remark(_("The guide leaves the column's own weight out of this force."))
    l_c = _length(sheet, method, depth, floor, girder)
    sheet.say(_("Both ends are pinned, so the effective length about either axis is $l_c$."))
    sheet.figure(_("Design scheme of the column"), partial(pinned_strut, l_c, N, depth))
    task = Task(method, made_of.steel, made_of.weld, N, l_c)

    def with_shaft(shaft: Shaft) -> tuple[Shaft, base.Base]:
        sheet.section(_("The base"))
        return shaft, base.design(sheet.part("base"), task, shaft, made_of.concrete)

    sheet.section(_("The shaft"))
    shaft, foot = _SHAFTS[kind](sheet, task, with_shaft)
    sheet.section(_("The head"))
    top = head.design(sheet.part("head"), task, shaft, girder.rib.b)
    sheet.section(_("Detailing of the column"))
    sheet.check(
        "length",
        (
            foot.t
            + foot.h_traverse
            + top.t
            + (greatest(top.h_rib, shaft.top) if shaft.top else top.h_rib)
        )
        / l_c,
        _("room for the base and the head"),
        _("The base and the head must fit within the column's length"),
        cures=(sheet.part("traverse").less(traverses.HEIGHT), sheet.part("head").less(head.HEIGHT)),
    )
    detail = shaft.detail(
        Ends(foot.t, foot.h_traverse, top.t, foot.L.number, top.L.number), floor.deck.rho
    )
    sheet.conclude(
        _(
            "The column is {l_c} long, in steel {steel}, on a plate of {B}×{L}×{t}. Its section, "
            "in mm: {section}.",
            l_c=l_c,
            steel=shaft.steel or made_of.steel.grade,
            B=foot.B.number,
            L=foot.L.number,
            t=foot.t,
            section=shaft.name,
        )
    )
    return Column(shaft, foot, top, detail, N, l_c)


def _length(
    sheet: Sheet, method: Method, depth: Quantity, floor: Floor, girder: Girder
) -> Quantity:
    seat = girder.section.seat
    h_0 = seat.h_0 or floor.depth(sheet, seat.joint, girder.section.h)
    length = seat.H + depth - h_0
    text = _("From the foundation to the underside of the girder, the column's length is")
    if method.ends_under_rib:
        length -= girder.rib.a
        text = _("From the foundation to the girder's rib, the column's length is")
    if length < _SHORTEST:
        sheet.say(_("A floor {h} deep leaves no room for the column.", h=h_0))
        length = greatest(length, _SHORTEST)
    return sheet.formula("l_c", length, m, text)
