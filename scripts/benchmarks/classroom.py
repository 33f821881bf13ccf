"""Marking a group, and how the cost of a group grows with its size."""

import random
from functools import partial

from django.contrib.auth.models import User
from django.db.models import Model
from django.test import Client
from django.urls import reverse

from benchmarks.timing import report, seconds
from coursework.classroom import sample, submitting
from coursework.classroom.models import Submission
from tests.classroom import class_of, form_of


def marking() -> None:
    assignment, rng = class_of(200, "platform", "marked"), random.Random(1)
    course, works = assignment.course, list(assignment.works.select_related("assignment__table"))
    formulas = [
        id for id in course.rubric.keys if course.worked_example.steps[id].kind == "formula"
    ]
    for place, work in enumerate(works):
        slips = {rng.choice(formulas): rng.choice((0.5, 1.2, 10)) for _slip in range(place % 3)}
        work.draft = sample.answers_with(course, work.inputs, slips)
    times = {
        "solving their variants": seconds(lambda: [course.solve(w.inputs) for w in works]),
        "marking": seconds(lambda: [submitting.marks_of(w, w.draft) for w in works]),
    }
    report("200 submissions of platform, with up to two slips each", times)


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
