"""Members and joints of steel structures: six problems, set by a cipher."""

from calc.courses.course import Course, fields
from calc.courses.examples.elements import EXAMPLE
from calc.courses.rubrics.elements import RUBRIC
from calc.members.common import design_values
from calc.members.rolled import beam, column
from calc.members.tie import bolts, friction, sizing, welds
from calc.norms.documents import BANNIKOV
from calc.worksheet import Dialect, Sheet, _

_PARTS = {
    "common": _("Design values"),
    "tension": _("Member in axial tension"),
    "column": _("Member in axial compression"),
    "beam": _("Member in bending"),
    "weld": _("Joint on fillet welds"),
    "bolts": _("Joint on ordinary bolts"),
    "friction": _("Joint on high-strength bolts"),
}


def _problem(note: Sheet, number: int, prefix: str) -> Sheet:
    return note.chapter(prefix, _PARTS[prefix], str(number), _("Problem {number}. {title}"))


def _write(note: Sheet) -> None:
    values = design_values.look_up(note.chapter("common", _PARTS["common"]))
    angles = sizing.design(_problem(note, 1, "tension"), values)
    column.design(_problem(note, 2, "column"), values)
    beam.design(_problem(note, 3, "beam"), values)
    gusset = bolts.gusset_ahead(note.under("bolts"), angles)
    welds.design(_problem(note, 4, "weld"), values, angles, gusset)
    bolting = bolts.design(_problem(note, 5, "bolts"), values, angles)
    friction.design(_problem(note, 6, "friction"), values, angles, bolting)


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
    inputs=fields(
        common=design_values.INPUTS,
        tension=sizing.INPUTS,
        column=column.INPUTS,
        beam=beam.INPUTS,
        weld=welds.INPUTS,
        bolts=bolts.INPUTS,
        friction=friction.INPUTS,
    ),
    choices=fields(
        tension=sizing.CHOICES,
        column=column.CHOICES,
        beam=beam.CHOICES,
        weld=welds.CHOICES,
        bolts=bolts.CHOICES,
        friction=friction.CHOICES,
    ),
    example=EXAMPLE,
    write=_write,
    rubric=RUBRIC,
    cipher_parts=_PARTS,
    dialect=Dialect(
        symbols={"beam.f": "f_max"},
        words=(
            (
                _("reliability factor for a gap of up to 4 mm"),
                _("reliability factor for a gap of 1…4 mm"),
            ),
            (
                _("reliability factor for a gap above 4 mm"),
                _("reliability factor for a gap of 5…6 mm"),
            ),
        ),
    ),
)
