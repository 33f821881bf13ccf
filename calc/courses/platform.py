"""A work platform: deck, rolled beams, a welded girder and a battened column."""

from calc.courses import floors
from calc.courses.course import Course
from calc.courses.examples.platform import EXAMPLE
from calc.members import column, deck, deck_beam, girder, masses
from calc.members.codes import BY_DBN
from calc.members.column import parts as column_parts
from calc.members.figures.floor import sketch
from calc.members.girder import parts as girder_parts
from calc.norms.documents import CHORNOLOZ
from calc.worksheet import Sheet, _

FORM = floors.Form(BY_DBN)
DECK = deck.Method(CHORNOLOZ.clause("2"), BY_DBN)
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
        given = FORM.read(note)
    note.say(
        _(
            "The girders stand on the columns through end ribs, and are spliced on site by welding. "
            "The columns have two branches with battens, on bases with traverses."
        )
    )

    floor = floors.beams(note, given, (DECK, BEAM), step=1)

    sheet = note.chapter("girder", _("The welded girder"), "4", new_page=False)
    main = girder.design(
        sheet, GIRDER, given.bay, floor.layout, floor.beam, given.g_n, floor.made_of.girder
    )

    sheet = note.chapter("column", _("The battened column"), "5", new_page=False)
    tiers = (floor.deck, floor.beam, main)
    post = column.design(sheet, COLUMN, given.bay, given.depth, tiers, floor.made_of.column)

    sheet = note.chapter("mass", _("Adopted sections and the mass of steel"), new_page=False)
    masses.summarise(sheet, given.bay, floor.layout, *tiers, post)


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
    inputs=FORM.inputs,
    choices=floors.CHOICES,
    example=EXAMPLE,
    write=_write,
    sketch=sketch,
)
