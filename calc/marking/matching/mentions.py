"""Whatever in a note may be a step: its statements, the figures in its tables, and the sizes in its prose."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from calc.proofreading import Printed, Statement
from calc.proofreading.paragraphs import Paragraph
from calc.worksheet.dimensions import Unit
from calc.worksheet.unit_names import read_unit
from calc.worksheet.units import mm

_LEAD = 160  # characters of the prose before a mention that are taken to be about it
_NUMBER = r"[-−–]?\d+(?:[  ]\d{3})*(?:[.,]\d+)?"
_ADOPTS = re.compile(
    r"прийм|прийн|приним|приня[тв]|признач|назнач|беремо|бер[её]м|візьм|возьм|обира|вибира|выбира|"
    r"зада[єёе]м|ставимо|ставим|конструктивн|adopt|\btake",
    re.I,
)
_HEADING = re.compile(r"(?:\d+(?:\.\d+)*\.?|задача|розділ|раздел|problem)\s+[^=]{3,90}", re.I)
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
_BARE_PROFILE = re.compile(
    r"\d{2,3}\s?[×xх*]\s?\d{1,3}(?:\s?[×xх*]\s?\d{1,2})?(?:[.,]\d)?|\d{2,3}[БШК]\d"
)
_NAME_OF_ROW = re.compile(
    r"[^\W\d_]{1,2}(?:_\{)?\d{1,2}\}?(?:\s?[-–—]\s?\w{1,4})?$|^\w{1,2}\s?[-–—]\s?\w{1,2}$"
)
_SYMBOL = re.compile(
    r"(?<![^\W\d])(?:[A-Za-zα-ωΑ-Ω]|[А-Яа-я](?=_\{))̄?(?:_\{[^{}]*\}|[A-Za-z\d]{0,3}(?![^\W\d]))"
)


@dataclass(frozen=True, eq=False)
class Mention:
    paragraph: int
    start: int
    text: str  # the line, as it is shown beside a value
    lead: str
    figure: Printed | None = None
    symbol: str = ""
    names: tuple[str, ...] = ()  # for a profile: what it may be read as
    statement: Statement | None = None
    adopts: bool = False
    heading: str = ""
    row: str = ""  # in a table: the name of its row

    @property
    def operands(self) -> tuple[float, ...]:
        return self.statement.operands if self.statement else ()

    @property
    def is_prose(self) -> bool:
        return not (self.symbol or self.statement)


def mentions(paragraphs: Sequence[Paragraph], statements: Sequence[Statement]) -> list[Mention]:
    """In the note's order."""
    found = [*_of_statements(paragraphs, statements), *_in_tables(paragraphs)]
    for place, paragraph in enumerate(paragraphs):
        if not _is_heading(paragraph):
            found += _in_prose(place, paragraph)
    headings, heading = [], ""
    for paragraph in paragraphs:
        heading = paragraph.text if _is_heading(paragraph) else heading
        headings.append(heading)
    found.sort(key=lambda each: (each.paragraph, each.start))
    for place, (before, each) in enumerate(pairwise(found), 1):
        if before.statement and each.is_prose and _adopts_its_result(paragraphs, before, each):
            found[place] = replace(each, symbol=before.symbol, lead=before.lead)
    rows = _names_of_rows(paragraphs)
    return [
        replace(each, heading=headings[each.paragraph], row=rows[each.paragraph]) for each in found
    ]


def _adopts_its_result(paragraphs: Sequence[Paragraph], line: Mention, number: Mention) -> bool:
    """As in "n = 8,18 — we adopt 9"."""
    before = paragraphs[number.paragraph].text[: number.start].split()[-1:]
    return line.paragraph == number.paragraph and any(map(_ADOPTS.match, before))


def _names_of_rows(paragraphs: Sequence[Paragraph]) -> list[str]:
    """For each paragraph in a table: the first short cell of its row that has both a letter and a digit."""
    names: dict[tuple[int, int], str] = {}
    for text, _heading, cell in paragraphs:
        if cell and cell.column < 3 and (name := _NAME_OF_ROW.search(text[:40])):
            names.setdefault(cell[:2], re.sub(r"\W", "", name[0]))
    return [names.get(each.cell[:2], "") if each.cell else "" for each in paragraphs]


def adoptions(paragraphs: Sequence[Paragraph]) -> Iterator[Mention]:
    """The paragraphs in which something is adopted."""
    for place, paragraph in enumerate(paragraphs):
        if _ADOPTS.search(paragraph.text):
            yield Mention(place, 0, shown(paragraph.text[: 2 * _LEAD]), "", adopts=True)


def _is_heading(paragraph: Paragraph) -> bool:
    return paragraph.heading or (not paragraph.cell and bool(_HEADING.fullmatch(paragraph.text)))


def shown(text: str) -> str:
    return " ".join(re.sub(r"_?[{}]", "", text).split())


def _prose_before(paragraphs: Sequence[Paragraph], place: int) -> str:
    before = (each.text for each in reversed(paragraphs[max(place - 3, 0) : place]))
    text = next((each for each in before if len(each) > 8), "")
    return "" if "=" in text[-12:] else text[-_LEAD:]


