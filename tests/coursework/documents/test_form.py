"""The form of a printed note, by DSTU 3008, as read back from its PDF."""

import io
import re
from collections import Counter
from itertools import pairwise
from random import Random
from typing import NamedTuple

import pytest
from pypdf import PdfReader

from calc.courses import COURSES
from coursework.documents.formats import FORMATS
from coursework.documents.manuscript import Manuscript
from coursework.documents.pdf.pagination import Strip, paginate
from tests.variants import any_assignment, inputs_of_columns, inputs_of_variant

MM = 25.4 / 72
# The frame's inside, above a title block of 15 mm.
TOP, BOTTOM = 292, 20
COLUMNS = 8  # of the cipher's table


class Note(NamedTuple):
    course: str
    reader: PdfReader
    texts: list[str]
    baselines: list[list[float]]


def sample(course, random):
    if course.id == "elements":
        return inputs_of_columns([random.randrange(COLUMNS) for _ in range(5)])
    if course.id == "grid":
        return inputs_of_variant(random.randint(1, 14))
    if course.usual:
        return {id: random.choice(values) for id, values in course.usual.items()}
    return any_assignment(random, course)


def read(course, values):
    content = FORMATS["pdf"].make(Manuscript(course.solve(values), "uk"))
    reader, texts, baselines = PdfReader(io.BytesIO(content)), [], []

    def note_baseline(operator, _operands, page, text):
        x, y = ((text[4] * page[i] + text[5] * page[i + 2] + page[i + 4]) * MM for i in (0, 1))
        if operator in (b"Tj", b"TJ") and x > 20 and y > BOTTOM:
            baselines[-1].append(y)

    for page in reader.pages:
        baselines.append([])
        texts.append(" ".join(page.extract_text(visitor_operand_before=note_baseline).split()))
    return Note(course.id, reader, texts, baselines)


@pytest.fixture(scope="module", params=COURSES)
def note(request, pango):
    course = COURSES[request.param]
    return read(course, sample(course, Random(13)))


def openings(note):
    marks = (mark for mark in note.reader.outline if isinstance(mark, dict))
    return {note.reader.get_destination_page_number(mark): mark.title for mark in marks}


def test_the_parts_come_in_order_each_on_a_new_page(note):
    titles = [title.lower() for title in openings(note).values()]
    assert titles[:2] == ["завдання", "зміст"] and titles[-1] == "список використаних джерел"
    if note.course in ("platform", "girder", "grid"):
        assert (titles[2], titles[-2]) == ("вступ", "висновки")
    for index, title in openings(note).items():
        assert note.texts[index].lower().startswith(" ".join(title.lower().split()))


def test_no_page_is_a_third_empty_but_a_chapters_last(note):
    # The title page is not text, and the second page has a taller title block.
    inner = [i for i in range(2, len(note.texts) - 1) if i + 1 not in openings(note)]
    empty = {i + 1: (min(note.baselines[i]) - BOTTOM) / (TOP - BOTTOM) for i in inner}
    assert empty and {page: share for page, share in empty.items() if share > 1 / 3} == {}


def test_each_figure_and_table_is_mentioned_before_it_stands(note):
    text = " ".join(note.texts)
    for caption, stem in (("Рисунок", "рис"), ("Таблиця", "табл")):
        captions = list(re.finditer(rf"{caption} ([\d.]+) –", text))
        assert len({found[1] for found in captions}) == len(captions) > 3
        for found in captions:
            before = re.sub(r"\[[^]]*]", "", text[: found.start()])
            mention = rf"{stem}\w*\.? ([\d.]+, )*{re.escape(found[1])}(?!\.?\d)"
            assert re.search(mention, before), found[0]


def test_formulas_are_numbered_through_each_chapter(note):
    numbers = [tuple(map(int, n)) for n in re.findall(r"\((\d)\.(\d+)\)", " ".join(note.texts))]
    counts = Counter(chapter for chapter, _place in set(numbers))
    assert len(numbers) > 40
    assert all(place <= counts[chapter] for chapter, place in numbers)


