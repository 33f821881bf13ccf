"""Ruled tables under their captions."""

from collections.abc import Sequence
from itertools import accumulate
from textwrap import wrap

from coursework.documents.entries import Grid
from coursework.documents.graphics.typeset import MM_A_POINT, SINGLE
from coursework.documents.labels import Label, continued
from coursework.documents.setting import TEXT_WIDTH
from coursework.documents.word.markup import KEEP, cell, paragraph, row, runs, table, text_of
from coursework.documents.wording import plain

Rows = Sequence[Sequence[str]]

_ROOM = 205.0  # mm: what the page with the tall title block leaves under a heading and a caption
_LETTER = 0.48  # of the type size
_PADDING = 1.0
_NEW_PAGE = "<w:pageBreakBefore/>"
_REPEATED = "<w:tblHeader/>"


def shares(grid: Grid) -> list[float]:
    """Each column is as wide as its longest word needs, and wider for long cells."""

    def share(column: Sequence[object]) -> float:
        texts = [plain(each) for each in column]
        word = max(len(word) for text in texts for word in text.split(" "))
        return word + 2 + 0.3 * max(max(map(len, texts[1:])) - word, 0)

    return [share(column) for column in zip(grid.head, *grid.rows, strict=True)]


def captioned(
    caption: str,
    label: Label | None,
    head: Sequence[str],
    rows: Rows,
    shares: Sequence[float],
    named: bool,
) -> str:
    """Cells are runs. A row of one cell spans the table; if `named`, the first column is set left."""
    widths = [TEXT_WIDTH * share / sum(shares) for share in shares]
    style, points = ("TableSmall", 10.5) if len(head) > 6 else ("TableText", 12)
    span = f'<w:gridSpan w:val="{len(widths)}"/>'

    def written(cells: Sequence[str], held: bool, left: bool) -> str:
        if len(cells) == 1:
            return cell(paragraph(cells[0], style, KEEP), TEXT_WIDTH, span)
        sides = ['<w:jc w:val="left"/>' * left, *[""] * len(cells)]
        return "".join(
            cell(paragraph(text, style, KEEP * held + side), width)
            for text, side, width in zip(cells, sides, widths, strict=False)
        )

    def whole(part: Rows) -> str:
        body = row(written(head, held=True, left=False), _REPEATED)
        body += "".join(row(written(cells, cells is not part[-1], named)) for cells in part)
        return table(body, widths, ruled=True)

    first, *rest = _parts(head, rows, widths, points) if label else [rows]
    tables = paragraph(caption, "Caption", KEEP) + whole(first)
    for part in rest:
        assert label is not None
        tables += paragraph(runs(continued(label)), "Caption", KEEP + _NEW_PAGE) + whole(part)
    return tables + paragraph("", "Gap")


def _parts(head: Sequence[str], rows: Rows, widths: Sequence[float], points: float) -> list[Rows]:
    """Word repeats a head but cannot caption it, so a long table is cut here, a page to a part."""
    room = _ROOM - _height(head, widths, points)
    heights = [_height(cells, widths, points) for cells in rows]
    parts, start = [], 0
    while sum(heights[start:]) > room and len(rows) - start > 3:
        fitting = sum(depth <= room for depth in accumulate(heights[start:]))
        end = min(start + max(fitting, 2), len(rows) - 2)
        end -= len(rows[end - 1]) == 1  # a subheading goes with its rows
        parts.append(rows[start:end])
        start = end
    return [*parts, rows[start:]]


def _height(cells: Sequence[str], widths: Sequence[float], points: float) -> float:
    """Of a row, in mm, erring on the high side."""
    size = points * MM_A_POINT
    lines = max(
        len(wrap(text_of(text), max(int((width - 2) / (_LETTER * size)), 1))) or 1
        for text, width in zip(cells, widths if len(cells) > 1 else [TEXT_WIDTH], strict=True)
    )
    return lines * SINGLE * size + _PADDING
