"""The files that a note can be had as."""

import re
from collections.abc import Callable
from typing import Any, NamedTuple

from django.utils import translation

from calc.courses import COURSES, Worksheet
from coursework.brief import Brief
from coursework.export import data, dxf, page, pdf, sheets, word
from coursework.serving import pool, store

Maker = Callable[[Brief, Worksheet], bytes]


class Format(NamedTuple):
    name: str  # in an address
    content_type: str
    write: Maker

    @property
    def suffix(self) -> str:
        return self.name.rpartition(".")[2]

    def make(self, brief: Brief, worksheet: Worksheet) -> bytes:
        with translation.override(brief.language):
            return self.write(brief, worksheet)

    def served(self, brief: Brief) -> bytes:
        """From the store, or else from the pool."""
        fields = {name: value for name, value in vars(brief).items() if name != "course"}
        order = (self.name, brief.course.id, fields)
        return store.kept(order, lambda: pool.run(_made, *order))


def _made(name: str, course_id: str, fields: dict[str, Any]) -> bytes:
    brief = Brief(COURSES[course_id], **fields)
    return (BY_NAME.get(name) or SHEETS_ON_PAGE).make(brief, brief.course.solve(brief.values))


_HTML = "text/html; charset=utf-8"
_DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
FORMATS = {
    "json": Format("note.json", "application/json", lambda _brief, solved: data.as_json(solved)),
    "html": Format("note.html", _HTML, page.standalone),
    "pdf": Format("note.pdf", "application/pdf", pdf.note),
    "docx": Format("note.docx", _DOCX, word.note),
    "sheets": Format("sheets.pdf", "application/pdf", pdf.sheets),
    "dxf": Format("sheets.dxf", "image/vnd.dxf", dxf.dxf),
}
BY_NAME = {format.name: format for format in FORMATS.values()}
SHEETS_ON_PAGE = Format("sheets.part", _HTML, sheets.on_page)


def safe_name(*parts: str, suffix: str) -> str:
    """Letters and digits only, whatever a student's name holds."""
    return "-".join(re.findall(r"[^\W_]+", " ".join(parts)))[:80] + "." + suffix


def file_name(brief: Brief, format: Format) -> str:
    student, kind = brief.title_page.get("title.student", ""), format.name.partition(".")[0]
    return safe_name(
        brief.course.id, kind.replace("note", ""), brief.variant, student, suffix=format.suffix
    )
