"""Marking a group, and how the cost of a group grows with its size."""

from functools import partial
from random import Random

from django.contrib.auth.models import User
from django.db.models import Model
from django.test import Client
from django.urls import reverse

from benchmarks.timing import report, seconds
from coursework.classroom import submitting
from coursework.classroom.models import Submission
from tests.classroom import class_of, form_of
from tests.students import papers

_SLIPS = ("beam.q", "beam.M", "girder.q", "girder.M", "girder.I_x", "column.N", "column.l_c")


def marking() -> None:
    assignment = class_of(200, "platform", "marked")
    course, works = assignment.course, list(assignment.works.select_related("assignment__table"))
    data = [course.defaults | work.inputs for work in works]

    def drafts(blank_in: int) -> list[dict[str, str]]:
        """Every tenth is the next student's work, and every third has a slip."""
        random, found = Random(1), []
        for place in range(len(works)):
            inputs, lines = data[(place + (place % 10 == 0)) % len(works)], None
            while not lines:
                slips = {random.choice(_SLIPS): random.choice((0.5, 1.2))} if place % 3 == 0 else {}
                lines = papers.worked(course, inputs, random, slips=slips, trusting=place % 2 == 0)
            found.append(papers.answers(course, lines, random if place % blank_in == 0 else None))
        return found

    def mark(answers: list[dict[str, str]]) -> None:
        for work, draft in zip(works, answers, strict=True):
            submitting.marks_of(work, draft)

    times = {
        "solving their variants": seconds(lambda: [course.solve(w.inputs) for w in works]),
        "marking; a quarter leave sizes blank": seconds(partial(mark, drafts(4))),
        "marking; all leave sizes blank": seconds(partial(mark, drafts(1))),
    }
    report("200 submissions of platform, a tenth of them copies", times)


def _term(size: int) -> float:
    """Enrolling and handing out; and with every work in, the group's page, board and gradebook."""
    name = f"of {size}"
    taken = seconds(partial(class_of, size, "elements", name))
    owner = User.objects.get()
    assignment = owner.taught.get(name=name).assignments.get()
    first, *others = assignment.works.all()
    first.draft = {
        id.removeprefix("v-"): text for id, text in form_of(first, tension__A_req=2).items()
    }
    sent: Model = submitting.submit(first, 1)
    fields = {
        f.name: getattr(sent, f.name) for f in sent._meta.fields if f.name not in ("id", "work")
    }
    Submission.objects.bulk_create((Submission(work=work, **fields) for work in others), 100)
    client = Client(headers={"host": "localhost"})
    client.force_login(owner, "django.contrib.auth.backends.ModelBackend")
    gradebook = reverse("gradebook", args=[assignment.id, "xlsx"])
    for path in (assignment.group.get_absolute_url(), assignment.get_absolute_url(), gradebook):
        taken += seconds(partial(client.get, path))
    return taken


def groups() -> None:
    _term(5)
    report(
        "A group, from its list to its gradebook", {f"{n} students": _term(n) for n in (200, 2000)}
    )
