"""A table's rows, ruled and filled in. The first is its head."""

from collections.abc import Sequence, Set

from calc.drawing.geometry import rectangle
from calc.worksheet import _, verbatim
from coursework.documents.entries import Grid, Row, Section, Table
from coursework.documents.graphics.picture import Item, Path, placed
from coursework.documents.printout.prose import Block, Style, length, paragraph, words
from coursework.documents.sentences import citing
from coursework.documents.setting import TEXT_WIDTH

_CELL = Style(12, align="centre")
_NAME, _PART = Style(12, case="capital"), _CELL._replace(italic=True)
_COLUMNS = (TEXT_WIDTH - 74.4, 25.2, 49.2)  # a quantity, its symbol and its value
_RULE, _ABOVE, _BESIDE = 0.2, 0.6, 1.6


def of_quantities(table: Table, starred: Set[str]) -> list[Block]:
    def row(each: Row | Section) -> Block:
        if isinstance(each, Section):
            return _row([each.title], [_PART], [TEXT_WIDTH])
        name = citing(
            verbatim("{label}", label=each.step.label or ""), None if table.source else each.source
        )
        star = "*" * (each.step.id in starred and not each.recalled)
        value = verbatim("{value}" + star, value=each.value)
        return _row([name, each.symbol or "–", value], [_NAME, _CELL, _CELL], _COLUMNS)

    head = _row([_("Quantity"), _("Symbol"), _("Value")], [_CELL] * 3, _COLUMNS)
    return [head, *map(row, table.rows)]


def of_grid(grid: Grid) -> list[Block]:
    """Each column has room for its longest word. The rest goes to those whose text would break."""
    rows = [grid.head, *grid.rows]
    style, beside = (_CELL._replace(points=10.5), 0.9) if grid.wide else (_CELL, _BESIDE)
    columns = [[words(cell, style) for cell in column] for column in zip(*rows, strict=True)]
    least = [max((word.width for cell in each for word in cell), default=1) for each in columns]
    most = [max(1, *(length(cell, style) for cell in each)) for each in columns]
    room = TEXT_WIDTH - 2 * beside * len(columns)
    if sum(least) >= room:
        style = style._replace(points=style.points * room / sum(least))
    shares = [b - a for a, b in zip(least, most, strict=True)]
    if not sum(least) < room < sum(most):
        shares = least = least if sum(least) >= room else most
    spare = (room - sum(least)) / sum(shares)
    widths = [a + spare * share + 2 * beside for a, share in zip(least, shares, strict=True)]
    return [_row(row, [style] * len(widths), widths, beside) for row in rows]


def _row(
    texts: Sequence[object],
    styles: Sequence[Style],
    widths: Sequence[float],
    beside: float = _BESIDE,
) -> Block:
    cells = [
        paragraph(text, style, width - 2 * beside)
        for text, style, width in zip(texts, styles, widths, strict=True)
    ]
    height = max(cell.height for cell in cells) + 2 * _ABOVE
    items: list[Item] = []
    x = 0.0
    for cell, width in zip(cells, widths, strict=True):
        items.append(Path(tuple(rectangle(x, -height, x + width, 0)), _RULE, closed=True))
        items += placed(cell.items, x + beside, (cell.height - height) / 2)
        x += width
    return Block(items, x, height)
