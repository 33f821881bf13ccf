"""A person's name: told from other text, cleaned of what stands around it, and put surname first."""

import re
from collections.abc import Iterable
from enum import StrEnum
from functools import cache, lru_cache
from pathlib import Path

from calc.courses.cipher import cipher_of
from calc.worksheet import BadInput
from coursework.classroom.rosters.words import APOSTROPHES, EMAIL, LEARNER, PROSE, STAFF

_LATIN, _CYRILLIC = "ABCEHIÏKMOPTXYaceiïopxy", "АВСЕНІЇКМОРТХУасеіїорху"
_TO_CYRILLIC = str.maketrans(_LATIN, _CYRILLIC)

_WORD = re.compile(r"[^\W\d_](?:[^\W\d_]|[’.-])*")
_INITIALS = re.compile(r"(?:[^\W\d_]\.-?){1,3}[^\W\d_]?|[^\W\d_]")
_PATRONYMIC = re.compile(
    r".+([оеєй]вич|[іїоеє]вна|[іь]ч|[иі][нт][иі]чна|[oe]v[iy]ch|[ioe]vna)|.+(кузьмич|ілліч)"
)
_SURNAME = re.compile(
    r".{2,}(ко|[ую]к|[сцз]ьк(ий|а)|[сц]к(ий|ая)|[оеєё]ва?|ишин|ець|ний|ko|uk|ov|ova)"
)
_PARTICLES = {"огли", "оглы", "кизи", "кызы", "бен", "аль", "де", "van", "von", "de", "al"}

LOST_LETTER = re.compile(r"\ufffd|\?(?=[\w?])|(?<=\w)\?")  # saved in a code page that lacks it
NUMBERING = re.compile(
    r"^(?:№ ?)?\d{1,4}(?:\.\d+)?(?: ?[.)–—-]+ ?| |(?=[^\W\d_]{2}))|^[-–—•·*\uf0b7] ?"
)
_REMARK = re.compile(r" [-–—]+ ?| ?[–—] | ?[,;] ?(?=[a-zа-яіїєґ])| (?=\S*\d)|\*| /")


class Order(StrEnum):
    """Which part of a full name is first."""

    SURNAME = "surname"
    GIVEN = "given"
    MIXED = "mixed"  # as where each student typed their own


@cache
def given_names() -> frozenset[str]:
    _comment, names = Path(__file__).with_name("given_names.txt").read_text("utf-8").split("\n", 1)
    return frozenset(names.split())


def is_given(word: str) -> bool:
    return word.casefold() in given_names()


def is_patronymic(word: str) -> bool:
    return bool(_PATRONYMIC.fullmatch(word.casefold()))


def is_initials(word: str) -> bool:
    return bool(_INITIALS.fullmatch(word)) and word.isupper()


def _surname_likeness(word: str) -> int:
    if is_given(word) or is_initials(word):
        return -2
    return bool(_SURNAME.fullmatch(word.casefold()))


def mended(name: str) -> str:
    """With one kind of apostrophe, and with no Latin look-alike in a Cyrillic name."""

    def cyrillic(found: re.Match[str]) -> str:
        word, twin = found[0], found[0].translate(_TO_CYRILLIC)
        meant = len(word) == 1 or not word.isascii()
        return twin if meant and not re.search("[A-Za-z]", twin) else word

    name = name.translate(APOSTROPHES)
    return re.sub(r"[^\W\d_]+", cyrillic, name) if re.search("[А-яІЇЄҐіїєґ]", name) else name


@lru_cache(maxsize=4096)
def cleaned(cell: str) -> str:
    """The name without its number in the list, and without a remark. Other text is left whole."""
    text = mended(NUMBERING.sub("", EMAIL.sub("", cell).strip("*")).strip())
    bare = re.sub(r"\([^)]*\)?|\[[^\]]*\]?|<>", " ", text)
    bare = re.sub(r"(?<=[^\W\d_]{2}) ?- ?(?=[А-ЯІЇЄҐ][а-яіїєґ]+ [А-ЯІЇЄҐ])", "-", bare, count=1)
    bare = re.sub(r"-([a-zа-яіїєґ]+)$", lambda end: "" if LEARNER.match(end[1]) else end[0], bare)
    words = _REMARK.split(bare.strip(), maxsplit=1)[0].replace(",", " ").strip(" ;:").split()
    while words[2:] and _is_remark(words[-1], words[0]):
        words.pop()
    if words[2:] and LEARNER.fullmatch(words[0]) and not is_given(words[1]):
        del words[0]
    if words and len(words[-1]) > 2 and not is_initials(words[-1]):
        words[-1] = words[-1].rstrip(".")
    # `Т.І.Умовний` is two words.
    name = re.sub(r"^((?:[^\W\d_]\.){1,2})(?=[^\W\d_]{2})", r"\1 ", " ".join(words))
    return name if name and all(map(_WORD.fullmatch, name.split())) else text


