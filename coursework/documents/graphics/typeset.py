"""Lays an equation out for print, since WeasyPrint does not set MathML."""

import math
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from django.utils.translation import get_language

from calc.worksheet.notation import Brackets, Digits, Fraction, Node, Power, Root, Row, Sign
from calc.worksheet.symbols import Symbol
from coursework.documents import equation as eq
from coursework.documents.graphics import boxes
from coursework.documents.graphics.boxes import RULE, SCRIPT, Box, beside, letters, raised
from coursework.documents.graphics.picture import Item, Path, Picture
from coursework.documents.wording import decimal, unit_suffix

MM_A_POINT = 25.4 / 72

_AXIS = 0.26  # of the type size: the height of a fraction's rule and of a minus
_CLEAR = 0.13
_AIR = 0.2  # the least above and below a line
# Of the type size: single spacing as Word has it, and how far the baseline is below a line's middle.
SINGLE, _BASELINE = 1.15, 0.3375


class Piece(NamedTuple):
    """Part of a line, with the sign that stands before it."""

    sign: str
    node: Node
    box: Box


class Fit(NamedTuple):
    """An equation broken into lines. The sign at a break is repeated."""

    rows: list[list[Piece]]
    lines: list[Box]
    size: float

    @property
    def width(self) -> float:
        return max(line.width for line in self.lines)


def fit(equation: eq.Equation, size: float, width: float, reserve: float = 0) -> Fit:
    """The last line leaves `reserve` free. The type shrinks only if no break is enough."""
    while True:
        setter = _Setter(size)
        rows = setter.breaks(equation, width, reserve)
        lines = setter.lines(rows)
        widest = max(lines[-1].width + reserve, *(line.width for line in lines))
        if widest <= width:
            return Fit(rows, lines, size)
        size *= max(width / widest, 0.9) * 0.99


def text_line(size: float, spacing: float) -> tuple[float, float]:
    """How far a line of prose reaches above and below its baseline."""
    half = SINGLE * spacing / 2
    return (half + _BASELINE) * size, (half - _BASELINE) * size


def typeset(
    lines: list[Box], number: str, size: float, spacing: float, width: float, start: float = 0
) -> Picture:
    """Lines centred, or begun at `start`, with the number at the right of the last.

    The first baseline is at 0. No line is lower than one of prose.
    """
    above, below = text_line(size, spacing)
    mark, air = letters(number, size), _AIR * size
    items: list[Item] = []
    y = top = max(lines[0].above + air, above)
    for line in lines:
        y -= max(line.above + air, above)
        x = start or (width - line.width) / 2
        if line is lines[-1] and number:
            x = max(min(x, width - mark.width - size / 2 - line.width), 0)
        items += line.placed(x, y)
        if line is lines[-1] and number:
            items += mark.placed(width - mark.width, y)
        y -= max(line.below + air, below)
    return Picture(items, 0, y, width, top - y)


class _Setter:
    def __init__(self, size: float) -> None:
        self.size = size
        self.language = get_language() or "en"

    def breaks(self, equation: eq.Equation, width: float, reserve: float) -> list[list[Piece]]:
        """Break at the inequality if that costs no line; or else at `=`, at `+` or `−`, or at `·`."""
        ending = letters(equation.ending, self.size)
        room = width - 2 * self.sign("=").width
        halves = [
            [p for side in half for p in self.pieces(*side, room)] for half in equation.halves
        ]
        last = halves[-1][-1]
        halves[-1][-1] = last._replace(box=beside([last.box, ending]))
        pieces = [piece for half in halves for piece in half]
        filled = self.filled(pieces, width, reserve)
        for cut in accumulate(map(len, halves[:-1] * (len(filled) > 1))):
            parted = [
                *self.filled(pieces[:cut], width, self.sign("=").width),
                *self.filled(pieces[cut:], width, reserve, carried=True),
            ]
            if len(parted) <= len(filled):
                return parted
        return filled

    def filled(
        self, pieces: list[Piece], width: float, reserve: float, carried: bool = False
    ) -> list[list[Piece]]:
        equals = self.sign("=").width
        lines, taken = [[pieces[0]]], pieces[0].box.width + equals * carried
        for piece in pieces[1:]:
            needed = self.sign(piece.sign).width + piece.box.width
            if taken + needed + (reserve if piece is pieces[-1] else equals) > width:
                lines.append([])
                taken = 0
            lines[-1].append(piece)
            taken += needed
        return lines

    def lines(self, rows: list[list[Piece]]) -> list[Box]:
        lines: list[list[Box]] = []
        for first, *rest in rows:
            start = [first.box]
            if lines and first.sign == ";":
                lines[-1].append(letters(";", self.size))
            elif lines:
                times = first.sign == "*"
                joint = letters("×", self.size, pad=0.2) if times else self.sign(first.sign)
                lines[-1].append(joint)
                start.insert(0, joint)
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
        if applied := eq.of_angle(node):
            return self.of_angle(*applied)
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

    def of_angle(self, function: str, exponent: Digits | None, angle: Node) -> Box:
        name = letters(eq.function_name(function, self.language), self.size, pad=0.04)
        index = letters(exponent.text if exponent else " ", self.size * SCRIPT, pad=0.04)
        return beside([name, raised(index, 0.38 * self.size * bool(exponent)), self.box(angle)])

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
