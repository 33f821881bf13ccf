"""The board and the gradebook, attachments that are gone, and deleting."""

import csv
import io
import json
import os
import sqlite3
import zipfile
from contextlib import closing
from datetime import datetime, timedelta
from pathlib import Path

import pytest
from django.core.files.storage import default_storage
from django.urls import reverse
from django.utils import timezone

from calc.courses import COURSES
from coursework.classroom import bundles, enrolment, leftovers, rosters, stored_marks
from coursework.classroom.models import Assignment, Group, Leftover, Review, Submission, Work
from tests.classroom import NAMES, faculty, finish_bundles, hand_in, pdf_file
from tests.tabs import Tab
from tests.variants import ROOT

pytestmark = pytest.mark.usefixtures("tables")


def graded(site):
    """The first student's row of the gradebook."""
    file = site.teacher.get(reverse("gradebook", args=[site.assignment.id, "csv"]) + "?lang=en")
    text = file.content.decode("utf-8-sig")
    return next(csv.DictReader(io.StringIO(text), delimiter=text[len("Student")]))


def board(site):
    return site.teacher.get(site.assignment.get_absolute_url() + "?lang=en").text


@pytest.mark.parametrize("state", [{}, {"state": "returned"}])
def test_points_given_to_an_earlier_attempt_are_flagged(state):
    site, flag = faculty(), "The instructor’s points for attempt 1 do not count: 7.5"
    site.teacher.post(hand_in(site, tension__A_req=1.1).url, {"points": "7,5"} | state)
    assert graded(site)["Other attempts"] == ""
    second = hand_in(site, 2).url
    assert (float(graded(site)["Points"]), graded(site)["Other attempts"]) == (25, flag)
    assert flag in board(site) and flag in site.teacher.get(second + "?lang=en").text
    site.teacher.post(second, {"state": "accepted"})
    assert graded(site)["Other attempts"] == flag
    site.teacher.post(second, {"points": "20"})
    assert (float(graded(site)["Points"]), graded(site)["Other attempts"]) == (20, "")


def test_an_attempt_after_the_accepted_one_is_flagged():
    site = faculty()
    first, second = hand_in(site, tension__A_req=1.1).url, hand_in(site, 2).url
    site.teacher.post(first, {"state": "accepted", "points": "10"})
    assert "Attempt 2 came after" in graded(site)["Other attempts"]
    site.teacher.post(second, {"points": "0"})
    assert graded(site)["Other attempts"].endswith("attempt 2 do not count: 0")


def test_the_attempt_accepted_last_counts():
    site = faculty()
    first, second = hand_in(site, tension__A_req=1.1).url, hand_in(site, 2).url
    for attempt, points in ((first, 12), (second, 22), (first, 13)):
        site.teacher.post(attempt, {"state": "accepted", "points": points})
        assert float(graded(site)["Points"]) == points
        assert Review.objects.get(state="accepted").points == points
    Review.objects.update(state="accepted")  # as version 0.2.0 could leave them
    assert float(graded(site)["Points"]) == 22


@pytest.mark.parametrize("change", [{"cipher": "ААБОК"}, {"name": "Бойко Іван"}, None])
def test_an_outdated_zip_says_so(change):
    site = faculty(NAMES[:1])

    def made():
        bundle = bundles.begin(site.assignment, "keys", "uk")
        finish_bundles()
        return reverse("bundle_archive", args=[bundle.id])

    archive = made()
    assert site.teacher.head(archive).status_code == 200 and ">outdated<" not in board(site)
    if change:
        Tab(site.teacher, reverse("student", args=[site.work.student_id])).send(change)
    else:
        enrolment.enrol(site.owner, [rosters.Entry("Бойко Іван", "Б-31", "ІВБОЙ", None)])
    assert ">outdated<" in board(site)
    assert "Make it again" in site.teacher.get(archive.removesuffix("all.zip") + "?lang=en").text
    assert "-outdated-" in site.teacher.head(archive + "?lang=en")["Content-Disposition"]
    assert site.teacher.head(made()).status_code == 200


@pytest.mark.parametrize("version", ["0.2.0", "this"])
def test_chapters_find_their_headings_in_any_order_and_wording(tmp_path, version):
    site = faculty()
    hand_in(site, tension__A_req=10)
    summary = Submission.objects.get().summary
    if version == "0.2.0":
        archive = zipfile.ZipFile(ROOT / "tests" / "stored" / "0.2.0.zip")
        with closing(sqlite3.connect(archive.extract("database.sqlite3", tmp_path))) as database:
            [(stored,)] = database.execute("SELECT summary FROM classroom_submission")
        summary = json.loads(stored)
    _common, tension, column, *_others = summary["chapters"]
    tension["title"] |= {"uk": "Інакше", "ru": "Иначе"} | (
        {} if version == "0.2.0" else {"en": "?"}
    )
    retired = {"title": {"en": "Rivets &amp; pins"}, "points": 2, "verdict": "correct"}
    Submission.objects.update(summary=summary | {"chapters": [retired, column, tension]})
    row = graded(site)
    # By the rubric: the tie has 4 points for four steps, of which one is wrong; the column has 5.
    titles = ("Member in axial tension", "Member in axial compression", "Rivets & pins")
    assert [float(row[title]) for title in titles] == [3, 5, 2] and row["Design values"] == ""


