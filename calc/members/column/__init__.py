"""A column in axial compression with its base and head, in the order of its note."""

from dataclasses import dataclass
from functools import partial

from calc.members import deck, deck_beam
from calc.members.bay import Bay
from calc.members.column import base, battened, detailing, head
from calc.members.column.parts import Method, Shaft, Task
from calc.members.figures.schemes import pinned_strut
from calc.members.girder import Girder
from calc.members.girder.parts import DEPTH, PROJECTION, WEB
from calc.members.materials import Steel, WeldSection
from calc.worksheet import Named, Number, Quantity, Sheet, _
from calc.worksheet.units import kN, m, mm

_SHORTEST = 100 * mm


@dataclass(frozen=True, slots=True)
class Materials:
    steel: Steel
    weld: WeldSection
    concrete: Named[Number]


@dataclass(frozen=True, slots=True)
class Column:
    l_c: Quantity
    shaft: Shaft
    base: base.Base
    head: head.Head
    battens: Quantity


def design(
    sheet: Sheet,
    method: Method,
    bay: Bay,
    depth: Quantity,
    floor: tuple[deck.Deck, deck_beam.Beam, Girder],
    made_of: Materials,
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
    shaft, foot = battened.design(sheet, task, with_shaft)
    sheet.section(_("The head"))
    top = head.design(sheet.part("head"), task, shaft, girder.rib.b)
    sheet.section(_("Detailing of the column"))
    count = detailing.design(sheet.part("batten"), task, shaft, foot, top)
    sheet.conclude(
        _(
            "The column is {l_c} long and {b} wide, of two branches {profile} in steel {steel}, on a "
            "plate of {B}×{L}×{t}.",
            l_c=l_c,
            b=shaft.b,
            profile=shaft.branch.profile,
            steel=made_of.steel.grade,
            B=foot.B.number,
            L=foot.L.number,
            t=foot.t,
        )
    )
    return Column(l_c, shaft, foot, top, count)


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
        girders = sheet.part("girder")
        sheet.refuse(
            _("A floor {h} deep leaves no room for the column.", h=h_0),
            girders.less(DEPTH),
            sheet.part("beam").less(deck_beam.PROFILE),
            sheet.part("rib").less(PROJECTION),
            girders.more(WEB),
        )
    return sheet.formula(
        "l_c", length, m, _("From the foundation to the girder's rib, the column's length is")
    )
