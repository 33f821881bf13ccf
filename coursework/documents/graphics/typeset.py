"""Lays an equation out for print, since WeasyPrint does not set MathML."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from django.utils.translation import get_language

from calc.worksheet.notation import Brackets, Digits, Fraction, Node, Power, Root, Row, Sign
from calc.worksheet.symbols import Symbol
from coursework.documents import equation as eq
from coursework.documents.graphics import boxes
from coursework.documents.graphics.boxes import RULE, SCRIPT, Box, beside, letters, raised
from coursework.documents.graphics.picture import Item, Path, Picture
from coursework.documents.wording import decimal, unit_suffix

SIZE = 14 * 25.4 / 72

_AXIS = 0.26  # of the type size: the height of a fraction's rule and of a minus
_CLEAR = 0.13
_LEADING = 0.45


class Piece(NamedTuple):
    """Part of a line, with the sign that stands before it."""

    sign: str
    node: Node
    box: Box


def _fitting(equation: eq.Equation, width: float) -> tuple["_Setter", list[Box]]:
    """The type shrinks only if no break is enough."""
    setter = _Setter(SIZE)
    while True:
        lines = setter.lines(equation, width)
        widest = max(line.width for line in lines)
        if widest <= width:
            return setter, lines
        setter = _Setter(setter.size * max(width / widest, 0.9) * 0.999)


def broken(equation: eq.Equation, width: float) -> tuple[list[list[Piece]], float]:
    """Its lines, and their share of the full type size, for a format that sets them itself."""
    setter, _lines = _fitting(equation, width)
    return setter.breaks(equation, width), setter.size / SIZE


def typeset(equation: eq.Equation, width: float) -> Picture:
    """Centred lines no wider than `width`."""
    setter, lines = _fitting(equation, width)
    size = setter.size
    items: list[Item] = []
    y = 0.0
    for line in lines:
        y -= line.above
        items += line.placed((width - line.width) / 2, y)
        y -= line.below + _LEADING * size
    height = -y - _LEADING * size
    return Picture(items, 0, -height, width, height)


class _Setter:
    def __init__(self, size: float) -> None:
        self.size = size
        self.language = get_language() or "en"

    def breaks(self, equation: eq.Equation, width: float) -> list[list[Piece]]:
        """Break before `=`, or else at a `+` or `−`, or else at a `·`."""
        equals = self.sign("=").width
        pieces = [p for side in equation.sides for p in self.pieces(*side, width - 2 * equals)]
        ended = beside([pieces[-1].box, letters(equation.ending, self.size)])
        pieces[-1] = pieces[-1]._replace(box=ended)
        lines, taken = [[pieces[0]]], pieces[0].box.width
        for piece in pieces[1:]:
            needed = self.sign(piece.sign).width + piece.box.width
            if taken + needed + equals * (piece is not pieces[-1]) > width:
                lines.append([])
                taken = 0
            lines[-1].append(piece)
            taken += needed
        return lines

    def lines(self, equation: eq.Equation, width: float) -> list[Box]:
        """The sign at a break is repeated."""
        lines: list[list[Box]] = []
        for first, *rest in self.breaks(equation, width):
            joint = letters("×", self.size, pad=0.2) if first.sign == "*" else self.sign(first.sign)
            if lines:
                lines[-1].append(joint)
            start = [joint, first.box] if lines else [first.box]
            lines.append(start + [box for p in rest for box in (self.sign(p.sign), p.box)])
        return [beside(line) for line in lines]

    def pieces(self, sign: str, node: Node, room: float) -> Iterator[Piece]:
        box = self.box(node)
        if box.width > room and isinstance(node, Row):
            for signs in ("+-", "*"):
                items = node.items
                cuts = [
                    i for i, x in enumerate(items) if i and isinstance(x, Sign) and x.text in signs
                ]
                if cuts:
                    for start, end in zip([-1, *cuts], [*cuts, len(items)], strict=True):
                        before = items[start]
                        joint = before.text if start >= 0 and isinstance(before, Sign) else sign
                        yield from self.pieces(joint, Row(items[start + 1 : end]), room)
                    return
        yield Piece(sign, node, box)

    def sign(self, text: str) -> Box:
        if text == ";":
            return letters(";   ", self.size)
        return letters(eq.SIGNS[text], self.size, pad=0.08 if text == "*" else 0.24)

    def box(self, node: Node) -> Box:
        match node:
            case Digits(text, _source, unit):
                return letters(decimal(text, self.language) + unit_suffix(unit), self.size)
            case Symbol():
                return boxes.symbol(node, self.size)
            case Sign(text):
                return self.sign(text)
            case Row((Sign("-"), *rest)):
                return beside([letters("−", self.size), *map(self.box, rest)])
            case Row(items):
                return beside(map(self.box, items))
            case Fraction(above, below):
                return self.fraction(self.box(above), self.box(below))
            case Power(base, exponent):
                return self.power(base, exponent)
            case Root(body):
                return self.root(self.box(body))
            case Brackets(arguments, function):
                return self.brackets(arguments, function)

    def fraction(self, top: Box, bottom: Box) -> Box:
        size = self.size
        width, axis = max(top.width, bottom.width) + 0.4 * size, _AXIS * size
        up, down = axis + _CLEAR * size + top.below, axis - 1.4 * _CLEAR * size - bottom.above
        rule = Path(((0.1 * size, axis), (width - 0.1 * size, axis)), RULE * size)
        parts: list[tuple[float, float, Box | Path]] = [
            ((width - top.width) / 2, up, top),
            (0, 0, rule),
            ((width - bottom.width) / 2, down, bottom),
        ]
        return Box(width, up + top.above, bottom.below - down, parts)

    def power(self, base: Node, exponent: Digits) -> Box:
        body = self.box(base)
        index = letters(decimal(exponent.text, self.language), self.size * SCRIPT, pad=0.06)
        lift = max(body.above - 0.32 * self.size, 0.38 * self.size)
        if not (isinstance(base, Symbol) and base.subscripts):
            return beside([body, raised(index, lift)])
        # The exponent stands over the subscript.
        x = boxes.symbol(Symbol(base.letter, (), base.bar), self.size).width
        width = max(body.width, x + index.width)
        return Box(width, lift + index.above, body.below, [(0, 0, body), (x, lift, index)])

    def root(self, body: Box) -> Box:
        size = self.size
        top, bottom = body.above + 1.3 * _CLEAR * size, -body.below
        hook = bottom + min(0.45 * (top - bottom), 0.7 * size)
        start, end = 0.72 * size, 0.82 * size + body.width
        stem = ((0.17 * size, hook), (0.36 * size, bottom))
        sign = ((0.05 * size, hook - 0.08 * size), *stem, (0.62 * size, top), (end, top))
        parts: list[tuple[float, float, Box | Path]] = [
            (0, 0, Path(sign, RULE * size)),
            (0, 0, Path(stem, 1.8 * RULE * size)),
            (start, 0, body),
        ]
        return Box(end + 0.08 * size, top + RULE * size, body.below, parts)

    def brackets(self, arguments: tuple[Node, ...], function: str) -> Box:
        separator = letters(eq.argument_separator(self.language) + " ", self.size)
        inside = beside([box for a in arguments for box in (separator, self.box(a))][1:])
        left, right = eq.FUNCTION_BRACKETS.get(function, ("(", ")"))
        name = eq.function_name(function, self.language)
        prefix = [letters(name, self.size, pad=0.04)] if name else []
        return beside([*prefix, self.fence(left, inside), inside, self.fence(right, inside)])

    def fence(self, kind: str, inside: Box) -> Box:
        size = self.size
        if kind in "()" and inside.above + inside.below < 1.35 * size:
            return letters(kind, size)
        top, bottom = inside.above + 0.06 * size, -inside.below - 0.04 * size
        outer, inner = 0.1 * size, 0.36 * size
        if kind == ")":
            outer, inner = inner, outer
        if kind in "()":
            shares = [i / 12 for i in range(13)]
            swell = (inner - outer) * 0.3

            def side(depth: float, along: list[float]) -> list[tuple[float, float]]:
                bulge = [math.sin(math.pi * s) ** 0.75 if 0 < s < 1 else 0 for s in along]
                heights = [bottom + (top - bottom) * s for s in along]
                return [
                    (inner + (depth - inner) * b, y) for b, y in zip(bulge, heights, strict=True)
                ]

            points = (*side(outer, shares), *side(outer + swell, shares[::-1]))
            stroke = Path(points, RULE * size / 3, closed=True, filled=True)
        else:
            stroke = Path(((0.23 * size, bottom), (0.23 * size, top)), RULE * size)
        return Box(0.46 * size, top, -bottom, [(0, 0, stroke)])
