"""A signed-in student's assignments."""

from functools import partial
from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language, gettext
from django.views.decorators.http import require_http_methods, require_safe

from calc.worksheet import BadInput
from coursework.checking.answer_form import AnswerForm
from coursework.classroom import access, submitting, variant_changes
from coursework.classroom.models import Work
from coursework.classroom.submitting import Progress
from coursework.notes.parameters import Reading
from coursework.notes.views.notes import document_of
from coursework.notes.worked_note import work_note

_WORKS = Work.objects.select_related("assignment__group", "assignment__table", "student")


@require_safe
def works(request: HttpRequest) -> HttpResponse:
    student = access.student_of(request)
    if student is None:
        return redirect("sign_in")
    variant_changes.note_seen(student.works.all())
    found = [
        Progress(work) for work in _WORKS.filter(student=student).order_by("assignment__deadline")
    ]
    return render(request, "classroom/works.html", {"student": student, "works": found})


@require_http_methods(["GET", "HEAD", "POST"])
def work(request: HttpRequest, id: UUID) -> HttpResponse:
    found = access.own(request, _WORKS.exclude(variant=""), id)
    progress = Progress(found)
    form = AnswerForm(
        request,
        found.draft,
        lambda draft: Work.objects.filter(id=found.id).update(draft=draft),
        partial(submitting.marks_of, found),
        (found.student.name,),
        progress.solution_shown,
    )
    form.take_answers()
    context: dict[str, object] = {"work": found, "progress": progress, "variant": found.variant}
    if number := request.POST.get("submit", ""):
        found.draft, file = form.draft, request.FILES.get("attachment")
        try:
            attempt = int(number) if number.isdecimal() and len(number) < 4 else 0
            sent = submitting.submit(found, attempt, None if isinstance(file, list) else file)
        except BadInput as error:
            context["refusal"] = error.text
        else:
            messages.success(request, gettext("Your work has been handed in."))
            return redirect(sent)
    return form.respond("classroom/work.html", context)


@require_safe
def note(request: HttpRequest, id: UUID, format: str, stem: str = "note") -> HttpResponse:
    """The worked note of the student's variant."""
    found = access.own_or_owned(request, _WORKS.exclude(variant=""), id)
    if not (request.user.is_authenticated or Progress(found).solution_shown):
        raise Http404
    asked = found.parameters(get_language() or found.assignment.course.language)
    response = document_of(request, work_note(Reading(asked)), format, stem)
    if format == "html":
        del response["Content-Disposition"]
    return response
