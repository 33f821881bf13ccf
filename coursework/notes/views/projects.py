"""Saved notes, opened by their link."""

from dataclasses import replace
from uuid import UUID

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from coursework.notes import keepers
from coursework.notes.models import Bookmark, Project
from coursework.notes.parameters import NoteParameters, Reading
from coursework.notes.project_edits import save_edit
from coursework.notes.views.courses import course_or_404
from coursework.notes.views.notes import document_of, note_page
from coursework.notes.worked_note import WorkedNote, work_note, work_query
from coursework.server.gates import solving
from coursework.server.languages import asked_language


@require_POST
def create(request: HttpRequest, course_id: str) -> HttpResponse:
    worked = work_query(course_or_404(course_id), QueryDict(request.POST.get("state", "")))
    if worked.errors:
        return note_page(request, worked)
    saved = worked.parameters.save(Project())
    _bookmark(request, saved)
    return redirect(saved)


@require_http_methods(["GET", "HEAD", "POST"])
@solving
def project(request: HttpRequest, project_id: UUID) -> HttpResponse:
    saved = get_object_or_404(Project, id=project_id)
    editing = request.method == "POST"
    worked = save_edit(saved, request.POST) if editing else _as_saved(request, saved)
    if editing or not keepers.find(request, Bookmark, saved.id.hex):
        _bookmark(request, saved)
    response = note_page(request, worked, saved)
    response["X-Robots-Tag"] = "noindex"
    return response


@require_safe
def document(request: HttpRequest, project_id: UUID, **file: str) -> HttpResponse:
    saved = get_object_or_404(Project, id=project_id)
    return document_of(request, _as_saved(request, saved), **file)


def _bookmark(request: HttpRequest, saved: Project) -> None:
    keepers.claim(request, Bookmark, saved.id.hex, project=saved)


def _as_saved(request: HttpRequest, saved: Project) -> WorkedNote:
    language = asked_language(request) or saved.language
    return work_note(Reading(replace(NoteParameters.of(saved), language=language)))
