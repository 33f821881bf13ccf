"""The chapters that open every project of a floor: its assignment, layout, deck and beams."""

from dataclasses import dataclass
from functools import partial

from calc.courses.course import fields
from calc.members import bay, beam_joint, deck, deck_beam
from calc.members.codes import Code
from calc.members.column import base, head
from calc.members.column import parts as column_parts
from calc.members.girder import parts as girder_parts
from calc.members.resistances import FloorMaterials, floor_materials
from calc.norms.steel import Grade
from calc.worksheet import Field, Named, Number, Option, Quantity, Sheet, _

CHOICES = fields(
    beam=(bay.COUNT, deck_beam.PROFILE),
    deck=deck.CHOICES,
    girder=girder_parts.CHOICES,
    stiffener=girder_parts.STIFFENER_CHOICES,
    rib=girder_parts.RIB_CHOICES,
    joint=beam_joint.CHOICES,
    column=column_parts.CHOICES,
    batten=column_parts.BATTEN_CHOICES,
    base=base.CHOICES,
    traverse=base.TRAVERSE_CHOICES,
    head=head.CHOICES,
)


@dataclass(frozen=True, slots=True)
class Assignment:
    bay: bay.Bay
    grades: tuple[Named[Grade], Named[Grade], Named[Grade]]
    g_n: Quantity
    bolts: Named[Number]
    concrete: Named[Number]
    depth: Quantity


@dataclass(frozen=True, slots=True)
class Beams:
    layout: bay.Layout
    deck: deck.Deck
    beam: deck_beam.Beam
    made_of: FloorMaterials


class Form:
    """The inputs that every floor has, with the grades that its code lists."""

    def __init__(self, code: Code) -> None:
        self.beam_steel = Option("steel", _("steel of the deck and its beams"), code.grades)
        self.girder_steel = Option("steel", _("steel of the girders"), code.grades)
        self.column_steel = Option("steel", _("steel of the columns"), code.grades)
        self.bolts = Option("grade", _("strength class of the bolts"), code.bolt_grades)

    @property
    def inputs(self) -> dict[str, Field]:
        return fields(
            bay=(bay.LENGTH, bay.WIDTH, bay.LEVEL, bay.JOINT),
            load=(bay.LOAD,),
            beam=(self.beam_steel,),
            girder=(self.girder_steel, girder_parts.SELF_WEIGHT),
            joint=(self.bolts,),
            column=(self.column_steel,),
            base=(base.CONCRETE, base.DEPTH),
        )

    def read(self, note: Sheet) -> Assignment:
        plan = bay.data(note.part("bay"))
        beam_steel = note.part("beam").input(self.beam_steel)
        girder_steel = note.part("girder").input(self.girder_steel)
        g_n = note.part("girder").input(girder_parts.SELF_WEIGHT)
        bolts = note.part("joint").input(self.bolts)
        grades = (beam_steel, girder_steel, note.part("column").input(self.column_steel))
        footing = note.part("base")
        return Assignment(
            plan, grades, g_n, bolts, footing.input(base.CONCRETE), footing.input(base.DEPTH)
        )


def beams(
    note: Sheet,
    given: Assignment,
    methods: tuple[deck.Method, deck_beam.Method],
    step: float,
    loads: deck_beam.Loads | None = None,
) -> Beams:
    """Chapters 1 to 3, for the fewest beams from a step of about `step` metres that will do."""
    plan, (of_deck, of_beam) = given.bay, methods

    def with_count(count: float) -> Beams:
        note.chapter("layout", _("The platform and its materials"), "1")
        note.section(_("Layout of the platform"))
        layout = bay.layout(note.part("beam"), plan, count)
        note.section(_("Design resistances of the materials and joints"))
        made_of = floor_materials(
            note, of_deck.code, of_deck.source, given.grades, given.bolts, given.concrete
        )

        sheet = note.chapter("deck", _("The steel deck"), "2", new_page=False)
        plate = deck.design(sheet, of_deck, layout.a, plan.p, made_of.beam.E)

        sheet = note.chapter("beam", _("The deck beam"), "3", new_page=False)
        load = (
            deck_beam.stated_loads(sheet, loads)
            if loads
            else deck_beam.loads(sheet, plan.p, plate.g_n, layout.a)
        )
        joint = partial(beam_joint.design, note.part("joint"), material=made_of.girder.bolts)
        return Beams(
            layout,
            plate,
            deck_beam.design(sheet, of_beam, load, plan.B, made_of.beam, joint),
            made_of,
        )

    return note.part("beam").search(bay.COUNT, bay.counts(plan, step), with_count)
