"""A worksheet arranged for reading: worded, numbered and cross-referenced.

The page and the PDF both show this outline, and add only their own layout.
"""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import ClassVar

from calc.courses import Worksheet
from calc.worksheet import Citation, Number, Quantity, Source, Text, _, verbatim
from calc.worksheet.steps import Block, Figure, Heading, Listing, Prose, Step
from calc.worksheet.symbols import Symbol, symbol_of
from coursework.export.equation import Equation, equation
from coursework.export.picture import Picture
from coursework.export.plot import plot

UNCONFIRMED = _("This figure was recalled and has not been confirmed against the source.")


@dataclass
class Chapter:
    kind: ClassVar = "chapter"
    anchor: str
    title: Text
    entries: list[Entry] = field(default_factory=list)
    checks: list[Step] = field(default_factory=list)
    inputs: list[Row] = field(default_factory=list)

    @property
    def sections(self) -> list[Section]:
        return [entry for entry in self.entries if isinstance(entry, Section)]

    @property
    def fails(self) -> bool:
        return any(check.fails for check in self.checks)


@dataclass
class Section:
    kind: ClassVar = "section"
    anchor: str
    title: Text
    level: int


@dataclass
class Paragraph:
    kind: str  # paragraph, remark, conclusion or caveat
    sentences: list[Text]


@dataclass
class Row:
    """A step that is stated rather than worked out."""

    kind: ClassVar = "given"
    step: Step
    symbol: Symbol | None
    value: Text
    source: Text | None
    recalled: bool = False


@dataclass
class Table:
    kind: ClassVar = "table"
    number: int
    caption: Text
    rows: list[Row]
    source: Text | None  # if all rows have the same one

    @property
    def has_inputs(self) -> bool:
        return any(row.step.kind == "input" and not row.recalled for row in self.rows)

    @property
    def has_sources(self) -> bool:
        return not self.source and any(row.source for row in self.rows)


@dataclass
class Working:
    """A formula, a check or an interpolation, with the symbols that it brings in."""

    kind: ClassVar = "working"
    step: Step
    source: Text | None
    equation: Equation
    legend: list[Row]


@dataclass
class Choice:
    kind: ClassVar = "choice"
    step: Step
    source: Text | None
    sentences: list[Text]
    adopted: Text


@dataclass
class Illustration:
    kind: ClassVar = "figure"
    number: int
    caption: Text
    picture: Picture


Entry = Section | Paragraph | Row | Table | Working | Choice | Illustration


