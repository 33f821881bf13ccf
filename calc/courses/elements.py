"""Members and joints of steel structures: six problems, set by a cipher."""

from calc.courses.course import Course, fields
from calc.members import basis, elastic_beam, rolled_column, tie, tie_bolts, tie_friction, tie_welds
from calc.norms.documents import BANNIKOV
from calc.worksheet import Sheet, _

_PARTS = {
    "common": _("Design values"),
    "tension": _("Member in axial tension"),
    "column": _("Member in axial compression"),
    "beam": _("Member in bending"),
    "weld": _("Joint on fillet welds"),
    "bolts": _("Joint on ordinary bolts"),
    "friction": _("Joint on high-strength bolts"),
}


def _write(note: Sheet) -> None:
    def problem(number: int, prefix: str) -> Sheet:
        return note.chapter(prefix, _PARTS[prefix], str(number), _("Problem {number}. {title}"))

    values = basis.design_values(note.chapter("common", _PARTS["common"]))
    angles = tie.design(problem(1, "tension"), values)
    rolled_column.design(problem(2, "column"), values)
    elastic_beam.design(problem(3, "beam"), values)
    gusset = tie_bolts.gusset_ahead(note.part("bolts"), angles)
    tie_welds.design(problem(4, "weld"), values, angles, gusset)
    bolting = tie_bolts.design(problem(5, "bolts"), values, angles)
    tie_friction.design(problem(6, "friction"), values, angles, bolting)


ELEMENTS = Course(
    id="elements",
    title=_("Members and joints of steel structures"),
    summary=_(
        "Six problems by your cipher: members in tension, compression and bending, and joints on "
        "welds, ordinary bolts and high-strength bolts."
    ),
    kind_of_work=_("Calculation and drawing assignment"),
    discipline=_("Building structures"),
    guide=BANNIKOV,
    language="uk",
    parts=_PARTS,
    inputs=fields(
        common=basis.INPUTS,
        tension=tie.INPUTS,
        column=rolled_column.INPUTS,
        beam=elastic_beam.INPUTS,
        weld=tie_welds.INPUTS,
        bolts=tie_bolts.INPUTS,
        friction=tie_friction.INPUTS,
    ),
    choices=fields(
        tension=tie.CHOICES,
        column=rolled_column.CHOICES,
        beam=elastic_beam.CHOICES,
        weld=tie_welds.CHOICES,
        bolts=tie_bolts.CHOICES,
        friction=tie_friction.CHOICES,
    ),
    example={
        "common.responsibility": "СС3-А",
        "common.steel": "С235",
        "tension.N": 850,
        "tension.d": 24,
        "tension.angle_type": "unequal",
        "column.N": 1500,
        "column.lx": 11.5,
        "column.ly": 7,
        "beam.q0": 25,
        "beam.gamma_fm": 1.45,
        "beam.l": 7,
        "weld.N": 850,
        "weld.beta_f": 0.9,
        "weld.beta_z": 1.15,
        "bolts.N": 850,
        "bolts.grade": "12.9",
        "bolts.accuracy": "C",
        "friction.N": 850,
        "friction.element": "truss",
        "friction.surface": "blast",
    },
    write=_write,
)
