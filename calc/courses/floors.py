"""What every project of a floor shares: its inputs, its choices, and its first chapters."""

from collections.abc import Sequence

from calc.courses.course import fields
from calc.members import column
from calc.members.assembly.materials import FloorMaterials, Specified, floor_materials
from calc.members.common.design_code import Code
from calc.members.floor import bay, deck, normal
from calc.members.floor.choices import (
    BEAM_COUNT,
    BOLT_COUNT,
    BOLT_DIAMETER,
    DECK_THICKNESS,
    PROFILE,
)
from calc.members.floor.framing import Floor
from calc.members.floor.task import Loads
from calc.members.girder import Girder
from calc.members.girder.choices import GIRDER_CHOICES, RIB_CHOICES, STIFFENER_CHOICES
from calc.worksheet import Field, Option, Sheet, Text, Value, _, settles_choices

CHOICES = fields(
    beam=(BEAM_COUNT, PROFILE),
    deck=(DECK_THICKNESS,),
    girder=GIRDER_CHOICES,
    stiffener=STIFFENER_CHOICES,
    rib=RIB_CHOICES,
    joint=(BOLT_DIAMETER, BOLT_COUNT),
    column=column.choices.OF_SHAFT,
    batten=column.choices.OF_BATTENS,
    base=column.choices.OF_BASE,
    traverse=column.choices.OF_TRAVERSES,
    head=column.choices.OF_HEAD,
)


# What the variants of a floor are made from, where its guide has no table.
USUAL: dict[str, Sequence[Value]] = {
    "bay.L": (10, 11, 12, 13, 14, 15, 16),
    "bay.B": (4.5, 5, 5.5, 6, 6.5, 7),
    "bay.H": (6, 6.5, 7, 7.5, 8, 8.5, 9, 10),
    "bay.joint": ("stacked", "flush"),
    "load.p": (12, 14, 16, 18, 20, 22, 24, 26, 28, 30),
    "girder.steel": ("С235", "С245", "С255"),
    "base.concrete": ("B12.5", "B15", "B20"),
}


class Form:
    """The inputs that every floor has, with the grades that its code lists."""

    def __init__(self, code: Code, plan: bay.Form, beam_steel: Text | None = None) -> None:
        self.plan = plan
        label = beam_steel or _("steel of the deck and its beams")
        self.beam_steel = Option("steel", label, code.grades)
        self.girder_steel = Option("steel", _("steel of the girders"), code.grades)
        self.column_steel = Option("steel", _("steel of the columns"), code.grades)
        self.bolts = Option("grade", _("strength class of the bolts"), code.bolt_grades)

    @property
    def inputs(self) -> dict[str, Field]:
        return fields(
            bay=self.plan.fields,
            load=(self.plan.p,),
            beam=(self.beam_steel,),
            girder=(self.girder_steel,),
            column=(self.column_steel,),
            joint=(self.bolts,),
            base=(column.choices.CONCRETE, column.choices.BASE_DEPTH),
        )

    def read(self, note: Sheet) -> tuple[bay.Bay, Specified]:
        return self.plan.read(note), Specified(
            note.under("beam").input(self.beam_steel),
            note.under("girder").input(self.girder_steel),
            note.under("column").input(self.column_steel),
            note.under("joint").input(self.bolts),
            note.under("base").input(column.choices.CONCRETE),
            note.under("base").input(column.choices.BASE_DEPTH),
        )


def open_assignment(note: Sheet) -> None:
    note.chapter("assignment", _("Assignment"))
    note.say(
        _(
            "The task is to design the steel structures of a work platform in an industrial building."
        )
    )


@settles_choices
def normal_floor(
    note: Sheet,
    method: normal.Method,
    plan: bay.Bay,
    specified: Specified,
    stated: Loads | None = None,
) -> tuple[Floor, FloorMaterials]:
    """Chapters 1 to 3, for the fewest beams that will do."""
    note.chapter("layout", _("The platform and its materials"), "1")
    note.section(_("Layout of the platform"))
    layout = normal.set_out(note.under("beam"), method, plan)
    made_of = floor_materials(note, method.deck.code, method.deck.source, specified)

    sheet = note.chapter("deck", _("The steel deck"), "2", new_page=False)
    deck.introduce(sheet)
    plate = deck.design(sheet, method.deck, layout, plan.p, made_of.beam.E)

    sheet = note.chapter("beam", _("The deck beam"), "3", new_page=False)
    steel, bolts = made_of.beam, made_of.girder.bolts
    return normal.beams(sheet, method, plan, layout, plate, steel, bolts, stated), made_of


def place_of_column(sheet: Sheet, specified: Specified, floor: Floor, main: Girder) -> column.Place:
    """Opens the column's chapter: its force, and the floor's depth unless the girder's states it."""
    N, seat = column.force(sheet, main.Q), main.section.seat
    h_0 = seat.h_0 or floor.depth(sheet, seat.joint, main.section.h)
    return column.Place(N, main.rib.b, main.rib.a, seat.H, h_0, specified.depth)
