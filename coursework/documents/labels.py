"""The numbers of figures, tables, formulas and sources, and the words that point to them."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from calc.worksheet import Citation, Source, Text, _, verbatim

Kind = Literal["figure", "table", "formula"]


class Label(NamedTuple):
    kind: Kind
    chapter: str  # none, in a chapter that has no number
    place: int

    @property
    def text(self) -> str:
        return f"{self.chapter}.{self.place}" if self.chapter else str(self.place)

    @property
    def anchor(self) -> str:
        return f"{self.kind}-{self.text.replace('.', '-')}"


class Cited(NamedTuple):
    """A citation, by its source's place in the list of references."""

    number: int
    citation: Citation


class Mentioning(NamedTuple):
    """A text with a mention in brackets before its last stop."""

    text: Text
    mention: Text


class Numbering:
    """Each chapter counts afresh; those with no number share one count."""

    def __init__(self) -> None:
        self.sources: list[Source] = []
        self._counts: Counter[tuple[Kind, str]] = Counter()

    def label(self, kind: Kind, chapter: str) -> Label:
        self._counts[kind, chapter] += 1
        return Label(kind, chapter, self._counts[kind, chapter])

    def cite(self, citation: Citation | None) -> Cited | None:
        """Sources are numbered in the order in which they are first cited."""
        if citation is None:
            return None
        if citation.source not in self.sources:
            self.sources.append(citation.source)
        return Cited(self.sources.index(citation.source) + 1, citation)


def mentioning(text: Text, labels: Sequence[Label]) -> Text:
    """As in "We adopt the I-beam 36 (table 3.1, fig. 3.2)."."""
    if not labels:
        return text
    mention = _short(labels[0])
    for before, label in pairwise(labels):
        item = label if label.kind == before.kind else _short(label)
        mention = verbatim("{mention}, {item}", mention=mention, item=item)
    return verbatim("{text}", text=Mentioning(text, mention))


def continued(label: Label) -> Text:
    return _("Table\u00a0{number}, continued", number=label)


def _short(label: Label) -> Text:
    if label.kind == "figure":
        return _("fig.\u00a0{number}", number=label)
    return _("tab.\u00a0{number}", number=label)
