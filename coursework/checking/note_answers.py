"""What the answer form takes from a student's note, and keeps of it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple, TypedDict

from calc.marking.answers import twins
from calc.worksheet import Option
from calc.worksheet.measures import read_measure
from coursework.checking import questions
from coursework.checking.marked_notes import MarkedNote
from coursework.checking.questions import Question
from coursework.documents.wording import decimal, plain, unit_name

_LONGEST_LINE, _MOST_SLIPS = 400, 100
_NUMBER = re.compile(r"(-?\d+(?:\.\d+)?)( .+)?")


class Source(NamedTuple):
    answer: str
    line: str


class Slip(NamedTuple):
    line: str
    remark: str


class Excerpt(TypedDict):
    """As it is stored with a draft."""

    name: str
    sources: dict[str, Source]  # by the step's id
    slips: list[Slip]  # in the other lines
    pictures: int


def excerpt(marked: MarkedNote, name: str) -> Excerpt:
    sources = {id: source(marked, id) for id in _wanted(marked)}
    slips = [*_slips(marked)][:_MOST_SLIPS]
    return Excerpt(name=name, sources=sources, slips=slips, pictures=marked.note.pictures)


def source(marked: MarkedNote, id: str) -> Source:
    found = marked.reading.found[id]
    asked = questions.by_id(marked.marks, id)
    return Source(_as_written(found.typed, asked), _cut(found.mention.text))


def _wanted(marked: MarkedNote) -> list[str]:
    """The sizes, the key steps, and the slips that those are carried from.

    A stress stands in for its check, if only it was found.
    """
    answers, design = marked.reading.answers, marked.marks.design
    twin_of = twins(design.steps)
    keys = {id if id in answers else twin_of.get(id) for id in marked.marks.keys}
    keys |= {id for id, each in marked.marks.judged.items() if each.verdict == "wrong"}
    return [id for id in answers if id in keys or id in design.course.choices]


def _as_written(typed: str, asked: Question) -> str:
    """In the reader's language, and with a unit only where the field has another."""
    number = _NUMBER.fullmatch(typed)
    if not number or isinstance(asked.field, Option):
        return typed
    unit = read_measure(typed).unit
    name = unit_name(unit) if unit else asked.unit
    return decimal(number[1]) + ("" if name == asked.unit else f" {name}")


def _slips(marked: MarkedNote) -> Iterator[Slip]:
    """The comments of the file: a line shows more of a slip's cause than its result does."""
    for _paragraph, line, text, judged in marked.remarks():
        if judged is None or judged.verdict != "carried":
            yield Slip(_cut(line), plain(text))


def _cut(line: str) -> str:
    """A line ends with its result."""
    return line if len(line) <= _LONGEST_LINE else "…" + line[-_LONGEST_LINE:]
