"""The tokens of one numeric expression, made into a tree."""

import math
from collections.abc import Sequence
from dataclasses import replace
from enum import Enum, auto

from calc.proofreading.tokens import Kind, Token
from calc.proofreading.trees import (
    FUNCTIONS,
    Call,
    Constant,
    Figure,
    Power,
    Product,
    Range,
    Sum,
    Tree,
)

MOST_TOKENS = 600
DEEPEST = 40

CONSTANTS = {"π": math.pi, "𝜋": math.pi, "pi": math.pi, "e": math.e, "е": math.e}
_ROOTS = {"√": 2, "∛": 3, "∜": 4}
_BRACKETS = {"|": "abs", "⌈": "ceil", "⌊": "floor"}
_DIVISIONS = ("/", ":", "÷")
_END = Token(Kind.STOP, "", 0, 0, "")


class Reach(Enum):
    """How much a slash or a root takes, when no brackets say."""

    FACTOR = auto()  # a/b·c is (a/b)·c, and b·10³ is one number
    DIGITS = auto()  # a/b·10³ is (a/b)·10³
    DIVISOR = auto()  # a/b·c is a/(b·c)
    RADICAND = auto()  # √a/b is √(a/b)


class _NoExpression(ValueError):
    pass


def parse(tokens: Sequence[Token], reach: Reach = Reach.FACTOR) -> Tree | None:
    if len(tokens) > MOST_TOKENS:
        return None
    try:
        return _Parser(_with_zeroth_powers(tokens), reach).whole()
    except _NoExpression:
        return None


def _with_zeroth_powers(tokens: Sequence[Token]) -> Sequence[Token]:
    """A raised 0 marks degrees, but among other powers, and with no function, it is one of them."""
    kinds = {token.kind for token in tokens}
    if Kind.EXPONENT not in kinds or Kind.FUNCTION in kinds:
        return tokens
    return [
        replace(token, kind=Kind.EXPONENT, figure=Figure("0")) if token.text == "⁰" else token
        for token in tokens
    ]


class _Parser:
    def __init__(self, tokens: Sequence[Token], reach: Reach) -> None:
        self.ahead = [_END, *reversed(tokens)]
        self.reach = reach
        self.depth = 0

    @property
    def next(self) -> Token:
        return self.ahead[-1]

    def take(self, *texts: str) -> str:
        """The next sign if it is one of these, or else nothing."""
        return self.ahead.pop().text if self.next.text in texts else ""

    def whole(self) -> Tree:
        tree = self.range()
        if self.next is not _END:
            raise _NoExpression
        return tree

    def range(self) -> Tree:
        first = self.sum()
        return Range(first, self.sum()) if self.take("…") else first

    def sum(self) -> Tree:
        terms = [(1, self.product())]
        while sign := self.take("+", "-"):
            terms.append((1 if sign == "+" else -1, self.product()))
        return Sum(tuple(terms)) if len(terms) > 1 else terms[0][1]

    def product(self) -> Tree:
        factors = [(1, self.factor())]
        while (sign := self.take("·", *_DIVISIONS)) or self.factor_follows():
            divides = sign in _DIVISIONS or (self.reach is Reach.DIVISOR and factors[-1][0] < 0)
            factor = self.factor()
            if divides and self.reach is Reach.DIGITS and isinstance(factor, Figure):
                factor = replace(factor, tens=-factor.tens)
            factors.append((-1 if divides else 1, factor))
        return Product(tuple(factors)) if len(factors) > 1 else factors[0][1]

    def factor_follows(self) -> bool:
        return self.next.kind in (Kind.OPEN, Kind.FUNCTION, Kind.NAME, Kind.WORD, Kind.NUMBER)

    def factor(self) -> Tree:
        self.depth += 1
        if self.depth > DEEPEST:
            raise _NoExpression
        if sign := self.take("-", "+"):
            tree = self.factor()
            tree = Sum(((-1, tree),)) if sign == "-" else tree
        else:
            tree = self.primary()
            if exponent := self.exponent():
                tree = Power(tree, exponent)
            if self.next.kind is Kind.UNIT:
                tree = Product(((1, tree), (1, Constant(1, self.ahead.pop().measure))))
        self.depth -= 1
        return tree

    def exponent(self) -> Tree | None:
        if self.next.kind is Kind.EXPONENT:
            return self.ahead.pop().figure
        return self.factor() if self.take("^") else None

    def primary(self) -> Tree:
        token = self.ahead.pop()
        if token.kind is Kind.NUMBER and token.figure:
            return self.number(token.figure)
        if token.kind is Kind.OPEN:
            (inner,) = self.bracketed(several=False)
            return Call(_BRACKETS[token.text], (inner,)) if token.text in _BRACKETS else inner
        if token.text in _ROOTS:
            return self.root(Constant(_ROOTS[token.text]))
        if token.kind is Kind.FUNCTION:
            return self.call("".join(filter(str.isalnum, token.text.lower())))
        if token.text in CONSTANTS:
            return Constant(CONSTANTS[token.text])
        raise _NoExpression

    def number(self, figure: Figure) -> Figure:
        power = self.next.figure if self.next.kind is Kind.EXPONENT else None
        if power and figure == Figure("10") and abs(power.number) < 100:
            self.ahead.pop()
            figure = Figure("1", power.number)
        if self.next.kind is Kind.UNIT:
            return replace(figure, measure=self.ahead.pop().measure)
        if self.next.kind is Kind.NUMBER:
            raise _NoExpression
        return figure

    def bracketed(self, several: bool) -> tuple[Tree, ...]:
        inner = [self.range()]
        while several and self.take(";", ","):
            inner.append(self.range())
        if self.ahead.pop().kind is not Kind.CLOSE:
            raise _NoExpression
        return tuple(inner)

    def root(self, degree: Tree) -> Tree:
        if self.next.text == "[" and self.ahead[-4:-3] and self.ahead[-4].text == "{":
            degree = self.primary()
        if self.next.kind is Kind.OPEN:
            body = self.primary()
        else:
            body = self.product() if self.reach is Reach.RADICAND else self.factor()
        return Power(body, Product(((-1, degree),)))

    def call(self, name: str) -> Tree:
        power = self.exponent()
        if power == Figure("-1"):
            name, power = f"arc{name}", None
        if name not in FUNCTIONS:
            raise _NoExpression
        if self.next.text == "{" and self.ahead[-2].text in ("(", "["):
            call = self.regrouped(name)
        elif self.take("(", "[", "{"):
            call = Call(name, self.bracketed(several=True))
        else:
            call = Call(name, (self.factor(),))
        return Power(call, power) if power else call

    def regrouped(self, name: str) -> Tree:
        """An equation's own braces around the brackets: `max{(a; b)}`."""
        self.ahead.pop()
        self.ahead.append(Token(Kind.FUNCTION, name, 0, 0, ""))
        (call,) = self.bracketed(several=False)
        return call
