"""Sizes in running text: a profile, a plate as 360×25, a number after a word."""

import re
from collections.abc import Iterator
from dataclasses import replace

from calc.marking.matching.mentions.mention import ADOPTS, LEAD, Mention, printed, shown
from calc.proofreading.paragraphs import Paragraph
from calc.worksheet.unit_names import read_unit
from calc.worksheet.units import mm

_PLATE = re.compile(
    r"(?<![\d.,·×xх*])(\d{2,4})\s?[×xх*]\s?(\d{1,4})(?:\s?[×xх*]\s?(\d{1,3}))?(?![\d.,]\d|\s?=)\s?(мм|см|mm|cm)?"
)
_IN_PROSE = re.compile(
    r"(?:(?<=[^\W\d_]{2}[ :])|(?<=[^\W\d_] [—–] )|(?<=[ØМM⌀]))"  # after a word, or a bolt's sign
    r"(\d+(?:[.,]\d+)?)(?![\d.,]*\d)\s?(мм|см|м|mm|cm|m)?(?=[\s,.;)]|$)(?!\s*[=·×*/+<>])"
)
_PROFILE = re.compile(
    r"(?:(?P<word>дв[оу]тавр|шве?л+ер|кутик|кутн|уголо?к|I-beam|channel|angle)[^\d=.;]{0,40}?"
    r"|(?<![^\W\d])(?P<sign>[IІ\[∟L└])\s?(?:№\s?)?"
    r"|(?<![\w.,-])(?=\d{2,3}[БШК]\d))"  # This series needs no word.
    r"(?P<name>\d{2,3}(?:\s?[×xх*]\s?\d{1,3}(?:[.,]\d)?){1,2}"  # an angle
    r"|\d{2,3}\s?[БШКBK]\s?\d|\d{1,2}(?:[.,]5)?[УПUаa]?)"
    r"(?![\d×])(?!\s?(?:мм|см|mm|cm|м\b))",
    re.I,
)
_WORDS = {
    "дво": "двотавр",
    "дву": "двотавр",
    "шве": "швелер",
    "швл": "швелер",
    "кут": "L",
    "уго": "L",
}


def _around(text: str, start: int, end: int) -> str:
    """In whole words."""
    before, after = (
        text[max(start - 2 * LEAD, 0) : start].split(" ")[-10:],
        text[end : end + LEAD].split(" ")[:5],
    )
    return " ".join(before)[-LEAD:] + text[start:end] + " ".join(after)


def in_prose(place: int, paragraph: Paragraph) -> Iterator[Mention]:
    text = paragraph.text
    taken: set[int] = set()

    def mention(start: int, end: int) -> Mention:
        taken.update(range(start, end))
        lead = re.split(r"[.;] ", text[max(start - LEAD, 0) : start])[-1]
        after = re.match(r"\s*[^\W\d]{4,}", text[end:])
        line = shown(_around(text, start, end))
        adopts = bool(ADOPTS.search(text, max(start - 2 * LEAD, 0), end + 20))
        return Mention(place, start, line, lead + (after[0] if after else ""), adopts=adopts)

    for found in _PROFILE.finditer(text):
        word = found["word"] or found["sign"] or ""
        names = (f"{_WORDS.get(word[:3].lower(), word)} {found['name']}", found["name"])
        yield replace(mention(*found.span("name")), names=names)
    for found in _PLATE.finditer(text):
        if (
            found.start() not in taken
            and "=" not in text[max(found.start() - 2, 0) : found.start()]
        ):
            plate, unit = mention(*found.span()), read_unit(found[4] or "") or mm
            for side in filter(None, found.group(1, 2, 3)):
                yield replace(plate, figure=printed(side, unit))
    for found in _IN_PROSE.finditer(text):
        if found.start() not in taken:
            figure = printed(found[1], read_unit(found[2] or ""))
            yield replace(mention(*found.span()), figure=figure)
