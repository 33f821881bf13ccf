"""Units as people spell them, in Ukrainian, Russian and English."""

import re
from functools import lru_cache
from typing import NamedTuple

from calc.worksheet.dimensions import ONE, Unit
from calc.worksheet.typed import lookalike
from calc.worksheet.units import unit_of

_LONGEST = 24
_MOST_FACTORS = 2  # every unit that is made is kept for good
_SPELLINGS = {
    "mm": "mm мм",
    "cm": "cm см",
    "m": "m м",
    "N": "N Н",
    "kN": "kN кН",
    "MN": "MN МН",
    "kgf": "kgf кгс",
    "tf": "tf тс",
    "Pa": "Pa Па",
    "kPa": "kPa кПа",
    "MPa": "MPa МПа",
    "GPa": "GPa ГПа",
    "kg": "kg кг",
    "t": "t т",
    "deg": "° º deg degrees град градус градуси градуса градусів градусов",
    "%": "%",
}
# Older tables give forces as the weight of a mass.
_WEIGHTS = {"kgf": "N", "tf": "kN"}
_GRAVITY = 9.80665
_ATOMS = {lookalike(each): atom for atom, names in _SPELLINGS.items() for each in names.split()}
_PIECES = {lookalike(each) for each in ("шт", "штук", "штуки", "штука", "pc", "pcs", "pieces")}
_POWERS = {lookalike(word): power for word, power in {"кв": 2, "sq": 2, "куб": 3, "cu": 3}.items()}
_RUNNING = lookalike("пог|п")  # a running metre is a metre

_WORDS = "|".join(_POWERS)
_FACTOR = re.compile(
    rf"(?:(?P<before>{_WORDS})[. ]*|(?:{_RUNNING})[. ]+)?"
    rf"(?P<atom>{'|'.join(sorted(_ATOMS, key=len, reverse=True))})(?!(?<=C)M)"
    rf"(?:\^?(?P<power>-?[1-4])|[. ]*(?P<after>{_WORDS})|[. ]+(?:{_RUNNING})\b)?"
    r"\.?(?: ?(?P<sign>[*X/-]) ?(?=.)| )?"
)
_PLAIN = str.maketrans("¹²³⁴⁻·⋅∙•×", "1234-*****")


class Multiple(NamedTuple):
    """A kilogram-force is 9.80665 times a newton."""

    times: float
    unit: Unit


def read_unit(text: str) -> Unit | None:
    """`кН·м`, `kNm`, `кН/см2`, `кв. см`, or `шт.` for a count. None if it is no such unit."""
    multiple = read_multiple(text)
    return multiple.unit if multiple and multiple.times == 1 else None


def read_multiple(text: str) -> Multiple | None:
    """Any unit, and also those made of `кгс` and `тс`, which are no power of ten of ours."""
    return _multiple(text.strip()) if len(text) <= _LONGEST else None


@lru_cache(maxsize=512)
def _multiple(text: str) -> Multiple | None:
    spelled = lookalike(text.translate(_PLAIN))
    if spelled.removesuffix(".") in _PIECES:
        return Multiple(1, ONE)
    atoms: list[tuple[str, int]] = []
    place, side = 0, 1
    while factor := _FACTOR.match(spelled, place):
        word = factor["before"] or factor["after"]
        power = _POWERS[word] if word else int(factor["power"] or 1)
        atoms.append((_ATOMS[factor["atom"]], side * power))
        place, side = factor.end(), -1 if factor["sign"] == "/" else side
    if not 0 < len(atoms) <= _MOST_FACTORS or place < len(spelled):
        return None
    times = _GRAVITY ** sum(power for atom, power in atoms if atom in _WEIGHTS)
    return Multiple(times, unit_of(*((_WEIGHTS.get(atom, atom), power) for atom, power in atoms)))
