"""The pieces that a note is read in. A template tells them apart by `kind`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import ClassVar

from django.utils.translation import gettext

from calc.worksheet import Text
from calc.worksheet.steps import Step
from calc.worksheet.symbols import Symbol
from coursework.documents.equation import Equation
from coursework.documents.graphics.picture import Picture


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
    """A formula, a check or an interpolation, with the symbols that it brings in."""

    kind: ClassVar = "working"
    step: Step
    source: Text | None
    equation: Equation
    legend: list[Row]

    @property
    def on_paper(self) -> Equation:
        """There, a check that passes says so on its own line."""
        if self.step.kind != "check" or self.step.fails:
            return self.equation
        ending = " — " + gettext("the condition is met") + self.equation.ending
        return self.equation._replace(ending=ending)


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
