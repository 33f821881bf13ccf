"""An instructor's own variant tables. Every variant is solved before it is saved."""

from collections.abc import Mapping
from typing import Any

from django.contrib.auth.models import User

from calc.courses import Course
from calc.courses.generating import generate
from calc.worksheet import Value
from coursework.classroom import enrolment
from coursework.classroom.models import Table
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
        "fails": enrolment.failures(course, read),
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
    """Change one column, or add a variant after the last."""
    if index < len(table.columns):
        old = table.columns[index]
        table.columns[index] = _column(table.course, old["position"], old["keys"], inputs)
    else:
        table.columns.append(_column(table.course, 1, str(index + 1), inputs))
    table.save()
    for assignment in table.assignment_set.all():
        enrolment.hand_out(assignment)
