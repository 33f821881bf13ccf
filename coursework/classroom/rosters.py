"""Reading a list of students, and telling those who are new from those who are there already."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import Literal, NamedTuple

from calc.courses.cipher import cipher_of, read_cipher
from calc.worksheet import BadInput, _
from calc.worksheet.typed import read_text
from coursework.checking.spreadsheets import Rows

MOST_STUDENTS = 2000

# Headings, without their case, spaces, dots and apostrophes.
_HEADINGS = {
    "name": r"піб|піп|фио|(full|student)?name|student|(піб|фио)?(студент|здобувач)а?(ка)?"
    r"|прізвище(та|і)?імя.*|прізвище(та|і)?ініціали|фамилияи?имя.*",
    "surname": r"прізвище|фамилия|surname|lastname|familyname",
    "given": r"імя|имя|firstname|givenname",
    "patronymic": r"побатькові|отчество|patronymic|middlename",
    "group": r"група|группа|group",
    "cipher": r"шифр|cipher",
    "number": r"(номер|№)?(варіанта?|варианта?)|variant",
}
_APOSTROPHES = str.maketrans(dict.fromkeys("'ʼ‘`´′", "’"))
_WORD = r"[^\W\d_](?:[^\W\d_]|[’.-])*"
_TITLE = re.compile(r"(список|група|группа|студенти|студенты|list|group|students)\b", re.IGNORECASE)
_TOTAL = re.compile(r"(разом|всього|усього|итого|всего|total)\b", re.IGNORECASE)


class Entry(NamedTuple):
    name: str
    group: str
    cipher: str
    number: int | None


class Listed(NamedTuple):
    entries: list[Entry]
    skipped: list[str]  # rows that hold something, and are not students


State = Literal["new", "known", "namesake"]


def read_roster(tabs: list[Rows]) -> Listed:
    """From the first tab that has any students."""
    for rows in tabs:
        found = _under_header(rows) or _without_header(rows)
        if len(found.entries) > MOST_STUDENTS:
            raise BadInput(_("The list has more than {limit} students.", limit=MOST_STUDENTS))
        if found.entries:
            return found
    raise BadInput(
        _("No students were found. Give each a row, with the surname and the given name.")
    )


def _columns(row: list[str]) -> dict[str, int]:
    found: dict[str, int] = {}
    for place, cell in enumerate(row):
        bare = re.sub(r"[\s.,:’()/_-]", "", read_text(cell[:80]).translate(_APOSTROPHES).casefold())
        for meaning, pattern in _HEADINGS.items():
            if re.fullmatch(pattern, bare):
                found.setdefault(meaning, place)
    return found if found.keys() & {"name", "surname"} else {}


def _under_header(rows: Rows) -> Listed | None:
    start = next((place for place, row in enumerate(rows[:30]) if _columns(row)), None)
    if start is None:
        return None
    columns = _columns(rows[start])
    if "surname" in columns and "name" in columns:
        columns.setdefault("given", columns.pop("name"))
    listed = Listed([], _shown(rows[:start]))
    for number, row in enumerate(rows[start + 1 :], start + 2):
        cells = {
            meaning: row[place] if place < len(row) else "" for meaning, place in columns.items()
        }
        name = " ".join(cells.get(part, "") for part in ("name", "surname", "given", "patronymic"))
        if not re.search(r"\w", name) or _columns(row) or _TOTAL.match(name.strip()):
            listed.skipped.extend(_shown([row]))
        else:
            listed.entries.append(_entry(number, name, cells))
    return listed


def _without_header(rows: Rows) -> Listed:
    listed = Listed([], [])
    for number, row in enumerate(rows, 1):
        # A name may fill one cell or a few, after the row's number and before the group.
        cells = [_name(cell[:200]) for cell in row]
        whole = (cell for cell in cells if re.fullmatch(rf"{_WORD}( {_WORD}){{1,4}}", cell))
        name = next(whole, " ".join([cell for cell in cells if re.fullmatch(_WORD, cell)][:3]))
        if " " in name and len(name) <= 80 and not _TITLE.match(name) and not _TOTAL.match(name):
            listed.entries.append(_entry(number, name, {}))
        else:
            listed.skipped.extend(_shown([row]))
    return listed


def _shown(rows: Rows) -> list[str]:
    return [" ".join(filter(None, row))[:120] for row in rows if any(row)]


def _name(cell: str, longest: int = 200) -> str:
    return re.sub(r"^\d+[.)]? ", "", read_text(cell, longest)).translate(_APOSTROPHES)


def _entry(row: int, name: str, cells: dict[str, str]) -> Entry:
    try:
        name, number = _name(name, 80), cells.get("number", "")
        if number and not re.fullmatch(r"0*[1-9][0-9]{0,3}", number):
            raise BadInput(_("A variant's number is a whole number from 1 to 9999."))
        cipher = read_cipher(cells["cipher"]) if cells.get("cipher") else cipher_from(name)
        return Entry(
            name, read_text(cells.get("group", ""), 30), cipher, int(number) if number else None
        )
    except BadInput as error:
        raise BadInput(_("Row {row}: {cause}", row=row, cause=error.text)) from None


def cipher_from(name: str) -> str:
    """Nothing, if the name is not spelled in Ukrainian."""
    surname, given, patronymic, *_rest = [*name.replace(".", " ").split(), "", "", ""]
    try:
        return cipher_of(surname, given, patronymic).letters
    except BadInput:
        return ""


def states(entries: Iterable[Entry], present: Iterable[tuple[str, str]]) -> list[State]:
    """`present` are the group and the name of each student already saved."""
    there = Counter((group, name.casefold()) for group, name in present)
    seen: Counter[tuple[str, str]] = Counter()
    found: list[State] = []
    for entry in entries:
        key = (entry.group, entry.name.casefold())
        seen[key] += 1
        found.append("known" if seen[key] <= there[key] else "namesake" if seen[key] > 1 else "new")
    return found
