"""A welded girder with its splice, and a laced, battened or solid column, to SNiP II-23-81*."""

from calc.courses import floors
from calc.courses.course import Course, fields
from calc.courses.examples.girder import EXAMPLE
from calc.members import column, deck, deck_beam, girder, masses
from calc.members.codes import BY_SNIP
from calc.members.column import laced, solid
from calc.members.column import parts as column_parts
from calc.members.figures.floor import sketch
from calc.members.girder import bolted_splice, splice
from calc.members.girder import parts as girder_parts
from calc.members.stability import ByTable
from calc.norms.documents import CHORNOLOZ, GIRDER_GUIDE
from calc.worksheet import Sheet, _

FORM = floors.Form(BY_SNIP)
# The guide has no method for the deck and its beams: those are the platform guide's.
DECK = deck.Method(CHORNOLOZ.clause("2"), BY_SNIP)
BEAM = deck_beam.Method(CHORNOLOZ.clause("3"))
GIRDER = girder_parts.Method(
    GIRDER_GUIDE.clause("2"),
    trial_depth=12,
    k_opt=1.1,
    round_depth_up=False,
    flange_thicknesses=(12, 30),
    own_inertia=False,
    weld_sides=1,
    rib_as_flange=True,
    checks_butt_splice=True,
    rib_buckling=ByTable(),
)
COLUMN = column_parts.Method(
    GIRDER_GUIDE.clause("3"), ByTable(), slenderness_cap=120, diaphragms=True
)


def _write(note: Sheet) -> None:
    note.chapter("assignment", _("Assignment"))
    note.say(
        _(
            "The task is to design the steel structures of a work platform in an industrial building."
        )
    )
    with note.listing(_("Data for the project")):
        given = FORM.read(note)
        loads = deck_beam.given_loads(note.part("load"))
        bolted = note.part("splice").input(splice.TYPE).key == "bolted"
        kind = note.part("column").input(column.TYPE).key
    note.say(
        _(
            "The guide gives no method for the deck, its beams and their bolts, the material axis, "
            "the battens, the base or the head. Those follow the guide by Chornoloz and Zinchuk, "
            "with the tables of SNiP II-23-81*."
        )
    )

    floor = floors.beams(note, given, (DECK, BEAM), step=0.8, loads=loads)

    sheet = note.chapter("girder", _("The welded girder"), "4", new_page=False)
    main = girder.design(
        sheet, GIRDER, given.bay, floor.layout, floor.beam, given.g_n, floor.made_of.girder, bolted
    )

    sheet = note.chapter("column", _("The column in axial compression"), "5", new_page=False)
    tiers = (floor.deck, floor.beam, main)
    post = column.design(sheet, COLUMN, given.bay, given.depth, tiers, floor.made_of.column, kind)

    sheet = note.chapter("mass", _("Adopted sections and the mass of steel"), new_page=False)
    masses.summarise(sheet, given.bay, floor.layout, *tiers, post)


GIRDER_COURSE = Course(
    id="girder",
    title=_("Girder and column of a work platform"),
    summary=_(
        "A welded girder with a welded or bolted field splice, and a laced, battened or solid "
        "column, to SNiP II-23-81*."
    ),
    kind_of_work=_("Course project"),
    discipline=_("Fundamentals of structural design"),
    guide=GIRDER_GUIDE,
    language="uk",
    inputs=FORM.inputs
    | fields(
        load=(deck_beam.SERVICE_LOAD, deck_beam.ULTIMATE_LOAD),
        splice=(splice.TYPE,),
        column=(column.TYPE,),
    ),
    choices=floors.CHOICES
    | fields(splice=bolted_splice.CHOICES, lacing=laced.CHOICES, column=solid.CHOICES),
    example=EXAMPLE,
    write=_write,
    sketch=sketch,
)
