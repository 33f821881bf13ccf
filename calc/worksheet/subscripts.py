"""Telling one member's quantities from another's, where both stand on a page."""

from collections.abc import Container

from calc.worksheet.expressions import Expr, Operation, Quantity


def subscripted(quantity: Quantity, mark: str) -> Quantity:
    """The same step, with one more subscript."""
    symbol = f"{quantity.symbol}{',' if '_' in quantity.symbol else '_'}{mark}"
    return Quantity(quantity.number, quantity.unit, symbol, quantity.id)


def told_apart(expr: Expr, taken: Container[str], mark: str) -> Expr:
    """With `mark` on each of its symbols that is `taken`."""
    if isinstance(expr, Quantity) and expr.symbol in taken:
        return subscripted(expr, mark)
    if not isinstance(expr, Operation):
        return expr
    operands = tuple(told_apart(each, taken, mark) for each in expr.operands)
    return Operation(expr.operator, operands, expr.value, expr.dimension)
