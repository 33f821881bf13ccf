"""The students of a file's tables, with an account of everything else that it holds."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calc.courses.cipher import read_cipher
from calc.worksheet import BadInput, Text, _, verbatim
from calc.worksheet.typed import read_number, read_text
from coursework.checking.spreadsheets import Lost, Tab, column_letter
from coursework.classroom.rosters import names, words
from coursework.classroom.rosters.columns import Layout, guess
from coursework.classroom.rosters.tables import Table, mostly, tables_of, title_group
from coursework.classroom.rosters.words import Role

MOST_STUDENTS, MOST_TABLES = 2000, 50
LONGEST_NAME, LONGEST_GROUP = 80, 30

_NO_GROUP_NAME = re.compile(
    r"(sheet|лист|аркуш|табл\w*|table|список|list|page)\W*\d*", re.IGNORECASE
)
_OF_OTHERS = re.compile(
    r"викладач|преподават|teacher|staff|титул|обкладин|облож|cover", re.IGNORECASE
)


class Entry(NamedTuple):
    name: str
    group: str
    cipher: str
    number: int | None
    email: str = ""


@dataclass
class Roster:
    tables: list[Table]
    layouts: list[Layout]
    entries: list[Entry] = field(default_factory=list)
    left_out: list[Text] = field(default_factory=list)  # sheets, columns, rows and cells
    errors: list[Text] = field(default_factory=list)  # while there is one, nobody is enrolled
    # By the entry's place: why it may be of someone who has left, and whether its cipher was listed.
    doubts: dict[int, Text] = field(default_factory=dict)
    ciphered: set[int] = field(default_factory=set)


def read_roster(tabs: list[Tab], group: str = "", layouts: Sequence[Layout] = ()) -> Roster:
    """`group` is for the rows that name none. Without `layouts`, they are guessed."""
    tables = [table for tab in tabs for table in tables_of(tab)]
    if len(tables) > MOST_TABLES:
        raise BadInput(_("The file has more than {limit} tables.", limit=MOST_TABLES))
    roster = Roster(tables, list(layouts) or _guessed(tables, group))
    for tab in tabs:
        if tab.hidden:
            roster.left_out.append(_("The sheet “{name}” is hidden.", name=tab.name))
    for table, layout in zip(tables, roster.layouts, strict=True):
        if layout.read:
            _read_table(table, layout, roster)
        elif table.tab.name:
            text = _("The sheet “{name}” is not taken for a list of students.", name=table.tab.name)
            roster.left_out.append(text)
        else:
            roster.left_out.extend(_row(table, row) for row in table.rows)
    if not roster.entries and not roster.errors:
        text = _("No students were found. Give each a row, with the surname and the given name.")
        roster.errors.append(text)
    return roster


def _guessed(tables: list[Table], group: str) -> list[Layout]:
    layouts = [guess(table) for table in tables]
    pairs = list(zip(tables, layouts, strict=True))
    lists = [_is_list(table, layout) for table, layout in pairs]
    if not any(lists):
        lists = [any(_students(table, layout)) for table, layout in pairs]
    several = sum(lists) > 1
    return [
        layout._replace(
            group=_group_of(table, layout, group, several), read=read or len(tables) == 1
        )
        for (table, layout), read in zip(pairs, lists, strict=True)
    ]


def _students(table: Table, layout: Layout) -> Iterator[str]:
    return filter(None, (_name_in(table, layout, row) for row in table.body))


def _is_list(table: Table, layout: Layout) -> bool:
    """A cover, or a page of notes, may have a name or two as well."""
    found = list(_students(table, layout))
    if not found or _OF_OTHERS.search(table.tab.name):
        return False
    if table.heading(min(layout.naming)) or words.group_in(table.tab.name):
        return mostly(names.is_name, found)
    rows, sure = len(set(table.body) - set(_titles(table, layout))), sum(map(names.is_sure, found))
    return sure > 2 or 2 * sure > rows or 2 * len(found) > max(rows, 6)


def _titles(table: Table, layout: Layout) -> dict[int, str]:
    """The rows that name a group, which the last row of a table cannot do."""
    found = {row: title_group(table.cells(row)) for row in table.rows[:-1]}
    return {
        row: group
        for row, group in found.items()
        if group and not names.is_name(_name_in(table, layout, row))
    }


def _group_of(table: Table, layout: Layout, given: str, several: bool) -> str:
    """A passing mention in a title, or a lone sheet's name, yields to the group that was asked for."""
    for row, group in _titles(table, layout).items():
        if several or not given or words.is_only_group(" ".join(table.cells(row))):
            return group[:LONGEST_GROUP]
    tab = table.tab.name
    named = words.group_in(tab)
    if not named and several and not _NO_GROUP_NAME.fullmatch(tab):
        named = tab if re.search(r"\d", tab) or not given else ""
    return (named or given if several else given or named)[:LONGEST_GROUP]


