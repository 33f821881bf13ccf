"""A step as one line: symbol = formula = numbers = result, and for a check its limit."""

from typing import NamedTuple

from calc.worksheet import Number, Quantity, lines
from calc.worksheet.notation import Digits, Node, Row, Sign
from calc.worksheet.rounding import digits_of
from calc.worksheet.steps import Step
from calc.worksheet.symbols import symbol_of

SIGNS = {"+": "+", "-": "−", "*": "·", "=": "=", "<=": "≤", ">": ">"}
FUNCTION_BRACKETS = {"abs": ("|", "|"), "ceil": ("⌈", "⌉"), "floor": ("⌊", "⌋")}
# Ukrainian and Russian books write the tangent as tg.
FUNCTION_NAMES = {"tan": "tg", "atan": "arctg"}


class Equation(NamedTuple):
    """`sides` are joined by equals signs."""

    sides: list[Node]
    ending: str = "."


def equation(step: Step, ending: str = ".") -> Equation:
    result, numbers = step.result, step.substituted
    assert isinstance(result, Quantity) and step.expr is not None
    sides: list[Node] = [symbol_of(result.symbol)] if result.symbol else []
    has_symbols = any(isinstance(leaf, Quantity) and leaf.symbol for leaf in step.expr.leaves())
    if step.kind != "lookup" and has_symbols:
        sides.append(lines.symbolic(step.expr))
    if numbers and not isinstance(step.expr, Number):
        sides.append(numbers)
    value: Node = Digits(digits_of(result.number), unit=result.unit)
    if step.kind == "check":
        value = Row((value, Sign(">" if step.fails else "<="), Digits(digits_of(step.limit))))
    return Equation([*sides, value], ending)


def function_name(function: str, language: str) -> str:
    if function in FUNCTION_BRACKETS:
        return ""
    return function if language == "en" else FUNCTION_NAMES.get(function, function)


def argument_separator(language: str) -> str:
    """A comma cannot part the arguments where it is the decimal mark."""
    return "," if language == "en" else ";"
