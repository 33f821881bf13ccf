"""What a student typed, sorted into data, sizes and worked values."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Literal, NamedTuple

from calc.courses import Course
from calc.worksheet import Amount, BadInput, Expr, Number, Quantity, Text, Value
from calc.worksheet.dimensions import Unit
from calc.worksheet.measures import Measure, read_measure
from calc.worksheet.rounding import rounded
from calc.worksheet.steps import Step
from calc.worksheet.units import ONE

# A check may be given by its utilisation, which is its value, or by a side; a deflection also as f/l.
Side = Literal["value", "demand", "capacity", "share"]


class Answer(NamedTuple):
    number: float  # in the unit of its side
    side: Side = "value"


@dataclass(frozen=True)
class Paper:
    typed: dict[str, str]
    sizes: dict[str, Value] = field(default_factory=dict)
    names: dict[str, str] = field(default_factory=dict)  # of inputs that are picked from a list
    measures: dict[str, Measure] = field(default_factory=dict)
    unreadable: dict[str, Text] = field(default_factory=dict)
    # From a note: what values may be off by for their last digits; and steps whose values are in doubt.
    rooms: Mapping[str, float] = field(default_factory=dict)
    doubtful: frozenset[str] = frozenset()


def read_paper(course: Course, answers: Mapping[str, str]) -> Paper:
    paper = Paper({id: text.strip() for id, text in answers.items() if text.strip()})
    for id, text in paper.typed.items():
        try:
            if id in course.choices:
                paper.sizes[id] = course.read(id, text)
            elif id in course.inputs and not isinstance(course.inputs[id], Amount):
                paper.names[id] = str(course.read(id, text))
            else:
                paper.measures[id] = read_measure(text)
        except BadInput as error:
            paper.unreadable[id] = error.text
    return paper


def side_of(step: Step, side: Side) -> Step:
    """The step as if it worked out just that. One that has no such side stays as it is."""
    if side == "value" or not (step.span if side == "share" else step.condition):
        return step
    expr: Expr | None = step.expr
    unit: Unit = ONE
    symbol = ""
    if condition := step.condition:
        part = condition.governing
        expr, unit = (part.capacity if side == "capacity" else part.demand), condition.unit
        symbol = "" if side == "capacity" else condition.symbol
    assert expr is not None
    if side == "share" and step.span:
        expr, unit = expr / step.span if expr.dimension else expr, ONE
    symbol = "f/l" if side == "share" else expr.symbol if isinstance(expr, Quantity) else symbol
    result = Quantity(rounded(expr.to(unit)), unit, symbol, step.id)
    return Step("formula", result, step.label, step.text, step.citation, expr)


def sides(step: Step) -> list[Side]:
    """Those that may be given, with the one that the guide works out first."""
    found: list[Side] = ["value"]
    if step.condition and step.condition.utilisation is not step.condition.governing.demand:
        found.insert(0, "demand")
    if step.span:
        found.insert(0 if step.condition and step.condition.one_in else len(found), "share")
    return found


def as_asked(step: Step) -> Step:
    """For a check, the side that its guide works out."""
    return side_of(step, sides(step)[0])


def answer_to(step: Step, measure: Measure, steps: Mapping[str, Step]) -> Answer:
    """By the unit, or else by whichever side is nearer. A unit that fits no side is refused."""
    if measure.one_in and step.span:
        return Answer(measure.number, "share")
    shown = {side: side_of(step, side) for side in sides(step)}
    if (
        "demand" in shown
        and step.condition
        and not any(map(partial(_is_worked, steps), step.condition.governing.demand.leaves()))
    ):
        shown["capacity"] = side_of(step, "capacity")  # Of a size, only the limit is worked out.
    # A bare number is never taken for f/l where f is asked: it may as well be f in metres.
    fitting = [
        Answer(measure.to(each.unit), side)
        for side, each in shown.items()
        if measure.fits(each.unit) and (side != "share" or step.condition)
    ]
    if not fitting:
        measure.to(as_asked(step).unit)

    def distance(answer: Answer) -> float:
        right = float(shown[answer.side].value)
        return abs(math.log(abs(answer.number / right))) if right and answer.number / right else 0

    return min(fitting, key=distance)


def _is_worked(steps: Mapping[str, Step], leaf: Number) -> bool:
    return isinstance(leaf, Quantity) and leaf.id in steps and steps[leaf.id].kind == "formula"


def twins(steps: Mapping[str, Step]) -> dict[str, str]:
    """A check and the step that is its demand, both ways: an answer to one stands for the other."""
    found: dict[str, str] = {}
    for id, step in steps.items():
        if step.condition and len(step.condition.parts) == 1:
            demand = step.condition.parts[0].demand
            first = next(demand.leaves())
            if isinstance(first, Quantity) and (first is demand or step.span):
                twin = steps.get(first.id)
                if twin and twin.kind == "formula" and twin.id not in found:
                    found |= {id: twin.id, twin.id: id}
    return found
