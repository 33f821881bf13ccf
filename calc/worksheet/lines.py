"""An expression written out, with symbols or with numbers."""

from collections.abc import Callable

from calc.worksheet.dimensions import Unit
from calc.worksheet.expressions import Expr, Number, Operation, Quantity, pi
from calc.worksheet.notation import Brackets, Digits, Fraction, Node, Power, Root, Row, Sign, is_sum
from calc.worksheet.rounding import digits_of
from calc.worksheet.scaling import in_numbers
from calc.worksheet.symbols import symbol_of
from calc.worksheet.units import ONE, deg

_PLUS, _MINUS, _TIMES = map(Sign, "+-*")


def symbolic(expr: Expr) -> Node:
    return _written(expr, _symbol)


def substituted(expr: Expr, unit: Unit) -> Node:
    return _written(in_numbers(expr, unit), _digits)


def _symbol(leaf: Number) -> Node:
    if isinstance(leaf, Quantity) and leaf.symbol:
        return symbol_of(leaf.symbol)
    return Digits(digits_of(leaf.number), unit=leaf.unit)


def _digits(leaf: Number) -> Node:
    if leaf is pi:
        return symbol_of("pi")
    source = leaf.id if isinstance(leaf, Quantity) else ""
    return Digits(digits_of(leaf.number), source, deg if leaf.unit == deg else ONE)


def _written(expr: Expr, write_leaf: Callable[[Number], Node]) -> Node:
    if isinstance(expr, Number):
        return write_leaf(expr)
    assert isinstance(expr, Operation)
    parts = [_written(operand, write_leaf) for operand in expr.operands]
    first, last = parts[0], parts[-1]
    match expr.operator:
        case "+":
            return _row(_unless_negative(first), _PLUS, _unless_signed(last))
        case "-":
            return _row(_unless_negative(first), _MINUS, _factor(last))
        case "*":
            return _row(_factor(first), _TIMES, _factor(last))
        case "neg":
            return _row(_MINUS, _factor(first))
        case "/":
            return Fraction(_unless_negative(first), _unless_negative(last))
        case "**":
            assert isinstance(last, Digits)
            compound = isinstance(first, Row | Fraction | Power | Root)
            with_unit = isinstance(first, Digits) and bool(first.unit.atoms)
            base = Brackets((first,)) if compound or with_unit else _unless_negative(first)
            return Power(base, last)
        case "sqrt":
            return Root(first)
        case "empirical":
            return first
    return Brackets(tuple(parts), expr.operator)


def _row(*nodes: Node) -> Row:
    items: list[Node] = []
    for node in nodes:
        items += node.items if isinstance(node, Row) else [node]
    return Row(tuple(items))


def _unless_negative(node: Node) -> Node:
    return Brackets((node,)) if isinstance(node, Digits) and node.text[0] == "-" else node


def _unless_signed(node: Node) -> Node:
    signed = isinstance(node, Row) and isinstance(node.items[0], Sign)
    return Brackets((node,)) if signed else _unless_negative(node)


def _factor(node: Node) -> Node:
    return Brackets((node,)) if is_sum(node) else _unless_negative(node)
