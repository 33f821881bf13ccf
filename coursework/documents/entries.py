"""The pieces that a note is read in. A template tells them apart by `kind`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import ClassVar

from calc.worksheet import Number, Text, _, verbatim
from calc.worksheet.steps import Step
from calc.worksheet.symbols import Symbol
from calc.worksheet.units import percent
from coursework.documents.equation import Equation
from coursework.documents.graphics.picture import Picture
from coursework.documents.sentences import adoption, dropped_trial
from coursework.documents.wording import plain


@dataclass
class Chapter:
    kind: ClassVar = "chapter"
    anchor: str
    title: Text
    number: str
    new_page: bool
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
    kind: str  # paragraph, remark, correction, notice, conclusion or caveat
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
class Grid:
    kind: ClassVar = "grid"
    number: int
    caption: Text
    head: Sequence[Text]
    rows: Sequence[Sequence[object]]

    @property
    def wide(self) -> bool:
        return len(self.head) > 6


@dataclass
class Working:
    """A formula, a check or an interpolation, with the symbols that it brings in.

    A check shares the line of a formula that gives one of its sides. A plain bound has no line: it
    stands in the sentence.
    """

    kind: ClassVar = "working"
    steps: list[Step]  # none, for a comparison that decides nothing
    lead: Text
    source: Text | None
    line: Equation | None
    bound: Text | None = None
    legend: list[Row] = field(default_factory=list)
    outcome: Text | None = None  # what follows from a comparison

    @property
    def check(self) -> Step | None:
        return next((step for step in self.steps if step.kind == "check"), None)

    @property
    def fails(self) -> bool:
        return bool(self.check and self.check.fails)

    @property
    def verdict(self) -> Text | None:
        """The words that end the line."""
        if self.line and self.line.rounded_to:
            return _("we take {value}", value=self.line.rounded_to)
        if not self.check or self.fails:
            return self.outcome
        if float(self.check.value) > 1:
            allowed = Number(round(100 * (self.check.limit - 1), 6), percent)
            return _("the overstress is within the {allowed} that is allowed", allowed=allowed)
        return _("the condition is met")

    @property
    def equation(self) -> Equation:
        assert self.line is not None
        verdict = f" — {plain(self.verdict)}" if self.verdict else ""
        return self.line._replace(ending=verdict + ("," if self.legend else "."))

    @property
    def sentence(self) -> Text:
        """All that stands before the line, or in its place."""
        pattern = "{lead}" + "\u00a0{source}" * bool(self.source) + ":"
        if self.bound:
            pattern += " {bound}" + "\u00a0— {verdict}" * bool(self.verdict) + "."
        return verbatim(
            pattern, lead=self.lead, source=self.source, bound=self.bound, verdict=self.verdict
        )


@dataclass
class Choice:
    kind: ClassVar = "choice"
    step: Step
    source: Text | None
    check: Step | None = None  # a plain bound on the size, which it keeps

    @property
    def sentences(self) -> list[Text]:
        """The rule is given only where it is the reason."""
        if not (self.step.text and self.step.by_rule):
            return [adoption(self.step, self.source, self.check)]
        pattern = "{rule}" + "\u00a0{source}" * bool(self.source) + "."
        rule = verbatim(pattern, rule=self.step.text, source=self.source)
        return [rule, adoption(self.step, None, self.check)]

    @property
    def dropped_trial(self) -> Text | None:
        """For the page only."""
        return dropped_trial(self.step)


@dataclass
class Illustration:
    kind: ClassVar = "figure"
    number: int
    caption: Text
    picture: Picture


@dataclass
class Folder:
    """The working behind a row of the table above it."""

    kind: ClassVar = "folder"
    title: Text
    entries: list[Entry]
    steps: list[Step]

    @property
    def anchor(self) -> str:
        return f"fold-{self.steps[0].id}"


Entry = Folder | Section | Paragraph | Row | Table | Grid | Working | Choice | Illustration
