"""An instructor's own variant tables. Every variant is solved before it is saved."""

from collections.abc import Mapping
from typing import Any

from django.contrib.auth.models import User

from calc.courses import Course
from calc.courses.generating import generate
from calc.worksheet import BadInput, Value, _
from coursework.classroom.models import Table
from coursework.classroom.variant_changes import failures
from coursework.notes import variants

MOST_VARIANTS = 300


def _column(
    course: Course, position: int, keys: str, inputs: Mapping[str, Value]
) -> dict[str, Any]:
    """A cipher's column is solved with the example's data for the other letters."""
    read = {id: course.read(id, str(value)) for id, value in inputs.items()}
    return {
        "position": position,
        "keys": keys,
        "inputs": read,
        "fails": failures(course, read),
    }


def make(owner: User, course: Course, name: str, count: int, seed: str = "") -> Table:
    """A copy of the guide's table, or `count` new variants if it has none. A seed fixes which."""
    table = Table(owner=owner, course_id=course.id, name=name)
    if course.usual is None:
        table.columns = [_column(course, *column) for column in variants.shipped(course)]
    else:
        sound, unsound = generate(course, min(count, MOST_VARIANTS), seed or table.id)
        table.columns = [
            {"position": 1, "keys": str(number), "inputs": inputs, "fails": []}
            for number, inputs in enumerate(sound, 1)
        ]
        table.set_aside = [_column(course, 1, "", inputs) for inputs in unsound]
    table.save()
    return table


def put(table: Table, index: int, inputs: Mapping[str, Value]) -> None:
    old = table.columns[index]
    table.columns[index] = _column(table.course, old["position"], old["keys"], inputs)
    table.save()


def add(table: Table, since: int, inputs: Mapping[str, Value]) -> None:
    """After the last, unless a second click brings what was added `since` the table was that long."""
    column = _column(table.course, 1, str(len(table.columns) + 1), inputs)
    if any(each["inputs"] == column["inputs"] for each in table.columns[since:]):
        return
    if len(table.columns) >= MOST_VARIANTS:
        raise BadInput(_("A table holds at most {limit} variants.", limit=MOST_VARIANTS))
    table.columns.append(column)
    table.save()
