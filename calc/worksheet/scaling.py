"""Turns a formula of quantities into the same formula of plain numbers.

Lengths are put in one unit (24 mm is written 2.4 beside cm²).
Whatever mismatch remains is written as a power of ten.
"""

from calc.worksheet.dimensions import Unit
from calc.worksheet.expressions import Expr, Number, Operation, Quantity, pi
from calc.worksheet.rounding import shifted
from calc.worksheet.units import ONE, MPa, cm, cm2, cm3, cm4, kNcm, kNm, m, mm

_SAME_UNIT = {"+", "-", "min", "max", "abs", "neg"}


def in_numbers(expr: Expr, unit: Unit) -> Expr:
    """The tree to print, whose plain arithmetic gives the value of `expr` in `unit`.

    Only its shape and leaves matter: the operations keep the values of the original.
    """
    units = {unit, *(leaf.unit for leaf in expr.leaves())}
    lengths = {name for each in units for name in each.lengths}
    attempts = []
    for length in (None, *_common_lengths(units)):
        scaler = _Scaler(length)
        tree = scaler.at(expr, unit.exponent)
        mixed = length is None and len(lengths) > 1
        if length is None and not (mixed or scaler.factors):
            return tree
        attempts.append(((mixed, scaler.factors, scaler.conversions), tree))
    return min(attempts, key=lambda attempt: attempt[0])[1]


def _common_lengths(units: set[Unit]) -> tuple[Unit, ...]:
    """The lengths in which an engineer would write a line with these units."""
    if any(unit.has_mass for unit in units):
        return (m,)
    if units & {cm2, cm3, cm4, kNm, kNcm}:
        return (cm,)
    return (cm, mm) if MPa in units else (cm, mm, m)


def _like(original: Expr, operator: str, *operands: Expr) -> Expr:
    return Operation(operator, operands, original.value, original.dimension)


class _Scaler:
    """An exponent here is the power of ten of the base units that a printed number stands in."""

    def __init__(self, length: Unit | None) -> None:
        self.length = length
        self.factors = 0
        self.conversions = 0
        self._naturals: dict[Expr, int] = {}

    def natural(self, expr: Expr) -> int:
        """The exponent that this part has with no factor put after it."""
        if expr not in self._naturals:
            self._naturals[expr] = self._natural(expr)
        return self._naturals[expr]

    def _natural(self, expr: Expr) -> int:
        if isinstance(expr, Number):
            return (expr.unit.with_length(self.length) if self.length else expr.unit).exponent
        assert isinstance(expr, Operation)
        first, *others = expr.operands
        match expr.operator:
            case "*":
                return self.natural(first) + self.natural(others[0])
            case "/":
                return self.natural(first) - self.natural(others[0])
            case "**" if expr.dimension:
                return self.natural(first) * int(others[0].value)
            case "sqrt" if expr.dimension:
                return self.natural(first) // 2
            case "empirical":
                assert isinstance(others[0], Number)
                return others[0].unit.exponent
            case operator if operator in _SAME_UNIT and expr.dimension:
                compound = (term for term in expr.operands if isinstance(term, Operation))
                return self.natural(next(compound, first))
        return 0

    def at(self, expr: Expr, exponent: int) -> Expr:
        if isinstance(expr, Number):
            return self._number(expr, exponent)
        assert isinstance(expr, Operation)
        operator, operands = expr.operator, expr.operands
        if operator in _SAME_UNIT and self._term_by_term(operands, exponent):
            return _like(expr, operator, *[self.at(term, exponent) for term in operands])
        own = self.natural(expr)
        match operator:
            case "*" | "/":
                tree = _like(expr, operator, *[self.at(x, self.natural(x)) for x in operands])
            case "**":
                base = self.at(operands[0], self.natural(operands[0]) if expr.dimension else 0)
                tree = _like(expr, operator, base, operands[1])
            case "sqrt":
                inside = self.natural(operands[0])
                own = exponent if inside != 2 * own else own
                tree = _like(expr, operator, self.at(operands[0], 2 * own))
            case "empirical":
                tree = self.at(operands[0], 0)
            case _:
                tree = _like(expr, operator, *(self.at(x, own) for x in operands))
        return self._times_ten(tree, own - exponent)

    def _term_by_term(self, terms: tuple[Expr, ...], exponent: int) -> bool:
        """Whether to bring each term to the exponent, rather than their sum by one factor."""
        exponents = {self.natural(term) for term in terms if not isinstance(term, Number)}
        return (
            len(exponents) != 1
            or exponents == {exponent}
            or any(_has_term_in(t, exponent) for t in terms)
        )

    def _number(self, leaf: Number, exponent: int) -> Expr:
        places = leaf.unit.exponent - exponent
        if not places:
            return leaf
        if leaf is pi:
            return self._times_ten(leaf, places)
        number = shifted(leaf.number, places)
        if isinstance(leaf, Quantity):
            self.conversions += 1
            return Quantity(number, ONE, leaf.symbol, leaf.id)
        self.conversions += 3  # a constant should read the same in the formula and in the numbers
        return Number(number)

    def _times_ten(self, tree: Expr, places: int) -> Expr:
        if not places:
            return tree
        self.factors += 1
        if isinstance(tree, Operation) and tree.operator == "/":
            above, below = tree.operands
            if places > 0:
                return _like(tree, "/", _like(above, "*", above, _ten(places)), below)
            return _like(tree, "/", above, _like(below, "*", below, _ten(-places)))
        return _like(tree, "*", tree, _ten(places))


def _has_term_in(term: Expr, exponent: int) -> bool:
    """Whether a quantity added here is in the unit wanted already, and so should stay as it is."""
    if isinstance(term, Operation) and term.operator in ("+", "-"):
        return any(_has_term_in(operand, exponent) for operand in term.operands)
    return isinstance(term, Quantity) and term.unit.exponent == exponent


def _ten(power: int) -> Expr:
    return Number(10) if power == 1 else Number(10) ** power
