"""Two works, or several sets of data, as the rows of one table."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calc.courses import Course
from calc.worksheet import Text, Value
from coursework.classroom import chapters, input_names, stored_marks
from coursework.classroom.evidence.likeness import Likeness
from coursework.classroom.models import Submission


class Datum(NamedTuple):
    label: Text
    cells: list[tuple[object, bool]]  # each value, and whether it is not the first set's

    @property
    def differs(self) -> bool:
        return any(other for _value, other in self.cells)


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


def answers(
    one: Submission, other: Submission, likeness: Likeness | None
) -> list[tuple[Text, list[chapters.Row]]]:
    """All that either has given."""
    works = [
        {each["id"]: each for each in stored_marks.rows(sent) if each["given"]}
        for sent in (one, other)
    ]
    telling = {*likeness.slips, *likeness.sizes} if likeness else set()
    rows = (
        each | {"verdicts": [work.get(id) for work in works], "telling": id in telling}
        for id, each in (works[0] | works[1]).items()
    )
    return chapters.by_chapter(one.work.assignment.course, rows)
