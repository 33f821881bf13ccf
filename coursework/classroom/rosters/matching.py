"""Telling the students of a list who are new from those who are in their groups already."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Literal, NamedTuple

from calc.worksheet.typed import folded
from coursework.classroom.rosters.names import mended
from coursework.classroom.rosters.reading import Entry

State = Literal["new", "known", "namesake", "ambiguous"]


class Match(NamedTuple):
    state: State
    saved: int | None = None  # the place, among those saved, of a student who is known
    alike: tuple[int, ...] = ()  # the places of those whom an ambiguous row may stand for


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


def says_more(name: str, than: str) -> bool:
    """Whether it has a word that the other lacks, and that is not an initial of one there."""
    others = _words(than)
    return not set(_words(name)) <= {*others, *(word[0] for word in others)}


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

    def is_shortened_with_email(self, other: "_Person") -> bool:
        return bool(self.email) and self.email == other.email and self.is_shortened(other)

    def is_shortened_with_number(self, other: "_Person") -> bool:
        return bool(self.number) and self.number == other.number and self.is_shortened(other)


_SUREST_FIRST = (
    _Person.has_name_and_email,
    _Person.has_name_and_number,
    _Person.is_namesake,
    _Person.is_renamed,
)
# Initials may fit several people, so these count only where neither side has a second fit.
_IF_ALONE = (
    _Person.is_shortened_with_email,
    _Person.is_shortened_with_number,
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

    def fitting(row: int, same: Callable[[_Person, _Person], bool]) -> Iterator[int]:
        person, group = listed[row], entries[row].group
        near = dict.fromkeys(at for word in person.words[:2] for at in by_word[group, word])
        return (at for at in near if at not in taken and same(person, there[at]))

    for same in _SUREST_FIRST:
        for row in range(len(entries)):
            if row not in known and (found := next(fitting(row, same), None)) is not None:
                known[row] = found
                taken.add(found)
    keys = [identity(entry) for entry in entries]
    for same in _IF_ALONE:
        fits = {row: tuple(fitting(row, same)) for row in range(len(entries)) if row not in known}
        claims = {(keys[row], at) for row, places in fits.items() for at in places}
        claimants = Counter(at for _key, at in claims)
        for row, places in fits.items():
            if len(places) == 1 and claimants[places[0]] == 1 and places[0] not in taken:
                known[row] = places[0]
                taken.add(places[0])
    seen = {keys[row] for row in known}
    matches = []
    for row, key in enumerate(keys):
        if row in known:
            matches.append(Match("known", known[row]))
        elif alike := tuple(fitting(row, _Person.is_shortened)):
            matches.append(Match("ambiguous", alike=alike))
        else:
            matches.append(Match("namesake" if key in seen else "new"))
        seen.add(key)
    return matches
