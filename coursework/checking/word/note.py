"""A student's note, read from its file."""

import io
import re
import zipfile
from dataclasses import dataclass
from typing import Literal

from lxml import etree

from calc.proofreading.paragraphs import Paragraph
from coursework.checking.word.body import Body

Language = Literal["uk", "ru", "en"]


@dataclass(frozen=True)
class Note:
    paragraphs: list[Paragraph]
    pictures: int  # of formulas, and objects that were not read
    language: Language
    docx: bytes  # the file, converted if it was of another format


def read_note(content: bytes) -> Note:
    xml = zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml")
    parser = etree.XMLParser(resolve_entities=False, remove_comments=True, remove_pis=True)
    body = Body(etree.fromstring(xml, parser))
    return Note(body.paragraphs, body.pictures, _language(body.paragraphs), content)


def _language(paragraphs: list[Paragraph]) -> Language:
    """By words of four letters and more, since symbols and units are in either alphabet."""
    text = " ".join(paragraph.text for paragraph in paragraphs).lower()
    cyrillic = " ".join(re.findall("[а-яёіїєґ]{4,}", text))
    if len(cyrillic) < len(" ".join(re.findall("[a-z]{4,}", text))) / 2:
        return "en"
    return "ru" if sum(map(cyrillic.count, "ыэъё")) > sum(map(cyrillic.count, "іїєґ")) else "uk"
