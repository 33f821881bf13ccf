"""An instructor's groups and students."""

from collections import Counter
from uuid import UUID

from django.contrib import messages
from django.core import signing
from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from calc.courses import COURSES
from coursework.classroom import access, accounts, enrolment, rosters
from coursework.classroom.forms import ImportForm, StudentForm
from coursework.classroom.models import Assignment, Group, Site, Student, new_token
from coursework.classroom.views.form_page import form_page, posted
from coursework.notes import variants

_SALT = "list of students"


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    groups = (
        access.instructor(request)
        .taught.annotate(size=Count("students"))
        .prefetch_related("assignments")
    )
    return render(
        request, "classroom/groups.html", {"groups": groups, "closed": access.solver_closed()}
    )


@require_POST
def site(request: HttpRequest) -> HttpResponse:
    """Only the first instructor changes the site's setting, and invites the others."""
    if not access.instructor(request).is_superuser:
        raise Http404
    if "invite" in request.POST:
        text = gettext("Give this link to one instructor. It works once, within a week:")
        messages.info(request, f"{text} {request.build_absolute_uri(accounts.invite())}")
    else:
        Site.objects.update_or_create(id=1, defaults={"solver_closed": "close" in request.POST})
    return redirect("groups")


@require_http_methods(["GET", "POST"])
def import_list(request: HttpRequest) -> HttpResponse:
    if "listed" in request.POST:
        return _confirm(request)
    form = ImportForm(*posted(request), initial={"group": request.GET.get("group", "")})
    if form.is_valid():
        return _preview(request, form.entries, form.skipped)
    return form_page(request, form, gettext("Add students"), gettext("Preview"))


def _states(request: HttpRequest, entries: list[rosters.Entry]) -> list[rosters.State]:
    saved = Student.objects.filter(group__owner=access.instructor(request))
    return rosters.states(entries, saved.values_list("group__name", "name"))


def _preview(
    request: HttpRequest, entries: list[rosters.Entry], skipped: list[str], status: int = 200
) -> HttpResponse:
    states = _states(request, entries)
    rows = zip(entries, states, _sharing([(e.group, e.cipher) for e in entries]), strict=True)
    context = {
        "rows": [
            (
                place,
                *row,
                request.POST.get(f"row-{place}", "")
                if status != 200
                else "add" * (row[1] == "new"),
            )
            for place, row in enumerate(rows)
        ],
        "skipped": skipped,
        "listed": signing.dumps([entries, states], salt=_SALT, compress=True),
        "unanswered": status != 200,
    }
    return render(request, "classroom/preview.html", context, status=status)


def _confirm(request: HttpRequest) -> HttpResponse:
    try:
        listed, shown_as = signing.loads(request.POST["listed"], salt=_SALT)
    except signing.BadSignature:
        return redirect("import")
    entries = [rosters.Entry(*entry) for entry in listed]
    states = _states(request, entries)
    answers = [request.POST.get(f"row-{place}") for place in range(len(entries))]
    if any(
        state == "namesake" and not answer for state, answer in zip(shown_as, answers, strict=True)
    ):
        return _preview(request, entries, [], status=400)
    # A row that has been saved since its preview, by a second click perhaps, is not saved again.
    chosen = [
        entry
        for entry, answer, was, now in zip(entries, answers, shown_as, states, strict=True)
        if answer == "add" and (was == "known" or now != "known")
    ]
    groups = enrolment.enrol(access.instructor(request), chosen)
    messages.success(request, gettext("Students added: {count}.").format(count=len(chosen)))
    return redirect(groups[0] if len(groups) == 1 else "groups")


def _sharing(ciphers: list[tuple[str, str]]) -> list[bool]:
    """Whether each cipher gives the same data as another of its group. Letters share columns."""
    course = next(course for course in COURSES.values() if course.cipher_parts)
    columns = variants.shipped(course)

    def picked(cipher: str) -> tuple[int, ...]:
        return tuple(i for i, column in enumerate(columns) if variants.is_picked(column, cipher))

    classes = [(group, picked(cipher)) for group, cipher in ciphers]
    counts = Counter(classes)
    return [bool(each[1]) and counts[each] > 1 for each in classes]


@require_safe
def group(request: HttpRequest, group_id: UUID) -> HttpResponse:
    found = access.owned(request, Group.objects.all(), group_id)
    students = list(found.students.all())
    numbers = Counter(student.number for student in students)
    sharing = _sharing([("", student.cipher) for student in students])
    rows = [
        (each, numbers[each.number] > 1, shared)
        for each, shared in zip(students, sharing, strict=True)
    ]
    return render(request, "classroom/group.html", {"group": found, "rows": rows})


@require_safe
def links(request: HttpRequest, group_id: UUID) -> HttpResponse:
    context = {
        "group": access.owned(request, Group.objects.all(), group_id),
        "site": request.build_absolute_uri("/")[:-1],
    }
    return render(request, "classroom/links.html", context)


@require_http_methods(["GET", "POST"])
def student(request: HttpRequest, student_id: UUID) -> HttpResponse:
    found = access.owned(request, Student.objects.select_related("group"), student_id)
    if "reset" in request.POST:
        Student.objects.filter(id=found.id).update(token=new_token())
        messages.success(request, gettext("The old link no longer works."))
        return redirect("student", found.id)
    title, form = found.name, StudentForm(posted(request)[0], instance=found)
    if form.is_valid():
        form.save()
        for assignment in found.group.assignments.all():
            enrolment.hand_out(assignment)
        return redirect(found.group)
    link = request.build_absolute_uri(found.link)
    return form_page(
        request, form, title, gettext("Save"), back=found.group, student=found, link=link
    )


@require_http_methods(["GET", "POST"])
def delete(request: HttpRequest, kind: str, id: UUID) -> HttpResponse:
    model = {"group": Group, "student": Student, "assignment": Assignment}[kind]
    found: Group | Student | Assignment = access.owned(request, model.objects.all(), id)  # type: ignore[attr-defined]
    back = found if isinstance(found, Group) else found.group
    if request.method == "GET":
        return render(
            request, "classroom/delete.html", {"kind": kind, "found": found, "back": back}
        )
    enrolment.erase(found)
    return redirect("groups" if found is back else back)
