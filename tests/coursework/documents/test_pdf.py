import io
import re
from concurrent.futures import ThreadPoolExecutor

import pytest
from pypdf import PdfReader

from calc.courses import COURSES
from coursework.documents.formats import FORMATS
from coursework.documents.pdf import engine
from coursework.documents.pdf.note import _spaces_inside
from coursework.notes.parameters import NoteParameters, read_parameters

pytestmark = pytest.mark.usefixtures("pango")
HOSTILE = '<b>Іван</b> & "Ко"'


def note(**parameters):
    asked = read_parameters(COURSES["elements"], parameters.items()).parameters
    return PdfReader(io.BytesIO(FORMATS["pdf"].make(asked.manuscript(asked.solve()))))


def text_of(page):
    return " ".join(page.extract_text().split())


@pytest.fixture(scope="module")
def reader():
    return note(**{"title.student": HOSTILE, "title.code": "=1+1"})


@pytest.fixture(scope="module")
def pages(reader):
    return [text_of(page) for page in reader.pages]


def test_every_page_is_a4_with_its_block_and_number(reader, pages):
    assert len(pages) > 15
    for page in reader.pages:
        assert [round(float(x) * 25.4 / 72) for x in page.mediabox] == [0, 0, 210, 297]
    assert re.search(rf"Аркушів Н 2 {len(pages)}", pages[1])
    for number, text in enumerate(pages[2:], 3):
        assert re.search(rf"=1\+1 Арк\. ?{number}\b", text), number


def test_the_contents_and_bookmarks_lead_to_the_chapters(reader, pages):
    marks = {
        m.title: reader.get_destination_page_number(m)
        for m in reader.outline
        if isinstance(m, dict)
    }
    numbers = re.findall(r"\d+", pages[2].split("Арк.")[-1])
    for title, index in marks.items():
        assert pages[index].lower().startswith(title.lower())
        assert index <= 2 or str(index + 1) in numbers
    assert sum(title.lower().startswith("задача") for title in marks) == 6


def test_formulas_and_figures_can_be_searched(pages):
    text = "".join(pages).replace(" ", "")
    for wanted in (
        "850·1,25",
        "2·0,85·22·1",
        "28,41см²",
        "умовавиконується",
        "2L160×100×12",
        "7×100=700",
    ):
        assert wanted in text
    assert "?" not in text


def test_only_the_shipped_face_is_used(reader):
    fonts = reader.pages[0]["/Resources"]["/Font"].values()
    assert all("Liberation" in font.get_object()["/BaseFont"] for font in fonts)


def test_a_name_stays_text(reader, pages):
    assert HOSTILE in pages[0]
    assert reader.metadata.author == HOSTILE


def test_the_title_page_has_a_theme_and_lines_to_sign(pages):
    assert "на тему «Елементи та з’єднання сталевих конструкцій»" in pages[0]
    assert pages[0].count("(підпис)") == 2
    assert f"на тему «{HOSTILE}»" in text_of(note(**{"title.theme": HOSTILE}).pages[0])


def test_remarks_print_on_request(pages):
    assert "Зауваження" not in "".join(pages)
    assert "97,69" in "".join(map(text_of, note(remarks="1").pages))


def test_downloads_at_once_each_get_their_own_note():
    cases = [("uk", "911", "кН"), ("en", "922", "kN"), ("ru", "933", "кН")]
    with ThreadPoolExecutor(3) as pool:
        readers = list(pool.map(lambda c: note(lang=c[0], **{"tension.N": c[1]}), cases))
    for reader, (_language, force, unit), word in zip(
        readers, cases, ("Аркуш", "Sheet", "Листов"), strict=True
    ):
        assert f"{force} {unit}" in text_of(reader.pages[1])
        assert word in text_of(reader.pages[1])


def test_without_pango_the_site_says_how_to_get_it(db, client, monkeypatch):
    monkeypatch.setattr(engine, "_weasyprint", lambda: None)
    assert client.get("/solve/elements/").status_code == 200
    response = client.get("/solve/elements/note.pdf?lang=en")
    assert response.status_code == 503
    assert "apt install libpango" in response.text


def test_the_platform_note_has_its_length_and_every_glyph():
    asked = NoteParameters.blank(COURSES["platform"])
    printed = PdfReader(io.BytesIO(FORMATS["pdf"].make(asked.manuscript(asked.solve())))).pages
    assert 25 <= len(printed) <= 35
    assert "?" not in "".join(map(text_of, printed))
    fonts = printed[0]["/Resources"]["/Font"].values()
    assert all("Liberation" in font.get_object()["/BaseFont"] for font in fonts)


def test_a_line_is_not_broken_after_its_first_word():
    # Some of these runs end so near the margin that only their last space is past it.
    paragraphs = (
        f"<p>Перше {'і' * (n // 3)}{'.' * (n % 3)}{' слово' * 9} <i>x</i> далі</p>"
        for n in range(3, 90)
    )
    pdf = engine.render(_spaces_inside("".join(paragraphs)))
    lines = [
        line.strip()
        for p in PdfReader(io.BytesIO(pdf)).pages
        for line in p.extract_text().splitlines()
    ]
    first_lines = [line for line in lines if line.startswith("Перше")]
    assert len(first_lines) == 87
    assert all("слово" in line for line in first_lines)