def test_the_program_says_nothing_of_itself(note):
    assert not re.search(
        "звірено|пам.ят|Зауваження|Попередня спроба|обраними вручну", " ".join(note.texts)
    )


def test_the_lines_are_spaced_as_the_guide_asks(note):
    pitches = Counter(round((a - b) / MM) for page in note.baselines for a, b in pairwise(page))
    # A line of Times at 14 pt is 16.1 pt in Word; 1.15 lines are 18.5 pt, and 1.5 are 24.15.
    expected = {"platform": 24, "girder": 16}.get(note.course, 19)
    assert max((24, 19, 16), key=pitches.__getitem__) == expected


def test_a_broken_table_is_continued_under_its_head(note):
    head = "Величина Познач. Значення"
    assert not any(text.startswith(head) for text in note.texts)
    for before, text in pairwise(note.texts):
        if found := re.search(r"Продовження таблиці ([\d.]+) (\S+)", text):
            assert re.search(rf"(Таблиця|таблиці) {found[1]} .*{re.escape(found[2])}", before)


def pages_of(*strips, give=0):
    return [
        [strip.content for strip, _top in page] for page in paginate(strips, lambda _: 100, give)
    ]


def test_text_goes_ahead_of_a_figure_that_does_not_fit():
    figure = [Strip("figure", 50, floats=True, held=True), Strip("caption", 5)]
    assert pages_of(Strip("a", 60), *figure, Strip("b", 30), Strip("c", 30)) == [
        ["a", "b"],
        ["figure", "caption", "c"],
    ]


def test_a_figure_stays_in_its_chapter():
    strips = Strip("a", 60), Strip("figure", 50, floats=True), Strip("next", 5, opens_page=True)
    assert pages_of(*strips) == [["a"], ["figure"], ["next"]]


def test_a_figure_stays_in_its_section():
    strips = Strip("a", 80), Strip("figure", 50, floats=True), Strip("heading", 15, fence=True)
    assert pages_of(*strips) == [["a"], ["figure", "heading"]]


def test_a_figure_shrinks_rather_than_leave_a_page_empty():
    strips = Strip("a", 60), Strip("figure", 50, floats=True, shrink=12), Strip("b", 50, fence=True)
    first, _second = paginate(strips, lambda _: 100)
    assert [(strip.height, top) for strip, top in first] == [(60, 0), (pytest.approx(40), 60)]


def test_a_figure_does_not_split_a_legend():
    legend = [Strip("where", 10, continues=True), Strip("and", 10, continues=True)]
    strips = Strip("a", 70), Strip("figure", 50, floats=True), Strip("formula", 15, held=True)
    assert pages_of(*strips, *legend) == [["a", "formula", "where"], ["and", "figure"]]


def test_a_last_page_has_more_than_a_few_lines():
    assert pages_of(*(Strip(n, 10) for n in range(11)))[-1] == [8, 9, 10]


def test_a_figure_stands_in_the_section_that_mentions_it_and_before_the_conclusion(note):
    text = " ".join(note.texts)
    marks = (mark for part in note.reader.outline if isinstance(part, list) for mark in part)
    fences = [" ".join(mark.title.split()) for mark in marks if isinstance(mark, dict)]
    for found in re.finditer(r"Рисунок ([\d.]+) –", text):
        before = re.sub(r"\[[^]]*]", "", text[: found.start()])
        *_, mention = re.finditer(rf"рис\w*\.? ([\d.]+, )*{re.escape(found[1])}(?!\.?\d)", before)
        between = before[mention.end() :]
        assert not any(fence in between for fence in ["Висновок.", *fences]), found[0]


def test_a_chapter_closes_up_to_save_a_page():
    strips = [Strip(n, 34) for n in range(3)]
    assert pages_of(*strips, give=0.9) == [[0, 1], [2]]
    assert pages_of(*strips, give=1) == [[0, 1, 2]]


def test_the_rest_of_a_table_gets_a_caption_and_the_head():
    head = Strip("head", 10, held=True)
    rows = [Strip(n, 40, continues=True, resumed=[Strip("continued", 5), head]) for n in range(3)]
    assert pages_of(head, *rows) == [["head", 0, 1], ["continued", "head", 2]]
