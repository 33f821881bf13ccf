"""A table read in the wrong place: another curve, column or row."""

from collections.abc import Iterator
from dataclasses import replace

from calc.marking.arithmetic import Working
from calc.marking.hints.guesses import (
    COMMON,
    OCCASIONAL,
    TYPICAL,
    Guess,
    Slip,
    beside,
    misread,
    name_in,
)
from calc.marking.hints.look_alikes import AXES, GROSS_AND_NET, taken_for
from calc.norms import bolts, buckling
from calc.norms.steel import Grade
from calc.sections.angles import Angle
from calc.sections.beams import Profile
from calc.worksheet import Amount, Named, Quantity, Text, Value, _
from calc.worksheet.steps import Step
from calc.worksheet.symbols import symbol_of
from calc.worksheet.units import cm, cm4, mm

_KEYS = 2  # how many of the sizes and names that tables were entered by are moved by a row
_OTHER_CURVE = _("$phi$ seems to be taken for another buckling curve.")
_COLUMNS = (
    (buckling.PHI, _OTHER_CURVE),
    (buckling.PHI_BY_STEEL, _("$phi$ seems to be read from the column for another $R_y$.")),
)

# What is read instead, in base units; the hint; and how rare that is.
Reading = tuple[float, Text, int]


def guesses(slip: Slip, working: Working) -> Iterator[Guess]:
    for id, quantity in working.quantities.items():
        step = slip.step if id == slip.step.id else slip.steps.get(id)
        # What the student has written down is not in doubt.
        if not step or not step.expr or (id in slip.rerun.given and step is not slip.step):
            continue
        for reader in (_columns, _rows, _curves, _steels, _sections, _bolt_areas):
            for value, text, rarity in reader(step, slip):
                yield misread(quantity, value / step.expr.value, text, rarity + working.depths[id])


def _columns(step: Step, _slip: Slip) -> Iterator[Reading]:
    if step.read_from:
        read, argument = step.read_from
        for table, text in _COLUMNS:
            if read in table.values():
                yield from ((each.at(argument).value, text, TYPICAL) for each in table.values())


def _rows(step: Step, _slip: Slip) -> Iterator[Reading]:
    if step.read_from and step.expr:
        text = _("A row of the table seems to be taken as it stands. Interpolate between two rows.")
        for row in {leaf.value for leaf in step.expr.leaves()}.intersection(
            step.read_from[0].values
        ):
            yield row, text, COMMON + 1


def _curves(step: Step, _slip: Slip) -> Iterator[Reading]:
    """Where φ is worked by the formula, its curve is in δ."""
    if step.expr and name_in(step.id).startswith("delta"):
        for leaf in step.expr.leaves():
            if isinstance(leaf, Quantity) and leaf.symbol.startswith("lambda_bar"):
                for curve in buckling.CURVES:
                    yield buckling.delta(leaf, curve).value, _OTHER_CURVE, TYPICAL
                return


def _steels(step: Step, slip: Slip) -> Iterator[Reading]:
    R_y = step.result
    if step.kind != "lookup" or not isinstance(R_y, Quantity) or not _is_yield(step.id):
        return
    grade = _item(slip, beside(step.id, "steel"), "column.steel")
    if isinstance(grade, Grade) and step.expr:
        text = _("$R_y$ seems to be read for another thickness, or another kind of rolled product.")
        for band in (*grade.shapes, *grade.plates):
            if band.R_y.value != step.expr.value:
                yield band.R_y.value, text, COMMON
            else:
                yield band.R_yn.value, taken_for(symbol_of("R_yn"), R_y), COMMON + 1
                yield band.R_un.value, taken_for(symbol_of("R_un"), R_y), COMMON + 1


def _is_yield(id: str) -> bool:
    return name_in(id).partition("_")[0] in ("Ry", "Ry0")


def _sections(step: Step, slip: Slip) -> Iterator[Reading]:
    """The column for the other axis."""
    match name_in(step.id), _item(slip, beside(step.id, "profile"), beside(step.id, "angle")):
        case "Wx", Profile(I_y=I_y, b_f=b_f):
            yield (2 * (I_y * cm4) / (b_f * mm)).value, AXES, COMMON
        case "Ix", Profile(I_y=I_y):
            yield (I_y * cm4).value, AXES, COMMON
        case "ix", Profile(i_y=i_y):
            yield (i_y * cm).value, AXES, COMMON
        case "i_min", Angle(i_x=i_x):
            text = _("$i_x$ seems to be taken in place of the least radius of gyration.")
            yield (i_x * cm).value, text, COMMON


def _bolt_areas(step: Step, _slip: Slip) -> Iterator[Reading]:
    if step.expr and name_in(step.id) in ("Ab", "Abn"):
        for bolt in bolts.BOLTS.values():
            own, other = bolt.A_b.value, bolt.A_bn.value
            if name_in(step.id) == "Abn":
                own, other = other, own
            if own == step.expr.value:
                yield other, GROSS_AND_NET, COMMON


def _item(slip: Slip, *ids: str) -> object:
    """What the first of these steps that the note has stands for."""
    results = (slip.steps[id].result for id in ids if id in slip.steps)
    return next((result.item for result in results if isinstance(result, Named)), None)


def neighbouring_rows(slip: Slip, working: Working) -> Iterator[Guess]:
    """The course is worked again with a profile, a grade or a size moved by one row."""
    read = {
        id: step
        for id in working.quantities
        if (step := slip.steps.get(id)) and step.kind == "lookup" and step.value
        if not step.read_from and (id not in slip.rerun.given or id == slip.step.id)
    }
    for key in _keys(slip, {id.partition(".")[0] for id in read})[:_KEYS]:
        assert key.field is not None
        for value in key.field.around(key.value, 1):
            if value != key.value:
                moved = _steps_with(slip, key, value)
                factors = {
                    id: float(moved[id].value) / float(step.value)
                    for id, step in read.items()
                    if id in moved and moved[id].value != step.value
                }
                text = _("This seems to come from a neighbouring row of the table.")
                yield Guess(key.id, factors, text, OCCASIONAL)


def _keys(slip: Slip, members: set[str]) -> list[Step]:
    """What the members' tables are entered by, the nearest before the step first."""
    keys = []
    for id, step in slip.steps.items():
        if id == slip.step.id:
            break
        listed = step.field and (not isinstance(step.field, Amount) or step.field.listed_only)
        if listed and id.partition(".")[0] in members:
            keys.append(step)
    return keys[::-1]


def _steps_with(slip: Slip, key: Step, value: Value) -> dict[str, Step]:
    rerun = slip.rerun
    if key.kind == "input":
        return replace(rerun, inputs={**rerun.inputs, key.id: value}).steps()
    return replace(rerun, sizes={**rerun.sizes, key.id: value}).steps()
