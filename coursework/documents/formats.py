"""The files that a note can be had as."""

from collections.abc import Callable
from typing import NamedTuple

from django.utils import translation

from coursework.documents import dxf, json_note, pdf, printout, word
from coursework.documents.html import pages
from coursework.documents.manuscript import Manuscript


class Format(NamedTuple):
    name: str  # in an address
    content_type: str
    write: Callable[[Manuscript], bytes]

    def make(self, manuscript: Manuscript) -> bytes:
        with translation.override(manuscript.language):
            return self.write(manuscript)


_HTML = "text/html; charset=utf-8"
_DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
FORMATS = {
    "json": Format("note.json", "application/json", json_note.as_json),
    "html": Format("note.html", _HTML, pages.standalone),
    "pdf": Format("note.pdf", "application/pdf", pdf.note),
    "docx": Format("note.docx", _DOCX, word.note),
    "sheets": Format("sheets.pdf", "application/pdf", pdf.blueprints),
    "dxf": Format("sheets.dxf", "image/vnd.dxf", dxf.dxf),
}
# Parts of a page, which a browser prints where a PDF cannot be made.
_PRINTOUTS = (
    Format("note.print", _HTML, printout.note),
    Format("sheets.print", _HTML, printout.blueprints),
)
BY_NAME = {format.name: format for format in (*FORMATS.values(), *_PRINTOUTS)}
BLUEPRINTS_ON_PAGE = Format("sheets.part", _HTML, pages.blueprints)
