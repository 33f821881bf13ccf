"""Sheet frames and title blocks of construction documents: DSTU B A.2.4-4, GOST 21.101."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from calc.drawing.geometry import rectangle
from calc.drawing.shapes import Anchor, Drawing, Label, Line, Pen
from calc.worksheet import Text, _, verbatim

A4 = (210.0, 297.0)
BINDING, MARGIN = 20.0, 5.0
BLOCK_WIDTH, DRAWING_BLOCK_HEIGHT = 185.0, 55.0

_ROW = 5.0
_CAPTION, _ENTRY, _DESIGNATION = 3.0, 4.0, 6.0
_CHANGE_COLUMNS = (10, 10, 10, 10, 15, 10)
_SIGNATURE_COLUMNS = (20, 20, 15, 10)


@dataclass(frozen=True, slots=True)
class Entries:
    """What is written into a title block."""

    designation: str
    title: Text
    organisation: str
    author: str
    reviewer: str
    pages: int | str
    site: Text | str = ""


class _Block:
    """Draws with the bottom left corner of the title block as the origin."""

    def __init__(self, size: tuple[float, float]) -> None:
        width, height = size
        self.x, self.y = width - MARGIN - BLOCK_WIDTH, MARGIN
        border = rectangle(BINDING, MARGIN, width - MARGIN, height - MARGIN)
        self.drawing = Drawing(shapes=[Line(tuple(border), closed=True)])

    def rule(self, x0: float, y0: float, x1: float, y1: float, pen: Pen = Pen.THICK) -> None:
        ends = ((self.x + x0, self.y + y0), (self.x + x1, self.y + y1))
        self.drawing.shapes.append(Line(ends, pen))

    def cell(
        self,
        x: float,
        y: float,
        width: float,
        height: float,
        text: Text | str,
        size: float = _CAPTION,
        anchor: Anchor = "middle",
    ) -> None:
        words = verbatim("{text}", text=text) if isinstance(text, str) else text
        left = self.x + x + (width / 2 if anchor == "middle" else 0.8)
        at = (left, self.y + y + height / 2 - size / 3)
        lines = max(int(height / size / 1.2), 1)
        self.drawing.shapes.append(Label(at, words, anchor, size, room=width - 1.6, lines=lines))

    def columns(self, x: float, y0: float, y1: float, widths: Sequence[float]) -> None:
        for edge in accumulate(widths):
            self.rule(x + edge, y0, x + edge, y1)

    def row(self, x: float, y: float, widths: Sequence[float], texts: Sequence[Text | str]) -> None:
        for start, width, text in zip(accumulate(widths, initial=x), widths, texts, strict=False):
            self.cell(start, y, width, _ROW, text)

    def changes(self, y: float, rows: int) -> None:
        """The caption row, with the empty rows for changes above it."""
        top = y + _ROW * (rows + 1)
        self.columns(0, y, top, _CHANGE_COLUMNS)
        for row in range(rows + 1):
            self.rule(0, y + _ROW * row, 65, y + _ROW * row, Pen.THICK if row < 2 else Pen.THIN)
        self.rule(0, top, BLOCK_WIDTH, top)
        self.rule(0, 0, 0, top)
        captions = (_("Rev."), _("Qty"), _("Sh."), _("Doc. no."), _("Sign."), _("Date"))
        self.row(0, y, _CHANGE_COLUMNS, captions)

    def signatures(self, rows: int, entries: Entries) -> None:
        self.columns(0, 0, _ROW * rows, _SIGNATURE_COLUMNS)
        for row in range(1, rows):
            self.rule(0, _ROW * row, 65, _ROW * row, Pen.THIN)
        for row, role, name in (
            (rows - 1, _("Designed"), entries.author),
            (rows - 2, _("Checked"), entries.reviewer),
            (1, _("Standards"), ""),
            (0, _("Approved"), ""),
        ):
            self.cell(0, _ROW * row, 20, _ROW, role, anchor="start")
            self.cell(20, _ROW * row, 20, _ROW, name, anchor="start")

    def binding_strip(self) -> None:
        x = BINDING - self.x - 12
        captions = (_("Original no."), _("Signature and date"), _("Replaces no."))
        for y, height, caption in zip((0, 25, 60), (25, 35, 25), captions, strict=True):
            self.rule(x, y, x + 12, y)
            at = (self.x + x + 3.6, self.y + y + height / 2)
            self.drawing.shapes.append(Label(at, caption, size=_CAPTION, turn=90))
        self.rule(x, 85, x + 12, 85)
        self.columns(x, 0, 85, (0, 5))


def title_page() -> Drawing:
    return _Block(A4).drawing


def first_text_page(entries: Entries, page: int | str) -> Drawing:
    """Form 5, 185 × 40."""
    block = _Block(A4)
    block.binding_strip()
    block.changes(25, rows=2)
    block.signatures(5, entries)
    block.rule(65, 25, BLOCK_WIDTH, 25)
    block.cell(65, 25, 120, 15, entries.designation, _DESIGNATION)
    block.cell(65, 0, 70, 25, entries.title, _ENTRY)
    block.rule(135, 0, 135, 25)
    block.rule(135, 20, BLOCK_WIDTH, 20)
    block.rule(135, 15, BLOCK_WIDTH, 15)
    block.columns(135, 15, 25, (15, 15))
    block.row(135, 20, (15, 15, 20), (_("Stage"), _("Sheet"), _("Sheets")))
    block.row(135, 15, (15, 15, 20), (_("Study"), str(page), str(entries.pages)))
    block.cell(135, 0, 50, 15, entries.organisation, _ENTRY)
    return block.drawing


def blueprint(
    size: tuple[float, float], entries: Entries, page: int, title: Text, stage: Text
) -> Drawing:
    """Form 3, 185 × 55. The entries' title names the building, and `title` what the sheet shows."""
    block = _Block(size)
    block.binding_strip()
    block.changes(30, rows=4)
    block.signatures(6, entries)
    for y in (15, 30, 45):
        block.rule(65, y, BLOCK_WIDTH, y)
    block.cell(65, 45, 120, 10, entries.designation, _DESIGNATION)
    block.cell(65, 30, 120, 15, entries.site, _ENTRY)
    block.cell(65, 15, 70, 15, entries.title, _ENTRY)
    block.cell(65, 0, 70, 15, title, _ENTRY)
    block.rule(135, 0, 135, 30)
    block.rule(135, 25, BLOCK_WIDTH, 25)
    block.columns(135, 15, 30, (15, 15))
    block.row(135, 25, (15, 15, 20), (_("Stage"), _("Sheet"), _("Sheets")))
    for x, width, text in ((135, 15, stage), (150, 15, str(page)), (165, 20, str(entries.pages))):
        block.cell(x, 15, width, 10, verbatim("{text}", text=text), _ENTRY)
    block.cell(135, 0, 50, 15, entries.organisation, _ENTRY)
    return block.drawing


def following_page(entries: Entries) -> Drawing:
    """Form 6, 185 × 15, without its number: that is `page_number`."""
    block = _Block(A4)
    block.binding_strip()
    block.changes(0, rows=2)
    block.cell(65, 0, 110, 15, entries.designation, _DESIGNATION)
    block.rule(175, 0, 175, 15)
    block.rule(175, 8, BLOCK_WIDTH, 8)
    block.cell(175, 8, 10, 7, _("Sh."))
    return block.drawing


def page_number(page: int | str) -> Drawing:
    block = _Block(A4)
    block.drawing.shapes.clear()
    block.cell(175, 0, 10, 8, str(page), _ENTRY)
    return block.drawing