def _read_table(table: Table, layout: Layout, roster: Roster) -> None:
    titles, body = _titles(table, layout), set(table.body)
    sections = titles if len(set(titles.values())) > 1 else {}
    group, carried = layout.group, _has_unmerged_groups(table, layout)
    roster.left_out.extend(_unread_columns(table, layout))
    subheading = ""  # such as `Відраховані:`
    for row in table.rows:
        if row in sections:
            group, subheading = sections[row], ""
        name = _name_in(table, layout, row) if row in body and row not in titles else ""
        if not name:
            used = row == table.header or row in sections or titles.get(row) == layout.group
            if not used and not _is_continued(table, layout, row):
                roster.left_out.append(_row(table, row))
            if row != table.header:
                subheading = " ".join(filter(None, table.cells(row))).rstrip(":")
            continue
        try:
            entry = _entry(table, layout, row, name, roster.left_out)
        except BadInput as error:
            roster.errors.append(table.tab.at(row, error.text))
            continue
        group = entry.group if carried and entry.group else group
        if doubt := _doubt(table, layout, row, subheading):
            roster.doubts[len(roster.entries)] = doubt
        if _listed_cipher(table, layout, row):
            roster.ciphered.add(len(roster.entries))
        roster.entries.append(entry._replace(group=entry.group or group))
        if len(roster.entries) > MOST_STUDENTS:
            raise BadInput(_("The list has more than {limit} students.", limit=MOST_STUDENTS))


def _doubt(table: Table, layout: Layout, row: int, subheading: str) -> Text | None:
    """What suggests that the row's student has left."""
    if row in table.tab.hidden_rows:
        return _("the row is hidden")
    if any((row, column) in table.tab.struck for column in layout.naming):
        return _("the name is struck through")
    said = words.GONE.search(" ".join(table.cells(row))) or words.GONE.fullmatch(subheading)
    return _("the list says “{text}”", text=said[0]) if said else None


def _row(table: Table, row: int) -> Text:
    shown = " ".join(filter(None, table.cells(row)))[:120]
    return table.tab.at(row, verbatim("{text}", text=shown))


def _unread_columns(table: Table, layout: Layout) -> Iterator[Text]:
    """Those that look as if they mattered."""
    for column, cells in table.samples.items():
        if column in layout.roles.values() or not cells:
            continue
        heading = table.heading(column)
        people = mostly(lambda cell: names.is_name(cell) and names.is_sure(cell), cells)
        if people and not heading:  # They may be those whom `_name_in` finds out of their column.
            people = any(
                table.tab.shown(row, column) and names.is_name(table.tab.shown(row, at))
                for row in table.body
                for at in layout.naming
            )
        if people or words.heading(heading) not in (None, Role.NONE, Role.STATUS):
            letter = column_letter(column)
            yield _(
                "Column {letter}, “{text}”, is not read.", letter=letter, text=heading or cells[0]
            )


def _has_unmerged_groups(table: Table, layout: Layout) -> bool:
    """Saved as CSV, a merged cell leaves each group's name beside its first student only."""
    if Role.GROUP not in layout.roles:
        return False
    rows = [row for row in table.body if _name_in(table, layout, row)]
    groups = [table.tab.shown(row, layout.roles[Role.GROUP]) for row in rows]
    named = [group for group in groups if group]
    once = bool(named) and groups[0] != "" and len(set(named)) == len(named)
    return once and (not layout.group or (len(named) > 1 and len(groups) >= 2 * len(named)))


def _is_continued(table: Table, layout: Layout, row: int) -> bool:
    """Whether the name is that of the row above, in a merged cell."""
    return any((row, column) in table.tab.continued for column in layout.naming)


def _name_in(table: Table, layout: Layout, row: int) -> str:
    """The row's student, surname first. Nothing, if the row is of something else."""
    tab, columns = table.tab, layout.naming
    if not columns or _is_continued(table, layout, row):
        return ""
    if lost := {tab.lost.get((row, column)) for column in columns} - {None}:
        return "" if lost == {Lost.DATE} else "?"  # which `_entry` refuses, with the cause
    parts = [cell for at in columns if not words.NOTHING.fullmatch(cell := tab.shown(row, at))]
    headed = bool(table.heading(min(columns)))
    if not headed and len(parts) < 2 and not any(map(names.is_name, parts)):
        # In plain text, only some lines may have a number or a tab before the name.
        parts = [c for c in table.cells(row) if names.is_name(c) and names.is_sure(c)][:1] or parts
    if names.is_teacher(" ".join(parts)) or _is_signed(table, layout, row, parts):
        return ""
    name = " ".join(map(names.cleaned, parts))
    odd = headed and _may_be_name(name) and not _is_unnumbered(table, layout, row)
    if not (names.is_name(name) or odd) or (words.TALLY.match(name) and not names.is_sure(name)):
        return ""
    return names.surname_first(name, layout.order) if Role.NAME in layout.roles else name


