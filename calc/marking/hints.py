"""The likely cause of a wrong number. A hint names symbols, and never gives a value away."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from calc.marking import tolerance
from calc.marking.arithmetic import Place, places, result_of
from calc.marking.rerun import Rerun
from calc.worksheet import Amount, Expr, Number, Quantity, Text, Value, _
from calc.worksheet.expressions import Operation
from calc.worksheet.steps import Step
from calc.worksheet.symbols import symbol_of

_CLOSE = 0.005
_DEPTH = 2  # how far into the steps that the student does not give a slip is looked for
_TABLES = 3  # how many of the tables read before the step are tried

Guess = tuple[float, Text]
NO_CAUSE = _(
    "This does not follow from the earlier values. Check the formula and what is put in it."
)


@dataclass(frozen=True)
class Slip:
    given: float
    step: Step
    steps: Mapping[str, Step]
    hidden: Mapping[str, Step]
    rerun: Rerun
    others: Mapping[str, Sequence[Value]]  # what other variants have for each input


def hint(slip: Slip, thorough: bool) -> Text:
    """Only a `thorough` search works the course again, to try the neighbouring rows of tables."""
    given, expected = slip.given, float(slip.step.value)
    if not given:
        return _("Zero cannot be right here, so it is not carried on.")
    if tolerance.near(-given, expected, _CLOSE):
        return _("The sign is wrong.")
    parts = list(places(slip.step, slip.hidden, _DEPTH))
    for value, text in _misprints(slip, parts):
        if tolerance.near(given, value, _CLOSE):
            return text
    if tolerance.power_of_ten(given, expected, _CLOSE):
        return _("The digits are right, but the power of ten is not. Check the units.")
    direct = list(places(slip.step, slip.hidden))
    guesses = (
        *_powers(direct),
        *_factors(direct),
        *_other_inputs(slip, parts),
        *_powers(parts),
        *_factors(parts),
    )
    fitting = [
        (value, text)
        for value, text in guesses
        if math.isfinite(value) and tolerance.near(given, value, _CLOSE)
    ]
    if fitting:
        # Of causes that fit alike, to within the student's last digit, the plainest comes first.
        return min(fitting, key=lambda guess: abs(guess[0] - given) // tolerance.last_digit(given))[
            1
        ]
    if thorough and (text_found := _neighbouring_row(slip, parts)):
        return text_found
    if tolerance.absurd(given, expected, slip.rerun.tolerance):
        return _("This is too far from any possible value, so it is not carried on.")
    return NO_CAUSE


def _name(leaf: Number) -> object:
    return symbol_of(leaf.symbol) if isinstance(leaf, Quantity) and leaf.symbol else leaf


def _leaves(parts: list[Place]) -> Iterator[tuple[Place, Number]]:
    return (
        (place, place.expr)
        for place in parts
        if isinstance(place.expr, Number) and place.expr.number
    )


def _misprints(slip: Slip, parts: list[Place]) -> Iterator[Guess]:
    course = slip.rerun.course

    def printed(id: str, right: float) -> float | None:
        """What the guide has, if this is the figure of its example."""
        known = course.example.corrections.get(id)
        same = known and tolerance.near(right, float(course.worked_example.steps[id].value), _CLOSE)
        return known.printed if known and same else None

    text = _("This repeats a misprint in the guide. See the corrections to it.")
    if (value := printed(slip.step.id, float(slip.step.value))) is not None:
        yield value, text
    for place, leaf in _leaves(parts):
        if isinstance(leaf, Quantity) and (value := printed(leaf.id, leaf.number)) is not None:
            found = result_of(place, leaf.value * value / leaf.number)
            if math.isfinite(found):
                yield found, text


def _powers(parts: list[Place]) -> Iterator[Guess]:
    """Without its power or root, the number may be in any unit."""
    for place in parts:
        expr: Expr = place.expr
        if not isinstance(expr, Operation) or expr.operator not in ("**", "sqrt"):
            continue
        base = expr.operands[0]
        if expr.operator == "sqrt":
            text = _("The square root seems not to have been taken.")
        elif isinstance(base, Number):
            text = _("{name} seems not to have been raised to its power.", name=_name(base))
        else:
            text = _("A bracket seems not to have been raised to its power.")
        for power in range(-4, 5):
            yield result_of(place, base.value * 10.0**power), text


def _factors(parts: list[Place]) -> Iterator[Guess]:
    for place, leaf in _leaves(parts):
        if place.parent in ("*", "/"):
            name = _name(leaf)
            yield (
                result_of(place, leaf.value / leaf.number),
                _("The factor {name} seems to be left out.", name=name),
            )
            yield (
                result_of(place, leaf.value * leaf.number),
                _("The factor {name} seems to be used twice.", name=name),
            )
    for place in parts:
        if place.parent in ("+", "-"):
            yield result_of(place, 0), _("A term of the sum seems to be left out.")


def _other_inputs(slip: Slip, parts: list[Place]) -> Iterator[Guess]:
    example = slip.rerun.course.example.inputs
    for place, leaf in _leaves(parts):
        if isinstance(leaf, Quantity) and leaf.id in slip.rerun.inputs:
            name = _name(leaf)
            for values, text in (
                (
                    slip.others.get(leaf.id, ()),
                    _("{name} seems to be taken from another variant.", name=name),
                ),
                (
                    [example.get(leaf.id, 0)],
                    _("{name} seems to be taken from the guide's example.", name=name),
                ),
            ):
                for value in values:
                    yield result_of(place, leaf.value * float(value) / leaf.number), text


def _neighbouring_row(slip: Slip, parts: list[Place]) -> Text | None:
    step, text = slip.step, _("This seems to come from a neighbouring row of the table.")
    if step.kind == "lookup" and step.expr:
        rows = (leaf.number for leaf in step.expr.leaves() if type(leaf) is Number)
        if step.substituted and any(tolerance.near(slip.given, row, _CLOSE) for row in rows):
            return _("This is a row of the table as it stands. Interpolate between two rows.")
    used = (
        slip.steps.get(leaf.id) for _place, leaf in _leaves(parts) if isinstance(leaf, Quantity)
    )
    read = [each for each in (step, *used) if each and each.kind == "lookup"]
    prefixes = {each.id.partition(".")[0] for each in read}
    order = list(slip.steps)
    before = (slip.steps[id] for id in reversed(order[: order.index(step.id)]))
    keys = [
        each
        for each in before
        if each.field and each.id.partition(".")[0] in prefixes
        if not isinstance(each.field, Amount) or each.field.listed_only
    ]
    for key in keys[:_TABLES]:
        assert key.field is not None
        for value in key.field.around(key.value, 1):
            if value != key.value:
                moved = {key.id: value}
                rerun = replace(
                    slip.rerun,
                    inputs={**slip.rerun.inputs, **moved}
                    if key.kind == "input"
                    else slip.rerun.inputs,
                    sizes={**slip.rerun.sizes, **moved}
                    if key.kind == "choice"
                    else slip.rerun.sizes,
                )
                found = rerun.steps().get(step.id)
                if found and tolerance.near(slip.given, float(found.value), _CLOSE):
                    return text
    return None
