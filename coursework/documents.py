"""The files that a note can be had as."""

import re
from collections.abc import Callable
from typing import NamedTuple

from django.utils import translation

from calc.courses import Worksheet
from coursework.brief import Brief
from coursework.export import data, page, pdf

Maker = Callable[[Brief, Worksheet], bytes]


class Format(NamedTuple):
    content_type: str
    write: Maker

    def make(self, brief: Brief, worksheet: Worksheet) -> bytes:
        with translation.override(brief.language):
            return self.write(brief, worksheet)


FORMATS = {
    "json": Format("application/json", lambda _brief, worksheet: data.as_json(worksheet)),
    "html": Format("text/html; charset=utf-8", page.standalone),
    "pdf": Format("application/pdf", pdf.note),
}


def safe_name(*parts: str, suffix: str) -> str:
    """Letters and digits only, whatever a student's name holds."""
    return "-".join(re.findall(r"[^\W_]+", " ".join(parts)))[:80] + "." + suffix


def file_name(brief: Brief, suffix: str) -> str:
    student = brief.title_page.get("title.student", "")
    return safe_name(brief.course.id, brief.variant, student, suffix=suffix)
