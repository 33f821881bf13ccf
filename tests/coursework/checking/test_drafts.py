"""A stale page never overwrites newer answers, a student's or a visitor's."""

import copy
import json
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import Client

from calc.courses import Course
from coursework.classroom.models import Work
from coursework.notes.models import Practice
from tests.classroom import faculty
from tests.tabs import Tab, sheet

AREA, MOMENT, PROFILE = "tension.A_req", "beam.M", "beam.profile"
HTMX = {"HX-Request": "true"}


@pytest.fixture(params=["student", "visitor"])
def person(request, tables):
    if request.param == "student":
        site = faculty()
        client, path, rows = site.student, site.work.get_absolute_url(), Work.objects
    else:
        client, path, rows = Client(), "/check/elements/", Practice.objects
    path += "?lang=en"
    return SimpleNamespace(
        client=client,
        path=path,
        tab=lambda: Tab(client, path),
        saved=lambda: rows.exclude(draft={}).get().draft,
    )


def autosave(client, path, id, text, *seen):
    sent = {"autosave": "", f"v-{id}": text, "seen": json.dumps({id: seen or [""]})}
    return client.post(path, sent).json()


@pytest.mark.parametrize("how", ["check", "download", "reveal", "upload"])
def test_a_stale_page_saves_only_what_was_changed_on_it(person, how):
    person.tab().send({f"v-{AREA}": "1", "sheet": sheet({PROFILE: "50б1"})})
    stale = person.tab()
    person.tab().send({f"v-{AREA}": "2", f"v-{PROFILE}": "55Б1", "v-weld.kf": "6"})
    file = {"sheet": sheet({AREA: "1", MOMENT: "3"})}
    sent = file if how == "upload" else {f"v-{MOMENT}": "3", how: ""}
    assert stale.send(sent).status_code == 200
    assert person.saved() == {AREA: "2", PROFILE: "55Б1", "weld.kf": "6", MOMENT: "3"}


@pytest.mark.parametrize(
    ("button", "kept"), [({"mine": f"{AREA}=2"}, "3"), ({"theirs": AREA}, "2")]
)
def test_a_conflict_shows_both_answers_until_it_is_settled(person, button, kept):
    stale = person.tab()
    person.tab().send({f"v-{AREA}": "2"})
    for sent in ({"sheet": sheet({AREA: "3"})}, {"download": ""}):
        page = stale.send(sent)
        assert page.status_code == 409 and "has put “2” here" in page.text
        assert (stale.fields[f"v-{AREA}"], person.saved()) == ("3", {AREA: "2"})
    assert stale.send(button).status_code == 200 and person.saved() == {AREA: kept}


def test_a_file_names_the_answers_that_it_replaces_and_can_be_undone(person):
    tab = person.tab()
    tab.send({f"v-{AREA}": "77", "v-weld.kf": "6", "v-beam.Q": "1,5"})
    file = sheet({AREA: "999", MOMENT: "999", "weld.kf": "8", PROFILE: "50б1", "beam.Q": "1.5"})
    page = tab.send({f"v-{MOMENT}": "3,3", "sheet": file})
    assert "77 → 999" in page.text and "3,3 → 999" in page.text and page.text.count("→") == 3
    tab.send({"v-weld.kf": "7", "undo": page.context["draft"].undo})
    assert person.saved() == {AREA: "77", MOMENT: "3,3", "weld.kf": "7", "beam.Q": "1.5"}


def test_a_sheet_of_another_variant_is_named_whichever_button_is_pressed(person):
    def upload(tab, button):
        content = tab.send({f"v-{MOMENT}": "9", "download": ""}).content
        return person.tab().send({"sheet": SimpleUploadedFile("a.xlsx", content), button: ""})

    assert "was made for" not in upload(person.tab(), "check").text
    for button in ("check", "download", "hand-in"):
        other = Tab(Client(), "/check/elements/?cipher=АІТКА&lang=uk")
        assert "was made for “АІТКА”" in upload(other, button).text


def test_an_answer_can_be_cleared(person):
    tab = person.tab()
    tab.send({f"v-{AREA}": "2", f"v-{MOMENT}": "3"})
    tab.send({f"v-{AREA}": ""})
    assert person.saved() == {MOMENT: "3"}


def test_autosave_solves_nothing_and_survives_lost_and_late_requests(person, monkeypatch):
    monkeypatch.delattr(Course, "solve")
    monkeypatch.delattr("coursework.notes.parameters._solved")
    at = person.client, person.path, AREA
    autosave(*at, "1")  # Its answer is lost.
    assert autosave(*at, "123", "", "1", "12") == {"answers": {AREA: "123"}, "conflicts": {}}
    assert list(autosave(*at, "12", "", "1")["conflicts"]) == [AREA]
    assert person.saved() == {AREA: "123"}


def test_a_page_from_before_the_upgrade_saves_but_never_over_newer_work(person):
    def old_autosave(area, moment):
        sent = {f"v-{AREA}": area, f"v-{MOMENT}": moment}
        return person.client.post(person.path, sent, headers=HTMX).text

    assert old_autosave("1", "") == old_autosave("12", "5") == "Saved"
    assert "Reload" in old_autosave("12", "")
    person.tab().send({f"v-{AREA}": "7"})
    assert "Reload" in old_autosave("12", "5")
    assert person.saved() == {AREA: "7", MOMENT: "5"}


@pytest.mark.parametrize(
    "seen", ["", "[1]", '{"beam.M": 5}', '{"beam.M": [5]}', "[" * 9999], ids=range(5)
)
def test_a_damaged_form_overwrites_nothing(person, seen):
    person.tab().send({f"v-{MOMENT}": "2"})
    assert person.tab().send({f"v-{MOMENT}": "3", "seen": seen}).status_code == 409
    assert person.saved() == {MOMENT: "2"}


def test_saves_at_one_moment_lose_nothing(transactional_db, person):
    person.tab()
    answers = {f"step.{n}": str(n) for n in range(8)}

    def save(id):
        client = Client()
        client.cookies = copy.deepcopy(person.client.cookies)
        autosave(client, person.path, id, answers[id])
        connection.close()

    with ThreadPoolExecutor(len(answers)) as threads:
        list(threads.map(save, answers))
    assert person.saved() == answers
