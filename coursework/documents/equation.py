"""A step as one line: symbol = formula = numbers = result. A check is two of those and a sign."""

from collections.abc import Hashable, Sequence
from typing import NamedTuple

from calc.worksheet import Expr, Number, Quantity, lines, plain
from calc.worksheet.conditions import Condition
from calc.worksheet.dimensions import Unit
from calc.worksheet.expressions import Inequality
from calc.worksheet.notation import Brackets, Digits, Fraction, Node, Power
from calc.worksheet.rounding import digits_of, rounded, rounded_beside
from calc.worksheet.steps import Step
from calc.worksheet.symbols import Symbol, symbol_of
from coursework.documents.conversions import with_constants_as_taken
from coursework.documents.reuse import reused

SIGNS = {"+": "+", "-": "−", "*": "·"} | {sign: sign for sign in "=<>≤≥;"}
FUNCTION_BRACKETS = {"abs": ("|", "|")}
# Ukrainian and Russian books write the tangent as tg.
FUNCTION_NAMES = {"tan": "tg", "atan": "arctg"}


class Side(NamedTuple):
    sign: str  # that stands before it
    node: Node

    def __hash__(self) -> int:
        """For caches alone: steps with the same content share their nodes, and a tree is slow to hash."""
        return id(self.node)


class Equation(NamedTuple):
    sides: Sequence[Side]
    stop: str = "."
    verdict: str = ""  # the words that stand before the stop
    # What the last number is then rounded to, if the step rounds it.
    rounded_to: Quantity | None = None

    @property
    def ending(self) -> str:
        return f" — {self.verdict}{self.stop}" if self.verdict else self.stop

    @property
    def halves(self) -> list[list[Side]]:
        """Parted where a line is best broken: before a sign of inequality."""
        halves: list[list[Side]] = []
        for side in self.sides:
            if side.sign != "=" or not halves:
                halves.append([])
            halves[-1].append(side)
        return halves


def of_step(step: Step) -> Equation:
    return of_condition(step.condition) if step.condition else _of_formula(step)


def _formula_content(step: Step) -> Hashable:
    assert isinstance(step.result, Quantity) and step.expr is not None
    return step.kind, step.result.content(), step.expr.content()


def _condition_content(condition: Condition, first: Step | None = None) -> Hashable:
    return condition.content(), first and _formula_content(first)


@reused(_formula_content, most=2500)
def _of_formula(step: Step) -> Equation:
    result = step.result
    assert isinstance(result, Quantity) and step.expr is not None
    exact = plain.unrounded(plain.governing(step.expr))
    number = result.number
    if rounded(exact.to(result.unit)) != number:
        number = rounded_beside(exact.to(result.unit), result.number)
    nodes = _worked(result.symbol, exact, result.unit, step.kind != "lookup")
    sides = _equal("=", [*nodes, _amount(number, result.unit)])
    return Equation(sides, rounded_to=result if number != result.number else None)


@reused(_condition_content, most=600)
def of_condition(condition: Condition, first: Step | None = None) -> Equation:
    """`first` is the step that works out one of its sides, to be written in the same line."""
    sides: list[Side] = []
    for before, part in zip((None, *condition.parts), condition.parts, strict=False):
        demand, capacity = condition.sides(part)
        halves = [(part.demand, demand, condition.symbol), (part.capacity, capacity, "")]
        turned = is_side(first, part.capacity) or (part.capacity_first and not first)
        left, right = (_half(condition, *half, first) for half in halves[:: -1 if turned else 1])
        if not (before and before.capacity is part.demand):
            sides += _equal(";", left)
        sides += _equal(sign_of(part, demand == capacity, turned), right)
    return Equation(sides)


def is_side(step: Step | None, side: Expr) -> bool:
    return step is not None and isinstance(side, Quantity) and side.id == step.id


def sign_of(part: Inequality, equal: bool, capacity_first: bool) -> str:
    signs = "≤≥" if equal else "<>" if part else "><"
    return signs[capacity_first]


def _half(
    condition: Condition, side: Expr, number: float, symbol: str, first: Step | None
) -> list[Node]:
    unit = condition.unit
    value = (
        Fraction(Digits("1"), _amount(number, unit)) if condition.one_in else _amount(number, unit)
    )
    if first and is_side(first, side):
        return [each.node for each in of_step(first).sides[:-1]] + [value]
    nodes = _worked(symbol, plain.governing(side), unit)
    return [*(node for node in nodes if node != value), value]


def _worked(symbol: str, expr: Expr, unit: Unit, with_symbols: bool = True) -> list[Node]:
    """All that stands before the result."""
    nodes: list[Node] = [symbol_of(symbol)] if symbol else []
    if with_symbols and any(isinstance(x, Quantity) and x.symbol for x in expr.leaves()):
        nodes.append(lines.symbolic(with_constants_as_taken(expr, unit)))
    if not isinstance(expr, Number):
        nodes.append(lines.substituted(expr, unit))
    return [node for place, node in enumerate(nodes) if node not in nodes[:place]]


def _amount(number: float, unit: Unit) -> Digits:
    return Digits(digits_of(number), unit=unit)


def _equal(sign: str, nodes: list[Node]) -> list[Side]:
    return [Side("=" if place else sign, node) for place, node in enumerate(nodes)]


class OfAngle(NamedTuple):
    """A function of one angle, written with no brackets: sin²α, tg 45°."""

    function: str
    exponent: Digits | None
    angle: Node


def of_angle(node: Node) -> OfAngle | None:
    base, exponent = (node.base, node.exponent) if isinstance(node, Power) else (node, None)
    match base:
        case Brackets((Symbol() | Digits() as angle,), "sin" | "cos" | "tan" as function):
            return OfAngle(function, exponent, angle)
    return None


def function_name(function: str, language: str) -> str:
    if function in FUNCTION_BRACKETS:
        return ""
    return function if language == "en" else FUNCTION_NAMES.get(function, function)


def argument_separator(language: str) -> str:
    """A comma cannot part the arguments where it is the decimal mark."""
    return "," if language == "en" else ";"
