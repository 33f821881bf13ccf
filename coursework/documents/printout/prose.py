"""Breaks prose into lines and sets them. Sizes are in mm, from the top left corner, y upward."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from calc.worksheet.symbols import Symbol
from coursework.documents.graphics import boxes
from coursework.documents.graphics.fonts import face
from coursework.documents.graphics.picture import Item, Run, placed
from coursework.documents.graphics.typeset import MM_A_POINT, SINGLE, text_line
from coursework.documents.labels import Label
from coursework.documents.setting import TEXT_WIDTH
from coursework.documents.unbroken import tied
from coursework.documents.wording import Linked, Reference, capitalised, spans

_SYMBOL = "\ufffc"  # holds a symbol's place while the text is split into words


class Style(NamedTuple):
    points: float
    leading: float = 1.2
    align: Literal["left", "centre", "justify"] = "left"
    indent: float = 0  # of the first line, from `left`
    left: float = 0
    bold: bool = False
    italic: bool = False
    case: Literal["kept", "capital", "upper"] = "kept"

    @property
    def size(self) -> float:
        return self.points * MM_A_POINT

    @property
    def baseline(self) -> float:
        return -text_line(self.size, self.leading / SINGLE)[0]

    def width(self, letters: str) -> float:
        return face(self.italic, self.bold).width(letters) * self.size


class Block(NamedTuple):
    """A word, on its baseline; or a line, a cell or a row, under its top edge."""

    items: Sequence[Item]
    width: float
    height: float = 0


def words(text: object, style: Style) -> list[Block]:
    parts = list(spans(text)) if text is not None else []
    symbols = (part for part in parts if isinstance(part, Symbol))
    letters = "".join(
        _SYMBOL if isinstance(part, Symbol) else _letters(part).replace(_SYMBOL, "")
        for part in parts
    )
    if style.case != "kept":
        letters = letters.upper() if style.case == "upper" else capitalised(letters)
    return [_word(each, symbols, style) for each in re.findall(r"[^ \t\n]+", tied(letters))]


def _letters(span: str | Linked | Label | Reference) -> str:
    return span if isinstance(span, str) else span.text


def _word(letters: str, symbols: Iterator[Symbol], style: Style) -> Block:
    """It ends in a space that takes no room, so that copied text has its spaces."""
    items: list[Item] = []
    x = 0.0
    for piece in filter(None, re.split(f"({_SYMBOL})", letters + " ")):
        if piece == _SYMBOL:
            symbol = boxes.symbol(next(symbols), style.size)
            items += symbol.placed(x, 0)
            x += symbol.width
        else:
            items.append(Run(x, 0, piece, style.size, style.italic, bold=style.bold))
            x += style.width(piece.removesuffix(" "))
    return Block(items, x)


def length(line: Sequence[Block], style: Style) -> float:
    return sum(word.width for word in line) + style.width(" ") * max(len(line) - 1, 0)


def lines(text: Iterable[Block], style: Style, width: float = TEXT_WIDTH) -> list[Block]:
    """Each line's width is how far it reaches. A word too long for any line is set smaller."""
    rows: list[list[Block]] = [[]]
    for word in text:
        room = width - style.left - style.indent * (len(rows) == 1)
        if rows[-1] and length([*rows[-1], word], style) > room + 1e-6:
            rows.append([])
        if word.width > room:
            word = Block(placed(word.items, 0, 0, room / word.width), room)
        rows[-1].append(word)
    return [
        _line(row, style, style.left + style.indent * (row is rows[0]), width, row is rows[-1])
        for row in rows
    ]


def _line(row: list[Block], style: Style, x: float, right: float, last: bool) -> Block:
    spare, space = right - x - length(row, style), style.width(" ")
    if style.align == "centre":
        x += spare / 2
    elif style.align == "justify" and not last:
        space += spare / max(len(row) - 1, 1)
    items: list[Item] = []
    for word in row:
        items += placed(word.items, x, style.baseline)
        x += word.width + space
    return Block(items, x - space, style.leading * style.size)


def stacked(blocks: Iterable[Block]) -> Block:
    items: list[Item] = []
    width = height = 0.0
    for block in blocks:
        items += placed(block.items, 0, -height)
        width, height = max(width, block.width), height + block.height
    return Block(items, width, height)


def paragraph(text: object, style: Style, width: float = TEXT_WIDTH) -> Block:
    return stacked(lines(words(text, style), style, width))
