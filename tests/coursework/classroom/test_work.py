"""Checking, handing in, reviewing and exporting."""

import csv
import io
import re

import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from openpyxl import load_workbook
from pypdf import PdfReader

from calc.courses import COURSES
from coursework.classroom import enrolment, rosters
from coursework.classroom.models import Assignment, Group, Student, Submission, Work
from tests.classroom import faculty, form_of, hand_in, instructor, pdf_file

pytestmark = pytest.mark.usefixtures("tables")


def test_a_visitors_answers_are_kept_and_the_answer_comes_only_on_request(client):
    path = "/check/elements/?lang=en"
    client.post(path, {"v-tension.A_req": "284.1"}, headers={"HX-Request": "true"})
    assert 'value="284.1"' in client.get(path).text
    page = client.post(path).text
    assert "power of ten" in page and "28.41" not in page
    assert "28.41" in client.post(path, {"reveal": "tension.A_req"}).text


@pytest.mark.parametrize("course", COURSES)
def test_an_answer_file_is_filled_in_and_uploaded(course, pango):
    site = faculty(course=course)
    path, fields = site.work.get_absolute_url(), form_of(site.work)
    file = site.student.post(path, {"download": ""})
    assert file["Content-Type"].endswith("officedocument.spreadsheetml.sheet")
    book = load_workbook(io.BytesIO(file.content))
    sizes = [row[:3] for row in book.active.values if row[5] in COURSES[course].choices]
    assert len(set(sizes)) == len(sizes)
    for row in book.active.iter_rows(min_row=4):
        row[3].value = fields.get(f"v-{row[5].value}")
    book.save(output := io.BytesIO())
    page = site.student.post(path, {"sheet": SimpleUploadedFile("a.xlsx", output.getvalue())})
    assert page.context["marks"].points == page.context["marks"].max_points

    keys = site.teacher.get(reverse("keys", args=[site.assignment.id, 1]))
    assert len(PdfReader(io.BytesIO(keys.content)).pages) == 2


def test_attempts_run_out_but_returned_work_gets_another():
    site = faculty(attempts=1)
    first = hand_in(site, tension__A_req=1.1).url
    assert hand_in(site, tension__A_req=1.1).url == first  # a second click
    assert hand_in(site, 2).status_code == 400
    site.teacher.post(first, {"state": "returned", "on-tension.A_req": "<i>γn</i>?"})
    assert "&lt;i&gt;γn&lt;/i&gt;?" in site.student.get(first).text
    assert hand_in(site, 2).status_code == 302
    old, new = Submission.objects.all()
    assert old.points < new.points == new.max_points


def test_a_submission_outlives_a_change_of_its_table():
    site = faculty()
    path = hand_in(site, tension__A_req=1.1).url

    def page():
        return re.findall(r"<table.*</table>", site.teacher.get(path).text, re.DOTALL)

    before, table = page(), site.assignment.table
    for index, column in enumerate(table.columns):
        if "tension.N" in column["inputs"]:
            changed = column["inputs"] | {"tension.N": 777}
            assert site.teacher.post(reverse("column", args=[table.id, index]), changed).url
    assert before and page() == before
    assert [w.inputs["tension.N"] == 777 for w in Work.objects.order_by("student__number")] == [
        False,
        True,
    ]
    with pytest.raises(ValueError, match="never changed"):
        Submission.objects.get().save()


@pytest.mark.parametrize(
    ("file", "cause"),
    [(pdf_file(15 * 2**20), "15"), (SimpleUploadedFile("note.pdf", b"<html>"), "DOCX")],
)
def test_a_refused_attachment_loses_no_answers(file, cause):
    site = faculty()
    page = hand_in(site, attachment=file)
    assert page.status_code == 400 and cause in re.search(r'role="alert">(.*?)<', page.text)[1]
    assert not Submission.objects.exists() and Work.objects.get(id=site.work.id).draft


@pytest.mark.parametrize("name", ["=1+1", '<b>Іван</b> & "Ко"'])
def test_a_name_is_text_everywhere(pango, name):
    site = faculty()
    Student.objects.filter(number=1).update(name=name)
    review = hand_in(site).url
    site.teacher.post(review, {"state": "accepted", "points": "7,5"})
    for path in (review, site.group.get_absolute_url(), site.assignment.get_absolute_url()):
        assert "<b>Іван" not in site.teacher.get(path).text
    xlsx, text = (
        site.teacher.get(reverse("gradebook", args=[site.assignment.id, f]))
        for f in ("xlsx", "csv")
    )
    row = load_workbook(io.BytesIO(xlsx.content)).active[2]
    assert (row[0].value, row[0].data_type, row[3].value) == (name, "s", 7.5)
    cell = list(csv.reader(io.StringIO(text.content.decode()), delimiter=";"))[1][0]
    assert cell.removeprefix("'") == name and not cell.startswith("=")
    key = site.teacher.get(reverse("key", args=[site.work.id]))
    assert name in PdfReader(io.BytesIO(key.content)).pages[0].extract_text()


def test_the_board_takes_as_many_queries_for_200_as_for_2():
    site = faculty()
    hand_in(site, tension__A_req=1.1)

    def queries():
        with CaptureQueriesContext(connection) as made:
            page = site.teacher.get(site.assignment.get_absolute_url())
        return len(made), page.context["board"].commonest_errors[0][::2]

    few, _errors = queries()
    enrolment.enrol(
        site.owner, [rosters.Entry(f"Жук {i}", "Б-31", "ОПШЕВ", None) for i in range(198)]
    )
    fields = Submission.objects.values().get()
    del fields["id"], fields["work_id"]
    Submission.objects.bulk_create(
        Submission(work=work, **fields) for work in Work.objects.exclude(id=site.work.id)
    )
    assert queries() == (few, ("tension.A_req", 200))


def test_a_course_without_a_table_gets_distinct_variants_that_work_out():
    user, client = instructor("owner")
    names = ("Жук Іван", "Коваль Ганна", "Бондар Ігор")
    enrolment.enrol(user, [rosters.Entry(name, "Б-31", "", None) for name in names])
    fields = {"course_id": "platform", "deadline": "2030-01-01T10:00", "tolerance": "1,5"}
    client.post(
        reverse("assign", args=[Group.objects.get().id]), fields | {"attempts": 2, "shown": "never"}
    )
    assert Assignment.objects.get().tolerance == 1.5
    assert Assignment.objects.get().table.name.startswith("Б-31, Робоч")
    inputs = [work.inputs for work in Work.objects.all()]
    assert len({str(each) for each in inputs}) == 3
    assert {COURSES["platform"].solve(each).status for each in inputs} == {"ok"}


def test_a_deleted_group_leaves_no_personal_data(django_capture_on_commit_callbacks):
    site = faculty()
    hand_in(site, attachment=pdf_file())
    name = Submission.objects.get().attachment.name
    assert default_storage.exists(name)
    with django_capture_on_commit_callbacks(execute=True):
        site.teacher.post(reverse("delete_group", args=[site.group.id]))
        assert default_storage.exists(name), "a file must outlast the row that names it"
    assert not (
        Student.objects.exists() or Submission.objects.exists() or default_storage.exists(name)
    )


def test_the_demo_is_marked_as_a_sample_and_replaces_itself(capsys):
    _user, client = instructor("owner", is_superuser=True)
    call_command("demo")
    call_command("demo")
    assert "/join/" in capsys.readouterr().out
    page = client.get(Group.objects.get().assignments.first().get_absolute_url() + "?lang=en")
    assert "A sample group" in page.text and page.context["board"].commonest_errors
