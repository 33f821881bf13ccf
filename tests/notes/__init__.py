"""Stand-ins for students' Word notes, written by a model from the guides, and how well they are read.

Each has five planted slips. Its JSON gives its data, its sizes, the values that it prints, and the slips.
"""

import json
from pathlib import Path
from typing import NamedTuple

from calc.courses import COURSES
from coursework.checking.marked_notes import mark_note
from coursework.checking.word import read_note
from coursework.documents.formats import FORMATS
from coursework.notes.parameters import NoteParameters
from coursework.notes.variants import read_variant
from tests.variants import shipped_table

_HERE = Path(__file__).parent
NAMES = sorted(path.stem for path in _HERE.glob("*.json"))


class Share(NamedTuple):
    part: int
    whole: int

    @property
    def ratio(self):
        return self.part / self.whole


class Score(NamedTuple):
    sizes: Share
    steps: Share
    right_matches: Share
    slips: Share
    false_errors: list[str]


def stand_in(name):
    """Its course, its inputs, what is known of it, and its file."""
    truth = json.loads((_HERE / f"{name}.json").read_text("utf-8"))
    course, (flag, first, *_rest) = COURSES[truth["course"]], truth["args"]
    inputs = {} if flag == "--set" else read_variant(course, first, shipped_table(course))[1]
    pairs = (each.split("=") for each in truth["args"] if "=" in each)
    inputs |= {id: course.read(id, text) for id, text in pairs}
    return course, inputs, truth, (_HERE / f"{name}.docx").read_bytes()


def _same(read, printed):
    if isinstance(read, str) or isinstance(printed, str):
        return read == printed
    return abs(abs(read) - abs(printed)) <= 0.012 * abs(printed) + 1e-9


def score(name):
    course, inputs, truth, content = stand_in(name)
    marked = mark_note(course, inputs, read_note(content))
    read = {id: found.value for id, found in marked.reading.found.items()}

    def right(values):
        return Share(sum(id in read and _same(read[id], values[id]) for id in values), len(values))

    matched = {id: value for id, value in (truth["steps"] | truth["sizes"]).items() if id in read}
    planted = {slip["id"] for slip in truth["slips"]}
    errors = {id for id, each in marked.marks.judged.items() if each.verdict in ("wrong", "unsafe")}
    slips = Share(len(planted & errors), len(planted))
    return Score(
        right(truth["sizes"]),
        right(truth["steps"]),
        right(matched),
        slips,
        sorted(errors - planted),
    )


def own_export(course, inputs, language):
    parameters = NoteParameters(course, language, assigned=inputs)
    return FORMATS["docx"].make(parameters.manuscript(parameters.solve()))


def lost_on_reading_back(course, inputs, language):
    """The key steps of our own Word export that earn nothing."""
    marks = mark_note(course, inputs, read_note(own_export(course, inputs, language))).marks
    return [id for id in marks.keys if not marks.judged[id].earns]
