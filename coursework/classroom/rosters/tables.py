"""Finding the tables of a tab: their headers, their titles and their bounds."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from coursework.checking.spreadsheets import Tab
from coursework.classroom.rosters import names, words
from coursework.classroom.rosters.words import Role

_SAMPLE = 60  # cells that a column, or a row, is judged by


@dataclass
class Table:
    """A block of a tab. Most tabs are one; lists may also stand side by side, or one under another."""

    tab: Tab
    columns: range
    rows: list[int]  # those that hold something, titles and the header among them
    header: int | None

    def cells(self, row: int) -> list[str]:
        return self.tab.rows[row][self.columns.start : self.columns.stop]

    def heading(self, column: int) -> str:
        return "" if self.header is None else self.tab.shown(self.header, column)

    @cached_property
    def body(self) -> list[int]:
        below = [row for row in self.rows if self.header is None or row > self.header]
        return [row for row in below if not is_header(self.cells(row))]

    @cached_property
    def samples(self) -> dict[int, list[str]]:
        """The first values of each column that has any, or has a heading."""
        # Titles and signatures are narrower than the rows of students.
        widths = {row: sum(map(bool, self.cells(row))) for row in self.body}
        wide = [row for row, width in widths.items() if width > 1]
        found: dict[int, list[str]] = {}
        for row in wide if 2 * len(wide) >= len(widths) else widths:
            for column, cell in enumerate(self.cells(row), self.columns.start):
                if not words.NOTHING.fullmatch(cell):
                    found.setdefault(column, []).append(cell)
        filled = (column for column in self.columns if column in found or self.heading(column))
        return {column: found.get(column, [])[:_SAMPLE] for column in filled}


def mostly(test: Callable[[str], object], cells: list[str]) -> bool:
    return bool(cells) and 2 * sum(bool(test(cell)) for cell in cells) >= len(cells)


def is_header(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    if not filled or words.ORDINAL.fullmatch(filled[0]):
        return False
    headings = {cell: words.heading(cell) for cell in filled[:_SAMPLE]}
    roles = {role for role in headings.values() if role}
    if not roles:
        return False
    others = [cell for cell, role in headings.items() if role is None]
    unnamed = (cell for cell, role in headings.items() if role is not Role.NAME)  # not `П.І.Б.`
    if any(words.EMAIL.search(cell) or names.is_sure(names.cleaned(cell)) for cell in unnamed):
        return False
    # `студент` beside a name is that person's status, and `Група` beside a code is a title.
    if any(map(words.LEARNER.fullmatch, filled)) and any(map(names.is_name, others)):
        return len(roles) > 1
    if roles & {Role.NAME, Role.SURNAME, Role.GIVEN}:
        return True
    wordy = not any(re.search(r"\d", cell) or names.is_name(cell) for cell in filled)
    return len(roles) > 1 or (len(filled) > 1 and wordy)


def tables_of(tab: Tab) -> Iterator[Table]:
    for columns in _side_by_side(tab):
        table = Table(tab, columns, [], None)
        for row, _cells in tab.filled():
            cells = table.cells(row)
            if is_header(cells):
                if table.header is None or table.header == table.rows[-1]:
                    table.header = _fuller(table, row)
                elif _roles_in(cells) != _roles_in(table.cells(table.header)):
                    titles = _take_titles(table)
                    yield table
                    table = Table(tab, columns, titles, row)
            if any(cells):
                table.rows.append(row)
        if table.rows:
            yield table


def _roles_in(cells: list[str]) -> dict[int, Role]:
    return {place: role for place, cell in enumerate(cells) if (role := words.heading(cell))}


def _fuller(table: Table, row: int) -> int:
    """Of a header in two lines, the one that names more columns."""
    if table.header is None:
        return row
    return max(row, table.header, key=lambda each: len(_roles_in(table.cells(each))))


def _take_titles(table: Table) -> list[int]:
    """The last rows, where they name the group of the table that follows."""
    titles: list[int] = []
    while len(table.rows) > 1 and title_group(table.cells(table.rows[-1])):
        titles.insert(0, table.rows.pop())
    return titles


def title_group(cells: list[str]) -> str:
    """The group that a row names, if the row is a title and not a student."""
    filled = list(dict.fromkeys(cell for cell in cells if cell))
    if len(filled) > 4 or any(names.is_name(c) and not names.is_teacher(c) for c in filled):
        return ""
    return words.group_in(" ".join(filled))


def _side_by_side(tab: Tab) -> list[range]:
    """Lists stand side by side where a row repeats the heading of names, or names a group over each."""
    width = max(map(len, tab.rows), default=0)
    top = list(tab.filled())[:12]
    for place, (_row, cells) in enumerate(top):
        naming = [cell for cell in cells if words.heading(cell) in (Role.NAME, Role.SURNAME)]
        repeated = [cell for cell, count in Counter(naming).items() if count > 1]
        starts = [column for column, cell in enumerate(cells) if cell in repeated[:1]]
        if not starts and not any(map(names.is_name, cells)):
            starts = [
                column
                for column, cell in enumerate(cells)
                if words.group_in(cell)
                and mostly(
                    names.is_name, [tab.shown(row, column) for row, _ in top[place + 1 :][:2]]
                )
            ]
        if len(starts) > 1 and not any(map(words.LEARNER.fullmatch, repeated)):
            lead = starts[0] - next(column for column, cell in enumerate(cells) if cell)
            edges = [max(before + 1, start - lead) for before, start in pairwise(starts)]
            return [range(*pair) for pair in pairwise([0, *edges, width])]
    return [range(width)]
