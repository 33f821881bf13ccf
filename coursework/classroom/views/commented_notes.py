"""An attached note with a comment at each slip: for its student, and for their instructor."""

from uuid import UUID

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_safe

from calc.worksheet import BadInput
from coursework.classroom import access, attached_notes
from coursework.classroom.models import Submission, Work
from coursework.documents.wording import plain


@require_safe
def of_work(request: HttpRequest, id: UUID) -> HttpResponse:
    work = access.own(request, Work.objects.exclude(variant=""), id)
    response = _commented(request, work, work.student.name)
    if "Content-Disposition" in response:
        work.count_a_check()
    return response


@require_safe
def of_submission(request: HttpRequest, id: UUID) -> HttpResponse:
    sent = access.owned(request, Submission, id)
    return _commented(request, sent, sent.work.student.name, str(sent.number))


def _commented(request: HttpRequest, of: Work | Submission, *name: str) -> HttpResponse:
    """Or back to its page, with the cause."""
    if not of.attachment:
        raise Http404
    try:
        return attached_notes.with_comments(of, *name, "comments")
    except BadInput as error:
        messages.warning(request, plain(error.text))
        return redirect(of)