def _of_statements(
    paragraphs: Sequence[Paragraph], statements: Sequence[Statement]
) -> Iterator[Mention]:
    previous = None
    for each in statements:
        place, first = each.paragraph, previous is None or previous.paragraph != each.paragraph
        lead = each.lead[-_LEAD:]
        if first and len(lead.strip()) < 4:
            lead = _prose_before(paragraphs, place)
        adopts = bool(_ADOPTS.search(paragraphs[place].text[: each.start] or lead))
        if each.results:
            figure, *others = each.results
            mention = Mention(
                place, each.start, each.text, lead, figure, each.symbol, (), each, adopts
            )
            # The same in another unit says nothing new. Another number is what was adopted.
            same = [other for other in others if is_same(figure, other)]
            yield replace(mention, figure=next((f for f in (figure, *same) if f.unit), figure))
            for other in (other for other in others if other not in same):
                yield replace(mention, figure=other, statement=None, adopts=True)
        previous = each


def is_same(one: Printed, other: Printed) -> bool:
    if one.number == other.number or not (one.number and other.number):
        return one.number == other.number
    ratio = abs(one.number / other.number)
    shift = float(f"{ratio:.0e}")
    return shift != 1 and f"{shift:e}".startswith("1") and abs(ratio / shift - 1) < 0.01


def _printed(text: str, unit: Unit | None) -> Printed:
    digits = re.sub(r"[  ]", "", text).replace(",", ".").replace("−", "-").replace("–", "-")
    decimals = len(digits.partition(".")[2])
    return Printed(
        number=float(digits), unit=unit, text=text, last_place=10.0**-decimals, one_in=False
    )


def _in_prose(place: int, paragraph: Paragraph) -> Iterator[Mention]:
    text = paragraph.text
    taken: set[int] = set()

    def mention(start: int, end: int) -> Mention:
        taken.update(range(start, end))
        lead = re.split(r"[.;] ", text[max(start - _LEAD, 0) : start])[-1]
        after = re.match(r"\s*[^\W\d]{4,}", text[end:])
        line = shown(text[max(start - 80, 0) : end + 40])
        adopts = bool(_ADOPTS.search(text, max(start - 2 * _LEAD, 0), end + 20))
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
                yield replace(plate, figure=_printed(side, unit))
    for found in _IN_PROSE.finditer(text):
        if found.start() not in taken:
            figure = _printed(found[1], read_unit(found[2] or ""))
            yield replace(mention(*found.span()), figure=figure)


_WORDS = {
    "дво": "двотавр",
    "дву": "двотавр",
    "шве": "швелер",
    "швл": "швелер",
    "кут": "L",
    "уго": "L",
}


def _in_tables(paragraphs: Sequence[Paragraph]) -> Iterator[Mention]:
    """A figure alone in its cell is named by the cells before it in its row, or by its column's head."""
    cells: defaultdict[tuple[int, int, int], str] = defaultdict(str)
    for paragraph in paragraphs:
        if paragraph.cell:
            cells[paragraph.cell] = f"{cells[paragraph.cell]} {paragraph.text}".strip()
    heads: dict[tuple[int, int], str] = {}
    for place, paragraph in enumerate(paragraphs):
        if not (cell := paragraph.cell):
            continue
        text, (table, row, column) = paragraph.text.strip(), cell
        figure = re.fullmatch(rf"\+?({_NUMBER})\s*([^\d\s].{{0,12}})?", text)
        profile = _BARE_PROFILE.search(text) if len(text) < 24 else None
        if not (figure or profile):
            if (
                row < 3
                and text
                and not any(cells.get((table, row, c), "x")[:1].isdigit() for c in range(1, column))
            ):
                heads[table, column] = f"{heads.get((table, column), '')} {text}"[-_LEAD:]
            continue
        beside = [cells.get((table, row, each), "") for each in range(min(column, 3))]
        beside = [each for each in beside if not re.fullmatch(_NUMBER, each)]
        head = heads.get((table, column), "")
        line = shown(f"{' | '.join(filter(None, (*beside, head.strip())))}: {text}")
        mention = Mention(place, 0, line, " ".join((*beside, head))[-_LEAD:])
        if profile and not _PROFILE.search(text):
            yield replace(mention, names=(profile[0],), adopts=True)
        elif figure and not profile:
            naming = [head, *reversed(beside), cells.get((table, row, column + 1), "")]
            units = (_unit_in(each) for each in (figure[2] or "", *naming))
            symbols = (_SYMBOL.search(_without_unit(each)) for each in naming[:-1])
            symbol = next((each[0] for each in symbols if each), "")
            yield replace(
                mention,
                figure=_printed(figure[1], next(filter(None, units), None)),
                symbol=symbol or "?",
            )


def _unit_in(text: str) -> Unit | None:
    last = re.split(r"[,(]\s*", shown(text).replace("^", "").rstrip(") "))[-1]
    return read_unit(last)


def _without_unit(text: str) -> str:
    return re.sub(r"[,(][^,(]*$", "", text) if _unit_in(text) and re.search("[,(]", text) else text