def _is_signed(table: Table, layout: Layout, row: int, name: list[str]) -> bool:
    """Whether a post stands beside the name, or a label such as `Староста:` before it."""
    first = min(layout.naming)
    before = table.tab.rows[row][table.columns.start : first]
    if Role.STATUS in layout.roles:
        beside = [*before, table.tab.shown(row, layout.roles[Role.STATUS])]
    else:
        beside = before if table.heading(first) else table.cells(row)
    labelled = any(re.search(r"[^\W\d]:$", cell) for cell in before)
    return labelled or any(words.is_post(cell) for cell in beside if cell not in name)


def _is_unnumbered(table: Table, layout: Layout, row: int) -> bool:
    """Whether the list numbers its students, and not this row."""
    first = next(iter(table.samples), table.columns.start)
    ordinals = table.samples.get(first, []) if first < min(layout.naming) else []
    return not table.tab.shown(row, first) and mostly(words.ORDINAL.fullmatch, ordinals)


def _may_be_name(text: str) -> bool:
    """Under a heading of names, whatever is not plainly something else is a name, however odd."""
    other = re.fullmatch(r"(?!=)[\d\W_]+|\(.*\)|\[.*\]|.*(:|__).*", text)
    other = other or re.fullmatch(r"[А-ЯІЇЄҐ][а-яіїєґ]+( [а-яіїєґ’]+)+", text)  # a phrase
    return bool(text) and not (other or names.is_prose(text) or words.LEARNER.fullmatch(text))


def _entry(table: Table, layout: Layout, row: int, name: str, left_out: list[Text]) -> Entry:
    found = {
        role: table.tab.text(row, column)
        for role, column in layout.roles.items()
        if role is not Role.STATUS
    }
    if names.LOST_LETTER.search(name):
        raise BadInput(_("“{text}” has lost some letters. Save the list as XLSX.", text=name))
    if sum(map(names.is_patronymic, name.split())) > 1 and len(name.split()) > 5:
        raise BadInput(_("“{text}” is several names. Give each student a row.", text=name))
    line = found.get(Role.NAME, "")  # A line of plain text may hold more than the name.
    email, typed = _email(found.get(Role.EMAIL) or line), found.get(Role.EMAIL, "")
    if not email and not words.NOTHING.fullmatch(typed):
        left_out.append(table.tab.at(row, _("“{text}” is not an email address.", text=typed)))
    cipher = _listed_cipher(table, layout, row)
    return Entry(
        read_text(name, LONGEST_NAME),
        read_text(_group(found.get(Role.GROUP, "")) or _group_after_name(line), LONGEST_GROUP),
        read_cipher(cipher) if cipher else names.cipher_from(name),
        _number(found.get(Role.NUMBER) or _number_after_name(line)),
        email,
    )


def _listed_cipher(table: Table, layout: Layout, row: int) -> str:
    cell = table.tab.shown(row, layout.roles[Role.CIPHER]) if Role.CIPHER in layout.roles else ""
    return "" if words.NOTHING.fullmatch(cell) else cell


def _email(cell: str) -> str:
    found = words.EMAIL.search(cell)
    return found[0] if found and len(found[0]) <= 254 else ""


def _group(cell: str) -> str:
    """Moodle lists all of a student's groups in one cell."""
    if words.NOTHING.fullmatch(cell):
        return ""
    codes = (
        words.group_in(part) for part in re.split(r"[,;] ?", cell) if words.is_only_group(part)
    )
    return next(
        (code for code in codes if code and not code.isdigit()), re.sub(r"^(\d+)\.0$", r"\1", cell)
    )


def _group_after_name(line: str) -> str:
    rest = re.split(r"[\s,;()]+", words.EMAIL.sub("", names.NUMBERING.sub("", line)))[2:]
    return next(filter(words.is_group_code, rest), "")


def _number_after_name(line: str) -> str:
    found = re.search(r"\b(?:вар[іи]ант|variant|вар\.)\W*(\d+)", line, re.IGNORECASE)
    return found[1] if found else ""


def _number(cell: str) -> int | None:
    """`7`, `07`, `7.0`, `№ 7` or `Варіант 7`."""
    if not cell.strip("-–—"):
        return None
    try:
        number = read_number(
            re.sub(r"^(?:вар\w*\.?|variant|в-|№|\s)+", "", cell, flags=re.IGNORECASE)
        )
    except BadInput:
        number = 0
    if number % 1 or not 1 <= number <= 9999:
        text = _(
            "A variant's number is a whole number from 1 to 9999, and “{text}” is not.", text=cell
        )
        raise BadInput(text)
    return int(number)
