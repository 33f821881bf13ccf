"""A note whose whole state is in its address."""

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.shortcuts import render
from django.urls import reverse
from django.utils import translation
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_safe
from django_htmx.http import replace_url

from coursework.documents import printing
from coursework.documents.formats import BLUEPRINTS_ON_PAGE, BY_NAME
from coursework.documents.unconfirmed import notices
from coursework.documents.wording import plain
from coursework.notes.files import served
from coursework.notes.forms import CipherForm
from coursework.notes.models import Project
from coursework.notes.nearby_sizes import nearby_sizes
from coursework.notes.parameters import TITLE_PAGE, NoteParameters
from coursework.notes.views.courses import assignment_page, cipher_page, course_or_404
from coursework.notes.widgets import widgets_of
from coursework.notes.worked_note import WorkedNote, work_query
from coursework.server.downloads import download
from coursework.server.gates import solving

_SELF_CONTAINED = "default-src 'none'; style-src 'unsafe-inline'; font-src data:"


@require_safe
@solving
def note(request: HttpRequest, course_id: str) -> HttpResponse:
    worked = work_query(course_or_404(course_id), request.GET)
    response = note_page(request, worked)
    if getattr(request, "htmx", False):
        replace_url(response, f"{request.path}?{worked.parameters.query()}")
    return response


@require_safe
def document(request: HttpRequest, course_id: str, **file: str) -> HttpResponse:
    return document_of(request, work_query(course_or_404(course_id), request.GET), **file)


@require_safe
def blueprints(request: HttpRequest, course_id: str) -> HttpResponse:
    worked = work_query(course_or_404(course_id), request.GET)
    if worked.errors:
        return note_page(request, worked)
    translation.activate(worked.parameters.language)
    boards = mark_safe(served(request, worked.parameters, BLUEPRINTS_ON_PAGE).decode())
    shown = {"boards": boards, "notices": notices(worked.worksheet)}
    return render(request, "notes/blueprints.html", _about(worked.parameters) | shown)


def _about(parameters: NoteParameters, project: Project | None = None) -> dict[str, object]:
    return {
        "parameters": parameters,
        "course": parameters.course,
        "project": project,
        "asked_language": parameters.language,
        "page_query": QueryDict("" if project else parameters.query()),
    }


def note_page(
    request: HttpRequest, worked: WorkedNote, project: Project | None = None
) -> HttpResponse:
    parameters, course = worked.parameters, worked.parameters.course
    translation.activate(parameters.language)
    if "cipher" in worked.errors and course.cipher_parts:
        return cipher_page(request, course, CipherForm(request.GET, complete=True), status=400)
    if "variant" in worked.errors and course.numbered:
        return assignment_page(request, course, worked)
    widgets, nearby = widgets_of(worked), (request.POST or request.GET).get("nearby", "")
    context = worked.manuscript.context() | _about(parameters, project)
    context |= {
        "worked": worked,
        "changed": worked.changed,
        "address": project.get_absolute_url() if project else reverse("note", args=[course.id]),
        "nearby": {nearby: nearby_sizes(worked.worksheet, nearby)},
        "attended": {nearby, *worked.edited},
        "widgets": widgets,
        "title_widgets": [widgets[name] for name in TITLE_PAGE],
        "title_open": any(name in TITLE_PAGE or name == "remarks" for name in worked.edited),
        "other_errors": {name: text for name, text in worked.errors.items() if name not in widgets},
        # Pins for steps that this design does not have are kept for one that does.
        "dormant": {
            id: text
            for id, text in parameters.as_texts().items()
            if id in parameters.changes and id not in widgets
        },
    }
    template = "notes/update.html" if getattr(request, "htmx", False) else "notes/note.html"
    return render(request, template, context, status=400 if worked.errors else 200)


def document_of(
    request: HttpRequest, worked: WorkedNote, format: str, stem: str = "note"
) -> HttpResponse:
    kind = BY_NAME.get(f"{stem}.{format}")
    if kind is None:
        raise Http404
    translation.activate(worked.parameters.language)
    if worked.errors and format == "json":
        errors = {name: plain(text) for name, text in worked.errors.items()}
        as_typed = {"ensure_ascii": False}
        return JsonResponse({"errors": errors}, status=400, json_dumps_params=as_typed)
    if worked.errors:
        return note_page(request, worked)
    asked = worked.parameters
    content = kind.make(worked.manuscript) if format == "json" else served(request, asked, kind)
    whose = (asked.variant, asked.title_page.get("title.student", ""))
    name = (asked.course.id, stem.removeprefix("note"), *whose)
    if format == printing.PRINT:
        return printing.page(request, content, *name, has_pdf=stem == "sheets")
    response = download(content, kind.content_type, format, *name)
    if format == "html":
        response["Content-Security-Policy"] = _SELF_CONTAINED
    return response
