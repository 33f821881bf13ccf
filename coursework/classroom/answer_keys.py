"""Answer keys: a page for each student, with the data, the rules' sizes and the key steps."""

from collections.abc import Iterable
from typing import Any

from django.template.loader import render_to_string

from calc import marking
from coursework.checking.questions import data, question
from coursework.classroom.models import Assignment, Work
from coursework.documents.pdf import engine

AT_ONCE = 50


def _key(assignment: Assignment, work: Work) -> dict[str, Any]:
    marks = marking.mark(assignment.course, work.inputs, {})
    steps = marks.design.steps
    groups = [
        (chapter.title, [question(marks, steps[id]) for id in chapter.keys])
        for chapter in marks.chapters
    ]
    return {
        "work": work,
        "failures": marks.design.failures,
        "data": [(each, steps[each.id].result) for each in data(marks)],
        "groups": [
            (title, [(each, steps[each.id].result) for each in asked]) for title, asked in groups
        ],
    }


def as_pdf(assignment: Assignment, works: Iterable[Work]) -> bytes:
    context = {"assignment": assignment, "keys": [_key(assignment, work) for work in works]}
    return engine.render(render_to_string("classroom/answer_keys.html", context))