def _is_remark(word: str, first: str) -> bool:
    if not re.search(r"\w", word):  # a tick, say
        return True
    own = is_given(word) or is_patronymic(word) or word in _PARTICLES or len(word.strip(".")) < 2
    return bool(LEARNER.fullmatch(word)) or (word.islower() and not first.islower() and not own)


def is_sure(name: str) -> bool:
    """Whether it has a word that only names have."""
    return any(
        is_given(w) or is_patronymic(w) or ("." in w and is_initials(w)) for w in name.split()
    )


def is_named_alike(name: str) -> bool:
    """Whether its first word is the surname, whatever else that word means: `Декан Олег Петрович`."""
    _first, *rest = name.split() or [""]
    return bool(rest) and is_given(rest[0]) and all(map(is_patronymic, rest[1:]))


def is_prose(name: str) -> bool:
    return bool(PROSE.search(name)) and not is_named_alike(name)


def is_teacher(cell: str) -> bool:
    """`доц. Умовний Т. І.`, `Умовний Тарас Ілліч (викладач)`."""
    name = cleaned(cell)
    return bool(STAFF.search(cell.replace(name, "") if is_named_alike(name) else cell))


def is_word(cell: str) -> bool:
    """Whether it could be a part of a name, alone in its cell."""
    words = cleaned(cell).split()
    usual = LEARNER.search(cleaned(cell)) or PROSE.search(cell) or STAFF.search(cell)
    return 1 <= len(words) <= 2 and all(map(_WORD.fullmatch, words)) and not usual


def is_name(cell: str) -> bool:
    name = cleaned(LOST_LETTER.sub("І", cell))
    words = [word for word in name.split() if word not in _PARTICLES]
    if not 2 <= len(words) <= 5 or not all(map(_WORD.fullmatch, words)) or is_prose(name):
        return False
    return is_sure(name) or name.islower() or not any(word[0].islower() for word in words)


def _certain_order(words: list[str]) -> bool | None:
    """Whether the given name is first, where the name leaves no doubt."""
    if len(words) < 2:
        return False
    if is_initials(words[0]) != is_initials(words[-1]):
        return is_initials(words[0])
    if len(words) == 3 and is_patronymic(words[1]) != is_patronymic(words[2]):
        return is_patronymic(words[1]) or (None if is_given(words[0]) else False)
    return None


def _likely_order(words: list[str]) -> bool | None:
    """The same, where only one end of the name is a common given name."""
    if len(words) == 2 and is_given(words[0]) != is_given(words[1]):
        return is_given(words[0])
    return None


def order_of(names: Iterable[str], usual: Order) -> Order:
    """Of a whole column; `usual` is what its heading suggests."""
    listed = [words for words in map(str.split, names) if words[1:]]
    if usual is Order.SURNAME and {True, False} <= set(map(_likely_order, listed)):
        return Order.MIXED
    votes = 1.5 if usual is Order.GIVEN else -1.5
    for words in listed:
        if (certain := _certain_order(words)) is not None:
            votes += 1 if certain else -1
        else:
            votes += _surname_likeness(words[-1]) - _surname_likeness(words[0])
            votes += 2 * (words[-1].isupper() - words[0].isupper())  # `Марія ТЕСТЕНКО`
    return Order.GIVEN if votes > 0 else Order.SURNAME


def surname_first(name: str, order: Order) -> str:
    words = name.split()
    turned = _certain_order(words)
    if turned is None and order is Order.MIXED:
        turned = _surname_likeness(words[-1]) > _surname_likeness(words[0])
    elif turned is None:
        turned = order is Order.GIVEN
    return " ".join(words[-1:] + words[:-1] if turned else words)


def cipher_from(name: str) -> str:
    """Nothing, if the name is not spelled in Ukrainian."""
    surname, given, patronymic, *_rest = [*mended(name).replace(".", " ").split(), "", "", ""]
    try:
        return cipher_of(surname, given, patronymic).letters
    except BadInput:
        return ""
