"""A work platform: deck, rolled beams, a welded girder and a battened column."""

from functools import partial

from calc.courses.course import Course, fields
from calc.courses.examples.platform import EXAMPLE
from calc.members import bay, beam_joint, column, deck, deck_beam, girder, masses, materials
from calc.members.column import base, head
from calc.members.column import parts as column_parts
from calc.members.figures.floor import sketch
from calc.members.girder import parts as girder_parts
from calc.members.resistances import FloorMaterials, floor_materials
from calc.norms.documents import CHORNOLOZ
from calc.norms.steel import GOST_GRADES
from calc.worksheet import Sheet, _

BEAM_STEEL = materials.grade_option(_("steel of the deck and its beams"), GOST_GRADES)
GIRDER_STEEL = materials.grade_option(_("steel of the girders"), GOST_GRADES)
COLUMN_STEEL = materials.grade_option(_("steel of the columns"), GOST_GRADES)

DECK = deck.Method(CHORNOLOZ.clause("2"))
BEAM = deck_beam.Method(CHORNOLOZ.clause("3"))
GIRDER = girder_parts.Method(CHORNOLOZ.clause("4"))
COLUMN = column_parts.Method(CHORNOLOZ.clause("5"))


def _write(note: Sheet) -> None:
    note.chapter("assignment", _("Assignment"))
    note.say(
        _(
            "The task is to design the steel structures of a work platform in an industrial building."
        )
    )
    with note.listing(_("Data for the project")):
        plan = bay.data(note.part("bay"))
        beam_steel = note.part("beam").input(BEAM_STEEL)
        girder_steel = note.part("girder").input(GIRDER_STEEL)
        g_n = note.part("girder").input(girder_parts.SELF_WEIGHT)
        bolt_grade = note.part("joint").input(beam_joint.GRADE)
        column_steel = note.part("column").input(COLUMN_STEEL)
        concrete = note.part("base").input(base.CONCRETE)
        depth = note.part("base").input(base.DEPTH)
    note.say(
        _(
            "The girders stand on the columns through end ribs, and are spliced on site by welding. "
            "The columns have two branches with battens, on bases with traverses."
        )
    )

    def with_count(count: float) -> tuple[bay.Layout, deck.Deck, deck_beam.Beam, FloorMaterials]:
        note.chapter("layout", _("The platform and its materials"), "1")
        note.section(_("Layout of the platform"))
        layout = bay.layout(note.part("beam"), plan, count)
        note.section(_("Design resistances of the materials and joints"))
        grades = (beam_steel, girder_steel, column_steel)
        made_of = floor_materials(note, DECK.source, grades, bolt_grade, concrete)

        sheet = note.chapter("deck", _("The steel deck"), "2", new_page=False)
        plate = deck.design(sheet, DECK, layout.a, plan.p, made_of.beam.E)

        sheet = note.chapter("beam", _("The deck beam"), "3", new_page=False)
        loads = deck_beam.loads(sheet, plan.p, plate.g_n, layout.a)
        joint = partial(beam_joint.design, note.part("joint"), material=made_of.girder.bolts)
        return (
            layout,
            plate,
            deck_beam.design(sheet, BEAM, loads, plan.B, made_of.beam, joint),
            made_of,
        )

    layout, plate, beam, made_of = note.part("beam").search(
        bay.COUNT, bay.counts(plan, 1), with_count
    )

    sheet = note.chapter("girder", _("The welded girder"), "4", new_page=False)
    main = girder.design(sheet, GIRDER, plan, layout, beam, g_n, made_of.girder)

    sheet = note.chapter("column", _("The battened column"), "5", new_page=False)
    post = column.design(sheet, COLUMN, plan, depth, (plate, beam, main), made_of.column)

    sheet = note.chapter("mass", _("Adopted sections and the mass of steel"), new_page=False)
    masses.summarise(sheet, plan, layout, plate, beam, main, post)


PLATFORM = Course(
    id="platform",
    title=_("Work platform of an industrial building"),
    summary=_(
        "A whole platform by your assignment: the deck, a rolled beam, a welded girder, and a "
        "battened column with its base and head."
    ),
    kind_of_work=_("Course project"),
    discipline=_("Building structures"),
    guide=CHORNOLOZ,
    language="uk",
    inputs=fields(
        bay=(bay.LENGTH, bay.WIDTH, bay.LEVEL, bay.JOINT),
        load=(bay.LOAD,),
        beam=(BEAM_STEEL,),
        girder=(GIRDER_STEEL, girder_parts.SELF_WEIGHT),
        joint=(beam_joint.GRADE,),
        column=(COLUMN_STEEL,),
        base=(base.CONCRETE, base.DEPTH),
    ),
    choices=fields(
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
    ),
    example=EXAMPLE,
    write=_write,
    sketch=sketch,
)
