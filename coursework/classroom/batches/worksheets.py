"""Moodle's grading worksheet. Only the cells that are filled in change, and no other byte."""

import codecs
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from django.utils.translation import gettext

from calc.worksheet import BadInput, _
from coursework.checking import spreadsheets
from coursework.checking.spreadsheets.delimited import encoding_of

_IDENTIFIER = re.compile(r"(?:participant|учасник|участник)\s*(\d+)", re.IGNORECASE)
_NUMBER = re.compile(r"(\d{1,6})(?:([.,])(\d{1,5}))?")
# Language packs differ, so a column that no heading names is told by its content or its place.
_GRADE = re.compile("grade|оцінка|оценка")
_MAXIMUM = re.compile("max|макс")
_NAME = re.compile("full name|повн|полное|прізвище|фамилия|піб|фио")
_FEEDBACK = re.compile("feedback|відгук|отзыв|комм?ентар")


class Grade(NamedTuple):
    share: float  # of the full points
    not_found: int


class Change(NamedTuple):
    name: str
    before: str
    after: str


class _Cell(NamedTuple):
    start: int
    end: int
    text: str
    quoted: bool


class Row(NamedTuple):
    id: str
    name: str
    grade: _Cell
    maximum: re.Match[str]
    feedback: _Cell | None


class Worksheet:
    def __init__(self, content: bytes) -> None:
        if content.startswith(spreadsheets.SIGNATURES):
            raise BadInput(_("Give the worksheet as Moodle gave it: a CSV file."))
        self._delimiter = spreadsheets.read_tabs(content)[0].delimiter
        self._encoding = _exact_encoding(content)
        self._text = content.decode(self._encoding)
        lines = list(self._lines())
        listed = [at for at, cells in enumerate(lines) if _identifier(cells)]
        above = [cells for cells in lines[: listed[0]] if _filled(cells) > 2] if listed else []
        if not above:
            raise _not_a_worksheet()
        self._headings = [" ".join(cell.text.casefold().split()) for cell in above[-1]]
        self.rows = list(self._rows([lines[at] for at in listed]))

    def filled(self, grades: Mapping[str, Grade], causes: Mapping[str, str] | None = None) -> bytes:
        """The grades are by the rows' ids, and so are the causes for which files were not marked."""
        changes = []
        for row in self.rows:
            if grade := grades.get(row.id):
                changes.append((row.grade, self._on_its_scale(grade.share, row.maximum)))
            cause = (causes or {}).get(row.id, "")
            if row.feedback and (grade or cause):
                told = _told(row.feedback.text, grade.not_found if grade else 0, cause)
                changes.append((row.feedback, told))
        pieces, at = [], 0
        for cell, text in sorted(change for change in changes if change[0].text != change[1]):
            pieces += [self._text[at : cell.start], self._written(text, cell.quoted)]
            at = cell.end
        return "".join([*pieces, self._text[at:]]).encode(self._encoding, "replace")

    def changes(self, grades: Mapping[str, Grade]) -> list[Change]:
        """Of the grades that it already has."""
        graded = (row for row in self.rows if row.id in grades and row.grade.text.strip(" -"))
        filled = (
            Change(row.name, row.grade.text, self._on_its_scale(grades[row.id].share, row.maximum))
            for row in graded
        )
        return [each for each in filled if _value(each.before) != _value(each.after)]

    def _lines(self) -> Iterator[list[_Cell]]:
        mark = re.escape(self._delimiter)
        pattern = re.compile(rf'( *"((?:[^"]|"")*+)" *|[^{mark}\r\n]*)({mark}|\r\n?|\n|\Z)')
        cells = []
        for found in pattern.finditer(self._text, self._text.startswith("\ufeff")):
            quoted = found[2] is not None
            text = found[2].replace('""', '"') if quoted else found[1]
            cells.append(_Cell(*found.span(1), text, quoted))
            if found[3] != self._delimiter:
                yield cells
                cells = []

    def _column(self, heading: re.Pattern[str]) -> int | None:
        return next((at for at, text in enumerate(self._headings) if heading.match(text)), None)

    def _rows(self, lines: list[list[_Cell]]) -> Iterator[Row]:
        maximum = self._column(_MAXIMUM) or _constant_column(lines)
        if not maximum:
            raise BadInput(
                _("The worksheet has no maximum grade. In Moodle, grade this work in points.")
            )
        named = (at for at, text in enumerate(self._headings) if _GRADE.fullmatch(text))
        grade, name = next(named, maximum - 1), self._column(_NAME)
        feedback = self._column(_FEEDBACK)
        for cells in lines:
            at, id = _identifier(cells) or (0, "")
            whole = len(cells) > max(maximum, grade, name or at + 1)
            if not (most := whole and _NUMBER.fullmatch(cells[maximum].text.strip())):
                raise BadInput(_("Participant {id} has no maximum grade in the worksheet.", id=id))
            if _filled(cells[len(self._headings) :]) or grade == at:
                raise _not_a_worksheet()
            said = cells[feedback] if feedback and feedback < len(cells) else None
            yield Row(id, cells[at + 1 if name is None else name].text, cells[grade], most, said)

    def _on_its_scale(self, share: float, maximum: re.Match[str]) -> str:
        """With the maximum's decimal mark, or else with that of the headings' language."""
        whole, mark, decimals = maximum.groups("")
        most = float(f"{whole}.{decimals}")
        text = f"{min(max(share, 0), 1) * most:.{max(len(decimals), 2)}f}"
        if mark:
            return text.replace(".", mark)
        return text.removesuffix(".00").replace(".", "." if self._headings[0].isascii() else ",")

    def _written(self, text: str, quoted: bool) -> str:
        if quoted or re.search(f'["\r\n{re.escape(self._delimiter)}]', text):
            return '"' + text.replace('"', '""') + '"'
        return text