# Each course's chapters as version 0.2.0 titled them, with an early step of each.
AS_RELEASED = {
    "elements": {
        "Design values": "common.gamma_n1",
        "Member in axial tension": "tension.A_req",
        "Member in axial compression": "column.A_req",
        "Member in bending": "beam.q_m",
        "Joint on fillet welds": "weld.A_req",
        "Joint on ordinary bolts": "bolts.N_bs",
        "Joint on high-strength bolts": "friction.Q_bh",
    },
    "platform": {
        "Layout and materials": "beam.a",
        "Deck and beams": "deck.t_req",
        "Girder": "girder.M",
        "Column": "column.N",
        "Base and head": "base.M_max",
    },
    "girder": {
        "Deck and beams": "deck.t_req",
        "Girder": "girder.M",
        "Field splice": "splice.N_f",
        "Column": "column.N",
        "Base and head": "base.M_max",
    },
    "grid": {
        "Deck and beams": "deck.t_req",
        "Comparison of the layouts": "layout.mass",
        "Girder": "girder.q",
        "Column": "column.N",
        "Base and head": "base.M_max",
    },
    "frame": {
        "Bar under an axial force": "bar.lambda_bar",
        "Post in eccentric compression": "eccentric.lambda_bar",
        "Lap joint on fillet welds": "lap.N",
        "Splice on bolts in shear": "bolts.N_bs",
        "Friction joint": "friction.Q_bh",
        "Forces in the members": "truss.S_m",
        "Sections of the members": "truss.angle_top",
        "Nodes of the truss": "truss.lw_heel_diag1",
    },
}


@pytest.mark.parametrize("course", AS_RELEASED)
def test_every_released_chapter_is_known_by_its_title(course):
    chapters = COURSES[course].rubric.chapters
    steps = {chapter.id: chapter.criteria[0].steps for chapter in chapters}
    assert len(steps) == len(chapters)
    for title, step in AS_RELEASED[course].items():
        [id] = stored_marks.chapters({"chapters": [{"title": {"en": title}}]})
        assert step in steps[id]


@pytest.mark.parametrize(("seconds", "late"), [(20, False), (59.9, False), (60, True)])
def test_the_deadlines_own_minute_is_in_time(seconds, late):
    site, deadline = faculty(), timezone.make_aware(datetime(2030, 5, 31, 23, 59))
    review = hand_in(site).url + "?lang=en"
    Assignment.objects.update(deadline=deadline)
    Submission.objects.update(created=deadline + timedelta(seconds=seconds))
    pages = (board(site), site.teacher.get(review).text, site.student.get(review).text)
    assert {">late<" in page for page in pages} == {graded(site)["Late"] == "yes"} == {late}


def test_a_missing_attachment_is_explained():
    site = faculty()
    hand_in(site, attachment=pdf_file())
    sent = Submission.objects.get()
    default_storage.delete(sent.attachment.name)
    for person in (site.teacher, site.student):
        page = person.get(reverse("attachment", args=[sent.id]) + "?lang=en")
        assert page.status_code == 404 and "missing from the server" in page.text


def test_deleting_counts_what_goes_and_asks_again_if_there_is_more():
    site = faculty()
    path = reverse("delete_group", args=[site.group.id])
    stale = site.teacher.get(path).context["counts"]
    site.teacher.post(hand_in(site, attachment=pdf_file()).url, {"state": "returned"})
    hand_in(site, 2, tension__A_req=1.1)
    assert site.teacher.post(path, {"counts": stale}).status_code == 409 and Group.objects.exists()
    classmate = Work.objects.get(student__number=2).student_id
    for route, id, counts in [
        ("delete_group", site.group.id, [2, 1, 1, 2, 1, 1]),
        ("delete_assignment", site.assignment.id, [1, 2, 1, 1]),
        ("delete_student", site.work.student_id, [1, 2, 1, 1]),
        ("delete_student", classmate, [0, 0, 0, 0]),
    ]:
        page = site.teacher.get(reverse(route, args=[id])).text
        assert [int(each.partition("<")[0]) for each in page.split(": <b>")[1:]] == counts


def test_an_open_file_stops_no_deletion_and_goes_later(
    monkeypatch, django_capture_on_commit_callbacks
):
    site = faculty()
    hand_in(site, attachment=pdf_file())
    held = Submission.objects.get().attachment.name
    unsent = default_storage.save("attachments/unsent.pdf", pdf_file())
    Work.objects.filter(student__number=2).update(attachment=unsent)
    bundle = bundles.begin(site.assignment, "keys", "uk")
    archive = default_storage.save(f"bundles/{bundle.id}/all.zip", pdf_file())

    def as_windows(path, unlink=os.unlink, **options):
        if Path(path).name in (Path(held).name, "all.zip"):
            raise PermissionError(32, "The file is being used by another process")
        unlink(path, **options)

    with monkeypatch.context() as patch:
        patch.setattr(os, "remove", as_windows)
        patch.setattr(os, "unlink", as_windows)
        with django_capture_on_commit_callbacks(execute=True):
            assert site.teacher.post(reverse("delete_group", args=[site.group.id])).url
    assert "Видалено: Б-31" in site.teacher.get(reverse("groups")).text
    assert not Group.objects.exists()
    assert [default_storage.exists(name) for name in (held, archive, unsent)] == [True, True, False]
    leftovers.sweep()
    assert not any(map(default_storage.exists, (held, archive))) and not Leftover.objects.exists()
