"""Ruled tables under their captions."""

from collections.abc import Sequence

from coursework.documents.entries import Grid
from coursework.documents.labels import Label, continued
from coursework.documents.setting import TEXT_WIDTH
from coursework.documents.word.frames import cover
from coursework.documents.word.markup import KEEP, cell, paragraph, row, runs, table, twips
from coursework.documents.wording import plain

_KEPT_WHOLE = 10  # rows
_CONTINUED_HEIGHT = 6.5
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
    rows: Sequence[Sequence[str]],
    shares: Sequence[float],
    named: bool,
    id: int,
) -> str:
    """Cells are runs. A row of one cell spans the table; if `named`, the first column is set left."""
    widths = [TEXT_WIDTH * share / sum(shares) for share in shares]
    style = "TableSmall" if len(head) > 6 else "TableText"
    span = f'<w:gridSpan w:val="{len(widths)}"/>'
    breaks = label is not None and len(rows) > _KEPT_WHOLE

    def written(cells: Sequence[str], held: bool, left: bool) -> str:
        if len(cells) == 1:
            return cell(paragraph(cells[0], style, KEEP), TEXT_WIDTH, span)
        sides = ['<w:jc w:val="left"/>' * left, *[""] * len(cells)]
        return "".join(
            cell(paragraph(text, style, KEEP * held + side), width)
            for text, side, width in zip(cells, sides, widths, strict=False)
        )

    body = row(written(head, held=True, left=False), _REPEATED) + "".join(
        row(written(cells, not breaks and cells is not rows[-1], named)) for cells in rows
    )
    above = paragraph(caption, "Caption", KEEP + '<w:spacing w:after="0"/>' * breaks)
    if label and breaks:
        # Word repeats the same head on every page. So the words that continue the table are in
        # its head, and on the first page a white band hides them.
        above += paragraph(cover(TEXT_WIDTH, _CONTINUED_HEIGHT - 0.3, id), "Hairline", KEEP)
        body = _continued(label, span) + body
    return above + table(body, widths, ruled=True) + paragraph("", "Gap")


def _continued(label: Label, span: str) -> str:
    unruled = "".join(f'<w:{side} w:val="nil"/>' for side in ("top", "left", "right"))
    words = runs(continued(label))
    text = paragraph(words, "Caption", KEEP + '<w:spacing w:before="0" w:after="0"/>')
    height = f'<w:trHeight w:val="{twips(_CONTINUED_HEIGHT)}" w:hRule="exact"/>'
    borders = f"<w:tcBorders>{unruled}</w:tcBorders>"
    return row(cell(text, TEXT_WIDTH, span + borders, side="top"), height + _REPEATED)
