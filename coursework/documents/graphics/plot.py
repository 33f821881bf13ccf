"""A drawing as a picture: its labels worded, measured and placed."""

import textwrap
from collections.abc import Iterator

from calc.drawing import Drawing, Pen
from calc.drawing.geometry import turned
from calc.drawing.shapes import Circle, Label, Line
from calc.drawing.strokes import strokes
from calc.worksheet.symbols import Symbol
from coursework.documents.graphics import boxes
from coursework.documents.graphics.picture import Item, Path, Picture, Ring, Run, around
from coursework.documents.wording import plain, spans

_SHELF_LIFT = 1.1
_SHARE_BEFORE = {"start": 0, "middle": 0.5, "end": 1}


def plot(drawing: Drawing) -> Picture:
    return around(items_of(drawing), margin=1)


def items_of(drawing: Drawing) -> list[Item]:
    items: list[Item] = []
    for shape in strokes(drawing.shapes):
        if isinstance(shape, Line):
            width, *dashes = shape.pen.value
            items.append(Path(shape.points, width, tuple(dashes), shape.closed, shape.filled))
        elif isinstance(shape, Circle):
            items.append(Ring(*shape.centre, shape.radius, shape.pen.value[0]))
        else:
            items += _label(shape)
    return items


def _label(label: Label) -> Iterator[Item]:
    lines, size = _fitted(label)
    x, y = label.at
    for index, line in enumerate(lines):
        width = line.width + 2 * label.shelf
        along = -width * _SHARE_BEFORE[label.anchor]
        lift = ((len(lines) - 1) / 2 - index) * size * 1.15
        if label.shelf:
            yield Path(((x + along, y), (x + along + width, y)), Pen.THIN.value[0])
            along, lift = along + 1, _SHELF_LIFT
        if not label.turn:
            yield from line.placed(x + along, y + lift)
            continue
        for item in line.placed(along, lift):
            if isinstance(item, Run):
                dx, dy = turned((item.x, item.y), label.turn)
                yield item._replace(x=x + dx, y=y + dy, turn=label.turn)


def _fitted(label: Label) -> tuple[list[boxes.Box], float]:
    """The label's lines and type size. Only a label of plain words is broken into lines."""
    size = label.size
    line = _line(label, size)
    if label.room is None or line.width <= label.room:
        return [line], size
    if label.lines == 1:
        size *= label.room / line.width
        return [_line(label, size)], size
    text = plain(label.text)
    while True:
        columns = max(int(label.room / size / 0.52), 1)
        rows = textwrap.wrap(text, columns, break_long_words=False)
        lines = [boxes.letters(row, size, italic=True) for row in rows]
        if len(lines) * size <= label.lines * label.size and all(
            b.width <= label.room for b in lines
        ):
            return lines, size
        size *= 0.92


def _line(label: Label, size: float) -> boxes.Box:
    parts, words = [], ""
    for span in spans(label.text):
        if isinstance(span, Symbol):
            parts += [boxes.letters(words, size, italic=True)] if words else []
            parts.append(boxes.symbol(span, size))
            words = ""
        else:
            words += span if isinstance(span, str) else span.text
    parts += [boxes.letters(words, size, italic=True)] if words else []
    return boxes.beside(parts)
