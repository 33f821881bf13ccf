"""A note whose whole state is in its address."""

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.urls import reverse
from django.utils import translation
from django.utils.http import content_disposition_header
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_safe
from django_htmx.http import replace_url

from coursework.brief import TITLE_PAGE
from coursework.controls import controls_of
from coursework.documents import BY_NAME, SHEETS_ON_PAGE, file_name
from coursework.editing import Edit, edit_of
from coursework.export import page
from coursework.export.wording import plain
from coursework.forms import CipherForm
from coursework.models import Project
from coursework.offers import offers_for
from coursework.serving.gates import solving
from coursework.views.courses import assignment_page, cipher_page, course_or_404

_SELF_CONTAINED = "default-src 'none'; style-src 'unsafe-inline'; font-src data:"


@require_safe
@solving
def note(request: HttpRequest, course_id: str) -> HttpResponse:
    edit = edit_of(course_or_404(course_id), request.GET)
    response = note_page(request, edit)
    if getattr(request, "htmx", False):
        replace_url(response, f"{request.path}?{edit.brief.query()}")
    return response


@require_safe
def document(request: HttpRequest, course_id: str, format: str, stem: str = "note") -> HttpResponse:
    return document_of(request, edit_of(course_or_404(course_id), request.GET), format, stem)


@require_safe
def sheets(request: HttpRequest, course_id: str) -> HttpResponse:
    edit = edit_of(course_or_404(course_id), request.GET)
    if edit.errors:
        return note_page(request, edit)
    translation.activate(edit.brief.language)
    boards = mark_safe(SHEETS_ON_PAGE.served(edit.brief).decode())
    context = {"brief": edit.brief, "course": edit.brief.course, "boards": boards}
    return render(request, "sheets/page.html", context)


def note_page(request: HttpRequest, edit: Edit, project: Project | None = None) -> HttpResponse:
    brief, course = edit.brief, edit.brief.course
    translation.activate(brief.language)
    if "cipher" in edit.errors and course.cipher_parts:
        return cipher_page(request, course, CipherForm(request.GET, complete=True), status=400)
    if "variant" in edit.errors and course.numbered:
        return assignment_page(request, course, edit)
    controls, nearby = controls_of(edit), (request.POST or request.GET).get("nearby", "")
    context = page.context(brief, edit.worksheet) | {
        "edit": edit,
        "project": project,
        "address": project.get_absolute_url() if project else reverse("note", args=[course.id]),
        "offers": offers_for(edit.worksheet, nearby),
        "attended": {nearby, *edit.edited},
        "controls": controls,
        "title_controls": [controls[name] for name in TITLE_PAGE],
        "title_open": any(name in TITLE_PAGE or name == "remarks" for name in edit.edited),
        "other_errors": {name: text for name, text in edit.errors.items() if name not in controls},
        # Pins for steps that this design does not have are kept for one that does.
        "dormant": {
            id: text
            for id, text in brief.parameters().items()
            if id in brief.changes and id not in controls
        },
    }
    template = "note/update.html" if getattr(request, "htmx", False) else "note/page.html"
    return render(request, template, context, status=400 if edit.errors else 200)


def document_of(request: HttpRequest, edit: Edit, format: str, stem: str = "note") -> HttpResponse:
    kind = BY_NAME.get(f"{stem}.{format}")
    if kind is None:
        raise Http404
    translation.activate(edit.brief.language)
    if edit.errors and format == "json":
        errors = {name: plain(text) for name, text in edit.errors.items()}
        return JsonResponse(
            {"errors": errors}, status=400, json_dumps_params={"ensure_ascii": False}
        )
    if edit.errors:
        return note_page(request, edit)
    content = kind.make(edit.brief, edit.worksheet) if format == "json" else kind.served(edit.brief)
    response = HttpResponse(content, content_type=kind.content_type)
    if format == "html":
        response["Content-Security-Policy"] = _SELF_CONTAINED
    disposition = content_disposition_header(format != "json", file_name(edit.brief, kind))
    response["Content-Disposition"] = disposition or ""
    return response
