"""Two works, or several sets of data, as the rows of one table."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from calc.courses import Course
from calc.worksheet import Text, Value
from coursework.classroom import input_names
from coursework.classroom.evidence.likeness import Likeness
from coursework.classroom.models import Submission


class Datum(NamedTuple):
    label: Text
    cells: list[tuple[object, bool]]  # each value, and whether it is not the first set's

    @property
    def differs(self) -> bool:
        return any(other for _value, other in self.cells)


class Answers(NamedTuple):
    label: dict[str, str]
    verdicts: list[dict[str, Any] | None]
    telling: bool


def data(course: Course, sets: Sequence[Mapping[str, Value]]) -> list[Datum]:
    """The inputs in which they differ."""
    rows = (
        Datum(
            input_names.in_full(course, id),
            [(field.result(each[id]), each[id] != sets[0][id]) for each in sets],
        )
        for id, field in course.inputs.items()
        if all(id in each for each in sets)
    )
    return [row for row in rows if row.differs]


def answers(one: Submission, other: Submission, likeness: Likeness | None) -> list[Answers]:
    """All that either has given, in the note's order."""
    works = [{each["id"]: each for each in sent.verdicts if each["given"]} for sent in (one, other)]
    telling = {*likeness.slips, *likeness.sizes} if likeness else set()
    return [
        Answers(each["label"], [work.get(id) for work in works], id in telling)
        for id, each in (works[0] | works[1]).items()
    ]
