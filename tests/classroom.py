"""A small faculty for the classroom's tests."""

import io
import random
from datetime import timedelta
from types import SimpleNamespace

from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils import timezone
from openpyxl import Workbook

from calc.courses import COURSES
from coursework.classroom import (
    attachments,
    bundles,
    enrolment,
    rosters,
    sample,
    submitting,
    variant_tables,
)
from coursework.classroom.models import Assignment, Work
from coursework.server.jobs import runners
from coursework.server.jobs.models import Job
from tests.tabs import Tab

PASSWORD = "steel-and-bolts"
SEED = "the same variants on every run"
NAMES = ("Шевченко Олег Петрович", "Ґудзь Євгенія Іванівна")


def instructor(name, **more):
    user, client = User.objects.create_user(name, password=PASSWORD, **more), Client()
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    return user, client


def signed_in(student):
    client = Client()
    assert client.post(student.link).status_code == 302
    return client


def faculty(names=NAMES, course="elements", **options):
    owner, teacher = instructor("owner", is_superuser=True)
    entries = [rosters.Entry(name, "Б-31", rosters.cipher_from(name), None) for name in names]
    [group] = enrolment.enrol(owner, entries)
    assignment = Assignment.objects.create(
        group=group,
        course_id=course,
        table=variant_tables.make(owner, COURSES[course], "Ours", 3, SEED),
        deadline=timezone.now() + timedelta(days=7),
        **options,
    )
    enrolment.hand_out(assignment)
    work = assignment.works.get(student__number=1)
    return SimpleNamespace(
        owner=owner,
        teacher=teacher,
        group=group,
        assignment=assignment,
        work=work,
        student=signed_in(work.student),
    )


def class_of(count, course, group="Б-32"):
    """The assignment of a group of any size, with the guide's variants or with new ones."""
    owner = User.objects.filter(username="owner").first() or User.objects.create_user(
        "owner", password=PASSWORD
    )
    rng, letters = random.Random(count), "АБВГДЕЖЗКЛМНОПРСТШ"
    entries = [
        rosters.Entry(f"Студент {i}", group, "".join(rng.choices(letters, k=5)), None)
        for i in range(count)
    ]
    [made] = enrolment.enrol(owner, entries)
    table = (
        variant_tables.make(owner, COURSES[course], group, count, SEED)
        if COURSES[course].usual
        else None
    )
    deadline = timezone.now() + timedelta(days=7)
    assignment = Assignment.objects.create(
        group=made, course_id=course, table=table, deadline=deadline
    )
    enrolment.hand_out(assignment)
    return assignment


def form_of(work, **slips):
    """The fields of the answer form, with `tension__A_req=10` as a slip of a power of ten."""
    factors = {name.replace("__", "."): factor for name, factor in slips.items()}
    answers = sample.answers_with(work.assignment.course, work.inputs, factors)
    return {f"v-{id}": text for id, text in answers.items()}


def pdf_file(size=100):
    return SimpleUploadedFile("note.pdf", b"%PDF-1.7\n" + b"x" * size)


def hand_in(site, number=1, attachment=None, **slips):
    """As a page of version 0.2.0 does, and then from the page for handing in if it is sent there."""
    data = form_of(site.work, **slips) | {"submit": number}
    sent = site.student.post(
        site.work.get_absolute_url(), data | ({"attachment": attachment} if attachment else {})
    )
    if sent.get("Location", "").endswith("/hand-in/"):
        return Tab(site.student, sent.url).send({"submit": number})
    return sent


def send(work, answers, file=None):
    Work.objects.filter(id=work.id).update(draft=answers)
    work.refresh_from_db()
    if file:
        attachments.attach(work, file, "note.pdf")
    return submitting.submit(work, work.submissions.count() + 1)


def answers_to(work, **slips):
    return {name.removeprefix("v-"): text for name, text in form_of(work, **slips).items()}


def finish_bundles():
    """As a worker would."""
    bundles.advance_all()
    while runners.run_here(Job.Rank.BATCH):
        bundles.advance_all()


def workbook(rows):
    book, output = Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(output)
    return output.getvalue()
