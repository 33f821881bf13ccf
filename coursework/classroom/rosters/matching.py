"""Telling the students of a list who are new from those who are in their groups already."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from calc.worksheet.typed import folded
from coursework.classroom.rosters.names import mended
from coursework.classroom.rosters.reading import Entry

State = Literal["new", "known", "namesake"]


class Match(NamedTuple):
    state: State
    saved: int | None = None  # the place, among those saved, of a student who is known


def spelled_as(entries: Sequence[Entry], groups: Iterable[str]) -> list[Entry]:
    """`пцб 31` joins `ПЦБ-31`, whether that is among `groups` or higher in the list."""

    def key(group: str) -> str:
        return re.sub(r"(?<!\d)[-_]|[-_](?!\d)", "", folded(group))

    saved = list(groups)
    spellings: dict[str, str] = {}
    for group in (*saved, *(entry.group for entry in entries)):
        spellings.setdefault(key(group), group)
    return [e if e.group in saved else e._replace(group=spellings[key(e.group)]) for e in entries]


def _words(name: str) -> list[str]:
    return re.findall(r"[^\s.]+", mended(name).casefold().replace("’", "").replace("ё", "е"))


def identity(entry: Entry) -> tuple[str, ...]:
    """What namesakes have in common."""
    return (entry.group, *sorted(_words(entry.name)))


class _Person(NamedTuple):
    words: list[str]
    email: str
    number: int | None

    def is_namesake(self, other: "_Person") -> bool:
        return sorted(self.words) == sorted(other.words)

    def has_name_and_email(self, other: "_Person") -> bool:
        return bool(self.email) and self.email == other.email and self.is_namesake(other)

    def has_name_and_number(self, other: "_Person") -> bool:
        return self.number == other.number and self.is_namesake(other)

    def is_renamed(self, other: "_Person") -> bool:
        """As after a marriage: the email and the rest of the name are the same."""
        return (
            bool(self.email) and self.email == other.email and self.words[1:2] == other.words[1:2]
        )

    def is_shortened(self, other: "_Person") -> bool:
        """With initials, or with no patronymic."""
        pairs = list(zip(self.words, other.words, strict=False))
        fits = all(a == b or a == b[0] or b == a[0] for a, b in pairs)
        return fits and len(pairs) > 1


_SUREST_FIRST = (
    _Person.has_name_and_email,
    _Person.has_name_and_number,
    _Person.is_namesake,
    _Person.is_renamed,
    _Person.is_shortened,
)


def match(entries: Sequence[Entry], saved: Sequence[Entry]) -> list[Match]:
    """Each saved student answers for one row at most. A name that is repeated beyond that is a namesake."""
    listed, there = (
        [_Person(_words(each.name), each.email.casefold(), each.number) for each in people]
        for people in (entries, saved)
    )
    # Only those of one group who share a word of the name can be one person.
    by_word = defaultdict(list)
    for place, (entry, person) in enumerate(zip(saved, there, strict=True)):
        for word in person.words[:2]:
            by_word[entry.group, word].append(place)
    known: dict[int, int] = {}
    taken: set[int] = set()
    for same in _SUREST_FIRST:
        for row, (entry, person) in enumerate(zip(entries, listed, strict=True)):
            near = (at for word in person.words[:2] for at in by_word[entry.group, word])
            fitting = (at for at in near if at not in taken and same(person, there[at]))
            if row not in known and (found := next(fitting, None)) is not None:
                known[row] = found
                taken.add(found)
    keys = [identity(entry) for entry in entries]
    seen = {keys[row] for row in known}
    matches = []
    for row, key in enumerate(keys):
        state: State = "known" if row in known else "namesake" if key in seen else "new"
        matches.append(Match(state, known.get(row)))
        seen.add(key)
    return matches
