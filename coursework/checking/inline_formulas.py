"""A formula in symbols on one line, for a quantity that has no name but its formula."""

from calc.worksheet import Expr, Text, verbatim
from calc.worksheet.lines import symbolic
from calc.worksheet.notation import Brackets, Digits, Fraction, Node, Power, Root, Row, Sign, is_sum
from calc.worksheet.symbols import Symbol

_SIGNS = {"+": " + ", "-": " − ", "*": "·"}
_RAISED = {"2": "²", "3": "³"}


def inline(expr: Expr) -> Text:
    pieces = {f"p{place}": piece for place, piece in enumerate(_pieces(symbolic(expr)))}
    return verbatim("".join(f"{{{key}}}" for key in pieces), **pieces)


def _pieces(node: Node) -> list[Symbol | str | float]:
    match node:
        case Symbol():
            return [node]
        case Digits(text):
            return [float(text)]
        case Sign(text):
            return [_SIGNS[text]]
        case Row(items):
            return [piece for item in items for piece in _pieces(item)]
        case Fraction(above, below):
            top = Brackets((above,)) if is_sum(above) else above
            bottom = Brackets((below,)) if isinstance(below, Row | Fraction) else below
            return [*_pieces(top), "/", *_pieces(bottom)]
        case Power(base, exponent):
            return [*_pieces(base), _RAISED.get(exponent.text, f"^{exponent.text}")]
        case Root(body):
            return ["√(", *_pieces(body), ")"]
        case Brackets(arguments, function):
            listed = [piece for each in arguments for piece in ("; ", *_pieces(each))]
            return [f"{function}(", *listed[1:], ")"]
