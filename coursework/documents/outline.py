"""A worksheet arranged for reading: worded, numbered and cross-referenced.

The page and the PDF both show this outline, and add only their own layout.
"""

from collections.abc import Sequence
from itertools import takewhile
from typing import Literal

from calc.courses import Course, Worksheet
from calc.worksheet import Citation, Expr, Named, Number, Quantity, Source, Text, _, verbatim
from calc.worksheet.steps import (
    Block,
    Comparison,
    Figure,
    Fold,
    Heading,
    Listing,
    Prose,
    Step,
    Tabulation,
)
from calc.worksheet.symbols import symbol_of
from coursework.documents import equation
from coursework.documents.entries import (
    Chapter,
    Choice,
    Folder,
    Grid,
    Illustration,
    Paragraph,
    Row,
    Section,
    Table,
    Working,
)
from coursework.documents.graphics.plot import plot
from coursework.documents.sentences import bound, is_plain

Medium = Literal["screen", "pdf", "word"]


class Outline:
    def __init__(self, worksheet: Worksheet, medium: Medium, remarks: bool) -> None:
        self.worksheet = worksheet
        self.chapters: list[Chapter] = []
        self.sources: list[Source] = []
        self.next_table = 1
        self._next_figure = 1
        self._remarks = remarks
        self._on_screen = medium == "screen"
        self._doubted: set[Source] = set()
        self._last_doubted: Citation | None = None
        # Corrections and caveats wait here for a place where they do not part a formula from its legend.
        self._asides: list[Paragraph] = []
        self._folders: list[Folder] = []
        blocks = (
            b
            for b in worksheet.blocks
            if remarks or not (isinstance(b, Prose) and b.role == "remark")
        )
        for block in blocks:
            if isinstance(block, Fold):
                inside = takewhile(lambda each: not isinstance(each, Fold), blocks)
                self._fold(block, list(inside), shown=medium != "pdf")
            else:
                self._add(block, self.chapters[-1] if self.chapters else None)
        self._cite(worksheet.course.guide.whole())

    @property
    def assignment(self) -> Chapter | None:
        """The course's own assignment form, if it has one."""
        return self.chapters[0] if self.chapters[0].anchor == "assignment" else None

    @property
    def body(self) -> list[Chapter]:
        return self.chapters[1:] if self.assignment else self.chapters

    def _fold(self, fold: Fold, blocks: list[Block], shown: bool) -> None:
        assert fold.title is not None
        steps = [block for block in blocks if isinstance(block, Step)]
        # The table shows the utilisations, so the summary repeats only those that fail.
        self.chapters[-1].checks += [step for step in steps if step.fails]
        if shown:
            inside = Chapter("", fold.title, "", new_page=False)
            for block in blocks:
                self._add(block, inside)
            self._folders.append(Folder(fold.title, inside.entries, steps))
        else:
            for step in steps:
                self._cite(step.citation)

    def _add(self, block: Block, chapter: Chapter | None) -> None:
        if isinstance(block, Heading):
            self._heading(block)
            return
        assert chapter is not None and not isinstance(block, Fold)
        if isinstance(block, Step) and not (block.printed or self._on_screen):
            return
        if isinstance(block, Prose):
            closing = self._closing(chapter) if block.role == "conclusion" else []
            chapter.entries.append(Paragraph(block.role, [block.text, *closing]))
        elif isinstance(block, Listing):
            self._table(chapter, block)
        elif isinstance(block, Tabulation):
            self._number_table(chapter)
            chapter.entries.append(Grid(self.next_table - 1, block.caption, block.head, block.rows))
            chapter.entries += self._folders
            self._folders.clear()
        elif isinstance(block, Figure):
            self._figure(chapter, block)
        elif isinstance(block, Comparison):
            chapter.entries.append(self._working(chapter, [], block))
        else:
            self._step(chapter, block)
        if not isinstance(chapter.entries[-1], Row):
            chapter.entries += self._asides
            self._asides.clear()

    def _heading(self, heading: Heading) -> None:
        def titled(number: str) -> Text:
            pattern = heading.pattern or verbatim("{number} {title}")
            return (
                pattern._replace(arguments={"number": number, "title": heading.title})
                if number
                else heading.title
            )

        if heading.level == 1:
            self.chapters.append(
                Chapter(heading.anchor, titled(heading.number), heading.number, heading.new_page)
            )
            return
        chapter = self.chapters[-1]
        counts = [0] * 3
        for level in (*(section.level for section in chapter.sections), heading.level):
            counts[level - 2 :] = [counts[level - 2] + 1, 0, 0]
        place = [str(count) for count in counts[: heading.level - 1]]
        title = titled(".".join([chapter.number, *place]) if chapter.number else "")
        chapter.entries.append(Section("-".join([chapter.anchor, *place]), title, heading.level))

    def _closing(self, chapter: Chapter) -> list[Text]:
        figures = [entry.number for entry in chapter.entries if isinstance(entry, Illustration)]
        shown = [_("See figure {number}.", number=number) for number in figures]
        if len(figures) > 1:
            shown = [_("See figures {first}–{last}.", first=figures[0], last=figures[-1])]
        if not chapter.fails:
            return [_("All checks pass."), *shown] if chapter.checks else shown
        failed = listed([check.label for check in chapter.checks if check.fails])
        return [_("This design cannot be used, as it fails in: {checks}.", checks=failed), *shown]

    def _table(self, chapter: Chapter, listing: Listing) -> None:
        rows = [self._row(step, step.id in listing.recalled) for step in listing.rows]
        shared = rows[0].source if all(row.source == rows[0].source for row in rows) else None
        self._number_table(chapter)
        chapter.entries.append(Table(self.next_table - 1, listing.caption, rows, shared))
        chapter.inputs += [row for row in rows if row.step.kind == "input" and not row.recalled]
        own = [row.step for row in rows if not row.recalled]
        doubted = [
            (step, step.citation.source)
            for step in own
            if step.citation and step.citation.unconfirmed
        ]
        if own and len(doubted) == len(own):
            text = _("These figures were recalled and have not been confirmed against the source.")
            chapter.entries.append(Paragraph("caveat", [text]))
        else:
            for step, source in doubted:
                self._doubt(step, source)
        for step in own:
            self._correct(step)

    def _number_table(self, chapter: Chapter) -> None:
        before = chapter.entries[-1] if chapter.entries else None
        if isinstance(before, Paragraph) and before.kind == "paragraph":
            before.sentences.append(_("The values are in table {number}.", number=self.next_table))
        self.next_table += 1

    def _correct(self, step: Step) -> None:
        course = self.worksheet.course
        # Where the guide's example passes and should not, print says so too.
        if (self._remarks or step.fails) and step.id in course.example.corrections:
            printed, right, why = correction(course, step.id)
            text = _(
                "In its example the guide has {printed} where {right} is right.",
                printed=printed,
                right=right,
            )
            self._asides.append(Paragraph("correction", [text, why]))
        slip = course.example.errata.get(step.id)
        if self._remarks and slip and slip.shown_by.items() <= self.worksheet.inputs.items():
            text = _(
                "In the guide: {printed}; here: {right}.", printed=slip.printed, right=slip.right
            )
            self._asides.append(Paragraph("correction", [text, slip.why]))

    def _figure(self, chapter: Chapter, figure: Figure) -> None:
        drawing, caption = figure.draw(), figure.caption
        if drawing.scale:
            caption = _("{caption} (scale 1:{scale})", caption=caption, scale=drawing.scale)
        chapter.entries.append(Illustration(self._next_figure, caption, plot(drawing)))
        self._next_figure += 1

    def _step(self, chapter: Chapter, step: Step) -> None:
        if step.kind == "choice":
            # A size from the designer's own head is in no range of sizes; a profile always is.
            cited = step.by_rule or isinstance(step.result, Named)
            chapter.entries.append(Choice(step, self._cite(step.citation) if cited else None))
        elif step.text is None:
            chapter.entries.append(self._row(step))
        elif not self._join(chapter, step):
            chapter.entries.append(self._working(chapter, [step], step))
        if step.kind == "check":
            chapter.checks.append(step)
        self._correct(step)
        if step.citation and step.citation.unconfirmed:
            self._doubt(step, step.citation.source)

    def _doubt(self, step: Step, source: Source) -> None:
        """Every unconfirmed figure says so; a range of sizes, only where it is first used."""
        if step.kind != "choice" and step.text:
            text = _(
                "The figures of this table were recalled and have not been confirmed against the source."
            )
            # Two rows of a table and the interpolation between them are one reading.
            if step.citation is self._last_doubted:
                return
            self._last_doubted = step.citation
        elif step.kind != "choice":
            assert isinstance(step.result, Quantity)
            text = _(
                "{figure:=} was recalled and has not been confirmed against the source.",
                figure=step.result,
            )
        elif source not in self._doubted:
            self._doubted.add(source)
            text = _(
                "Here and below, the sizes of {standard} were recalled and have not been "
                "confirmed against it.",
                standard=source.short,
            )
        else:
            return
        self._asides.append(Paragraph("caveat", [text]))

    def _working(self, chapter: Chapter, steps: list[Step], block: Step | Comparison) -> Working:
        assert block.text is not None
        source, condition = self._cite(block.citation), block.condition
        outcome = block.outcome if isinstance(block, Comparison) else None
        if condition and is_plain(condition):
            return Working(steps, block.text, source, None, bound(condition), [], outcome)
        line = equation.of_condition(condition) if condition else equation.of_step(steps[0])
        expr = condition.utilisation if condition else steps[0].expr
        assert expr is not None
        return Working(
            steps, block.text, source, line, None, self._take_legend(chapter, expr), outcome
        )

    def _join(self, chapter: Chapter, check: Step) -> bool:
        """Write a check in one with the step just before it, if that step is one of its sides."""
        last, condition = chapter.entries[-1] if chapter.entries else None, check.condition
        if not condition or len(condition.parts) > 1:
            return False
        sides = (condition.parts[0].demand, condition.parts[0].capacity)
        if isinstance(last, Choice) and not last.check:
            if check.fails or not is_plain(condition):
                return False
            last.check = check if any(equation.is_side(last.step, side) for side in sides) else None
            return bool(last.check)
        if not isinstance(last, Working) or last.verdict or last.check or not last.steps:
            return False
        (formula,) = last.steps
        if formula.unit != condition.unit or not any(equation.is_side(formula, s) for s in sides):
            return False
        assert check.text is not None
        last.steps.append(check)
        last.lead, last.source = check.text, self._cite(check.citation) or last.source
        last.line = equation.of_condition(condition, formula)
        return True

    def _take_legend(self, chapter: Chapter, expr: Expr) -> list[Row]:
        """Figures stated just before a formula that uses them go under it, after "where"."""
        used = {leaf.id for leaf in expr.leaves() if isinstance(leaf, Quantity)}
        legend: list[Row] = []
        while (
            chapter.entries
            and isinstance(row := chapter.entries[-1], Row)
            and row.step.id in used
            and row.step.kind == "lookup"
        ):
            legend.insert(0, row)
            chapter.entries.pop()
        return legend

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


