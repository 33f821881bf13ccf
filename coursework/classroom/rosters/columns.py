"""Guessing what the columns of a table hold, by their headings and by their content."""

import re
from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from coursework.classroom.rosters import names, words
from coursework.classroom.rosters.names import Order
from coursework.classroom.rosters.tables import Table, mostly
from coursework.classroom.rosters.words import Role

NAMING = (Role.NAME, Role.SURNAME, Role.GIVEN, Role.PATRONYMIC)


class Layout(NamedTuple):
    """How a table is read: first as guessed, then as the instructor corrects it."""

    roles: dict[Role, int]  # the column of each
    order: Order
    group: str  # of the rows that name none
    read: bool = True

    @property
    def naming(self) -> list[int]:
        """The columns of the name, in the order of its parts."""
        return [self.roles[role] for role in NAMING if role in self.roles]


def guess(table: Table) -> Layout:
    roles = _by_heading(table)
    free = {
        column: cells
        for column, cells in table.samples.items()
        if column not in roles.values() and words.heading(table.heading(column)) is not Role.NONE
    }

    def take(role: Role, test: Callable[[int, list[str]], object]) -> None:
        found = next((column for column, cells in free.items() if test(column, cells)), None)
        if found is not None and not (role in roles and table.samples[roles[role]]):
            roles[role] = found
            del free[found]

    take(Role.EMAIL, lambda _, cells: mostly(words.EMAIL.fullmatch, cells))
    take(Role.STATUS, lambda _, cells: mostly(_is_status, cells))
    take(Role.CIPHER, lambda _, cells: roles.keys() & NAMING and _are_ciphers(cells))
    if not roles.keys() & {Role.NAME, Role.SURNAME}:
        roles |= _names_by_content(free, roles.get(Role.GIVEN))
        free = {column: cells for column, cells in free.items() if column not in roles.values()}
    if Role.SURNAME in roles:
        take(Role.GIVEN, lambda _, cells: mostly(_is_given_part, cells))
        take(Role.PATRONYMIC, lambda _, cells: mostly(names.is_patronymic, cells))
    take(Role.GROUP, lambda _, cells: _are_groups(cells))
    take(Role.CIPHER, lambda _, cells: _are_ciphers(cells))
    named_at = min((roles[role] for role in NAMING if role in roles), default=0)
    take(
        Role.NUMBER,
        lambda at, cells: at > named_at and not table.heading(at) and _are_variants(cells),
    )
    return Layout(roles, _order(table, roles), "")


def _by_heading(table: Table) -> dict[Role, int]:
    """Without the headings that their columns belie, such as `Шифр` over record-book numbers."""
    roles: dict[Role, int] = {}
    for column, cells in table.samples.items():
        role = words.heading(table.heading(column))
        if (
            role is Role.NAME
            and Role.NAME in roles
            and len(cells) > len(table.samples[roles[role]])
        ):
            del roles[role]
        if role and not _belies(role, cells):
            roles.setdefault(role, column)
    if Role.NAME in roles and Role.SURNAME in roles:  # `Surname`, `Name`
        roles.setdefault(Role.GIVEN, roles.pop(Role.NAME))
    if not roles.keys() & {Role.NAME, Role.SURNAME} or Role.GIVEN not in roles:
        for role in (Role.SURNAME, Role.GIVEN):
            if role in roles and mostly(_is_whole_name, table.samples[roles[role]]):
                roles.setdefault(Role.NAME, roles.pop(role))
    if Role.NAME in roles and not any(
        " " in names.cleaned(c) for c in table.samples[roles[Role.NAME]]
    ):
        after = table.samples.get(roles[Role.NAME] + 1, [])
        if mostly(_is_given_part, after):  # one heading, merged over the parts of the name
            roles[Role.SURNAME] = roles.pop(Role.NAME)
    return roles


def _belies(role: Role, cells: list[str]) -> bool:
    if role is Role.CIPHER:
        return mostly(re.compile(r"\d").search, cells)
    if role in NAMING:
        other = mostly(lambda cell: _is_status(cell) or re.search(r"\d$", cell), cells)
        return other and not any(map(names.is_name, cells))
    return role is Role.EMAIL and bool(cells) and not any("@" in cell for cell in cells)


def _names_by_content(free: dict[int, list[str]], given: int | None) -> dict[Role, int]:
    def best(test: Callable[[str], object], *taken: int | None) -> int | None:
        """Of the columns that pass, the one that does so with most different values."""
        passing = [at for at, cells in free.items() if at not in taken and mostly(test, cells)]
        return max(passing, key=lambda at: len(set(filter(test, free[at]))), default=None)

    whole = best(lambda cell: _is_whole_name(cell) and not names.is_teacher(cell))
    if given is None:
        given = best(_is_given_part)
    if given is not None and (whole is None or given < whole):
        beside = {at: free[at] for at in (given - 1, given + 1, given + 2) if at in free}
        for at, cells in beside.items():
            if mostly(names.is_word, cells) and not (
                at > given and mostly(names.is_patronymic, cells)
            ):
                return {Role.SURNAME: at, Role.GIVEN: given}
    counts = {at: sum(map(names.is_name, cells)) for at, cells in free.items()}
    if whole is None and any(counts.values()):
        whole = max(counts, key=counts.__getitem__)
    if whole is not None:
        return {Role.NAME: whole}
    capitalised = {at: [c for c in cells if c[:1].isupper()] for at, cells in free.items()}
    single = [at for at, cells in capitalised.items() if mostly(names.is_word, cells)]
    pairs = ({Role.SURNAME: a, Role.GIVEN: b} for a, b in pairwise(single) if b == a + 1)
    return next(pairs, {})


def _is_given_part(cell: str) -> bool:
    """`Марія`, `Марія Іванівна` or `М. І.`."""
    first, *rest = names.mended(cell).split() or [""]
    begins = names.is_given(first) or ("." in first and names.is_initials(first))
    return begins and all(names.is_patronymic(word) or names.is_initials(word) for word in rest)


def _is_whole_name(cell: str) -> bool:
    return names.is_name(cell) and names.is_sure(names.cleaned(cell)) and not _is_given_part(cell)


def _is_status(cell: str) -> bool:
    return bool(words.LEARNER.fullmatch(cell)) or words.is_post(cell)


def _are_groups(cells: list[str]) -> bool:
    """Codes that are all different are those of record books."""
    return mostly(words.group_in, cells) and (len(cells) < 5 or len(set(cells)) < len(cells))


def _are_ciphers(cells: list[str]) -> bool:
    fits = all(re.fullmatch("[А-ЯІЇЄҐ]{5}", cell) and not names.is_given(cell) for cell in cells)
    return (
        fits and bool(cells) and 2 * len(set(cells)) > len(cells) and not mostly(_is_status, cells)
    )


def _are_variants(cells: list[str]) -> bool:
    """Marks and years of study repeat, and record books have longer numbers."""
    whole = all(re.fullmatch(r"0?[1-9]\d?([.,]0+)?", cell) for cell in cells)
    return whole and bool(cells) and 3 * len(set(cells)) > 2 * len(cells)


def _order(table: Table, roles: dict[Role, int]) -> Order:
    if Role.NAME not in roles:
        return Order.SURNAME
    heading = table.heading(roles[Role.NAME]).translate(words.APOSTROPHES)
    usual = Order.GIVEN if words.GIVEN_FIRST.match(heading) else Order.SURNAME
    return names.order_of(map(names.cleaned, table.samples[roles[Role.NAME]]), usual)
