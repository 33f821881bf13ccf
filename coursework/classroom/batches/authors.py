"""Whose note it is: a student's name in a path or on a title page, however it is spelled."""

import html
import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from enum import IntEnum
from functools import cache, lru_cache
from typing import NamedTuple

from calc.worksheet import Text, _
from coursework.classroom.batches import archives
from coursework.classroom.rosters.names import given_names, mended

_TITLE_BYTES, _TITLE_LETTERS = 200_000, 1500
_ALIKE = 0.82  # one letter in six may differ
_VARIANT = re.compile(r"(?:шифр|вар[іи]ант|cipher|variant)[\s:№#«“\"–—-]*(\w+)", re.IGNORECASE)

_LATIN = str.maketrans(
    dict(zip("абвгґдезиіїйклмнопрстуфхыэёgjywq", "abvhhdeziiiiklmnoprstufhieehiivk", strict=True))
    | {"є": "ie", "ж": "zh", "ц": "ts", "ч": "ch", "ш": "sh", "щ": "shch", "ю": "iu", "я": "ia"}
    | {"ь": "", "ъ": "", "x": "ks"}
)
# What the systems of transliteration, and Ukrainian and Russian, spell differently.
_LEVELLED = (
    ("kh", "h"),
    ("sch", "shch"),
    ("c(?!h)|tz", "ts"),
    (r"(.)\1+", r"\1"),
    ("(?<=.)ie", "e"),
)


class Fit(IntEnum):
    NONE = 0
    ALIKE = 1  # a misspelt surname, or the surname beside another given name
    SURNAME = 2
    INITIAL = 3
    INITIALS = 4
    GIVEN = 5
    GIVEN_AND_INITIAL = 6
    WHOLE = 7


class Guess(NamedTuple):
    place: int | None  # among the names
    doubt: Text | None = None
    candidates: Sequence[int] = ()  # if several fit
    titled: int | None = None  # the one whom the title page names


@lru_cache(maxsize=8192)
def _sound(word: str) -> str:
    """The same for Гнатюк, Hnatiuk and Gnatyuk."""
    sound = word.casefold().translate(_LATIN)
    for spelling, level in _LEVELLED:
        sound = re.sub(spelling, level, sound)
    return sound


@cache
def _given_sounds() -> frozenset[str]:
    return frozenset(map(_sound, given_names()))


class _Word(NamedTuple):
    sound: str
    initial: bool
    dotted: bool = False  # or else letters may stand for anything: `КР`

    def stands_for(self, other: "_Word") -> bool:
        if self.initial or other.initial:
            return self.sound.startswith(other.sound) or other.sound.startswith(self.sound)
        return self.sound.replace("ie", "e") == other.sound.replace("ie", "e")

    @property
    def is_a_name(self) -> bool:
        return self.dotted or self.sound in _given_sounds()


def _words(text: str) -> list[_Word]:
    """`ШевченкоОП` is a surname and two initials."""
    text = re.sub("(?<=[a-zа-яіїєґ])(?=[A-ZА-ЯІЇЄҐ])", " ", mended(text).replace("’", ""))
    words: list[_Word] = []
    for word, stop in re.findall(r"([^\W\d_]+)(\.?)", text):
        if len(word) == 2 and word.isupper():
            words += (_Word(_sound(letter), True) for letter in word)
        else:
            digraph = bool(stop) and len(word) == 2 and word.isascii()  # `Yu.`
            initial = len(word) == 1 or digraph
            words.append(_Word(_sound(word), initial, initial and bool(stop)))
    return [word for word in words if word.sound]