def _value(grade: str) -> float | None:
    number = _NUMBER.fullmatch(grade.strip())
    return float(number[0].replace(",", ".")) if number else None


def _told(feedback: str, not_found: int, cause: str) -> str:
    """What the instructor has written stays. What we have added earlier does not."""
    counted = gettext("Steps not found in the note, and not counted: {count}.")
    refused = gettext("[The file was not marked. {cause}]")
    for sentence in (counted, refused):
        ours = ".+?".join(map(re.escape, re.split(r"\{\w+\}", sentence)))
        feedback = re.sub(f"( — )?{ours}", "", feedback)
    added = (
        counted.format(count=not_found) if not_found else "",
        cause and refused.format(cause=cause),
    )
    return " — ".join(filter(None, (feedback, *added)))


def _identifier(cells: list[_Cell]) -> tuple[int, str] | None:
    """Its column, and Moodle's id."""
    found = ((at, _IDENTIFIER.fullmatch(cell.text.strip())) for at, cell in enumerate(cells))
    return next(((at, match[1]) for at, match in found if match), None)


def _filled(cells: list[_Cell]) -> int:
    return sum(bool(cell.text.strip()) for cell in cells)


def _constant_column(lines: list[list[_Cell]]) -> int | None:
    """The last that has one number with decimals in every row, as the maximum has."""
    for at in reversed(range(min(map(len, lines)))):
        number = _NUMBER.fullmatch(lines[0][at].text)
        if number and number[2] and len({cells[at].text for cells in lines}) == 1:
            return at
    return None


def _exact_encoding(content: bytes) -> str:
    """One that neither drops a byte order mark nor adds one."""
    encoding = encoding_of(content).removesuffix("-sig")
    if encoding == "utf-16":
        return "utf-16-le" if content.startswith(codecs.BOM_UTF16_LE) else "utf-16-be"
    return encoding


def _not_a_worksheet() -> BadInput:
    return BadInput(_("This is not Moodle's grading worksheet. Download it again from Moodle."))
