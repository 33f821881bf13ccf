import io
import json
import re

import docx
import pytest
from docx.shared import Pt

from calc.courses import COURSES
from calc.worksheet.steps import Figure

pytestmark = pytest.mark.usefixtures("tables")
MATH = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"


def opened(client, course, **query):
    return docx.Document(io.BytesIO(client.get(f"/solve/{course}/note.docx", query).content))


def words(element):
    return [each.text or "" for each in element.iter() if each.tag.endswith("}t")]


def as_python(element):
    """An equation read back from Word's notation, apart from the code that wrote it."""
    kind = element.tag.removeprefix(MATH)
    parts = {child.tag.removeprefix(MATH): as_python(child) for child in element}
    if kind == "t":
        return element.text.translate(str.maketrans("⋅×−,;", "**-.,", "\u00a0°"))
    if kind == "d":
        name = {"(": "", "|": "abs", "⌈": "ceil", "⌊": "floor"}[element[0][0].get(MATH + "val")]
        return f"{name}({parts['e']})"
    form = {"f": "(({num})/({den}))", "sSup": "({e})**{sup}", "rad": "sqrt({e})"}.get(kind)
    return form.format(**parts) if form else "".join(map(as_python, element))


@pytest.mark.parametrize("course", COURSES)
def test_every_result_is_there_and_every_formula_is_an_equation(client, course):
    document = opened(client, course, lang="en")
    worksheet = COURSES[course].solve({})
    steps = json.loads(client.get(f"/solve/{course}/note.json").content)["steps"]
    steps = [step for step in steps if worksheet.steps[step["id"]].printed]
    text = " ".join(words(document.element.body)).replace("−", "-")
    numbers = {
        float(n)
        for n in re.findall(r"-?\d+(?:\.\d+)?", re.sub(r"(?<=\d)\u00a0(?=\d{3})", "", text))
    }
    for step in (step for step in steps if not isinstance(step["value"], str)):
        condition = worksheet.steps[step["id"]].condition
        shown = condition.sides(condition.governing) if condition else [step["value"]]
        assert set(shown) <= numbers, step["id"]
    bare = re.sub(r"[\s×x]", "", text)
    profiles = [s["value"] for s in steps if s["kind"] == "choice" and isinstance(s["value"], str)]
    assert [
        name
        for name in profiles
        if re.search(r"\d", name) and name[1:].replace("x", "") not in bare
    ] == []
    equations = list(document.element.body.iter(MATH + "oMath"))
    assert len(equations) >= sum(step["kind"] == "formula" for step in steps)


def test_an_equation_reads_back_to_its_result(client):
    lines = [
        as_python(each) for each in opened(client, "elements").element.body.iter(MATH + "oMath")
    ]
    sides = next(line for line in lines if "28.41" in line).split("=")
    assert eval(sides[-2]) == pytest.approx(850 * 1.25 / (2 * 0.85 * 22))


@pytest.mark.parametrize("course", ["elements", "frame"])
def test_references_are_fields_that_lead_to_their_numbers(client, course):
    markup = opened(client, course).element.xml
    marks = re.findall(r'bookmarkStart w:id="\d+" w:name="(_Ref_\w+)"', markup)
    referred = set(re.findall(r" REF (\w+) ", markup))
    assert len(marks) == len(set(marks)) == markup.count(" SEQ ")
    assert referred <= set(marks)
    assert {mark for mark in marks if re.match("_Ref_(figure|table)", mark)} <= referred
    assert any(mark.startswith("_Ref_source") for mark in referred)


def test_headings_number_themselves(client):
    document = opened(client, "elements")
    patterns = re.findall(r'lvlText w:val="(.*?)"', document.part.numbering_part.element.xml)
    assert [each.replace("\u00a0", " ") for each in patterns] == ["Задача %1.", "%1.%2", "%1.%2.%3"]
    headings = [each for each in document.paragraphs if each.style.name.startswith("Heading")]
    assert headings and not any(re.match(r"\d|Задача", each.text) for each in headings)
    assert document.styles["Heading 1"].paragraph_format.page_break_before


def test_a_long_table_goes_on_overleaf_under_the_words_that_continue_it(client):
    document = opened(client, "frame")
    captions = [each for each in document.paragraphs if each.text.startswith("Продовження таблиці")]
    assert captions[0].text == "Продовження таблиці\u00a01"
    for caption in captions:
        assert caption.paragraph_format.page_break_before
        before, after = caption._element.getprevious(), caption._element.getnext()
        assert words(before.tr_lst[0]) == words(after.tr_lst[0]) != ""
    assert "wp:anchor" not in document.element.xml


def test_styles_fields_frames_and_figures(client):
    name = '<b>Іван</b> & "Ко"'
    document = opened(client, "platform", **{"title.student": name, "title.code": "КР-17"})
    normal = document.styles["Normal"]
    assert (normal.font.name, normal.font.size) == ("Times New Roman", Pt(14))
    assert normal.paragraph_format.line_spacing == 1.5
    used = {paragraph.style.name for paragraph in document.paragraphs}
    assert {"Heading 1", "Heading 2", "Caption"} <= used and "TOC \\o" in document.element.xml
    assert name in words(document.tables[0]._element)
    for header in (document.sections[1].first_page_header, document.sections[1].header):
        assert "КР-17" in words(header.part.element) and ">PAGE<" in header.part.element.xml

    figures = [block for block in COURSES["platform"].solve({}).blocks if isinstance(block, Figure)]
    assert len(document.inline_shapes) == len(figures)
    first = next(iter(document.part.package.image_parts)).image
    assert first.px_width / document.inline_shapes[0].width.inches == pytest.approx(600, abs=1)
