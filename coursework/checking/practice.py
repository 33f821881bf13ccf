"""Where a visitor's answers to data of their own choosing are kept."""

import hashlib
from ast import literal_eval
from dataclasses import replace

from django.http import HttpRequest
from django.utils.deprecation import MiddlewareMixin

from calc.courses import COURSES
from coursework.checking.drafts import Answers, Draft
from coursework.notes import keepers
from coursework.notes.models import Practice
from coursework.notes.parameters import NoteParameters, as_parameter


def key_of(asked: NoteParameters) -> str:
    """The same data have the same answers, by whichever address they come."""
    data = sorted((id, as_parameter(value)) for id, value in asked.values.items())
    return hashlib.sha256(repr((asked.course.id, data)).encode()).hexdigest()


def _about(asked: NoteParameters) -> dict[str, str]:
    return {"course": asked.course.id, "variant": asked.variant, "query": asked.data_query()}


def answers_to(request: HttpRequest, asked: NoteParameters) -> Answers:
    found = keepers.find(request, Practice, key_of(asked))
    return found.draft if found else {}


def draft_of(request: HttpRequest, asked: NoteParameters) -> Draft:
    return Draft(
        asked.course,
        request.POST,
        keepers.find(request, Practice, key_of(asked)) or Practice(),
        lambda: keepers.claim(request, Practice, key_of(asked), **_about(asked)),
    )


class MoveDraftsOutOfSession(MiddlewareMixin):
    """Version 0.2.0 kept them there, each under the `repr` of its course and data."""

    def process_request(self, request: HttpRequest) -> None:
        if request.path == "/health" or "drafts" not in request.session:
            return
        for name, answers in request.session["drafts"].items():
            course_id, data = literal_eval(name)
            blank = NoteParameters.blank(COURSES[course_id])
            changes = {id: value for id, value in data if value != blank.assigned.get(id)}
            asked = replace(blank, changes=changes)
            Practice.objects.get_or_create(
                _about(asked) | {"draft": answers},
                keeper=keepers.keeper(request),
                key=key_of(asked),
            )
        del request.session["drafts"]
