"""Asking for a group's files as one ZIP, watching it being made, and taking it."""

from uuid import UUID

from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language, gettext
from django.views.decorators.http import require_POST, require_safe

from coursework.classroom import access, bundles
from coursework.classroom.models import Assignment, Bundle
from coursework.documents.pdf import HOW_TO_GET_PANGO
from coursework.documents.wording import plain
from coursework.server.downloads import safe_name

_BUNDLES = Bundle.objects.select_related("assignment__group")


@require_POST
def begin(request: HttpRequest, id: UUID) -> HttpResponse:
    assignment, kind = access.owned(request, Assignment, id), request.POST.get("kind", "")
    if kind not in Bundle.Kind.values:
        raise Http404
    return redirect(bundles.begin(assignment, kind, get_language() or assignment.course.language))


@require_safe
def progress(request: HttpRequest, id: UUID) -> HttpResponse:
    found = access.owned(request, _BUNDLES, id)
    context = {"bundle": found, "made": min(found.done, len(found.works))}
    context["outdated"] = bundles.outdated(found)
    if bundles.lacks_pdfs(found):
        context["without_pdf"] = HOW_TO_GET_PANGO
    return render(request, "classroom/bundle.html", context)


@require_safe
def archive(request: HttpRequest, id: UUID) -> FileResponse:
    found = access.owned(request, _BUNDLES, id)
    if not (found.ready and bundles.archive_of(found).exists()):
        raise Http404
    assignment = found.assignment
    state = gettext("outdated") if bundles.outdated(found) else ""
    title = plain(assignment.course.title)  # last, as a long name is cut short
    name = safe_name(assignment.group.name, found.get_kind_display(), state, title, suffix="zip")
    return FileResponse(bundles.archive_of(found).open("rb"), as_attachment=True, filename=name)
