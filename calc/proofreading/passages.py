"""The paragraphs that may hold arithmetic, joined where a line runs on from one to the next."""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from calc.proofreading.paragraphs import UNREADABLE, Paragraph
from calc.proofreading.spelling import uniform
from calc.worksheet import BadInput, _

LONGEST_LINE = 10_000
MOST_CHARACTERS, MOST_RELATIONS = 1_500_000, 60_000

_RELATION = re.compile("[=≈≅≃<>≤≥⩽⩾]")
_LONGEST_RESULT = 40


class Place(NamedTuple):
    paragraph: int
    offset: int


class Passage(NamedTuple):
    text: str
    paragraphs: list[int]
    starts: list[int]  # of each in the text

    def place(self, position: int) -> Place:
        which = bisect_right(self.starts, position) - 1
        return Place(self.paragraphs[which], position - self.starts[which])


def passages(paragraphs: Sequence[Paragraph]) -> list[Passage]:
    short = [each._replace(text=_without_huge_lines(each.text)) for each in paragraphs]
    found = []
    for group in _groups(short):
        texts = [short[index].text for index in group]
        if _RELATION.search(text := "\n".join(texts)):
            starts = accumulate((len(each) + 1 for each in texts[:-1]), initial=0)
            found.append(Passage(text, group, list(starts)))
    whole = "".join(passage.text for passage in found)
    if len(whole) > MOST_CHARACTERS or len(_RELATION.findall(whole)) > MOST_RELATIONS:
        raise BadInput(_("The note has too many formulas to be read. Split it into several files."))
    return found


def _without_huge_lines(text: str) -> str:
    """Only the result of such a line is kept, so that it is reported as unread."""
    if len(text) <= LONGEST_LINE:
        return text
    lines = text.split("\n")
    for place, line in enumerate(lines):
        if len(line) > LONGEST_LINE:
            _working, sign, result = line.rpartition("=")
            lines[place] = f"…{UNREADABLE} = {result[:_LONGEST_RESULT]}" if sign else ""
    return "\n".join(lines)


def _groups(paragraphs: Sequence[Paragraph]) -> Iterator[list[int]]:
    group: list[int] = []
    last = ""
    for index, paragraph in enumerate(paragraphs):
        if text := uniform(paragraph.text).replace("\u200b", "").strip():
            if group and not _runs_on(last, text, paragraphs[group[-1]].cell == paragraph.cell):
                yield group
                group = []
            group.append(index)
            last = text
    yield group


def _runs_on(before: str, text: str, same_cell: bool) -> bool:
    end, start = before[-1], text[0]
    if start in "=≈<>≤≥" or (start == end and end in "+-·"):
        return True
    if not same_cell:
        return False
    if end in "=≈<>≤≥+·" or (end == "-" and "=" in before):
        return not start.isalpha()
    return start in "+·" and end not in ".;:" and "=" in before and "=" in text
