"""Working a step's expression again, with one part of it changed."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from calc.worksheet import Expr, Number, Quantity, rounding
from calc.worksheet.expressions import OPERATORS, Operation
from calc.worksheet.steps import Step


class Place(NamedTuple):
    """A part of an expression, and the step's result if that part had another value."""

    expr: Expr
    parent: str  # the operator that it stands under
    result_with: Callable[[float], float]


def places(step: Step) -> Iterator[Place]:
    """Every part of the step's expression."""

    def as_result(value: float) -> float:
        return rounding.shifted(value, -step.unit.exponent)

    if step.expr is not None:
        yield from _within(Place(step.expr, "", as_result))


def _within(place: Place) -> Iterator[Place]:
    yield place
    expr, outer = place.expr, place.result_with
    if isinstance(expr, Operation):
        values = [operand.value for operand in expr.operands]
        for index, operand in enumerate(
            expr.operands[: 1 if expr.operator in ("**", "empirical") else None]
        ):

            def changed(value: float, i: int = index, name: str = expr.operator) -> float:
                return outer(OPERATORS[name](*values[:i], value, *values[i + 1 :]))

            yield from _within(Place(operand, expr.operator, changed))


def result_of(place: Place, value: float) -> float:
    """Not a number, where the change leaves the formula without meaning."""
    try:
        return place.result_with(value)
    except (ArithmeticError, ValueError):
        return math.nan


def has_operator(expr: Expr | None, *operators: str) -> bool:
    return isinstance(expr, Operation) and (
        expr.operator in operators or any(has_operator(each, *operators) for each in expr.operands)
    )


class Working:
    """A step, and the `hidden` steps behind it to some depth: what a student did out of our sight."""

    def __init__(self, step: Step, hidden: Mapping[str, Step], depth: int) -> None:
        assert isinstance(step.result, Quantity)
        self.step = step
        # Every quantity that has a part in it, by id, and how many steps back it is put in.
        self.quantities: dict[str, Quantity] = {step.id: step.result}
        self.depths = {step.id: 0}
        self._uses: dict[str, set[str]] = {}
        level = [step]
        for back in range(depth + 1):
            put_in: dict[str, Quantity] = {}
            for each in level:
                used = _quantities_in(each)
                self._uses[each.id] = set(used)
                put_in |= {id: leaf for id, leaf in used.items() if id not in self.depths}
            self.quantities |= put_in
            self.depths |= dict.fromkeys(put_in, back)
            level = [hidden[id] for id in put_in if id in hidden and _is_worked(hidden[id])]
        behind = [each for id, each in hidden.items() if id in self._uses and id != step.id]
        self.steps = [*behind, step] if _is_worked(step) else []  # in the note's order

    def depth_of(self, step: Step) -> int:
        """How many steps back it is worked."""
        return 0 if step is self.step else self.depths[step.id] + 1

    def result(self, factors: Mapping[str, float]) -> float:
        """The step's value, if the quantities with these ids were so many times as great.

        Not a number, where that leaves a formula without meaning.
        """
        changed = dict(factors)
        try:
            for step in self.steps:
                if step.id not in changed and not self._uses[step.id].isdisjoint(changed):
                    changed[step.id] = _factor_of(step, changed)
        except (ArithmeticError, ValueError):
            return math.nan
        return float(self.step.value) * changed.get(self.step.id, 1)


def _is_worked(step: Step) -> bool:
    return step.expr is not None and step.expr.value != 0


def _quantities_in(step: Step) -> dict[str, Quantity]:
    expr = step.read_from[1] if step.read_from else step.expr
    leaves = expr.leaves() if expr else ()
    return {leaf.id: leaf for leaf in leaves if isinstance(leaf, Quantity) and leaf.id}


def _factor_of(step: Step, factors: Mapping[str, float]) -> float:
    assert step.expr is not None
    if step.read_from:
        curve, argument = step.read_from
        return curve.at(Number(_value_of(argument, factors))).value / step.expr.value
    return _value_of(step.expr, factors) / step.expr.value


def _value_of(expr: Expr, factors: Mapping[str, float]) -> float:
    if isinstance(expr, Operation):
        return OPERATORS[expr.operator](*[_value_of(each, factors) for each in expr.operands])
    return expr.value * factors.get(expr.id, 1) if isinstance(expr, Quantity) else expr.value
