"""What a course's inputs are called where they stand together."""

from collections.abc import Mapping

from calc.courses import Course
from calc.worksheet import Text, verbatim


def problems(course: Course) -> Mapping[str, Text]:
    """Their titles by the prefix of their ids, in a course of separate problems."""
    return course.cipher_parts or (course.parts.titles if course.parts else {})


def problem_of(course: Course, id: str) -> Text | None:
    return problems(course).get(id.partition(".")[0])


def in_full(course: Course, id: str) -> Text:
    """Each problem has its own force and its own steel."""
    problem, label = problem_of(course, id), course.inputs[id].label
    return verbatim("{problem}: {label}", problem=problem, label=label) if problem else label
