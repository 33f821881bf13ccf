"""Working a step's expression again, with one part of it changed."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

from calc.worksheet import Expr, Quantity, rounding
from calc.worksheet.expressions import OPERATORS, Operation
from calc.worksheet.steps import Step


class Place(NamedTuple):
    """A part of an expression, and the step's result if that part had another value."""

    expr: Expr
    parent: str  # the operator that it stands under
    result_with: Callable[[float], float]


def places(step: Step, hidden: Mapping[str, Step], depth: int = 0) -> Iterator[Place]:
    """Every part of the step's expression, and of the `hidden` steps that it uses, to that depth."""

    def as_result(value: float) -> float:
        return rounding.shifted(value, -step.unit.exponent)

    if step.expr is not None:
        yield from _within(Place(step.expr, "", as_result), hidden, depth)


def _within(place: Place, hidden: Mapping[str, Step], depth: int) -> Iterator[Place]:
    yield place
    expr, outer = place.expr, place.result_with
    if isinstance(expr, Operation):
        values = [operand.value for operand in expr.operands]
        for index, operand in enumerate(
            expr.operands[: 1 if expr.operator in ("**", "empirical") else None]
        ):

            def changed(value: float, i: int = index, name: str = expr.operator) -> float:
                return outer(OPERATORS[name](*values[:i], value, *values[i + 1 :]))

            yield from _within(Place(operand, expr.operator, changed), hidden, depth)
    elif depth and isinstance(expr, Quantity) and expr.id in hidden:
        inner = hidden[expr.id].expr
        if inner is not None and inner.value:
            scale = expr.value / inner.value
            yield from _within(
                Place(inner, "", lambda value: outer(scale * value)), hidden, depth - 1
            )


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
