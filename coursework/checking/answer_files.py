"""The spreadsheet that holds the questions, and reading a student's answers from it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from django.conf import settings
from django.utils import translation

from calc.courses import Course
from calc.marking import Marks
from calc.worksheet import BadInput, Text, _, verbatim
from calc.worksheet.designations import designation
from calc.worksheet.measures import read_measure
from calc.worksheet.typed import read_text
from calc.worksheet.unit_names import read_multiple
from coursework.checking import questions, spreadsheets
from coursework.checking.spreadsheets import Tab
from coursework.documents.wording import plain

_HEAD = (_("Part"), _("Quantity"), _("Symbol"), "value", _("Unit"), "id")
_VALUE_HEADINGS = ("value", "значення", "значение")
_UNIT_HEADING = re.compile(r"units?$|одиниц|единиц|[ое]д\.|розмірн|размерн")
_NUMERIC_HEADING = re.compile(
    r"point|score|mark|expect|toler|page|№|\bno\b|num|date|бал|оц[іе]н|допуск|стор|стр|номер|дата"
)
# A cell's digits, with any symbol before them and any unit after them.
_FIGURE = re.compile(r"(?:.*[=≈] ?)?([-−+]?\d[\d .,]*?)( ?[^\W\dxхeе].*)?")
_GROUPED = re.compile(r"[-−]?[1-9]\d\d?([.,])\d{3}")
_ID_WITH_VALUE = re.compile(r"[a-z]\w*\.[\w.]+ ?[,;=: ] ?[^\s,;]", re.ASCII)


class _Header(NamedTuple):
    names: list[str]
    id: int
    value: int

    @property
    def unit(self) -> int | None:
        """The column of the student's own units. A downloaded sheet has the questions' instead."""
        if (self.value, self.id) == (_HEAD.index("value"), _HEAD.index("id")):
            return None
        return next((at for at, name in enumerate(self.names) if _UNIT_HEADING.match(name)), None)


def answer_file(marks: Marks, answers: Mapping[str, str], whose: Sequence[str]) -> bytes:
    title = ", ".join([plain(marks.design.course.title), *whose])
    advice = _(
        "Fill in the column “value”, in the units given or with a unit of your own. "
        "Leave the column “id” as it is."
    )
    rows: list[list[spreadsheets.Cell]] = [[title], [plain(advice)], [*map(plain, _HEAD)]]
    for chapter in questions.chapters(marks):
        for each in chapter.questions:
            names = map(plain, (chapter.score.title, _in_sheet(each), each.symbol or ""))
            rows.append([*names, answers.get(each.id), each.unit, each.id])
    return spreadsheets.as_xlsx(rows, (28, 58, 10, 16, 10, 22), header=3, typed_column=4)


def _in_sheet(asked: questions.Question) -> Text:
    if asked.field and not asked.scored:
        return _("{size} (no points, may be left blank)", size=asked.title)
    return asked.title


def made_for(tabs: Sequence[Tab], course: Course) -> str:
    """The student or the variant that the title of a downloaded sheet names, if it is still there."""
    titles = [tab.shown(0, 0) for tab in tabs if tab.rows]
    for language, _name in settings.LANGUAGES:
        with translation.override(language):
            start = f"{plain(course.title)}, "
        if title := next((each for each in titles if each.startswith(start)), ""):
            return title.removeprefix(start)[:200]
    return ""


def read_answers(content: bytes) -> dict[str, str]:
    return answers_in(spreadsheets.read_tabs(content))


def answers_in(tabs: Sequence[Tab]) -> dict[str, str]:
    """The columns `id` and `value` of every visible tab that has them, without the blank answers."""
    if not any(_header(cells) for tab in tabs for cells in tab.rows):
        if hidden := ", ".join(tab.name for tab in tabs if tab.hidden):
            text = _(
                "No visible sheet has the columns “id” and “value”. Hidden, and not read: {names}.",
                names=hidden,
            )
            raise BadInput(text)
        raise BadInput(_("The table has no columns “id” and “value”."))
    answers: dict[str, str] = {}
    for tab in tabs:
        for id, typed in _pairs(tab):
            if not alike(answers.setdefault(id, typed), typed):
                raise BadInput(_("{id} is given twice, with different values.", id=id))
    return answers


def _header(cells: list[str]) -> _Header | None:
    names = [cell.casefold() for cell in cells]
    value = next((name for name in _VALUE_HEADINGS if name in names), None)
    if value is None or "id" not in names:
        return None
    if names.count("id") > 1 or names.count(value) > 1:
        raise BadInput(_("The table has two columns named “id” or “value”."))
    return _Header(names, names.index("id"), names.index(value))


def _pairs(tab: Tab) -> Iterator[tuple[str, str]]:
    header = None
    for row, cells in tab.filled():
        if found := _header(cells):
            header = found
        elif header:
            try:
                id, typed = _pair(tab, row, header)
            except BadInput as error:
                raise BadInput(tab.at(row, error.text)) from None
            if id and typed:
                yield id, typed


def _pair(tab: Tab, row: int, header: _Header) -> tuple[str, str]:
    id = read_text(tab.text(row, header.id))
    try:
        typed = read_text(tab.figure(row, header.value))
    except BadInput as error:
        raise BadInput(
            verbatim("{id}: {text}", id=id, text=error.text) if id else error.text
        ) from None
    if not id and re.search(r"\d", typed):
        raise BadInput(_("The value “{text}” has no id beside it.", text=typed))
    if not typed and (joined := next(filter(_ID_WITH_VALUE.match, [id, tab.shown(row, 0)]), "")):
        raise BadInput(
            _("“{text}” is in one cell. Give the id and the value a cell each.", text=joined)
        )
    if _is_split(tab, row, header):
        text = _(
            "The value of {id} is split at its decimal comma. Put it in quotes, or use a point.",
            id=id,
        )
        raise BadInput(text)
    if _may_be_thousands(tab, row, header.value):
        text = _(
            "The value of {id}, {text}, has another decimal mark than the rest. "
            "Write thousands with no mark, and fractions all alike.",
            id=id,
            text=typed,
        )
        raise BadInput(text)
    unit = "" if header.unit is None else tab.shown(row, header.unit)
    if read_multiple(unit) and _lacks_unit(typed):
        return id, f"{typed} {unit}"
    return id, typed


def _lacks_unit(typed: str) -> bool:
    try:
        measure = read_measure(typed)
    except BadInput:
        return False
    return measure.unit is None and not measure.one_in


def _digits(cell: str) -> str:
    found = _FIGURE.fullmatch(cell)
    return found[1] if found else ""


def _may_be_thousands(tab: Tab, row: int, column: int) -> bool:
    """`27,750` among `28.41` and `158.6`. Results have four digits, so `1,021` raises no doubt."""
    grouped = _GROUPED.fullmatch(_digits(tab.shown(row, column)))
    if not grouped or (row, column) in tab.numeric:
        return False
    cells = (_digits(tab.shown(other, column)) for other, _cells in tab.filled())
    marks = (re.fullmatch(r"[-−]?\d+([.,])\d+", cell) for cell in cells)
    fractions = [mark[1] for mark in marks if mark and not _GROUPED.fullmatch(mark[0])]
    return len(fractions) > 1 and grouped[1] not in fractions


def _is_split(tab: Tab, row: int, header: _Header) -> bool:
    """Whether digits follow a whole number, in a column that is not meant for numbers."""
    after = header.value + 1
    whole, rest = tab.shown(row, header.value), tab.shown(row, after)
    if not re.fullmatch(r"(.*[=≈] ?)?[-−+]?\d[\d ]*", whole) or not rest[:1].isdigit():
        return False
    if tab.delimiter != ",":  # Such a file, opened in a spreadsheet, keeps the split.
        return rest.isdigit() and header.names[after : after + 1] in ([], ["unit"])
    too_long = len(tab.rows[row]) > len(header.names)
    return too_long or not _NUMERIC_HEADING.search(header.names[after])


def alike(a: str, b: str) -> bool:
    """Whether two answers say the same, whatever they are answers to."""
    try:
        one, other = read_measure(a), read_measure(b)
    except BadInput:
        return designation(a) == designation(b)
    if one.unit is None or other.unit is None:
        return one == other
    return one.fits(other.unit) and one.to(other.unit) == other.to(other.unit)
