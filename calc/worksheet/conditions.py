"""What a check asks, as its guide writes it: two sides, or a size between two limits."""

from collections.abc import Hashable, Iterator
from itertools import chain, pairwise
from typing import NamedTuple

from calc.worksheet.dimensions import ONE, Unit
from calc.worksheet.expressions import (
    Expr,
    Inequality,
    Number,
    Operand,
    Operation,
    greatest,
    lift,
)
from calc.worksheet.rounding import DIGITS, digits_of, exceeds, rounded

Inequalities = Inequality | tuple[Inequality, ...]


def between(low: Operand, size: Expr, high: Operand) -> tuple[Inequality, Inequality]:
    """Printed as `low ≤ size ≤ high`."""
    return Inequality(lift(low), size, capacity_first=False), size <= high


class Sides(NamedTuple):
    demand: float
    capacity: float


class Condition(NamedTuple):
    parts: tuple[Inequality, ...]
    measure: Unit | None = None  # by default, the unit of a quantity on either side
    one_in: bool = False  # both sides are printed as fractions, such as 1/250
    symbol: str = ""  # of the demand, where that is worked out in the check itself

    def leaves(self) -> Iterator[Number]:
        for part in self.parts:
            yield from (*part.capacity.leaves(), *part.demand.leaves())

    def content(self) -> Hashable:
        """Equal for conditions that are written alike, with the same numbers."""
        parts = ((p.demand.content(), p.capacity.content(), p.capacity_first) for p in self.parts)
        chained = (a.capacity is b.demand for a, b in pairwise(self.parts))
        return *parts, *chained, self.measure, self.one_in, self.symbol

    @property
    def utilisation(self) -> Expr:
        ratios = [_ratio(part.demand, part.capacity) for part in self.parts]
        return greatest(*ratios) if len(ratios) > 1 else ratios[0]

    @property
    def governing(self) -> Inequality:
        return max(self.parts, key=lambda part: part.demand.value / part.capacity.value)

    @property
    def unit(self) -> Unit:
        if self.measure:
            return self.measure
        sides = [side for part in self.parts for side in (part.capacity, part.demand)]
        if not sides[0].dimension:
            return ONE
        bare = [side for side in sides if isinstance(side, Number)]
        leaves = chain(bare, self.leaves())
        return next(leaf.unit for leaf in leaves if leaf.dimension == sides[0].dimension)

    def sides(self, part: Inequality) -> Sides:
        """As printed, with as many digits as it takes to keep the sign between them true.

        With `one_in`, they are the denominators.
        """
        for digits in range(DIGITS - self.one_in, 14):
            demand, capacity = (self._shown(side, digits) for side in (part.demand, part.capacity))
            fails = exceeds(capacity, demand) if self.one_in else exceeds(demand, capacity)
            if fails != bool(part):
                break
        return Sides(demand, capacity)

    def _shown(self, side: Expr, digits: int) -> float:
        number = side.to(self.unit)
        if self.one_in:
            return rounded(1 / number, digits)
        return float(digits_of(number)) if isinstance(side, Number) else rounded(number, digits)


def _ratio(demand: Expr, capacity: Expr) -> Expr:
    """One fraction, not a fraction of fractions."""
    if type(capacity) is Number and capacity.value == 1 and not capacity.dimension:
        return demand
    if isinstance(demand, Operation) and demand.operator == "/":
        return demand.operands[0] / (demand.operands[1] * capacity)
    return demand / capacity
