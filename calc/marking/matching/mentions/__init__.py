"""Whatever in a note may be a step: its statements, the figures in its tables, and the sizes in its prose."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from calc.marking.matching.mentions.mention import ADOPTS, LEAD, Mention, shown
from calc.marking.matching.mentions.prose import in_prose
from calc.marking.matching.mentions.tables import in_tables, names_of_rows, profile_in_cell
from calc.proofreading import Printed, Statement
from calc.proofreading.paragraphs import Paragraph

__all__ = ["Mention", "adoptions", "mentions"]

_HEADING = re.compile(r"(?:\d+(?:\.\d+)*\.?|задача|розділ|раздел|problem)\s+[^=]{3,90}", re.I)


def mentions(paragraphs: Sequence[Paragraph], statements: Sequence[Statement]) -> list[Mention]:
    """In the note's order."""
    found = [*_of_statements(paragraphs, statements), *in_tables(paragraphs)]
    for place, paragraph in enumerate(paragraphs):
        if not (_is_heading(paragraph) or profile_in_cell(paragraph)):
            found += in_prose(place, paragraph)
    headings, heading = [], ""
    for paragraph in paragraphs:
        heading = paragraph.text if _is_heading(paragraph) else heading
        headings.append(heading)
    found.sort(key=lambda each: (each.paragraph, each.start))
    for place, (before, each) in enumerate(pairwise(found), 1):
        if before.statement and each.is_prose and _adopts_its_result(paragraphs, before, each):
            found[place] = replace(each, symbol=before.symbol, lead=before.lead)
    rows = names_of_rows(paragraphs)
    return [
        replace(each, heading=headings[each.paragraph], row=rows[each.paragraph]) for each in found
    ]


def _adopts_its_result(paragraphs: Sequence[Paragraph], line: Mention, number: Mention) -> bool:
    """As in "n = 8,18 — we adopt 9"."""
    before = paragraphs[number.paragraph].text[: number.start].split()[-1:]
    return line.paragraph == number.paragraph and any(map(ADOPTS.match, before))


def adoptions(paragraphs: Sequence[Paragraph]) -> Iterator[Mention]:
    """The paragraphs in which something is adopted."""
    for place, paragraph in enumerate(paragraphs):
        if ADOPTS.search(paragraph.text):
            yield Mention(place, 0, shown(paragraph.text[: 2 * LEAD]), "", adopts=True)


def _is_heading(paragraph: Paragraph) -> bool:
    return paragraph.heading or (not paragraph.cell and bool(_HEADING.fullmatch(paragraph.text)))


def _prose_before(paragraphs: Sequence[Paragraph], place: int) -> str:
    before = (each.text for each in reversed(paragraphs[max(place - 3, 0) : place]))
    text = next((each for each in before if len(each) > 8), "")
    return "" if "=" in text[-12:] else text[-LEAD:]


def _of_statements(
    paragraphs: Sequence[Paragraph], statements: Sequence[Statement]
) -> Iterator[Mention]:
    previous = None
    for each in statements:
        place, first = each.paragraph, previous is None or previous.paragraph != each.paragraph
        lead = each.lead[-LEAD:]
        if first and len(lead.strip()) < 4:
            lead = _prose_before(paragraphs, place)
        adopts = bool(ADOPTS.search(paragraphs[place].text[: each.start] or lead))
        if each.results:
            figure, *others = each.results
            mention = Mention(
                place, each.start, each.text, lead, figure, each.symbol, (), each, adopts
            )
            # The same in another unit says nothing new. Another number is what was adopted.
            same = [other for other in others if _is_same(figure, other)]
            yield replace(mention, figure=next((f for f in (figure, *same) if f.unit), figure))
            for other in (other for other in others if other not in same):
                yield replace(mention, figure=other, statement=None, adopts=True)
        previous = each


def _is_same(one: Printed, other: Printed) -> bool:
    if one.number == other.number or not (one.number and other.number):
        return one.number == other.number
    ratio = abs(one.number / other.number)
    shift = float(f"{ratio:.0e}")
    return shift != 1 and f"{shift:e}".startswith("1") and abs(ratio / shift - 1) < 0.01