class _Name(NamedTuple):
    surname: list[_Word]  # a double one is two words
    rest: list[_Word]

    @classmethod
    def of(cls, name: str) -> "_Name":
        surname, _space, rest = name.partition(" ")
        return cls(_words(surname), _words(rest))

    def fits(self, words: list[_Word]) -> Iterator[Fit]:
        """Wherever the surname stands."""
        size, surname = len(self.surname), "".join(word.sound for word in self.surname)
        for at in range(len(words) if size else 0):
            there = "".join(word.sound for word in words[at : at + size])
            before, after = words[max(at - 2, 0) : at], words[at + size :][:2]
            if there.replace("ie", "e") != surname.replace("ie", "e"):
                if _is_alike(there, surname):
                    yield Fit.ALIKE
            elif fit := max(map(self._fit_of_rest, (after, before, before[-1:]))):
                yield fit
            else:
                another = any(word.is_a_name for word in (*before[-1:], *after[:1]))
                yield Fit.ALIKE if another and self.rest else Fit.SURNAME

    def _fit_of_rest(self, words: list[_Word]) -> Fit:
        pairs = list(zip(words, self.rest, strict=False))
        if not pairs or not words[0].stands_for(self.rest[0]):
            return Fit.NONE
        short = [word.initial or own.initial for word, own in pairs]
        if len(pairs) == 2 and words[1].stands_for(self.rest[1]):
            return Fit.INITIALS if short[0] else Fit.GIVEN_AND_INITIAL if short[1] else Fit.WHOLE
        if len(pairs) == 2 and words[0].initial and words[1].initial:
            return Fit.ALIKE
        return Fit.INITIAL if short[0] else Fit.GIVEN


def _is_alike(one: str, other: str) -> bool:
    if abs(len(one) - len(other)) > 2 or len(set(one) ^ set(other)) > 3:
        return False
    return SequenceMatcher(None, one, other).ratio() >= _ALIKE


class Authors:
    """The students of a group, by their names with the surname first."""

    def __init__(self, names: Iterable[str], variants: Sequence[str] = ()) -> None:
        self._names = [_Name.of(name) for name in names]
        self._variants = dict(enumerate(variants))  # each a cipher or a number

    def named(self, name: str) -> int | None:
        """The one whose name this is beyond doubt."""
        fit, places = self._best([name])
        return places[0] if fit > Fit.SURNAME and len(places) == 1 else None

    def of_note(self, path: str, content: bytes) -> Guess:
        """The title page is asked where the path leaves a doubt. It names the teacher too."""
        title = _title_page(content)
        fit, places = self._best([title])
        titled = self._told_apart(places, title) if fit > Fit.SURNAME else []
        guess = self._guess(path, title, titled)
        also_named = guess.place is not None and any(
            fit >= Fit.SURNAME for fit in self._names[guess.place].fits(_words(title))
        )
        if len(titled) == 1 and (guess.place in (*titled, *places) or not also_named):
            return guess._replace(titled=titled[0])
        return guess

    def _guess(self, path: str, title: str, titled: list[int]) -> Guess:
        moodle = archives.participant(path)
        parts = [moodle.name] if moodle else path.rpartition(".")[0].split("/")
        fit, places = self._best(parts)
        places = self._told_apart(places, title)
        if fit > Fit.SURNAME and len(places) == 1:
            return Guess(places[0])
        if titled:
            agreed = [place for place in titled if place in places or not (places or moodle)]
            if len(agreed) == 1:
                return Guess(agreed[0])
            fit, places = Fit.ALIKE, agreed or titled
        if not places:
            return Guess(None, _("No student of the group is named in its path or title page."))
        if len(places) > 1:
            return Guess(None, _("The name fits several students."), places)
        if fit == Fit.SURNAME and not moodle:
            return Guess(places[0])
        return Guess(places[0], _("The name is not quite as in the group's list."))

    def _told_apart(self, namesakes: list[int], title: str) -> list[int]:
        """By the cipher or the variant's number on the title page, if it is one of theirs."""
        stated = {each.upper().lstrip("0") for each in _VARIANT.findall(title)} - {""}
        own = [at for at in namesakes if self._variants.get(at, "").upper().lstrip("0") in stated]
        return own or namesakes

    def _best(self, texts: Sequence[str]) -> tuple[Fit, list[int]]:
        worded = [_words(text) for text in texts]
        fits = [
            max((fit for words in worded for fit in name.fits(words)), default=Fit.NONE)
            for name in self._names
        ]
        best = max(fits, default=Fit.NONE)
        return best, [place for place, fit in enumerate(fits) if best and fit == best]


def _title_page(content: bytes) -> str:
    """The first words of a DOCX. Reading a group's notes whole would keep the preview waiting."""
    try:
        docx = zipfile.ZipFile(io.BytesIO(content))
        start = archives.start_of(docx, docx.getinfo("word/document.xml"), _TITLE_BYTES)
    except Exception:  # Marking will name the cause.
        return ""
    xml = re.sub(r"</w:p>|<w:(tab|br)\b[^<>]*>", " ", start.decode(errors="ignore"))
    return " ".join(html.unescape(re.sub("<[^<>]*>", "", xml)).split())[:_TITLE_LETTERS]
