"""A step's value as a note gives it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from calc.marking.answers import side_of, twins
from calc.marking.matching.likeness import profile_in
from calc.marking.matching.mentions import Mention
from calc.marking.matching.pairing import Pair
from calc.proofreading import Printed
from calc.worksheet import Value
from calc.worksheet.rounding import digits_of, rounded, shifted
from calc.worksheet.steps import Step

_SIDES_AGREE = 0.012
_NEARBY = 25  # paragraphs from the step before


class Found(NamedTuple):
    value: Value  # in the id's unit; for a check, its utilisation
    typed: str  # as an answer; empty for a check that the note only compares
    mention: Mention
    room: float = 0  # half of its last digit, in the unit that it is typed in
    sure: bool = True  # enough to be called an error, if it is not right


def in_unit_of(step: Step, figure: Printed, agrees: bool = False) -> float:
    """A unit that is left out, or is of no use, is taken to be whichever comes nearest."""
    if figure.unit and figure.unit.dimension == step.unit.dimension:
        return float(digits_of(shifted(figure.number, figure.unit.exponent - step.unit.exponent)))
    if not (figure.number and step.value and step.unit.dimension):
        return figure.number
    power = round(math.log10(abs(float(step.value) / figure.number)))
    return float(digits_of(shifted(figure.number, power)))


def found_in(pair: Pair) -> Found:
    mention, target = pair.mention, pair.target
    if mention.figure is None:
        name = profile_in(mention, target) or ""
        return Found(name, name, mention)
    figure, shown = mention.figure, target.shown
    number = in_unit_of(shown, figure)
    if pair.agrees:  # A force may be written without its sign.
        number = math.copysign(number, float(shown.value))
    room = abs(number / figure.number) * figure.last_place / 2 if figure.number else 0
    if target.side == "value" or not shown.value:
        return Found(number, digits_of(number), mention, room)
    typed = figure.text if figure.one_in else f"{digits_of(number)} {shown.unit.id}".strip()
    used = rounded(number / float(shown.value) * float(target.step.value))
    return Found(used, typed, mention, 0 if figure.one_in else room)


def compared(
    steps: Mapping[str, Step], found: Mapping[str, Found], mentions: Sequence[Mention]
) -> Iterator[tuple[str, Found]]:
    """The checks that the note makes by setting two numbers side by side. `steps` carry its values."""
    inequalities = [
        (left, right)
        for left, right in pairwise(each for each in mentions if each.statement)
        if left.statement and left.statement.relation
    ]
    twin_of, last = twins(steps), 0
    for id, check in steps.items():
        last = found[id].mention.paragraph if id in found and found[id].mention.operands else last
        if not check.condition or id in found:
            continue
        stress = found.get(twin_of.get(id, ""))
        if stress and stress.mention.statement and stress.mention.statement.relation:
            yield id, Found(check.value, "", stress.mention)
            continue
        demand, capacity = side_of(check, "demand"), side_of(check, "capacity")
        for sides in (each for each in inequalities if abs(each[0].paragraph - last) <= _NEARBY):
            if any(_is(demand, a) and _is(capacity, b) for a, b in (sides, sides[::-1])):
                inequalities.remove(sides)
                yield id, Found(check.value, "", sides[0])
                break


def _is(step: Step, mention: Mention) -> bool:
    figure, value = mention.figure, float(step.value)
    if figure is None or (figure.unit and figure.unit.dimension != step.unit.dimension):
        return False
    return abs(in_unit_of(step, figure) - value) <= _SIDES_AGREE * abs(value)
