import io
import json
from random import Random

import docx
import pytest
from django.core.management import call_command

from calc.courses import COURSES
from coursework.checking.marked_notes import mark_note
from coursework.checking.word import read_note
from tests import notes
from tests.students import trials

ELEMENTS = COURSES["elements"]
# The guide's own beam, with a slip of arithmetic in W: these numbers give 1402.
BEAM = [
    "3. Розрахунок балки",
    "Граничне навантаження qm = γfm·q0·γn = 1,45·0,25·1,25 = 0,453 кН/см",
    "M = qm·l²/8 = 0,453·700²/8 = 27746 кН·см",
    "Потрібний момент опору W = M/(Ry·γc) = 27746/(22·0,9) = 1204 см³",
    "Приймаємо двотавр 50Б1, для якого Wx = 1511 см³, Ix = 37160 см⁴.",
    "Сторонній рядок: 12·12 = 150",
]


def word_file(paragraphs):
    document, file = docx.Document(), io.BytesIO()
    for text in paragraphs:
        document.add_paragraph(text)
    document.save(file)
    return file.getvalue()


def comments_in(content):
    return [each.text for each in docx.Document(io.BytesIO(content)).comments]


@pytest.mark.parametrize("name", ["elements-a", "girder-a", "grid-b", "platform-b"])
def test_a_stand_in_note_is_read_to_the_targets(name):
    score = notes.score(name)
    assert score.sizes.ratio >= 0.8
    assert score.steps.ratio >= 0.7
    assert score.right_matches.ratio >= 0.97
    assert (score.slips.ratio, score.false_errors) == (1, [])


@pytest.mark.parametrize(("name", "language"), [("elements", "en"), ("grid", "ru")])
def test_our_own_export_is_read_back_for_full_points(name, language):
    course = COURSES[name]
    assert notes.lost_on_reading_back(course, trials.variant(course, Random(5)), language) == []


def test_the_command_gives_what_was_read_and_the_note_with_comments(tables, tmp_path, capsys):
    note, output = tmp_path / "note.docx", tmp_path / "commented.docx"
    note.write_bytes(word_file(BEAM))
    call_command("mark", "elements", "--answers", str(note), "--output", str(output))
    found = json.loads(capsys.readouterr().out)
    wanted = {"beam.q_m": 0.453, "beam.W_req": 1204, "beam.profile": "50Б1", "beam.Wx": 1511}
    assert wanted.items() <= found["read"].items()
    verdicts = {each["id"]: each["verdict"] for each in found["verdicts"]}
    assert [id for id, verdict in verdicts.items() if verdict in ("wrong", "unsafe")] == [
        "beam.W_req"
    ]
    assert verdicts["column.phi"] == "missing"
    summary, slip, stray = comments_in(output.read_bytes())
    assert ("це не помилки" in summary, "1401" in slip, "144" in stray) == (True, True, True)


def test_with_the_solution_hidden_a_comment_gives_no_number_away():
    marked = mark_note(ELEMENTS, {}, read_note(word_file(BEAM)), guarded=True)
    _summary, *comments = comments_in(marked.docx())
    assert len(comments) == 2
    assert not any(character.isdigit() for character in "".join(comments))


def test_a_wrong_table_figure_is_named_where_it_stands():
    # The steel has Ry = 22. With 24, W = 27746/(24·0.9) = 1285.
    lines = [*BEAM[:3], "За таблицею Ry = 24 кН/см²", "W = M/(Ry·γc) = 27746/(24·0,9) = 1285 см³"]
    marked = mark_note(ELEMENTS, {}, read_note(word_file(lines)))
    assert [(each.paragraph, each.judged.id) for each in marked.remarks()] == [(3, "common.Ry")]


def test_a_problem_that_is_not_in_the_note_takes_nothing_from_another():
    lines = [*BEAM[:5], "Висновок: приймаємо двотавр 50Б1, h = 492 мм, bf = 200 мм, tw = 8,8 мм."]
    found = mark_note(ELEMENTS, {}, read_note(word_file(lines))).reading.found
    assert not [id for id in found if id.startswith("column.")]


def test_a_step_that_is_not_found_can_be_given_by_hand():
    marked = mark_note(ELEMENTS, {}, read_note(word_file(BEAM)), by_hand={"beam.f": "1,02 см"})
    assert marked.marks.judged["beam.f"].verdict == "correct"
    assert "beam.f" not in [each.id for each in marked.not_found]


@pytest.mark.parametrize("course", COURSES.values(), ids=COURSES)
def test_a_note_on_something_else_has_no_errors_of_the_course(course):
    random = Random(0)
    pairs = [(random.randint(11, 999), random.randint(11, 99)) for _line in range(60)]
    lines = [f"{random.choice('MNQσλht')} = {a}·{b} = {a * b}" for a, b in pairs]
    marked = mark_note(course, {}, read_note(word_file(["Економічна частина", *lines])))
    assert {each.verdict for each in marked.marks.judged.values()} == {"missing"}
    assert marked.is_of_another_course
