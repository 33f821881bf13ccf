"""Saved notes, opened by their link."""

from dataclasses import replace
from uuid import UUID

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from coursework.brief import Brief, Reading
from coursework.editing import Edit, edit_of, shown
from coursework.languages import asked_language
from coursework.models import Project
from coursework.serving.gates import solving
from coursework.views.courses import course_or_404
from coursework.views.notes import document_of, note_page


@require_POST
def create(request: HttpRequest, course_id: str) -> HttpResponse:
    edit = edit_of(course_or_404(course_id), QueryDict(request.POST.get("state", "")))
    if edit.errors:
        return note_page(request, edit)
    return redirect(edit.brief.save(Project()))


@require_http_methods(["GET", "HEAD", "POST"])
@solving
def project(request: HttpRequest, project_id: UUID) -> HttpResponse:
    saved = get_object_or_404(Project, id=project_id)
    if request.method == "POST":
        edit = edit_of(course_or_404(saved.course), request.POST)
        if not edit.errors.keys() & {"cipher", "variant"}:
            edit.brief.save(saved)
    else:
        edit = _as_saved(request, saved)
    response = note_page(request, edit, saved)
    response["X-Robots-Tag"] = "noindex"
    return response


@require_safe
def document(
    request: HttpRequest, project_id: UUID, format: str, stem: str = "note"
) -> HttpResponse:
    return document_of(
        request, _as_saved(request, get_object_or_404(Project, id=project_id)), format, stem
    )


def _as_saved(request: HttpRequest, saved: Project) -> Edit:
    brief = Brief.of(saved)
    return shown(
        Reading(replace(brief, language=asked_language(request) or brief.language), {}, {})
    )
