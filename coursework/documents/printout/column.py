"""The note after its title page as one long column of strips, with the PDF's sizes and margins."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from calc.worksheet import Text, _
from coursework.documents import status
from coursework.documents.entries import (
    Chapter,
    Choice,
    Entry,
    Grid,
    Illustration,
    Paragraph,
    Row,
    Section,
    Table,
    Working,
    is_aside,
)
from coursework.documents.graphics.picture import Picture, placed
from coursework.documents.graphics.typeset import SINGLE, typeset
from coursework.documents.labels import continued
from coursework.documents.manuscript import Manuscript
from coursework.documents.pdf.galley import MOST_SHRINK
from coursework.documents.pdf.pagination import Strip
from coursework.documents.printout import tables
from coursework.documents.printout.prose import Block, Style, lines, paragraph, stacked, words
from coursework.documents.setting import INDENT, TEXT_WIDTH, set_out
from coursework.documents.wording import plain

_HANGING, _FOR_NUMBERS = 6.5, 8.0


class Band(NamedTuple):
    """What a strip holds."""

    block: Block
    anchor: str = ""


class Pointer(NamedTuple):
    """An entry of the contents, which waits for its page number."""

    lines: list[Block]
    style: Style
    target: str


def _strip(block: Block, anchor: str = "") -> Strip:
    return Strip(Band(block, anchor), block.height)


def _spaced(strips: list[Strip], above: float, below: float, held: bool = False) -> list[Strip]:
    strips[0].above, strips[-1].below, strips[-1].held = above, below, held
    for strip in strips[1:]:
        strip.continues = True
    return strips


def _under_top(picture: Picture) -> Block:
    x, y = (TEXT_WIDTH - picture.width) / 2 - picture.left, -picture.bottom - picture.height
    return Block(placed(picture.items, x, y), TEXT_WIDTH, picture.height)


class Column:
    def __init__(self, manuscript: Manuscript) -> None:
        self._manuscript, self._course = manuscript, manuscript.course
        leading = SINGLE * self._course.line_spacing
        self.body = Style(self._course.type_size, leading, "justify", INDENT)
        self._ragged = self.body._replace(align="left")
        self._caption = Style(self._course.type_size)

    def strips(self) -> Iterator[Strip]:
        outline, references = (
            self._manuscript.outline("pdf"),
            Chapter("references", _("References")),
        )
        yield from self._chapter(outline.assignment)
        for text, warns in self._manuscript.under_assignment:
            yield from self._prose([text], self.body._replace(bold=warns))
        yield from self._contents([*outline.body, references])
        for chapter in (*outline.body, references):
            yield from self._chapter(chapter)
        for number, source in enumerate(outline.sources, 1):
            yield from self._prose([f"{number}.", source.entry], self.body)

    def _contents(self, chapters: Iterable[Chapter]) -> Iterator[Strip]:
        yield self._heading(Section("contents", _("Contents")))
        for section in (each for chapter in chapters for each in (chapter, *chapter.sections)):
            style = Style(self.body.points, SINGLE * 1.1, left=6 * (section.level - 1))
            rows = lines(words(section.title, style), style, TEXT_WIDTH - _FOR_NUMBERS)
            yield Strip(Pointer(rows, style, section.anchor), sum(row.height for row in rows))

    def _chapter(self, chapter: Chapter) -> Iterator[Strip]:
        yield self._heading(chapter)
        for entry in chapter.entries:
            yield from self._entry(entry)

    def _entry(self, entry: Entry) -> Iterable[Strip]:
        match entry:
            case Section():
                return [self._heading(entry)]
            case Working():
                return self._working(entry)
            case Choice():
                return self._prose(entry.sentences, self._ragged if entry.check else self.body)
            case Row() | Table(label=None):
                return self._prose([entry.sentence], self.body._replace(case="capital"))
            case Table() | Grid():
                return self._table(entry)
            case Illustration():
                return self._figure(entry)
            case Paragraph():
                return self._paragraph(entry)
        raise TypeError(f"print has no {entry.kind}")

    def _heading(self, section: Section) -> Strip:
        opens = section.level == 1
        style = self.body._replace(leading=1.25, align="left", bold=True)
        if opens:
            style = style._replace(align="centre", indent=0, case="upper")
        strip = _strip(paragraph(section.title, style), section.anchor)
        strip.above, strip.below = (0, 4) if opens else (4, 2)
        strip.held, strip.opens_page, strip.fence = True, opens, not opens
        return strip

    def _prose(
        self,
        texts: Iterable[Text | str],
        style: Style,
        heading: Text | None = None,
        held: bool = False,
        continues: bool = False,
    ) -> list[Strip]:
        """It leaves two lines at least on each page."""
        said = words(heading, style._replace(bold=True))
        rows = lines([*said, *(word for text in texts for word in words(text, style))], style)
        strips = [_strip(row) for row in rows] if len(rows) > 3 else [_strip(stacked(rows))]
        for strip in (strips[0], *strips[-2:-1]):
            strip.held = True
        strips[0].continues = continues
        return _spaced(strips, 0, 0, held)

    def _paragraph(self, entry: Paragraph) -> list[Strip]:
        aside, concludes = is_aside(entry), entry.kind == "conclusion"
        style = self.body._replace(bold=entry.kind == "notice")
        style = style._replace(points=12, leading=1.2) if aside else style
        strips = self._prose(entry.sentences, style, entry.heading)
        strips[0].fence = concludes
        return _spaced(strips, 2 * (aside or concludes), 2 * aside)

    def _working(self, working: Working) -> Iterator[Strip]:
        if working.line:
            yield from self._formula(working)
        else:
            yield from self._prose([working.sentence], self._ragged, held=working.fails)
        for index, (_row, text) in enumerate(working.explanations):
            style = self._ragged._replace(left=_HANGING, indent=0 if index else -_HANGING)
            yield from self._prose([text], style, continues=True)
        if working.check and working.fails:
            cures = (cure for _id, cure in status.cures(working.check, self._manuscript.worksheet))
            yield from self._prose(cures, self.body, _("The condition is not met."), continues=True)

    def _formula(self, working: Working) -> Iterator[Strip]:
        size, spacing = self.body.size, self._course.line_spacing
        setting = set_out(working, size, self._course.limits_pages)
        number = f"({working.label.text})" if working.label else ""
        picture = typeset(setting.fit.lines, number, size, spacing, TEXT_WIDTH, setting.lead)
        formula = _under_top(picture)
        if setting.lead:
            drop = -picture.bottom - picture.height - self.body.baseline
            lead = placed(paragraph(working.sentence, self._ragged).items, 0, drop)
            formula = formula._replace(items=[*lead, *formula.items])
        else:
            yield from self._prose([working.sentence], self.body, held=True)
        held = bool(working.legend or working.fails or setting.afterword)
        yield from _spaced([_strip(formula)], 0, 0, held)
        if setting.afterword:
            yield from self._prose([setting.afterword], self.body, continues=True)

    def _figure(self, figure: Illustration) -> list[Strip]:
        drawing = _strip(_under_top(figure.picture))
        drawing.floats, drawing.shrink = True, MOST_SHRINK * drawing.height * (not figure.to_scale)
        texts = (_("Figure"), figure.label, "–", figure.caption)
        caption = self._whole(texts, self._caption._replace(align="centre"))
        return _spaced([drawing], 2, 1.5, held=True) + _spaced([caption], 0, 4)

    def _table(self, table: Table | Grid) -> list[Strip]:
        """It leaves two rows at least on each page, under its head."""
        manuscript = self._manuscript
        texts: list[object] = [_("Table"), table.label, "–", table.caption]
        if isinstance(table, Grid):
            blocks = tables.of_grid(table)
        else:
            blocks = tables.of_quantities(table, manuscript.starred)
            if table.has_inputs and manuscript.variant:
                texts.append(f"({plain(manuscript.variant_word).lower()} {manuscript.variant})")
        head, *rows = strips = _spaced(list(map(_strip, blocks)), 0, 4)
        resumed = [*self._above_table([table.label and continued(table.label)]), head]
        for strip, row in zip(rows, table.rows, strict=True):
            strip.resumed, strip.held = resumed, isinstance(row, Section)
        for strip in (head, *rows[:-1][:1], *rows[-2:-1]):
            strip.held = True
        return self._above_table(texts) + strips

    def _above_table(self, texts: Sequence[object]) -> list[Strip]:
        return _spaced([self._whole(texts, self._caption)], 2, 1.5, held=True)

    def _whole(self, texts: Iterable[object], style: Style) -> Strip:
        return _strip(stacked(lines((w for text in texts for w in words(text, style)), style)))
