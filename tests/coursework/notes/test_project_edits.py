"""A project that is open in two tabs."""

import pytest
from django.utils import timezone

from coursework.notes import project_edits
from coursework.notes.models import Project
from tests.tabs import Tab


@pytest.fixture
def tabs(client, tables):
    link = client.post("/solve/elements/save/", {"state": "lang=en"}).url
    return Tab(client, link), Tab(client, link)


def saved():
    project = Project.objects.get()
    return project.pins, project.inputs["tension.N"], project.title_page.get("title.group", "")


def test_a_stale_tab_saves_and_undoes_only_its_own_edit(tabs):
    stale, other = tabs
    other.send({"weld.kf": "6", "title.group": "Б-31"})
    page = stale.send({"tension.N": "777"})
    assert saved() == ({"weld.kf": 6}, 777, "Б-31") and stale.fields["weld.kf"] == "6"
    stale.send({"undo": page.context["worked"].before.query()})
    assert saved() == ({"weld.kf": 6}, 850, "Б-31")  # the guide's example has 850 kN


def test_an_edit_that_arrives_twice_can_still_be_undone(client, tabs):
    tab = tabs[0]
    client.post(tab.path, tab.fields | {"weld.kf": "7"})
    page = tab.send({"weld.kf": "7"})
    tab.send({"undo": page.context["worked"].before.query()})
    assert saved()[0] == {}


def test_a_conflict_is_shown_and_the_rest_is_saved(tabs):
    stale, other = tabs
    other.send({"weld.kf": "6", "title.group": "Б-31"})
    page = stale.send({"weld.kf": "7", "title.group": "Б-32", "tension.N": "777"}).text
    assert "your “7” was not saved" in page and "“Б-32”" in page and "Saved." not in page
    assert saved() == ({"weld.kf": 6}, 777, "Б-31") and stale.fields["weld.kf"] == "6"
    assert "Saved." in stale.send({"weld.kf": "7"}).text and saved()[0] == {"weld.kf": 7}


def test_an_edit_saved_while_another_is_being_solved_is_kept(tabs, monkeypatch):
    solve = project_edits.work_query

    def interrupted(*arguments):
        monkeypatch.undo()
        Project.objects.update(pins={"weld.kf": 6}, changed=timezone.now())  # by another server
        return solve(*arguments)

    monkeypatch.setattr(project_edits, "work_query", interrupted)
    tabs[0].send({"tension.N": "777"})
    assert saved() == ({"weld.kf": 6}, 777, "")
