"""Uploading a group's notes, saying whose each is, and taking what comes of them."""

import tempfile
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language, gettext
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calc.worksheet import BadInput
from coursework.checking.word import refusals
from coursework.classroom import access, chapters, submitting
from coursework.classroom.batches import archives, marking, uploading
from coursework.classroom.batches.forms import FillingForm, PreviewForm, UploadForm, WorksheetForm
from coursework.classroom.batches.models import Batch, Entry
from coursework.classroom.batches.results import Results
from coursework.classroom.batches.worksheets import Worksheet
from coursework.classroom.models import Assignment, Submission
from coursework.classroom.views.form_page import status_of
from coursework.documents.wording import plain
from coursework.server.downloads import download, safe_name

_LIMITS = {
    "size": archives.LARGEST_UPLOAD_MB,
    "files": archives.MOST_FILES,
    "unpacked": archives.LARGEST_MB,
    "note": refusals.LARGEST_MB,
}


def _batch(request: HttpRequest, id: UUID, batch_id: UUID) -> Batch:
    return get_object_or_404(access.owned(request, Assignment, id).uploads, id=batch_id)


def _sent(request: HttpRequest) -> tuple[Any, ...]:
    return (request.POST, request.FILES) if request.method == "POST" else ()


def _page(request: HttpRequest, name: str, form: Any, **context: object) -> HttpResponse:
    template = f"classroom/batches/{name}.html"
    return render(request, template, context | {"form": form}, status=status_of(form))


@require_http_methods(["GET", "POST"])
def upload(request: HttpRequest, id: UUID) -> HttpResponse:
    assignment, form = access.owned(request, Assignment, id), UploadForm(*_sent(request))
    if form.is_valid():
        try:
            entries = uploading.sort_out(assignment, form.cleaned_data["notes"], _LIMITS["size"])
        except BadInput as error:
            form.add_error("notes", plain(error.text))
        else:
            made = uploading.begin(
                assignment, entries, get_language() or assignment.course.language
            )
            if worksheet := form.cleaned_data["worksheet"]:
                uploading.keep_worksheet(made, worksheet)
            return redirect(made)
    return _page(request, "upload", form, assignment=assignment, limits=_LIMITS)


@require_http_methods(["GET", "POST"])
def batch(request: HttpRequest, id: UUID, batch_id: UUID) -> HttpResponse:
    found = _batch(request, id, batch_id)
    if not found.confirmed:
        return _preview(request, found)
    if request.method == "POST" and "confirm" in request.POST:  # a second click
        return redirect(found)
    form = WorksheetForm(*_sent(request))
    if form.is_valid():
        uploading.keep_worksheet(found, form.cleaned_data["worksheet"])
        return redirect(found)
    notes = found.entries.exclude(state=Entry.State.LEFT_OUT)
    if waiting := notes.filter(state=Entry.State.WAITING).count():
        count = notes.count()
        context: dict[str, object] = {"done": count - waiting, "count": count}
    else:
        context = _outcome(found)
    return _page(request, "batch", form, batch=found, assignment=found.assignment, **context)


def _preview(request: HttpRequest, found: Batch) -> HttpResponse:
    form = PreviewForm(found, *_sent(request))
    if form.is_valid():
        uploading.confirm(found, form.chosen)
        return redirect(found)
    left_out = found.entries.exclude(state=Entry.State.WAITING)
    return _page(
        request, "preview", form, batch=found, assignment=found.assignment, left_out=left_out
    )


def _outcome(found: Batch) -> dict[str, object]:
    results = Results(found)
    context: dict[str, object] = {
        "results": [each for each in results.all if each.entry.state != Entry.State.LEFT_OUT],
        "left_out": found.entries.filter(state=Entry.State.LEFT_OUT),
        "without_note": results.without_note,
    }
    if worksheet := _worksheet(found):
        grades = results.grades(worksheet)
        context["graded"] = f"{len(grades)}/{len(worksheet.rows)}"
        context["ungraded"] = [row.name for row in worksheet.rows if row.id not in grades]
        context["changed"] = worksheet.changes(grades)
    return context


def _worksheet(found: Batch) -> Worksheet | None:
    try:
        with found.worksheet.open("rb") as file:
            return Worksheet(file.read())
    except (ValueError, OSError):  # There is none, or it is gone from the disk.
        return None


def _name(found: Batch, what: str) -> tuple[str, ...]:
    return found.assignment.group.name, what, plain(found.assignment.course.title)


@require_safe
def feedback(request: HttpRequest, id: UUID, batch_id: UUID) -> FileResponse:
    found = _batch(request, id, batch_id)
    file = tempfile.TemporaryFile()  # noqa: SIM115  # The response closes it.
    Results(found).write_feedback(file)
    file.seek(0)
    name = safe_name(*_name(found, gettext("feedback")), suffix="zip")
    return FileResponse(file, as_attachment=True, filename=name)


@require_safe
def grades(request: HttpRequest, id: UUID, batch_id: UUID) -> HttpResponse:
    found = _batch(request, id, batch_id)
    if not (worksheet := _worksheet(found)):
        raise Http404
    content = Results(found).filled(worksheet)
    return download(content, "text/csv", "csv", *_name(found, gettext("grades")))


@require_POST
def discard(request: HttpRequest, id: UUID, batch_id: UUID) -> HttpResponse:
    """Its attempts stay, with their notes."""
    _batch(request, id, batch_id).delete()
    return redirect("upload_notes", id)


@require_POST
def withdraw(request: HttpRequest, id: UUID) -> HttpResponse:
    """What a student has handed in themselves stays."""
    attempt = access.owned(request, Submission, id)
    if not attempt.uploaded:
        raise Http404
    uploading.withdraw(attempt)
    text = gettext("The attempt is withdrawn: {name}.")
    messages.success(request, text.format(name=attempt.work.student.name))
    return redirect(attempt.work.assignment)


@require_http_methods(["GET", "POST"])
def note(request: HttpRequest, id: UUID, entry_id: UUID) -> HttpResponse:
    assignment = access.owned(request, Assignment, id)
    entry = get_object_or_404(Entry, id=entry_id, batch__assignment=assignment)
    attempts = entry.work.submissions.all() if entry.work and entry.commented else ()
    if not (attempt := submitting.uploaded_before(attempts, entry.digest)):
        raise Http404
    form = FillingForm(entry, attempt, *_sent(request))
    if form.is_valid():
        marking.mark_again(entry, form.by_hand)
        return redirect(entry.batch)
    steps = chapters.by_chapter(assignment.course, form.rows)
    return _page(
        request, "note", form, assignment=assignment, entry=entry, attempt=attempt, chapters=steps
    )
