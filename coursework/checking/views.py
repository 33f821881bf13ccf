"""A visitor's check of their own answers."""

from django.http import HttpRequest, HttpResponse
from django.utils.crypto import salted_hmac
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from calc import marking
from coursework.checking import practice
from coursework.checking.answer_form import AnswerForm, autosave, is_autosave
from coursework.checking.marked_notes import mark_note
from coursework.notes import keepers, variants
from coursework.notes.parameters import read_parameters
from coursework.notes.views.courses import course_or_404
from coursework.notes.views.notes import note_page
from coursework.notes.worked_note import parameters_in, work_note


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def check(request: HttpRequest, course_id: str) -> HttpResponse:
    course = course_or_404(course_id)
    pairs = [pair for pair in parameters_in(request.GET) if pair[0] not in course.choices]
    reading = read_parameters(course, pairs)
    asked = reading.parameters
    if is_autosave(request) and not reading.errors:
        return autosave(practice.draft_of(request, asked))
    worked = work_note(reading)
    if worked.errors:
        return note_page(request, worked)
    table = variants.shipped(course)
    form = AnswerForm(
        request,
        practice.draft_of(request, asked),
        lambda given: marking.mark(course, asked.values, given, table=table),
        lambda note: mark_note(course, asked.values, note, table=table),
        may_reveal=True,
        variant=asked.variant,
    )
    form.take_answers()
    outbox = salted_hmac(keepers.keeper(request), practice.key_of(asked)).hexdigest()
    return form.respond("checking/answer_form.html", {"outbox": outbox})
