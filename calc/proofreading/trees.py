"""Arithmetic as a tree, and its value with the error that rounded operands bring."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from calc.worksheet.unit_names import Multiple

LARGEST = 1e30

_OF_ANGLES: dict[str, Callable[[float], float]] = {
    "sin": math.sin,
    "cos": math.cos,
    "tg": math.tan,
    "tan": math.tan,
    "ctg": lambda x: 1 / math.tan(x),
    "cot": lambda x: 1 / math.tan(x),
}
_GIVING_ANGLES: dict[str, Callable[[float], float]] = {
    **dict.fromkeys(("arcsin", "asin"), math.asin),
    **dict.fromkeys(("arccos", "acos"), math.acos),
    **dict.fromkeys(("arctg", "arctan", "atan"), math.atan),
    **dict.fromkeys(("arcctg", "arccot"), lambda x: math.pi / 2 - math.atan(x)),
}
_OTHERS: dict[str, Callable[[float], float]] = {
    **dict.fromkeys(("lg", "log", "log10"), math.log10),
    "log2": math.log2,
    "ln": math.log,
    "exp": math.exp,
    "sqrt": math.sqrt,
    "abs": abs,
    "ceil": lambda x: math.ceil(round(x, 9)),
    "floor": lambda x: math.floor(round(x, 9)),
}
_CHOICES = {"max": max, "min": min}
FUNCTIONS = (*_OF_ANGLES, *_GIVING_ANGLES, *_OTHERS, *_CHOICES)


@dataclass(frozen=True, slots=True)
class Figure:
    """A number as it is printed: `2.06` and 5 for 2,06·10⁵."""

    digits: str
    tens: float = 0
    measure: Multiple | None = None

    @property
    def number(self) -> float:
        return float(f"{float(self.digits) * 10.0**self.tens:.15g}")

    @property
    def last_place(self) -> float:
        return float(10.0 ** (self.tens - len(self.digits.partition(".")[2])))

    @property
    def unit_id(self) -> str:
        return self.measure.unit.id if self.measure else ""


class Constant(NamedTuple):
    """π, the degree of a root, or the unit after a bracket."""

    number: float
    measure: Multiple | None = None


class Sum(NamedTuple):
    terms: tuple[tuple[int, Tree], ...]  # each with its sign


class Product(NamedTuple):
    factors: tuple[tuple[int, Tree], ...]  # each with 1, or -1 for a divisor


class Power(NamedTuple):
    base: Tree
    exponent: Tree


class Call(NamedTuple):
    function: str
    arguments: tuple[Tree, ...]


class Range(NamedTuple):
    first: Tree
    last: Tree


Tree = Figure | Constant | Sum | Product | Power | Call | Range


class Reading(NamedTuple):
    """What the writer may have meant, where the writing leaves it open."""

    radians: bool = False
    units: bool = False  # each number is converted from the unit beside it
    last_of_range: bool = False


class Estimate(NamedTuple):
    """`error` comes from operands that look rounded. `doubt` comes from short ones such as 1,2,
    which are taken as exact unless near numbers are subtracted."""

    number: float
    error: float = 0
    doubt: float = 0


def figures(tree: Tree) -> Iterator[Figure]:
    """In order, without the exponents."""
    match tree:
        case Figure():
            yield tree
        case Sum(parts) | Product(parts):
            for _sign, part in parts:
                yield from figures(part)
        case Power(base):
            yield from figures(base)
        case Call(_, arguments):
            for argument in arguments:
                yield from figures(argument)
        case Range(first, last):
            yield from figures(first)
            yield from figures(last)


def size_of(measure: Multiple | None) -> float:
    """In the base units."""
    return measure.times * 10.0**measure.unit.exponent if measure else 1


def estimate(tree: Tree, reading: Reading) -> Estimate | None:
    """None if it has no value, or one too large or too small to be meant."""
    try:
        found = _value(tree, reading)
    except (ArithmeticError, ValueError):
        return None
    sane = not found.number or 1 / LARGEST < abs(found.number) < LARGEST
    return found if sane and all(map(math.isfinite, found)) else None


def _value(tree: Tree, reading: Reading) -> Estimate:
    match tree:
        case Figure():
            return _operand(tree, size_of(tree.measure) if reading.units else 1)
        case Constant(number, measure):
            return Estimate(number * size_of(measure) if reading.units else number)
        case Sum(terms):
            return _sum([(sign, _value(term, reading)) for sign, term in terms])
        case Product(factors):
            return _product([(power, _value(factor, reading)) for power, factor in factors])
        case Power(base, exponent):
            power = _value(exponent, reading).number
            return _through(lambda x: _power(x, power), _value(base, reading))
        case Range(first, last):
            return _value(last if reading.last_of_range else first, reading)
        case Call():
            return _call(tree, reading)


def _operand(figure: Figure, size: float) -> Estimate:
    number, half = figure.number * size, figure.last_place * size / 2
    whole, _point, places = figure.digits.partition(".")
    significant = (whole + places).lstrip("-+0")
    if not places:
        return Estimate(number, half if len(significant.rstrip("0")) > 2 else 0)
    a_factor = len(places) == 1 or significant in ("", "1", "2") or significant.endswith("5")
    if len(significant) < 3 and a_factor:
        return Estimate(number, doubt=min(half, abs(number) / 100))
    return Estimate(number, half)


def _sum(terms: list[tuple[int, Estimate]]) -> Estimate:
    total = math.fsum(sign * term.number for sign, term in terms)
    error = sum(term.error for _sign, term in terms)
    doubt = sum(term.doubt for _sign, term in terms)
    if abs(total) < max(abs(term.number) for _sign, term in terms) / 4:
        return Estimate(total, error + doubt)
    return Estimate(total, error, doubt)


def _product(factors: list[tuple[int, Estimate]]) -> Estimate:
    number, error, doubt = 1.0, 0.0, 0.0
    for power, factor in factors:
        x, dx, ddx = factor if power > 0 else _through(lambda x: 1 / x, factor)
        error, doubt = error * abs(x) + abs(number) * dx, doubt * abs(x) + abs(number) * ddx
        number *= x
    return Estimate(number, error, doubt)


def _power(base: float, exponent: float) -> float:
    return math.cbrt(base) if exponent == 1 / 3 else math.pow(base, exponent)


def _call(call: Call, reading: Reading) -> Estimate:
    name, values = call.function, [_value(argument, reading) for argument in call.arguments]
    if name in _CHOICES:
        return _CHOICES[name](values)
    (value,) = values
    angle = 1 if reading.radians else math.pi / 180
    if name in _GIVING_ANGLES:
        return _through(lambda x: _GIVING_ANGLES[name](x) / angle, value)
    if name in _OF_ANGLES:
        if any(figure.unit_id == "deg" for figure in figures(call)):
            angle = math.pi / 180
        return _through(lambda x: _OF_ANGLES[name](x * angle), value)
    return _through(_OTHERS[name], value)


def _through(function: Callable[[float], float], x: Estimate) -> Estimate:
    """The errors are carried by the slope, taken towards zero, where every function is defined."""
    number = function(x.number)
    if not (x.number and (x.error or x.doubt)):
        return Estimate(number)
    step = x.number * 1e-7
    slope = abs((number - function(x.number - step)) / step)
    return Estimate(number, slope * x.error, slope * x.doubt)
