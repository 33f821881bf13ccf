"""A submission, as its student and their instructor see it."""

from uuid import UUID

from django.contrib import messages
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.http import require_http_methods, require_safe

from coursework.classroom import access
from coursework.classroom.forms import ReviewForm
from coursework.classroom.models import Review, Submission
from coursework.classroom.submitting import Progress
from coursework.server.downloads import safe_name

_SUBMISSIONS = Submission.objects.select_related(
    "review", "work__student", "work__assignment__group"
)


@require_http_methods(["GET", "POST"])
def submission(request: HttpRequest, id: UUID) -> HttpResponse:
    found = access.own_or_owned(request, _SUBMISSIONS, id)
    reviewing, sent = request.user.is_authenticated, request.method == "POST"
    review, progress, form = found.reviewed or Review(submission=found), Progress(found.work), None
    if reviewing:
        said = {f"on-{id}": text for id, text in review.comments.items()}
        initial = {"comment": review.comment, "points": review.points, **said}
        form = ReviewForm(request.POST if sent else None, submission=found, initial=initial)
        if form.is_valid():
            return _save(request, found, review, form)
    elif sent:
        raise Http404
    rows = [
        each
        | {"comment": review.comments.get(each["id"]), "field": form and form[f"on-{each['id']}"]}
        for each in found.verdicts
    ]
    context = {
        "submission": found,
        "work": found.work,
        "review": review,
        "progress": progress,
        "form": form,
        "rows": rows,
        "first_error": next((row for row in rows if row["verdict"] in ("wrong", "unsafe")), None),
        "shows_right": reviewing or progress.solution_shown,
        "late": found.work.assignment.is_late(found.created),
    }
    status = 400 if form and form.errors else 200
    return render(request, "classroom/submission.html", context, status=status)


def _save(
    request: HttpRequest, found: Submission, review: Review, form: ReviewForm
) -> HttpResponse:
    decided = request.POST.get("state") in Review.State.values
    Review.objects.update_or_create(
        submission=found,
        defaults={
            "state": request.POST["state"] if decided else review.state,
            "points": form.cleaned_data["points"],
            "comment": form.cleaned_data["comment"],
            "comments": form.comments,
        },
    )
    messages.success(
        request, gettext("The review is saved: {name}.").format(name=found.work.student.name)
    )
    return redirect(found.work.assignment if decided else found)


@require_safe
def attachment(request: HttpRequest, id: UUID) -> FileResponse:
    found = access.own_or_owned(request, _SUBMISSIONS, id)
    if not found.attachment.name:
        raise Http404
    suffix = found.attachment.name.rpartition(".")[2]
    name = safe_name(found.work.student.name, str(found.number), suffix=suffix)
    return FileResponse(found.attachment.open("rb"), as_attachment=True, filename=name)
