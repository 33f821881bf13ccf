"""An expression as it is written by hand: no `max()`, and no brackets for rounding.

A person writes only the case that governs, works the number out, and then says what it is rounded to.
"""

from calc.worksheet.expressions import OPERATORS, Expr, Operation

_ROUNDING = ("ceil", "floor")


def governing(expr: Expr) -> Expr:
    """Of a least or a greatest, only the operand that gives it. The value is unchanged."""
    if not isinstance(expr, Operation):
        return expr
    if expr.operator in ("min", "max"):
        return governing(next(each for each in expr.operands if each.value == expr.value))
    operands = tuple(map(governing, expr.operands))
    return Operation(expr.operator, operands, expr.value, expr.dimension)


def unrounded(expr: Expr) -> Expr:
    """Without its rounding to whole numbers, or to multiples of a step."""
    if not isinstance(expr, Operation):
        return expr
    first = expr.operands[0]
    if expr.operator in _ROUNDING:
        return unrounded(first)
    if expr.operator == "*" and isinstance(first, Operation) and first.operator in _ROUNDING:
        (share,) = first.operands
        if isinstance(share, Operation) and share.operands[-1] is expr.operands[1]:
            return unrounded(share.operands[0])
    operands = tuple(map(unrounded, expr.operands))
    if all(new is old for new, old in zip(operands, expr.operands, strict=True)):
        return expr
    value = OPERATORS[expr.operator](*(each.value for each in operands))
    return Operation(expr.operator, operands, value, expr.dimension)
