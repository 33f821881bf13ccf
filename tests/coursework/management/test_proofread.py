import json

import docx
import pytest
from django.core.management import call_command
from django.utils import translation

from calc.courses import COURSES
from coursework.checking.proofs import summary
from coursework.documents.wording import plain

LINES = [
    "Визначаємо згинальний момент і напруження у перерізі балки.",
    "M = 20·6²/8 = 90 кН·м",
    "Q = 20·6/2 = 65 кН",  # 60
    "σ = 90/450 = 200 МПа",  # 0,2
    "k = 9^9^9 = 2",
    "τ = 60/20 = 3,0 кН/см² = 35 МПа",  # 30
    "R = 240 МПа",
]


@pytest.fixture
def note(tmp_path):
    document = docx.Document()
    for line in LINES:
        document.add_paragraph(line)
    document.save(tmp_path / "note.docx")
    return tmp_path / "note.docx"


@pytest.fixture
def proofread(capsys):
    def run(*arguments):
        call_command("proofread", *map(str, arguments))
        return json.loads(capsys.readouterr().out)

    return run


def comments_in(path):
    return [comment.text for comment in docx.Document(path).comments]


def test_the_json_contract(note, proofread):
    assert proofread(note, "--format", "json") == {
        "lines": [
            {"text": LINES[1], "printed": 90, "computed": 90, "verdict": "agrees"},
            {"text": LINES[2], "printed": 65, "computed": 60, "verdict": "slip"},
            {"text": LINES[3], "printed": 200, "computed": 0.2, "verdict": "scale"},
            {"text": LINES[4], "printed": 2, "computed": None, "verdict": "unread"},
            {"text": LINES[5], "printed": 35, "computed": 30, "verdict": "slip"},
        ],
        "pictures": 0,
    }


def test_comments_are_in_the_notes_language(note, proofread, tmp_path):
    proofread(note, "--output", tmp_path / "commented.docx")
    overall, slip, scale, _conversion = comments_in(tmp_path / "commented.docx")
    assert "Перераховано рядків з обчисленнями: 4." in overall
    assert slip.startswith("20·6/2: ці числа дають 60, а в записці стоїть 65 кН.")
    assert "дають 0,2" in scale and scale.endswith("Перевірте одиниці.")


def test_comments_in_the_language_asked_for(note, proofread, tmp_path):
    proofread(note, "--lang", "en", "--output", tmp_path / "commented.docx")
    overall, slip, *_others = comments_in(tmp_path / "commented.docx")
    assert overall == (
        "Lines of arithmetic recomputed: 4. Lines whose numbers give another result: 2. "
        "Lines whose units are in doubt: 1. Lines that could not be read: 1."
    )
    assert "these numbers give 60" in slip


def test_a_note_of_pictures_is_not_said_to_be_sound():
    with translation.override("en"):
        assert plain(summary([], pictures=12)) == (
            "No line of arithmetic could be recomputed. "
            "Pictures of formulas, which were not read: 12."
        )


@pytest.mark.parametrize(
    ("name", "output", "cause"),
    [
        ("missing.docx", "out.docx", "cannot be read"),
        ("renamed.docx", "out.docx", "not a Word document"),
        ("note.docx", "missing/out.docx", "cannot be written"),
    ],
)
def test_bad_input_is_refused_in_one_line(note, proofread, capsys, name, output, cause):
    (note.parent / "renamed.docx").write_bytes(bytes(range(256)))
    with pytest.raises(SystemExit, match="2"):
        proofread(note.parent / name, "--lang", "en", "--output", note.parent / output)
    out, error = capsys.readouterr()
    assert not out and cause in error and error.count("\n") == 1


@pytest.mark.parametrize("course", COURSES)
def test_every_line_of_our_own_export_agrees(course, tables, proofread, tmp_path):
    call_command("solve", course, "--output", str(tmp_path / "own.docx"))
    lines = proofread(tmp_path / "own.docx")["lines"]
    assert len(lines) > 40
    assert [line for line in lines if line["verdict"] != "agrees"] == []
