"""A welded girder with its splice, and a laced, battened or solid column, to SNiP II-23-81*."""

from functools import partial

from calc.courses import blueprints, floors
from calc.courses.course import Blueprints, Course, fields
from calc.courses.dialects.girder import DIALECT
from calc.courses.examples.girder import EXAMPLE
from calc.courses.rubrics import floors as rubrics
from calc.members import column, girder
from calc.members.assembly import masses
from calc.members.assembly.structure import Structure
from calc.members.column.choices import OF_LACING, OF_SOLID_SHAFT
from calc.members.common.design_code import BY_SNIP
from calc.members.common.stability import ByTable
from calc.members.floor import bay, deck, deck_beam, loads, normal
from calc.members.floor.figures import sketch
from calc.members.girder import splice
from calc.members.girder.choices import CHANGE_AT, SPLICE_CHOICES
from calc.members.girder.loads import SELF_WEIGHT
from calc.members.girder.method import Depth, Flanges, Rib
from calc.norms.documents import CHORNOLOZ, GIRDER_GUIDE
from calc.worksheet import Sheet, _

FORM = floors.Form(BY_SNIP, bay.Form())
# The guide has no method for the deck and its beams: those are the platform guide's.
FLOOR = normal.Method(
    deck.Method(CHORNOLOZ.clause("2"), BY_SNIP), deck_beam.Method(CHORNOLOZ.clause("3")), step=0.8
)
GIRDER = girder.Method(
    GIRDER_GUIDE.clause("2"),
    depth=Depth(trial=12, k_opt=1.1, k_in_text=1, rounds_up=False),
    flanges=Flanges(thinnest=12, thickest=30, own_inertia=False, weld_sides=1),
    rib=Rib(ByTable(), no_thinner_than="flange"),
    checks_butt_splice=True,
)
COLUMN = column.Method(GIRDER_GUIDE.clause("3"), ByTable(), slenderness_cap=120, diaphragms=True)


def _write(note: Sheet) -> Blueprints:
    floors.open_assignment(note)
    with note.listing(_("Data for the project")):
        plan, specified = FORM.read(note)
        g_n = note.under("girder").input(SELF_WEIGHT)
        stated = loads.read(note.under("load"))
        bolted = note.under("splice").input(splice.TYPE).key == "bolted"
        kind = note.under("column").input(column.choices.TYPE).key
    note.say(
        _(
            "The guide gives no method for the deck, its beams and their bolts, the material axis, "
            "the battens, the base or the head. Those follow the guide by Chornoloz and Zinchuk, "
            "with the tables of SNiP II-23-81*."
        )
    )

    floor, made_of = floors.normal_floor(note, FLOOR, plan, specified, stated)

    sheet = note.chapter("girder", _("The welded girder"), "4", new_page=False)
    main = girder.design(sheet, GIRDER, plan, floor, made_of.girder, g_n=g_n, bolted=bolted)

    sheet = note.chapter("column", _("The column in axial compression"), "5", new_page=False)
    place = floors.place_of_column(sheet, specified, floor, main)
    post = column.design(sheet, COLUMN, place, made_of.column, floor.deck.rho, kind)

    sheet = note.chapter("mass", _("Adopted sections and the mass of steel"), new_page=False)
    masses.summarise(sheet, plan, floor, main, post)
    return partial(
        blueprints.girder,
        Structure(plan, specified, made_of, floor, main, post, specified.beam.key),
    )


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
        girder=(SELF_WEIGHT,),
        load=(loads.SERVICE_LOAD, loads.ULTIMATE_LOAD),
        splice=(splice.TYPE,),
        column=(column.choices.TYPE,),
    ),
    choices=floors.CHOICES
    | fields(
        girder=(CHANGE_AT,),
        splice=SPLICE_CHOICES,
        lacing=OF_LACING,
        column=OF_SOLID_SHAFT,
    ),
    example=EXAMPLE,
    dialect=DIALECT,
    write=_write,
    rubric=rubrics.GIRDER,
    usual=floors.USUAL
    | {"splice.type": (*splice.TYPE.items,), "column.type": (*column.choices.TYPE.items,)},
    sketch=sketch,
)
