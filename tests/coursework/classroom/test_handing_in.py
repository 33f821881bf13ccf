"""What is handed in is what was shown, and no chosen file is dropped."""

import copy
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import Client

from coursework.classroom import enrolment
from coursework.classroom.models import Assignment, Submission, Work
from tests.classroom import faculty, form_of, hand_in
from tests.tabs import Tab, sheet


@pytest.fixture
def site(transactional_db, tables, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    site = faculty()
    site.path, site.answers = site.work.get_absolute_url(), form_of(site.work)
    site.form = lambda: Tab(site.student, site.path + "?lang=en")
    site.summary = lambda: Tab(site.student, site.path + "hand-in/?lang=en")
    return site


def note(text):
    return SimpleUploadedFile(f"{text}.pdf", f"%PDF-{text}".encode())


def on_disk():
    return sorted(path.read_text() for path in Path(default_storage.location).rglob("*.pdf"))


def handed_in():
    return [
        (each.points == each.max_points, each.attachment and Path(each.attachment.path).read_text())
        for each in Submission.objects.all()
    ]


@pytest.mark.parametrize("button", ["check", "download", "reveal", "hand-in", "submit"])
def test_no_button_drops_a_chosen_file(site, button):
    files = {"sheet": sheet(site.answers), "attachment": note("Записка"), button: "1"}
    site.student.post(site.path, files) if button == "submit" else site.form().send(files)
    summary = site.summary()
    assert not handed_in() and "Записка.pdf" in summary.page.text
    assert 'id="faults"' not in summary.page.text
    receipt = site.student.get(summary.send({"submit": 1}).url).text
    assert "Attempt 1 was received" in receipt and "Записка.pdf" in receipt
    assert handed_in() == [(True, "%PDF-Записка")]


def test_a_refused_file_stops_every_button_and_loses_nothing_else(site):
    for button in ("download", "hand-in", "submit"):
        sent = {"sheet": sheet({"no.such": "1"}), "attachment": note("a"), button: "1"}
        page = site.form().send(sent | {"v-beam.M": "5"})
        assert page.status_code == 400 and "“mine.csv” was not taken" in page.text
    wrong = SimpleUploadedFile("photo.jpg", b"JFIF")
    assert "“photo.jpg” was not" in site.summary().send({"attachment": wrong, "submit": 1}).text
    assert not handed_in() and on_disk() == ["%PDF-a"]
    assert Work.objects.get(id=site.work.id).draft == {"beam.M": "5"}


def test_the_page_names_what_is_unreadable_or_missing_and_gives_no_verdict(site):
    answers = site.answers | {"v-beam.M": "12..5", "v-tension.A_req": "", "v-gone.x": "<i>"}
    assert site.student.post(site.path, answers | {"submit": 1}).url == site.path + "hand-in/"
    page = site.summary().page
    assert [row.text for row in page.context["unreadable"]] == ["12..5", "<i>"]
    assert [row.asked.id for row in page.context["missing"]] == ["tension.A_req"]
    assert "&lt;i&gt;" in page.text
    assert "No note is attached" in page.text and "correct" not in page.text


@pytest.mark.parametrize("what", ["answer", "attachment", "variant", "lost file"])
def test_nothing_goes_that_the_page_did_not_show(site, what):
    site.form().send(site.answers | {"attachment": note("a")})
    summary, work = site.summary(), Work.objects.get(id=site.work.id)
    if what == "variant":
        Work.objects.update(inputs=work.inputs | {"tension.N": 777})
    elif what == "lost file":
        default_storage.delete(work.attachment.name)
    else:
        site.form().send({"v-beam.M": "5"} if what == "answer" else {"attachment": note("b")})
    assert summary.send({"submit": 1}).status_code == 400 and not handed_in()
    assert summary.send({"submit": 1}).status_code == 302


@pytest.mark.parametrize("attempts", [1, 2])
def test_an_attempt_sent_again_with_the_forgotten_file_is_not_called_handed_in(site, attempts):
    Assignment.objects.update(attempts=attempts)
    site.form().send(site.answers)
    summary = site.summary()
    assert summary.send({"submit": 1}).url == summary.send({"submit": 1}).url
    for page in (
        summary.send({"submit": 1, "attachment": note("a")}),
        hand_in(site, attachment=note("a")),
    ):
        assert page.status_code == 400 and "saved, but not handed in" in page.text
    summary.send({"submit": 2})
    assert [file for _right, file in handed_in()] == ["", "%PDF-a"][:attempts]
    assert on_disk() == ["%PDF-a"]


def test_a_page_from_before_the_upgrade_hands_in_only_what_it_shows(site):
    site.form().send({"v-weld.kf": "7"})
    sent = site.student.post(site.path, {"v-weld.kf": "", "v-beam.M": "5", "submit": 1})
    assert sent.url == site.path + "hand-in/" and not handed_in()


def test_clicks_at_one_moment_make_one_submission(site):
    site.form().send(site.answers)
    summary = site.summary()

    def click(_number):
        client = Client()
        client.cookies = copy.deepcopy(site.student.cookies)
        sent = client.post(summary.path, summary.fields | {"submit": 1, "attachment": note("a")})
        connection.close()
        return sent.url

    with ThreadPoolExecutor(4) as threads:
        assert len(set(threads.map(click, range(4)))) == 1
    assert handed_in() == [(True, "%PDF-a")] and on_disk() == ["%PDF-a"]


def test_a_note_that_is_not_handed_in_is_replaced_removed_and_erased(site):
    first = site.form().send({"attachment": note("a")}).context["work"].attachment.name
    second = site.form().send({"attachment": note("b")}).context["work"].attachment.name
    site.summary().send({"detach": first})
    assert site.student.get(site.path + "attachment").getvalue() == b"%PDF-b"
    site.summary().send({"detach": second})
    assert on_disk() == []
    site.summary().send({"attachment": note("c"), "back": ""})
    assert on_disk() == ["%PDF-c"]
    enrolment.erase(site.group)
    assert on_disk() == []


def test_the_next_attempt_offers_the_earlier_note_and_the_last_says_so(site):
    Assignment.objects.update(attempts=2)
    site.form().send(site.answers | {"attachment": note("a")})
    assert "last attempt" not in site.summary().page.text
    site.summary().send({"submit": 1})
    page = site.summary().page.text
    assert "Attach the note of attempt 1" in page and "Hand in without a note" in page
    site.summary().send({"again": ""})
    summary = site.summary()
    assert "last attempt" in summary.page.text and "without a note" not in summary.page.text
    summary.send({"submit": 2})
    assert handed_in() == [(True, "%PDF-a")] * 2
    assert "no attempts left" in site.summary().page.text


def test_an_earlier_note_that_is_lost_is_asked_for_again(site):
    hand_in(site, attachment=note("a"))
    default_storage.delete(Submission.objects.get().attachment.name)
    assert "Attach the file again" in site.summary().send({"again": ""}).text


def test_the_page_names_the_answers_that_a_file_replaced_on_the_way_to_it(site):
    site.form().send({"v-beam.M": "77", "sheet": sheet({"beam.M": "9"}), "hand-in": ""})
    assert "77 → 9" in site.summary().page.text


def test_the_list_of_works_says_where_each_stands(site):
    assert "Not handed in yet" in site.student.get("/work/?lang=en").text
    hand_in(site)
    assert "Awaits review" in site.student.get("/work/?lang=en").text
