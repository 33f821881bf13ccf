"""Written mathematics, with every bracket in place. Each output format draws these nodes."""

from __future__ import annotations

from dataclasses import dataclass

from calc.worksheet.dimensions import Unit
from calc.worksheet.symbols import Symbol
from calc.worksheet.units import ONE


@dataclass(frozen=True, slots=True)
class Digits:
    """A number with a decimal point. `source` is the step that it came from."""

    text: str
    source: str = ""
    unit: Unit = ONE


@dataclass(frozen=True, slots=True)
class Sign:
    """One of `+ - * = <= >`. A minus at the start of a row negates."""

    text: str


@dataclass(frozen=True, slots=True)
class Row:
    items: tuple[Node, ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    numerator: Node
    denominator: Node


@dataclass(frozen=True, slots=True)
class Power:
    base: Node
    exponent: Digits


@dataclass(frozen=True, slots=True)
class Root:
    body: Node


@dataclass(frozen=True, slots=True)
class Brackets:
    """Plain brackets, or a function of its arguments: `min`, `abs`, `ceil`, `sin` and so on."""

    arguments: tuple[Node, ...]
    function: str = ""


Node = Digits | Symbol | Sign | Row | Fraction | Power | Root | Brackets


def is_sum(node: Node) -> bool:
    return isinstance(node, Row) and any(
        isinstance(item, Sign) and item.text in "+-" for item in node.items
    )


def python_of(node: Node) -> str:
    """A line of numbers in Python's syntax, digit for digit as it is printed."""
    match node:
        case Digits(text) | Sign(text):
            return text
        case Symbol("π"):
            return "pi"
        case Row(items):
            return "".join(map(python_of, items))
        case Fraction(above, below):
            top, bottom = python_of(above), python_of(below)
            top = f"({top})" if is_sum(above) else top
            return f"{top}/({bottom})" if isinstance(below, Row | Fraction) else f"{top}/{bottom}"
        case Power(base, exponent):
            return f"{python_of(base)}**{exponent.text}"
        case Root(body):
            return f"sqrt({python_of(body)})"
        case Brackets(arguments, function):
            return f"{function}({','.join(map(python_of, arguments))})"
    raise ValueError(f"{node} is not a number")
