"""Seeded junk, wherever a person can put any, gives a result or a refusal and nothing else."""

import math
import random

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from calc.courses import COURSES
from calc.worksheet import BadInput
from coursework.documents.wording import plain
from tests.classroom import faculty, form_of, hand_in, workbook

PIECES = (
    *[
        "0",
        "1",
        "7",
        "20",
        "400",
        "1e9",
        "1e999",
        "1e-999",
        "nan",
        "inf",
        "-",
        "−",
        "+",
        ",",
        ".",
        "²",
        "٣",
        "½",
        "С245",
        "50б1",
        "L160",
        "x",
        "ОПШЕВ",
        "Ї",
        "'",
        '"',
        "%",
        "{",
        "}",
        "$",
        "\\",
    ],
    *("<b>", "=1+1", " ", "\u00a0", "\0", "\n", "\u202e", "\U0001f600", "9" * 400, "{x}", "%s", ""),
)


def junk(rng):
    return "".join(rng.choices(PIECES, k=rng.choice((1, 1, 2, 3, 5))))


def damaged(rng, content):
    content = bytearray(content)
    for _edit in range(rng.choice((1, 3, 20))):
        place = rng.randrange(len(content) + 1)
        content[place : place + rng.randrange(3)] = rng.choice(
            (rng.randbytes(1), junk(rng).encode())
        )
    return SimpleUploadedFile("file.xlsx", bytes(content[: rng.choice((len(content), place + 1))]))


def test_the_reader_of_typed_values():
    rng, refused = random.Random(1), 0
    fields = [
        (course, id) for course in COURSES.values() for id in (*course.inputs, *course.choices)
    ]
    for course, id in rng.choices(fields, k=6000):
        try:
            value = course.read(id, junk(rng))
            assert isinstance(value, str) or math.isfinite(value)
        except BadInput as error:
            refused += 1
            assert error.field == id and 0 < len(plain(error.text)) < 400
    assert 3000 < refused < 6000


def test_the_query_string(client, tables):
    rng, statuses = random.Random(2), set()
    others = (
        "cipher",
        "variant",
        "lang",
        "was",
        "undo",
        "pick",
        "nearby",
        "title.student",
        "remarks",
    )
    for _round in range(150):
        course = rng.choice(list(COURSES.values()))
        names = [
            rng.choice(rng.choice(([*course.inputs, *course.choices], others, [junk(rng)])))
            for _ in "12"
        ]
        path = rng.choice(
            ["/solve/{}/note.json"] * 6 + ["/solve/{}/", "/courses/{}/", "/check/{}/"]
        )
        query = {name: junk(rng) for name in names[: rng.randint(1, 2)]}
        statuses.add(client.get(path.format(course.id), query).status_code)
    assert statuses - {302} == {200, 400}


@pytest.mark.parametrize("kind", ["answers", "list", "attachment"])
def test_uploads(tables, kind):
    site, rng, statuses = faculty(attempts=20), random.Random(3), set()
    rows = (
        [["ПІБ", "Група"], ["Жук Іван", "Б-1"]]
        if kind == "list"
        else [["id", "value"], ["beam.M", "5"]]
    )
    samples = [workbook(rows), "\n".join(map(";".join, rows)).encode(), b"%PDF-1.7"]
    work = site.work.get_absolute_url()
    site.student.post(work, form_of(site.work))
    for _round in range(60):
        file = damaged(rng, rng.choice(samples))
        if kind == "list":
            answer = site.teacher.post(reverse("import"), {"group": "Б-1", "file": file})
        elif kind == "answers":
            answer = site.student.post(work, {"sheet": file})
        else:
            answer = site.student.post(
                work, {"attachment": file, "submit": site.work.submissions.count() + 1}
            )
        statuses.add(answer.status_code)
    assert statuses == {302 if kind == "attachment" else 200, 400}


def test_forms(client, tables):
    site, rng = faculty(), random.Random(4)
    review, student = hand_in(site).url, reverse("student", args=[site.work.student.id])
    forms = [
        (client, "/sign-in/", ("username", "password")),
        (
            site.student,
            site.work.get_absolute_url(),
            ("v-beam.M", "v-beam.profile", "reveal", "submit"),
        ),
        (site.teacher, review, ("comment", "points", "on-beam.M", "state")),
        (site.teacher, student, ("name", "number", "cipher")),
        (site.teacher, reverse("import"), ("group", "pasted")),
        (site.teacher, reverse("import"), ("listed",)),
        (
            site.teacher,
            reverse("assign", args=[site.group.id]),
            ("course_id", "table", "deadline", "tolerance"),
        ),
    ]
    for person, path, names in forms * 20:
        answer = person.post(path, {name: junk(rng) for name in names})
        assert answer.status_code in (200, 302, 400, 429), path
