"""Marking a Word note of some forty pages, and one ten times as long."""

import copy
import io
from functools import partial

import docx

from benchmarks.timing import Work, compare
from coursework.checking.marked_notes import mark_note
from coursework.checking.word import read_note
from tests import notes


def _repeated(content: bytes, times: int) -> bytes:
    document, file = docx.Document(io.BytesIO(content)), io.BytesIO()
    *blocks, section = document.element.body
    for block in blocks * (times - 1):
        section.addprevious(copy.deepcopy(block))
    document.save(file)
    return file.getvalue()


def marking() -> None:
    course, inputs, _truth, content = notes.stand_in("girder-a")

    def marked(note: bytes) -> None:
        mark_note(course, inputs, read_note(note)).docx()

    export = notes.own_export(course, inputs, "uk")
    works: dict[str, Work] = {
        "python-docx opening and saving it": partial(_repeated, export, 1),
        "reading, marking and commenting": partial(marked, export),
        "a stand-in for a student's": partial(marked, content),
        "ten times the export": partial(marked, _repeated(export, 10)),
    }
    compare("The Word export of girder", works, rounds=1)
