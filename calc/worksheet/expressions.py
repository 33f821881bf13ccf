"""Arithmetic on quantities that remembers how it was written.

An expression has its value (in base units) and its dimension as soon as it is built.
`calc.worksheet.lines` writes the same tree out with symbols or with numbers.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterator

from calc.worksheet import rounding
from calc.worksheet.dimensions import ANGLE, ONE, Unit, UnitError, halved

OPERATORS: dict[str, Callable[..., float]] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "**": math.pow,
    "neg": lambda a: -a,
    "abs": abs,
    "sqrt": math.sqrt,
    "min": min,
    "max": max,
    "ceil": rounding.ceiling,
    "floor": rounding.flooring,
    "sin": lambda a: math.sin(math.radians(a)),
    "cos": lambda a: math.cos(math.radians(a)),
    "tan": lambda a: math.tan(math.radians(a)),
    "atan": lambda a: math.degrees(math.atan(a)),
    "empirical": lambda number, unit: number * unit,
}


class Expr:
    __slots__ = ("dimension", "value")
    value: float
    dimension: int

    def to(self, unit: Unit) -> float:
        """The plain number in this unit."""
        if self.dimension != unit.dimension:
            raise UnitError(f"the value is not measured in {unit.id or 'pure numbers'}")
        return rounding.shifted(self.value, -unit.exponent)

    def leaves(self) -> Iterator[Number]:
        raise NotImplementedError

    def content(self) -> Hashable:
        """Equal for expressions that are written alike, with the same numbers."""
        raise NotImplementedError

    def __add__(self, other: Operand) -> Expr:
        return _sum("+", self, lift(other))

    def __radd__(self, other: float) -> Expr:
        return _sum("+", Number(other), self)

    def __sub__(self, other: Operand) -> Expr:
        return _sum("-", self, lift(other))

    def __rsub__(self, other: float) -> Expr:
        return _sum("-", Number(other), self)

    def __mul__(self, other: Operand) -> Expr:
        b = other if isinstance(other, Expr) else Number(other)
        return Operation("*", (self, b), self.value * b.value, self.dimension + b.dimension)

    def __rmul__(self, other: float) -> Expr:
        return Operation("*", (Number(other), self), other * self.value, self.dimension)

    def __truediv__(self, other: Operand) -> Expr:
        b = other if isinstance(other, Expr) else Number(other)
        return Operation("/", (self, b), self.value / b.value, self.dimension - b.dimension)

    def __rtruediv__(self, other: float) -> Expr:
        return Number(other) / self

    def __pow__(self, power: float) -> Expr:
        if self.dimension and power != int(power):
            raise UnitError("only a pure number can be raised to a fractional power")
        value = math.pow(self.value, power)
        return Operation("**", (self, Number(power)), value, self.dimension * int(power))

    def __neg__(self) -> Expr:
        return Operation("neg", (self,), -self.value, self.dimension)

    def __abs__(self) -> Expr:
        return Operation("abs", (self,), abs(self.value), self.dimension)

    def __gt__(self, other: Operand) -> bool:
        return rounding.exceeds(self.value, _alike(self, lift(other)).value)

    def __lt__(self, other: Operand) -> bool:
        return rounding.exceeds(_alike(self, lift(other)).value, self.value)

    def __le__(self, other: Operand) -> Inequality:
        return Inequality(self, _alike(self, lift(other)), capacity_first=False)

    def __ge__(self, other: Operand) -> Inequality:
        return Inequality(_alike(self, lift(other)), self, capacity_first=True)


Operand = Expr | float


class Inequality:
    """`demand <= capacity` or `capacity >= demand`: true or false, and fit to be a check."""

    __slots__ = ("capacity", "capacity_first", "demand")

    def __init__(self, demand: Expr, capacity: Expr, capacity_first: bool) -> None:
        self.demand = demand
        self.capacity = capacity
        self.capacity_first = capacity_first

    def __bool__(self) -> bool:
        return not rounding.exceeds(self.demand.value, self.capacity.value)


class Number(Expr):
    """A constant, such as `0.58` or `10 * mm`. It is printed as written, never rounded."""

    __slots__ = ("number", "unit")

    def __init__(self, number: float, unit: Unit = ONE) -> None:
        self.number = number
        self.unit = unit
        self.value = rounding.shifted(number, unit.exponent) if unit.exponent else number
        self.dimension = unit.dimension

    def to(self, unit: Unit) -> float:
        return self.number if unit is self.unit else super().to(unit)

    def leaves(self) -> Iterator[Number]:
        yield self

    def content(self) -> Hashable:
        return self.number, self.unit


class Quantity(Number):
    """A number with a symbol. `id` is the step that it came from."""

    __slots__ = ("id", "symbol")

    def __init__(self, number: float, unit: Unit, symbol: str, id: str = "") -> None:
        Number.__init__(self, number, unit)
        self.symbol = symbol
        self.id = id

    def content(self) -> Hashable:
        return self.number, self.unit, self.symbol, self.id

    def number_in(self, unit: Unit) -> Quantity:
        """The pure number that an empirical formula expects: `7 + 3 * h.number_in(m)`."""
        return Quantity(self.to(unit), ONE, self.symbol, self.id)

    @property
    def bare(self) -> Quantity:
        """For a table whose heading names the unit."""
        return self.number_in(self.unit)


class Operation(Expr):
    __slots__ = ("operands", "operator")

    def __init__(
        self, operator: str, operands: tuple[Expr, ...], value: float, dimension: int
    ) -> None:
        self.operator = operator
        self.operands = operands
        self.value = value
        self.dimension = dimension

    def leaves(self) -> Iterator[Number]:
        waiting: list[Expr] = [self]
        while waiting:
            part = waiting.pop()
            if isinstance(part, Number):
                yield part
            elif isinstance(part, Operation):
                waiting += part.operands[::-1]

    def content(self) -> Hashable:
        return self.operator, *[operand.content() for operand in self.operands]


def lift(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else Number(operand)


def _alike(a: Expr, b: Expr) -> Expr:
    if a.dimension != b.dimension:
        raise UnitError("quantities of different dimensions are added or compared")
    return b


def _sum(sign: str, a: Expr, b: Expr) -> Expr:
    _alike(a, b)
    value = a.value + b.value if sign == "+" else a.value - b.value
    if abs(value) < 0.01 * abs(a.value):
        # A difference of near numbers magnifies binary noise: cut it off.
        value = round(value, 13 - math.floor(math.log10(abs(a.value))))
    return Operation(sign, (a, b), value, a.dimension)


def sqrt(radicand: Operand) -> Expr:
    x = lift(radicand)
    return Operation("sqrt", (x,), math.sqrt(x.value), halved(x.dimension))


def _extreme(name: str, pick: Callable[[list[float]], float], *operands: Operand) -> Expr:
    terms = tuple(map(lift, operands))
    value = pick([_alike(terms[0], term).value for term in terms])
    return Operation(name, terms, value, terms[0].dimension)


def least(*operands: Operand) -> Expr:
    return _extreme("min", min, *operands)


def greatest(*operands: Operand) -> Expr:
    return _extreme("max", max, *operands)


def within(x: Expr, low: Operand, high: Operand) -> Expr:
    """`x`, held between two limits. A limit is written out only where it governs."""
    if x < low:
        return greatest(x, low)
    return least(x, high) if x > high else x


def not_below_zero(x: Expr, unit: Unit) -> Expr:
    """For what is still needed, where there may be enough already."""
    return x if x.value >= 0 else greatest(x, Number(0, unit))


def ceil(x: Expr) -> Expr:
    return Operation("ceil", (x,), rounding.ceiling(x.to(ONE)), 0)


def floor(x: Expr) -> Expr:
    return Operation("floor", (x,), rounding.flooring(x.to(ONE)), 0)


def round_up(x: Expr, step: Number) -> Expr:
    return ceil(x / step) * step


def round_down(x: Expr, step: Number) -> Expr:
    return floor(x / step) * step


def _of_angle(name: str, function: Callable[[float], float], x: Expr) -> Expr:
    if x.dimension != ANGLE:
        raise UnitError(f"{name} takes degrees")
    value = function(math.radians(x.value))
    return Operation(name, (x,), value if abs(value) > rounding.NOISE else 0.0, 0)


def sin(x: Expr) -> Expr:
    return _of_angle("sin", math.sin, x)


def cos(x: Expr) -> Expr:
    return _of_angle("cos", math.cos, x)


def tan(x: Expr) -> Expr:
    return _of_angle("tan", math.tan, x)


def atan(x: Expr) -> Expr:
    return Operation("atan", (x,), math.degrees(math.atan(x.to(ONE))), ANGLE)


def empirical(x: Expr, unit: Unit) -> Expr:
    """An empirical formula of pure numbers, whose result is read in `unit`."""
    result = Number(x.to(ONE), unit)
    return Operation("empirical", (x, Number(1, unit)), result.value, unit.dimension)


def figure_of(x: Expr, unit: Unit = ONE, symbol: str = "") -> Quantity:
    """The rounded value, for a sentence or a drawing. It is not a step."""
    return Quantity(rounding.rounded(x.to(unit)), unit, symbol)


pi = Quantity(math.pi, ONE, "pi")
