"""A student's note, read from its file."""

import re
from dataclasses import dataclass, field
from typing import Literal

from calc.proofreading.paragraphs import UNREADABLE, Paragraph
from calc.worksheet import BadInput, _
from coursework.checking.word import refusals
from coursework.checking.word.body import Body
from coursework.checking.word.converting import as_docx
from coursework.checking.word.package import Package

Language = Literal["uk", "ru", "en"]


@dataclass(frozen=True)
class Note:
    paragraphs: list[Paragraph]
    pictures: int  # of formulas, and objects that were not read
    language: Language
    docx: bytes = field(repr=False)  # the file, converted if it was of another format


def read_note(content: bytes) -> Note:
    docx = as_docx(content)
    paragraphs = Body(Package(docx)).paragraphs
    if not paragraphs:
        raise BadInput(_("The document has no text. Scanned pages cannot be read."))
    text = " ".join(paragraph.text for paragraph in paragraphs)
    if len(text) > refusals.MOST_CHARACTERS:
        raise refusals.too_long()
    return Note(paragraphs, text.count(UNREADABLE), _language(text.lower()), docx)


def _language(text: str) -> Language:
    """By words of four letters and more, since symbols and units are in either alphabet."""
    cyrillic = " ".join(re.findall("[а-яёіїєґ]{4,}", text))
    if len(cyrillic) < len(" ".join(re.findall("[a-z]{4,}", text))) / 2:
        return "en"
    # Ukrainian cannot go a few words without its own letters, but Russian can.
    russian = sum(map(cyrillic.count, "ыэъё")) + len(cyrillic) // 40
    return "ru" if russian > sum(map(cyrillic.count, "іїєґ")) * 3 else "uk"
