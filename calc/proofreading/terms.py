"""What stands between two signs of equality: symbols, arithmetic, or a bare number."""

from dataclasses import dataclass, replace
from enum import Enum, auto

from calc.proofreading.parser import CONSTANTS, parse
from calc.proofreading.spelling import readable
from calc.proofreading.tokens import Kind, Token
from calc.proofreading.trees import Figure, Product, Range, Sum, Tree
from calc.worksheet.dimensions import Unit


@dataclass(frozen=True, slots=True)
class Printed:
    """A result. For one such as 1/391, `one_in` is set and `number` is the quotient."""

    number: float
    unit: Unit | None
    text: str
    last_place: float
    one_in: bool = False


class Form(Enum):
    SYMBOLS = auto()
    ARITHMETIC = auto()
    NUMBER = auto()
    RANGE = auto()  # of two numbers
    UNREAD = auto()


@dataclass(frozen=True, slots=True)
class Term:
    tokens: list[Token]
    written: str
    roughly: bool  # it follows ≈
    form: Form
    tree: Tree | None = None
    figure: Figure | None = None  # a number itself, with its sign, or what 1 is divided by
    one_in: bool = False

    @property
    def text(self) -> str:
        return readable(self.written)

    @property
    def printed(self) -> Printed:
        assert self.figure
        number, place, measure = self.figure.number, self.figure.last_place, self.figure.measure
        if self.one_in:
            return Printed(1 / number, None, self.text, place / number**2, one_in=True)
        unit = measure.unit if measure and measure.times == 1 else None
        return Printed(number, unit, self.text, place)

    def count(self, *kinds: Kind) -> int:
        return sum(token.kind in kinds for token in self.tokens)


def term_of(tokens: list[Token], source: str, roughly: bool) -> Term:
    written = source[tokens[0].start : tokens[-1].end]
    if _has_symbols(tokens):
        return Term(tokens, written, roughly, Form.SYMBOLS)
    tree = parse(tokens)
    match tree:
        case None:
            return Term(tokens, written, roughly, Form.UNREAD)
        case Product(((1, Figure("1", 0)), (-1, Figure() as below))) if below.number > 1:
            return Term(tokens, written, roughly, Form.NUMBER, tree, below, one_in=True)
        case Range(first, last) if _bare(first) and _bare(last):
            return Term(tokens, written, roughly, Form.RANGE, tree, _bare(first))
    figure = _bare(tree)
    return Term(tokens, written, roughly, Form.NUMBER if figure else Form.ARITHMETIC, tree, figure)


def leading_number(term: Term, source: str) -> Term | None:
    """The number that a term starts with, if only a unit that we do not know follows it, or the
    formula's number, or a remark: `15 kW`, `15 (3.2)`, `15 – less`."""
    size = 1 + (term.tokens[0].text == "-")
    if term.tokens[size:] and term.tokens[size].kind is Kind.UNIT:
        size += not any(token.text in "·/" for token in term.tokens[size + 1 : size + 2])
    head, rest = term.tokens[:size], term.tokens[size:]
    if not rest or not _stands_apart(rest):
        return None
    number = term_of(head, source, term.roughly)
    return number if number.form is Form.NUMBER else None


def _stands_apart(rest: list[Token]) -> bool:
    first = rest[0]
    if first.gap and first.text in ("(", "["):
        return True
    if first.gap and first.text == "-":
        rest = rest[1:]
    elif first.kind in (Kind.SIGN, Kind.EXPONENT):
        return False
    return not any(
        token.kind in (Kind.NUMBER, Kind.FUNCTION) or token.text in "+-π" or "_" in token.text
        for token in rest
    )


def _has_symbols(tokens: list[Token]) -> bool:
    for token, after in zip(tokens, [*tokens[1:], None], strict=True):
        if token.kind in (Kind.NAME, Kind.WORD):
            raised = after and (after.kind is Kind.EXPONENT or after.text == "^")
            if token.text not in CONSTANTS or (token.text in "eе" and not raised):
                return True
    return not any(token.kind in (Kind.NUMBER, Kind.UNREADABLE) for token in tokens)


def _bare(tree: Tree) -> Figure | None:
    match tree:
        case Figure():
            return tree
        case Sum(((-1, Figure() as figure),)):
            return replace(figure, digits=f"-{figure.digits}")
    return None
