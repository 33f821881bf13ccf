"""The numbers that a line takes in another unit than they were stated in."""

from collections.abc import Iterable

from calc.worksheet import Expr, Number, Quantity
from calc.worksheet.dimensions import Unit
from calc.worksheet.expressions import Operation
from calc.worksheet.rounding import shifted
from calc.worksheet.scaling import in_numbers
from calc.worksheet.steps import Step
from calc.worksheet.units import cm, m, mm


def with_constants_as_taken(expr: Expr, unit: Unit) -> Expr:
    """So that "h − 10 mm = 43 − 1" reads "h − 1 cm = 43 − 1"."""
    if not any(map(_is_constant_length, expr.leaves())):
        return expr
    taken = {x.number for x in in_numbers(expr, unit).leaves() if not isinstance(x, Quantity)}

    def restated(part: Expr) -> Expr:
        if isinstance(part, Operation):
            operands = tuple(map(restated, part.operands))
            return Operation(part.operator, operands, part.value, part.dimension)
        assert isinstance(part, Number)
        if not _is_constant_length(part):
            return part
        ways = (_in(part, length) for length in (part.unit, cm, m, mm))
        return next((way for way in ways if way.number in taken), part)

    return restated(expr)


def taken_in_centimetres(given: Quantity, steps: Iterable[Step]) -> Number | None:
    """A figure that is given in metres, as some formula takes it: 60 kN/m as 0.6 kN/cm."""
    if "m" not in dict(given.unit.atoms) or given.unit.with_length(cm) == given.unit:
        return None
    converted = _in(given, given.unit.with_length(cm))

    def uses(expr: Expr, number: float) -> bool:
        quantities = (leaf for leaf in expr.leaves() if isinstance(leaf, Quantity))
        return any(leaf.id == given.id and leaf.number == number for leaf in quantities)

    for step in steps:
        expr = step.expr if step.printed and step.text else None
        if expr is None or not uses(expr, given.number):
            continue
        if uses(in_numbers(expr, step.unit), converted.number):
            return converted
    return None


def _is_constant_length(leaf: Number) -> bool:
    return not isinstance(leaf, Quantity) and leaf.unit in (mm, cm, m)


def _in(number: Number, unit: Unit) -> Number:
    return Number(shifted(number.number, number.unit.exponent - unit.exponent), unit)
