"""Figures and profiles that stand alone in the cells of tables."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from calc.marking.matching.mentions.mention import LEAD, Mention, printed, shown
from calc.proofreading.paragraphs import Cell, Paragraph
from calc.worksheet.dimensions import Unit
from calc.worksheet.unit_names import read_unit

_NUMBER = r"[-−–]?\d+(?:[  ]\d{3})*(?:[.,]\d+)?"
_BARE_PROFILE = re.compile(
    r"\d{2,3}\s?[×xх*]\s?\d{1,3}(?:\s?[×xх*]\s?\d{1,2})?(?:[.,]\d)?|\d{2,3}[БШК]\d"
)
_NAME_OF_ROW = re.compile(
    r"[^\W\d_]{1,2}(?:_\{)?\d{1,2}\}?(?:\s?[-–—]\s?\w{1,4})?$|^\w{1,2}\s?[-–—]\s?\w{1,2}$"
)
_SYMBOL = re.compile(
    r"(?<![^\W\d])(?:[A-Za-zα-ωΑ-Ω]|[А-Яа-я](?=_\{))̄?(?:_\{[^{}]*\}|[A-Za-z\d]{0,3}(?![^\W\d]))"
)
_HEAD_ROWS = _NAMING_COLUMNS = 3

Cells = Mapping[tuple[int, int, int], str]


def names_of_rows(paragraphs: Sequence[Paragraph]) -> list[str]:
    """For each paragraph in a table: the first short cell of its row that has both a letter and a digit."""
    names: dict[tuple[int, int], str] = {}
    for text, _heading, cell in paragraphs:
        if cell and cell.column < _NAMING_COLUMNS and (name := _NAME_OF_ROW.search(text[:40])):
            names.setdefault(cell[:2], re.sub(r"\W", "", name[0]))
    return [names.get(each.cell[:2], "") if each.cell else "" for each in paragraphs]


def profile_in_cell(paragraph: Paragraph) -> re.Match[str] | None:
    short = paragraph.cell and len(paragraph.text) < 24 and "=" not in paragraph.text
    return _BARE_PROFILE.search(paragraph.text) if short else None


def in_tables(paragraphs: Sequence[Paragraph]) -> Iterator[Mention]:
    """Each is named by its column's head, or by the cells before it in its row."""
    cells: defaultdict[tuple[int, int, int], str] = defaultdict(str)
    for paragraph in paragraphs:
        if paragraph.cell:
            cells[paragraph.cell] = f"{cells[paragraph.cell]} {paragraph.text}".strip()
    heads: defaultdict[tuple[int, int], str] = defaultdict(str)
    for place, paragraph in enumerate(paragraphs):
        if cell := paragraph.cell:
            column = (cell.table, cell.column)
            if mention := _in_cell(place, paragraph, cells, heads[column]):
                yield mention
            elif _is_head(cell, cells):
                heads[column] = f"{heads[column]} {paragraph.text}".strip()[-LEAD:]


def _is_head(cell: Cell, cells: Cells) -> bool:
    before = (cells.get((cell.table, cell.row, each), "") for each in range(1, cell.column))
    return cell.row < _HEAD_ROWS and not any(each[:1].isdigit() for each in before)


def _in_cell(place: int, paragraph: Paragraph, cells: Cells, head: str) -> Mention | None:
    text, profile = paragraph.text.strip(), profile_in_cell(paragraph)
    figure = re.fullmatch(rf"\+?({_NUMBER})\s*([^\d\s].{{0,12}})?", text)
    if not (paragraph.cell and (figure or profile)):
        return None
    table, row, column = paragraph.cell
    beside = [cells.get((table, row, each), "") for each in range(min(column, _NAMING_COLUMNS))]
    beside = [each for each in beside if not re.fullmatch(_NUMBER, each)]
    line = shown(f"{' | '.join(filter(None, (*beside, head)))}: {text}")
    mention = Mention(place, 0, line, " ".join((*beside, head))[-LEAD:])
    if profile or not figure:
        return replace(mention, names=(profile[0],) if profile else (), adopts=True)
    naming = (head, *reversed(beside))
    units = map(_unit_in, (figure[2] or "", *naming, cells.get((table, row, column + 1), "")))
    symbols = (_SYMBOL.search(_without_unit(each)) for each in naming)
    symbol = next((each[0] for each in symbols if each), "?")
    return replace(
        mention, figure=printed(figure[1], next(filter(None, units), None)), symbol=symbol
    )


def _unit_in(text: str) -> Unit | None:
    last = re.split(r"[,(]\s*", re.sub(r"[_^{}]", "", text).rstrip(") "))[-1]
    return read_unit(last)


def _without_unit(text: str) -> str:
    return re.sub(r"[,(][^,(]*$", "", text) if _unit_in(text) and re.search("[,(]", text) else text
