"""What every project of a floor shares: its materials, its choices, and a floor of one layout."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from calc.courses.course import fields
from calc.members.assembly.materials import FloorMaterials, Specified, floor_materials
from calc.members.column import base, base_plate, head, traverses
from calc.members.column import task as column_parts
from calc.members.common.design_code import Code
from calc.members.floor import bay, beam_joint, deck, deck_beam
from calc.members.floor.figures import plan as plan_of_bay
from calc.members.floor.framing import Floor, Tier
from calc.members.girder import task as girder_parts
from calc.worksheet import Field, Option, Sheet, Text, Value, _

CHOICES = fields(
    beam=(bay.DECK_BEAMS.count, deck_beam.PROFILE),
    deck=deck.CHOICES,
    girder=girder_parts.CHOICES,
    stiffener=girder_parts.STIFFENER_CHOICES,
    rib=girder_parts.RIB_CHOICES,
    joint=beam_joint.CHOICES,
    column=column_parts.CHOICES,
    batten=column_parts.BATTEN_CHOICES,
    base=base_plate.CHOICES,
    traverse=traverses.CHOICES,
    head=head.CHOICES,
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
            base=(base.CONCRETE, base.DEPTH),
        )

    def read(self, note: Sheet) -> tuple[bay.Bay, Specified]:
        return self.plan.read(note), Specified(
            note.part("beam").input(self.beam_steel),
            note.part("girder").input(self.girder_steel),
            note.part("column").input(self.column_steel),
            note.part("joint").input(self.bolts),
            note.part("base").input(base.CONCRETE),
            note.part("base").input(base.DEPTH),
        )


def open_assignment(note: Sheet) -> None:
    note.chapter("assignment", _("Assignment"))
    note.say(
        _(
            "The task is to design the steel structures of a work platform in an industrial building."
        )
    )


@dataclass(frozen=True, slots=True)
class Method:
    deck: deck.Method
    beam: deck_beam.Method
    step: float  # of the beams, in metres, to start from


def normal_floor(
    note: Sheet,
    method: Method,
    plan: bay.Bay,
    specified: Specified,
    loads: deck_beam.Loads | None = None,
) -> tuple[Floor, FloorMaterials]:
    """Chapters 1 to 3, for the fewest beams that will do."""
    spacing, role = bay.DECK_BEAMS, deck_beam.UNDER_DECK

    def with_count(count: float) -> tuple[Floor, FloorMaterials]:
        note.chapter("layout", _("The platform and its materials"), "1")
        note.section(_("Layout of the platform"))
        layout = _layout(note.part("beam"), plan, count)
        note.section(_("Design resistances of the materials and joints"))
        made_of = floor_materials(note, method.deck.code, method.deck.source, specified)

        sheet = note.chapter("deck", _("The steel deck"), "2", new_page=False)
        deck.introduce(sheet)
        plate = deck.design(sheet, method.deck, layout, plan.p, made_of.beam.E)

        sheet = note.chapter("beam", _("The deck beam"), "3", new_page=False)
        load = (
            deck_beam.stated_loads(sheet, loads)
            if loads
            else deck_beam.loads(sheet, role, plan.p, plate.g_n, layout.a)
        )
        joint = partial(
            beam_joint.design, note.part("joint"), beam_joint.Method(), made_of.girder.bolts
        )
        beam = deck_beam.design(
            sheet, method.beam, role, load, plan.B, made_of.beam, (layout.closer,), joint
        )
        sheet.conclude(
            _(
                "The deck beams are I-sections {profile} in steel {steel}.",
                profile=beam.profile,
                steel=specified.beam,
            )
        )
        return Floor("deck", plate, (Tier("beam", role, layout, beam, plan.B),)), made_of

    counts = spacing.counts_from(plan.L, method.step)
    return note.part("beam").search(spacing.count, counts, with_count)


def _layout(sheet: Sheet, plan: bay.Bay, count: float) -> bay.Layout:
    sheet.say(
        _(
            "The floor is a beam grid of the normal type. A flat steel deck lies on rolled beams; "
            "these rest on welded girders, which span the longer way, from column to column. "
            "Bracing between the columns keeps the platform rigid in both directions."
        )
    )
    rule = _("The beams divide the girder's span evenly, at a step that the deck can span")
    layout = bay.DECK_BEAMS.set_out(sheet, plan.L, count, rule)
    sheet.say(_("The beams stand half a step off the column lines, so none sits over a column."))
    sheet.figure(_("Plan of a bay"), partial(plan_of_bay, plan.L, plan.B, int(layout.n.number)))
    return layout
