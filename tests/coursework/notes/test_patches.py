"""An edit brings only what has changed, and leaves the page as a fresh load gives it."""

from itertools import pairwise
from urllib.parse import urlencode

import pytest
from lxml import html

from coursework.documents.html.elements import Parent, markup
from coursework.notes.patches import patch, prints_of

pytestmark = pytest.mark.usefixtures("tables")

PLATFORM = "/solve/platform/"


def merged(parent, changes):
    """As static/js/note.js does it."""
    held, children = list(parent), []
    for child in changes:
        if kept := child.get("data-kept"):
            children += held[slice(*map(int, kept.split()))]
        elif was := child.attrib.pop("data-was", None):
            held[int(was)].attrib.clear()
            held[int(was)].attrib.update(child.attrib)
            children.append(merged(held[int(was)], child))
        elif not child.get("hx-swap-oob"):
            children.append(child)
    parent[:] = children
    return parent


def form_of(response):
    return html.fromstring(response.text).get_element_by_id("note")


def edit(client, form, path, query):
    shown = form.get_element_by_id("shown").get("value")
    answer = client.get(path, query, headers={"hx-request": "true", "x-shown": shown})
    merged(form, html.fragment_fromstring(answer.text, "div"))
    return answer


def content(form):
    return [
        (each.tag, {k: v for k, v in each.items() if k != "autofocus"}, text.strip(), len(each))
        for each in form.iterdescendants()
        if each.get("id") != "shown"
        for text in [(each.text or "") + (each.tail or "")]
    ]


@pytest.mark.parametrize(
    ("course", "states"),
    [
        (
            "platform",
            [
                {"girder.h": "1500"},
                {"girder.h": "1500", "bay.joint": "flush"},  # other steps, and other numbers
                {"girder.h": "600", "bay.L": "18"},  # checks fail
                {"girder.h": "tall", "nearby": "beam.profile"},
                {"title.student": "<b>Олег", "remarks": "1", "strange": "1"},
                {"lang": "en"},
            ],
        ),
        ("girder", [{"column.type": "solid"}, {"splice.type": "welded"}, {}]),
        ("frame", [{"truss.span": "18"}]),  # working that is folded away
        ("elements", [{"tension.angle": "L25x16x3", "tension.d": "27"}, {"cipher": "ОПШЕВ"}]),
    ],
)
def test_a_run_of_edits_leaves_what_a_fresh_load_gives(client, course, states):
    path = f"/solve/{course}/"
    form = form_of(client.get(path))
    for before, after in pairwise([{}, *states]):
        query = after | {"was": urlencode({"lang": "uk"} | before)}
        edit(client, form, path, query)
        assert content(form) == content(form_of(client.get(path, query))), after


def test_an_edit_brings_nothing_of_the_chapters_that_it_leaves_alone(client):
    page = client.get(PLATFORM)
    named = edit(client, form_of(page), PLATFORM, {"was": "lang=uk", "title.student": "Олег"})
    assert "Олег" in named.text and "<math" not in named.text and "<svg" not in named.text
    raised = edit(client, form_of(page), PLATFORM, {"was": "lang=uk", "bay.H": "9"})
    assert 'id="column.' in raised.text and 'id="beam.' not in raised.text
    assert len(raised.content) < len(page.content) / 3


def test_the_marks_of_the_last_edit_are_cleared_without_its_formulas(client):
    form = form_of(client.get(PLATFORM, {"was": "lang=uk", "bay.H": "9"}))
    assert form.find_class("changed")
    answer = edit(client, form, PLATFORM, {"was": "bay.H=9", "bay.H": "9", "title.city": "Львів"})
    assert not form.find_class("changed") and "<math" not in answer.text


def test_a_program_that_names_no_page_has_the_note_as_it_was(client):
    query = {"was": "load.p=13.7", "load.p": "13.7", "bay.H": "9"}
    answer = client.get(PLATFORM, query, headers={"hx-request": "true"})
    assert 'id="beam.' not in answer.text
    form = form_of(client.get(PLATFORM, {"load.p": "13.7"}))
    merged(form, html.fragment_fromstring(answer.text, "div"))
    assert content(form) == content(form_of(client.get(PLATFORM, query)))


@pytest.mark.parametrize("header", [{"x-shown": "before a restart"}, {"hx-trigger": "note"}])
def test_a_page_that_is_not_known_gets_the_whole_form(client, header):
    query = {"was": "lang=uk", "bay.H": "9"}
    answer = client.get(PLATFORM, query, headers={"hx-request": "true", **header})
    form = merged(html.Element("form"), html.fragment_fromstring(answer.text, "div"))
    assert content(form) == content(form_of(client.get(PLATFORM, query)))


def test_elements_that_repeat_or_move_are_each_kept_once():
    def elements(*texts):
        return [Parent("div", "", "", [f"<p>{text}</p>" for text in texts])]

    old, new = elements(*"aabc"), elements(*"caaad")
    changes = markup(patch(new, prints_of(new), prints_of(old)))
    page = merged(*(html.fragment_fromstring(each, "main") for each in (markup(old), changes)))
    assert page.text_content() == "caaad" and changes.count("<p>") == 2
