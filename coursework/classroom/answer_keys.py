"""Answer keys: a page for each student, with the data and all that the answer form asks."""

from collections.abc import Sequence
from itertools import groupby
from typing import Any

from django.template.loader import render_to_string

from calc import marking
from calc.courses import COURSES, Course
from calc.worksheet.steps import Step
from coursework.checking.questions import value_of
from coursework.classroom import input_names, stored_marks
from coursework.classroom.models import Work
from coursework.documents.pdf import engine
from coursework.server.folders import ASSETS
from coursework.server.jobs.orders import Order

AT_ONCE = 50

Holder = dict[str, Any]  # a student's name, variant and inputs


def order_for(works: Sequence[Work], language: str, printed: bool = False) -> Order:
    """The works are of one assignment. `printed` keys are a part of the site's page for printing.

    Otherwise they are a file: a PDF, or without Pango a page that needs nothing else.
    """
    assignment = works[0].assignment
    return Order.of(
        as_leaves if printed else as_pdf if engine.available() else as_page,
        language,
        course_id=assignment.course_id,
        group=assignment.group.name,
        holders=[{"name": w.student.name, "variant": w.variant, "inputs": w.inputs} for w in works],
    )


def as_leaves(course_id: str, group: str, holders: list[Holder]) -> bytes:
    course = COURSES[course_id]
    context = {"course": course, "group": group, "keys": [_key(course, each) for each in holders]}
    return render_to_string("classroom/key_leaves.html", context).encode()


def as_page(course_id: str, group: str, holders: list[Holder]) -> bytes:
    styles = (ASSETS / "static" / "css" / "keys.css").read_text("utf-8")
    context = {"styles": styles, "leaves": as_leaves(course_id, group, holders).decode()}
    return render_to_string("classroom/answer_keys.html", context).encode()


def as_pdf(course_id: str, group: str, holders: list[Holder]) -> bytes:
    return engine.render(as_page(course_id, group, holders).decode())


def _key(course: Course, holder: Holder) -> dict[str, Any]:
    marks = marking.mark(course, holder["inputs"], {})
    steps, name = marks.design.steps, stored_marks.namer(marks)
    inputs = (step for step in steps.values() if step.kind == "input")

    def row(step: Step) -> tuple[object, object, object]:
        """A check is asked by one of its sides, and its utilisation stands beside that."""
        whole = steps[step.id]
        is_side = whole.kind == "check" and step.value != whole.value
        return name(step), value_of(step), whole.result if is_side else None

    # In two columns, a key fills one page.
    rows = [(each.chapter.title, row(step)) for each in marking.asked(marks) for step in each.steps]
    half = (len(rows) + 1) // 2
    return holder | {
        "failures": marks.design.failures,
        "data": [
            (problem, [*map(row, given)])
            for problem, given in groupby(inputs, lambda s: input_names.problem_of(course, s.id))
        ],
        "columns": (rows[:half], rows[half:]),
    }