def places(worksheet: Worksheet) -> dict[str, Text]:
    """For each step in order, the chapter and section that it stands in."""
    found: dict[str, Text] = {}
    chapter = place = verbatim("")
    for block in worksheet.blocks:
        if isinstance(block, Heading) and block.level == 1:
            chapter = place = block.title
        elif isinstance(block, Heading):
            place = verbatim("{chapter}. {section}", chapter=chapter, section=block.title)
        for step in block.rows if isinstance(block, Listing) else [block]:
            if isinstance(step, Step):
                found.setdefault(step.id, place)
    return found


def correction(course: Course, id: str) -> tuple[Text, Text, Text]:
    """What the guide prints for a step of its example, what is right, and why they differ."""
    printed, why = course.example.corrections[id]
    result = course.worked_example.steps[id].result
    assert isinstance(result, Quantity)
    wrong = Quantity(printed, result.unit, result.symbol)
    return (
        verbatim("{x:=}" if result.symbol else "{x}", x=wrong),
        verbatim("{x}", x=Number(result.number, result.unit)),
        why,
    )


def listed(texts: Sequence[Text | None]) -> Text:
    """Texts one after another, parted by semicolons."""
    names = {f"item{index}": text for index, text in enumerate(texts)}
    return verbatim("; ".join(f"{{{name}}}" for name in names), **names)
