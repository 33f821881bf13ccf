"""Profiles, grades and kinds as people name them, in Ukrainian, Russian and English."""

import csv
import re
from functools import cache
from importlib.resources import files

from calc.worksheet.text import Text, Verbatim
from calc.worksheet.typed import folded

# Words that say only what kind of thing is named, and the standard that it is made to.
_IDLE = (
    r"№|\bno\.|\.$|(?<![a-zа-я])(?:мм|mm)\b",
    r"\(?(?:\b(?:за|по|to) )?(?:гост|дсту|gost|dstu)[ \d:.–-]*\)?",
    r"\b(?:стал[ьіи]|марк[аи]|клас+[ау]?|бетон[ау]?|[еэ]лектрод[иы]?|типу?)\b",
    r"\b(?:міцності|прочности|точності|точности|steel|grade|class|concrete)\b",
    r"\b(?:(?:не)?р[іа]внопол\w+|(?:un)?equal(?:-leg)?) (?=.*\d)",
)
_WORDS_BY_SIGN = {
    "I": r"дв[оу]тавр[а-яі]*|i-(?:beam|section)s?",
    "[": r"швел+ер[а-яі]*|channels?",
    "L": r"кут[ин]+к[а-яі]*|угол[а-я]*|angles?|[∠∟⌊└⊥]",
    "2": r"\b(?:два|two)\b",
    "": "|".join(_IDLE),
}
_SIGNS = tuple(_WORDS_BY_SIGN)
_WORDS = re.compile("|".join(f"({words})" for words in _WORDS_BY_SIGN.values()), re.IGNORECASE)
_VOWELS = str.maketrans("ЭЁ", "EE")  # the electrode Э42 is Е42 in Ukrainian
# A sign may repeat its word, as in "двотавр I 36".
_START = re.compile(r"^(?:(2)X?)?([IL\[])\2*")


def designation(text: str) -> str:
    """One spelling for many: `2 швелери № 30` is `2[30`, and `сталь С245` is `C245`."""
    signed = _WORDS.sub(lambda word: _SIGNS[(word.lastindex or 0) - 1], text)
    return _START.sub(r"\1\2", folded(signed).translate(_VOWELS))


def as_pair(spelling: str) -> str:
    """`2L50x4`. Without the shape's sign, the 2 would run into the size."""
    return f"2{spelling}" if _START.match(spelling) else spelling


def translations(wording: Text) -> tuple[str, ...]:
    """The words that a note prints for a name, in every language."""
    if isinstance(wording, Verbatim):
        return ()
    return wording.message, *_translated().get(wording.message, ())


@cache
def _translated() -> dict[str, tuple[str, str]]:
    """`calc` knows no catalogue, so these few are repeated here. A test keeps them in step."""
    lines = (files(__package__) / "wordings.csv").read_text("utf-8").splitlines()
    return {row["en"]: (row["uk"], row["ru"]) for row in csv.DictReader(lines)}
