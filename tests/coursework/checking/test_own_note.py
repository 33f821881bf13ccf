"""A Word note on the site: in the answer form, in the review, and on the page for proofreading.

The numbers are worked by hand. The floor is 13 by 5 m, and its beams are 1 m apart.
"""

import base64
import io
import re
import zipfile
from html import unescape
from urllib.parse import urlencode

import docx
import pytest
from django.core.files import uploadedfile
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from calc.courses import COURSES
from coursework.checking import uploads
from coursework.checking.filters import as_line
from coursework.classroom import attached_notes
from coursework.classroom.models import Assignment, Site, Work
from coursework.notes.models import Practice
from coursework.server.gates import Gate
from tests.classroom import NAMES, faculty, pdf_file, send
from tests.tabs import Tab, sheet

pytestmark = pytest.mark.usefixtures("tables")

SLIP = "Довжина ділянки z = 12·3 = 63 м"  # 12·3 is 36
LINES = (
    "Кількість балок настилу n = 13",
    "Крок балок настилу a = L/n = 13/13 = 1,0 м",
    "Приймаємо настил завтовшки t = 12 мм.",
    SLIP,
)
DATA = {"bay.L": 13, "bay.B": 5, "bay.H": 8.4, "load.p": 22}


def note(*lines, name="записка.docx", padding=0):
    document, file = docx.Document(), io.BytesIO()
    for line in lines:
        document.add_paragraph(line)
    document.save(file)
    with zipfile.ZipFile(file, "a") as archive:
        archive.writestr("word/media/padding.png", bytes(padding))
    return SimpleUploadedFile(name, file.getvalue())


def comments_in(content):
    return zipfile.ZipFile(io.BytesIO(content)).read("word/comments.xml").decode()


def offered(page):
    return base64.b64decode(re.search(r'href="data:[^,]*,([^"]*)"', page.text)[1])


def at(page, id):
    return re.search(rf'id="{re.escape(id)}">(.*?)</div>', page.text, re.DOTALL)[1]


@pytest.fixture
def tab(client):
    return Tab(client, f"/check/platform/?lang=en&{urlencode(DATA)}")


@pytest.fixture
def site():
    site = faculty(NAMES[:1], shown="never")
    Assignment.objects.update(course_id="platform", table=None)
    Work.objects.update(inputs={**COURSES["platform"].example.inputs, **DATA})
    site.work = Work.objects.get()
    return site


def test_a_note_fills_the_form_and_a_line_stays_until_its_value_changes(tab):
    page = tab.send({"note": note(*LINES), "v-deck.t": "10", "v-girder.h": "1300"})
    assert Practice.objects.get().draft == {
        "beam.n": "13",
        "beam.a": "1",
        "deck.t": "12",
        "girder.h": "1300",
    }
    assert "10 → 12" in page.text
    assert "give 36" in page.text
    assert "36" in comments_in(offered(page))
    undo = unescape(re.search(r'name="undo" value="(.*?)"', page.text)[1])

    again = Tab(tab.client, tab.path)
    assert "13 = 1,0 м" in at(again.page, "beam.a")
    assert "Not found in the note" in at(again.page, "girder.M")
    changed = again.send({"v-beam.a": "1.3"})
    assert "1,0 м" not in at(changed, "beam.a")
    assert "12 мм" in at(changed, "deck.t")

    tab.send({"undo": undo})
    assert Practice.objects.get().draft["deck.t"] == "10"


def test_either_field_takes_either_file_and_a_refusal_loses_nothing(tab):
    tab.path = tab.path.replace("lang=en", "lang=uk")
    tab.send({"sheet": note("Крок балок настилу a = L/n = 13/10 = 1.3 м")})
    tab.send({"note": sheet({"v-girder.h": "1300"})})
    page = tab.send({"note": pdf_file(), "v-deck.t": "10"})
    assert page.status_code == 400
    assert Practice.objects.get().draft.items() >= {
        ("beam.a", "1,3"),
        ("girder.h", "1300"),
        ("deck.t", "10"),
    }


def test_a_students_note_is_attached_and_its_comments_count_as_a_check(site):
    tab = Tab(site.student, site.work.get_absolute_url() + "?lang=en")
    assert "The PDF is attached" in tab.send({"sheet": pdf_file()}).text
    page = tab.send({"note": note(*LINES)})
    assert "do not give the result" in page.text
    assert "give 36" not in page.text
    before = Work.objects.get()
    assert (before.attachment_name, before.draft["deck.t"]) == ("записка.docx", "12")

    comments = comments_in(site.student.get(reverse("commented_work", args=[before.id])).content)
    assert "не дають" in comments
    assert "дають 36" not in comments
    assert Work.objects.get().check_count == before.check_count + 1


def test_the_review_shows_where_the_note_differs_from_what_was_typed(site):
    sent = send(site.work, {"beam.a": "100 см", "deck.t": "10", "girder.h": "1300"}, note(*LINES))
    page = site.teacher.get(sent.get_absolute_url() + "?lang=en").text
    assert "found in the note: 2. Of these, typed otherwise: 1. Not found: 1." in page
    assert re.search("Typed: <b>10</b>. In the note: <b>12</b>.*12 мм", page)
    assert "give 36" in page
    assert comments_in(site.teacher.get(reverse("commented_submission", args=[sent.id])).content)


@pytest.mark.parametrize(
    ("file", "said"), [(pdf_file, "This is a PDF file"), (lambda: note(SLIP), "could not be read")]
)
def test_no_attachment_breaks_handing_in_or_the_review(site, monkeypatch, file, said):
    monkeypatch.setattr(attached_notes, "mark_note", lambda *_, **__: 1 / 0)
    sent = send(site.work, {"deck.t": "10"}, file())
    assert said in site.teacher.get(sent.get_absolute_url() + "?lang=en").text


def test_anyone_has_a_note_proofread_and_nothing_is_kept(monkeypatch):
    Site.objects.create(solver_closed=True)
    monkeypatch.delattr(uploadedfile.TemporaryUploadedFile, "__init__")
    large = note("b = 2·4 = 8 м", SLIP, padding=3 * 2**20)  # Django holds 2.5 MB in memory.
    with CaptureQueriesContext(connection) as queries:
        page = Client(enforce_csrf_checks=True).post("/proofread/?lang=en", {"note": large})
    assert "recomputed: 2." in page.text
    assert "give 36" in page.text
    assert "36" in comments_in(offered(page))
    assert [each for each in queries if not each["sql"].startswith("SELECT")] == []


@pytest.mark.parametrize(
    ("size", "said"), [(None, "Choose a file"), (9, "is a PDF"), (16 * 2**20, "larger than 15 MB")]
)
def test_proofreading_says_why_it_refuses(client, size, said):
    page = client.post("/proofread/?lang=en", {"note": pdf_file(size)} if size else {})
    assert (page.status_code, said in page.text) == (400, True)


def test_a_crowd_of_notes_is_turned_away_and_holds_no_thread(client, monkeypatch):
    monkeypatch.setattr(uploads, "READING", Gate(at_once=1, waiting=0, patience=0))
    with uploads.READING.entered():
        page = client.post("/proofread/?lang=en", {"note": note(SLIP)})
    assert (page.status_code, "reading other notes" in page.text) == (503, True)


def test_a_line_is_set_with_its_scripts_and_escaped():
    assert as_line("l_2²<R_b,loc") == "l<sub>2</sub>²&lt;R<sub>b,loc</sub>"