class Outline:
    def __init__(self, worksheet: Worksheet, remarks: bool = True) -> None:
        self.worksheet = worksheet
        self.chapters: list[Chapter] = []
        self.sources: list[Source] = []
        self.next_table = 1
        self._next_figure = 1
        for block in worksheet.blocks:
            if remarks or not (isinstance(block, Prose) and block.role == "remark"):
                self._add(block)
        self._cite(worksheet.course.guide.whole())

    def _add(self, block: Block) -> None:
        if isinstance(block, Heading):
            self._heading(block)
            return
        chapter = self.chapters[-1]
        if isinstance(block, Prose):
            closing = self._closing(chapter) if block.role == "conclusion" else []
            chapter.entries.append(Paragraph(block.role, [block.text, *closing]))
        elif isinstance(block, Listing):
            self._table(chapter, block)
        elif isinstance(block, Figure):
            self._figure(chapter, block)
        else:
            self._step(chapter, block)

    def _heading(self, heading: Heading) -> None:
        title = heading.title
        if heading.number:
            pattern = heading.pattern or verbatim("{number} {title}")
            title = pattern._replace(arguments={"number": heading.number, "title": title})
        if heading.level == 1:
            self.chapters.append(Chapter(heading.anchor, title))
        else:
            self.chapters[-1].entries.append(Section(heading.anchor, title, heading.level))

    def _closing(self, chapter: Chapter) -> list[Text]:
        figures = [entry.number for entry in chapter.entries if isinstance(entry, Illustration)]
        shown = [_("See figure {number}.", number=figures[-1])] if figures else []
        if not chapter.fails:
            return [_("All checks pass."), *shown] if chapter.checks else shown
        failed = listed([check.label for check in chapter.checks if check.fails])
        return [_("This design cannot be used, as it fails in: {checks}.", checks=failed), *shown]

    def _table(self, chapter: Chapter, listing: Listing) -> None:
        rows = [self._row(step, step.id in listing.recalled) for step in listing.rows]
        shared = rows[0].source if all(row.source == rows[0].source for row in rows) else None
        before = chapter.entries[-1] if chapter.entries else None
        if isinstance(before, Paragraph) and before.kind == "paragraph":
            before.sentences.append(_("The values are in table {number}.", number=self.next_table))
        chapter.entries.append(Table(self.next_table, listing.caption, rows, shared))
        chapter.inputs += [row for row in rows if row.step.kind == "input" and not row.recalled]
        self.next_table += 1
        if any(step.citation and step.citation.unconfirmed for step in listing.rows):
            text = _("These figures were recalled and have not been confirmed against the source.")
            chapter.entries.append(Paragraph("caveat", [text]))

    def _figure(self, chapter: Chapter, figure: Figure) -> None:
        drawing, caption = figure.draw(), figure.caption
        if drawing.scale:
            caption = _("{caption} (scale 1:{scale})", caption=caption, scale=drawing.scale)
        chapter.entries.append(Illustration(self._next_figure, caption, plot(drawing)))
        self._next_figure += 1

    def _step(self, chapter: Chapter, step: Step) -> None:
        if step.text is None:
            chapter.entries.append(self._row(step))
        elif step.kind == "choice":
            chapter.entries.append(self._choice(step))
        else:
            legend = self._take_legend(chapter, step)
            line = equation(step, "," if legend else ".")
            chapter.entries.append(Working(step, self._cite(step.citation), line, legend))
        if step.kind == "check":
            chapter.checks.append(step)
        if step.citation and step.citation.unconfirmed:
            chapter.entries.append(Paragraph("caveat", [UNCONFIRMED]))

    def _take_legend(self, chapter: Chapter, step: Step) -> list[Row]:
        """Figures stated just before a formula that uses them go under it, after "where"."""
        assert step.expr is not None
        used = {leaf.id for leaf in step.expr.leaves() if isinstance(leaf, Quantity)}
        legend: list[Row] = []
        while (
            chapter.entries and isinstance(row := chapter.entries[-1], Row) and row.step.id in used
        ):
            legend.insert(0, row)
            chapter.entries.pop()
        return legend

    def _choice(self, step: Step) -> Choice:
        sentences: list[Text] = []
        if step.rejection:
            tried, check = step.rejection
            sentences.append(
                _(
                    "The nearest size, {tried}, fails the check “{check}”: {utilisation} > {limit}.",
                    tried=tried,
                    check=check.label,
                    utilisation=check.value,
                    limit=check.limit,
                )
            )
        sentences.append(
            _("By the designer's own decision we adopt") if step.pinned else _("We adopt")
        )
        adopted = verbatim("{result:=}", result=step.result)
        return Choice(step, self._cite(step.citation), sentences, adopted)

    def _row(self, step: Step, recalled: bool = False) -> Row:
        result, read = step.result, step.expr
        value = verbatim("{value}", value=result)
        if step.kind == "lookup" and isinstance(read, Number) and read.unit != step.unit:
            value = value if recalled else verbatim("{read} = {value}", read=read, value=result)
        symbol = symbol_of(result.symbol) if isinstance(result, Quantity) else None
        return Row(step, symbol, value, None if recalled else self._cite(step.citation), recalled)

    def _cite(self, citation: Citation | None) -> Text | None:
        """Sources are numbered in the order in which they are first cited."""
        if citation is None:
            return None
        if citation.source not in self.sources:
            self.sources.append(citation.source)
        return verbatim(
            "[{number},\u00a0{place}]" if citation.place else "[{number}]",
            number=self.sources.index(citation.source) + 1,
            place=citation.place,
            name=citation.source.short,
        )


def listed(texts: list[Text | None]) -> Text:
    """Texts one after another, parted by semicolons."""
    names = {f"item{index}": text for index, text in enumerate(texts)}
    return verbatim("; ".join(f"{{{name}}}" for name in names), **names)
