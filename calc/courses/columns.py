"""A variant table, as its columns."""

from collections.abc import Iterable
from typing import NamedTuple

from calc.courses.course import Course
from calc.worksheet import Value


class Column(NamedTuple):
    """The inputs that a variant's number gives, or any of some letters at one place of a cipher."""

    position: int
    keys: str
    inputs: dict[str, Value]


def inputs_of(course: Course, columns: Iterable[Column]) -> dict[str, Value]:
    return {id: course.read(id, str(cell)) for each in columns for id, cell in each.inputs.items()}


def all_values(columns: Iterable[Column]) -> dict[str, list[Value]]:
    """What any variant has for each input."""
    found: dict[str, set[Value]] = {}
    for column in columns:
        for id, value in column.inputs.items():
            found.setdefault(id, set()).add(value)
    return {id: sorted(values, key=str) for id, values in found.items()}


def usual_values(course: Course, table: Iterable[Column]) -> dict[str, list[Value]]:
    """What the table, the course's usual variants or the guide's example has for each input."""
    listed, usual = all_values(table), course.usual or {}
    return {
        id: list(dict.fromkeys([*listed.get(id, ()), *usual.get(id, ()), value]))
        for id, value in course.example.inputs.items()
    }
