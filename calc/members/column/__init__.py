"""A column in axial compression with its base and head, in the order of its note."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from calc.members import deck, deck_beam
from calc.members.bay import Bay
from calc.members.column import base, battened, branches, head, laced, solid
from calc.members.column.parts import Ends, Method, Shaft, Task
from calc.members.figures.schemes import pinned_strut
from calc.members.girder import Girder
from calc.members.materials import Steel, WeldSection
from calc.worksheet import Expr, Named, Number, Option, Quantity, Sheet, _, greatest
from calc.worksheet.units import kN, m, mm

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
    shaft_mass: Expr


def design(
    sheet: Sheet,
    method: Method,
    bay: Bay,
    depth: Quantity,
    floor: tuple[deck.Deck, deck_beam.Beam, Girder],
    made_of: Materials,
    kind: str = "battened",
) -> Column:
    girder = floor[-1]
    sheet.section(_("Design scheme of the column"))
    N = sheet.formula("N", 2 * girder.Q, kN, _("An inner column carries the ends of two girders"))
    sheet.remark(_("The guide leaves the column's own weight out of this force."))
    l_c = _length(sheet, bay, depth, *floor)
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
        cures=(sheet.part("traverse").less(base.HEIGHT), sheet.part("head").less(head.HEIGHT)),
    )
    mass = shaft.detail(
        Ends(foot.t, foot.h_traverse, top.t, foot.L.number, top.L.number), floor[0].rho
    )
    sheet.conclude(
        _(
            "The column is {l_c} long, in steel {steel}, on a plate of {B}×{L}×{t}. Its section, "
            "in mm: {section}.",
            l_c=l_c,
            steel=made_of.steel.grade,
            B=foot.B.number,
            L=foot.L.number,
            t=foot.t,
            section=shaft.name,
        )
    )
    return Column(shaft, foot, top, mass)


def _length(
    sheet: Sheet, bay: Bay, depth: Quantity, plate: deck.Deck, beam: deck_beam.Beam, girder: Girder
) -> Quantity:
    h = girder.section.h
    if bay.stacked:
        tiers, text = (
            h + beam.h + plate.t,
            _("Girder, beam and deck lie one on another, so the floor's depth is"),
        )
    else:
        tiers, text = h + plate.t, _("The beams are flush with the girder, so the floor's depth is")
    h_0 = sheet.part("bay").formula("h0", tiers, mm, text, symbol="h_0")
    length = bay.H + depth - h_0 - girder.rib.a
    if length < _SHORTEST:
        sheet.say(_("A floor {h} deep leaves no room for the column.", h=h_0))
        length = greatest(length, _SHORTEST)
    return sheet.formula(
        "l_c", length, m, _("From the foundation to the girder's rib, the column's length is")
    )
