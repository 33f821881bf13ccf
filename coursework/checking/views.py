"""A visitor's check of their own answers, whose drafts are kept in the session."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from calc import marking
from coursework.checking.answer_form import AnswerForm, Answers
from coursework.notes import variants
from coursework.notes.parameters import read_parameters
from coursework.notes.views.courses import course_or_404
from coursework.notes.views.notes import note_page
from coursework.notes.worked_note import parameters_in, work_note

_MOST_DRAFTS = 10


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def check(request: HttpRequest, course_id: str) -> HttpResponse:
    course = course_or_404(course_id)
    pairs = [pair for pair in parameters_in(request.GET) if pair[0] not in course.choices]
    worked = work_note(read_parameters(course, pairs))
    if worked.errors:
        return note_page(request, worked)
    asked = worked.parameters
    key = repr((course.id, sorted(asked.values.items())))

    def keep(draft: Answers) -> None:
        others = [pair for pair in request.session.get("drafts", {}).items() if pair[0] != key]
        request.session["drafts"] = dict([*others, (key, draft)][-_MOST_DRAFTS:])

    others = variants.all_values(variants.shipped(course))
    form = AnswerForm(
        request,
        request.session.get("drafts", {}).get(key, {}),
        keep,
        lambda given: marking.mark(course, asked.values, given, others=others),
        (asked.variant,) if asked.variant else (),
        may_reveal=True,
    )
    form.take_answers()
    return form.respond("checking/answer_form.html", {"variant": asked.variant})
