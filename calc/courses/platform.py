"""A work platform: deck, rolled beams, a welded girder and a battened column."""

from functools import partial

from calc.courses import blueprints, floors
from calc.courses.course import Blueprints, Course, fields
from calc.courses.dialects.platform import DIALECT
from calc.courses.examples.platform import EXAMPLE
from calc.courses.rubrics import floors as rubrics
from calc.members import column, girder
from calc.members.assembly import masses
from calc.members.assembly.structure import Structure
from calc.members.common.design_code import BY_DBN
from calc.members.floor import bay, deck, deck_beam, normal
from calc.members.floor.figures import sketch
from calc.members.girder.choices import CHANGE_AT
from calc.members.girder.loads import SELF_WEIGHT
from calc.norms.documents import CHORNOLOZ
from calc.worksheet import Sheet, _

FORM = floors.Form(BY_DBN, bay.Form())
FLOOR = normal.Method(
    deck.Method(CHORNOLOZ.clause("2"), BY_DBN), deck_beam.Method(CHORNOLOZ.clause("3")), step=1
)
GIRDER = girder.Method(CHORNOLOZ.clause("4"))
COLUMN = column.Method(CHORNOLOZ.clause("5"))


def _write(note: Sheet) -> Blueprints:
    floors.open_assignment(note)
    with note.listing(_("Data for the project")):
        plan, specified = FORM.read(note)
        g_n = note.under("girder").input(SELF_WEIGHT)
    note.say(
        _(
            "The girders stand on the columns through end ribs, and are spliced on site by welding. "
            "The columns have two branches with battens, on bases with traverses."
        )
    )
    floor, made_of = floors.normal_floor(note, FLOOR, plan, specified)

    sheet = note.chapter("girder", _("The welded girder"), "4", new_page=False)
    main = girder.design(sheet, GIRDER, plan, floor, made_of.girder, g_n=g_n)

    sheet = note.chapter("column", _("The battened column"), "5", new_page=False)
    place = floors.place_of_column(sheet, specified, floor, main)
    post = column.design(sheet, COLUMN, place, made_of.column, floor.deck.rho, "battened")

    sheet = note.chapter("mass", _("Adopted sections and the mass of steel"), new_page=False)
    masses.summarise(sheet, plan, floor, main, post)
    return partial(
        blueprints.platform,
        Structure(plan, specified, made_of, floor, main, post, specified.beam.key),
    )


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
    inputs=FORM.inputs | fields(girder=(SELF_WEIGHT,)),
    choices=floors.CHOICES | fields(girder=(CHANGE_AT,)),
    example=EXAMPLE,
    dialect=DIALECT,
    write=_write,
    rubric=rubrics.PLATFORM,
    usual=floors.USUAL,
    sketch=sketch,
    line_spacing=1.5,
)
