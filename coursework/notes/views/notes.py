"""A note whose whole state is in its address."""

from django.http import Http404, HttpRequest, HttpResponse, JsonResponse, QueryDict
from django.shortcuts import render
from django.urls import reverse
from django.utils import translation
from django.utils.cache import patch_vary_headers
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_safe
from django_htmx.http import replace_url

from coursework.documents import printing
from coursework.documents.formats import BLUEPRINTS_ON_PAGE, BY_NAME
from coursework.documents.html.elements import markup
from coursework.documents.unconfirmed import notices
from coursework.documents.wording import plain
from coursework.notes import patches
from coursework.notes.files import served
from coursework.notes.forms import CipherForm
from coursework.notes.models import Project
from coursework.notes.note_form import note_form
from coursework.notes.parameters import NoteParameters, Reading
from coursework.notes.views.courses import assignment_page, cipher_page, course_or_404
from coursework.notes.worked_note import WorkedNote, work_note, work_query
from coursework.server.downloads import download
from coursework.server.gates import solving

_SELF_CONTAINED = "default-src 'none'; style-src 'unsafe-inline'; font-src data:"
_SHOWN = "X-Shown"


@require_safe
@solving
def note(request: HttpRequest, course_id: str) -> HttpResponse:
    worked = work_query(course_or_404(course_id), request.GET)
    response = note_page(request, worked)
    if _is_edit(request):
        replace_url(response, _address(worked.parameters))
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
    nearby, editing = (request.POST or request.GET).get("nearby", ""), _is_edit(request)
    context = worked.manuscript.context() | _about(parameters, project)
    form = note_form(request, worked, context, nearby, autofocus=not editing)
    prints = patches.prints_of(form)
    if editing:
        form = patches.patch(form, prints, _held(request, worked))
    elif not (project or nearby or worked.before or worked.errors):
        patches.remember(prints, _address(parameters))
    context |= {
        "worked": worked,
        "address": project.get_absolute_url() if project else reverse("note", args=[course.id]),
        "form": markup(form),
        "shown": patches.remember(prints),
    }
    template = "notes/update.html" if editing else "notes/note.html"
    response = render(request, template, context, status=400 if worked.errors else 200)
    patch_vary_headers(response, [_SHOWN])
    return response


def _is_edit(request: HttpRequest) -> bool:
    return bool(getattr(request, "htmx", False))


def _address(parameters: NoteParameters) -> str:
    return f"{reverse('note', args=[parameters.course.id])}?{parameters.query()}"


def _held(request: HttpRequest, worked: WorkedNote) -> patches.Prints:
    """The page that is edited. A browser names it; a program has the note `was`, freshly loaded.

    A page of version 0.2.0 that is still open has a trigger and no name, and needs the whole form.
    """
    from_browser = _SHOWN in request.headers or "HX-Trigger" in request.headers
    if from_browser or request.method == "POST" or not worked.before:
        return patches.recall(request.headers.get(_SHOWN, ""))
    if not (held := patches.recall(_address(worked.before))):
        was = work_note(Reading(worked.before))
        with translation.override(was.parameters.language):
            context = was.manuscript.context() | _about(was.parameters)
            held = patches.prints_of(note_form(request, was, context))
        patches.remember(held, _address(worked.before))
    return held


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
