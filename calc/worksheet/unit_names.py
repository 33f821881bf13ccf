"""Units as people spell them, in Ukrainian, Russian and English."""

import re
from functools import lru_cache

from calc.worksheet.dimensions import ONE, Unit
from calc.worksheet.typed import lookalike
from calc.worksheet.units import unit_of

_LONGEST = 24
_SPELLINGS = {
    "mm": "mm мм",
    "cm": "cm см",
    "m": "m м",
    "N": "N Н",
    "kN": "kN кН",
    "MN": "MN МН",
    "Pa": "Pa Па",
    "kPa": "kPa кПа",
    "MPa": "MPa МПа",
    "GPa": "GPa ГПа",
    "kg": "kg кг",
    "t": "t т",
    "deg": "° º deg degrees град градус градуси градуса градусів градусов",
    "%": "%",
}
_ATOMS = {lookalike(each): atom for atom, names in _SPELLINGS.items() for each in names.split()}
_PIECES = {lookalike(each) for each in ("шт", "штук", "штуки", "штука", "pc", "pcs", "pieces")}
_POWERS = {lookalike(word): power for word, power in {"кв": 2, "sq": 2, "куб": 3, "cu": 3}.items()}
_RUNNING = lookalike("пог|п")  # a running metre is a metre

_WORDS = "|".join(_POWERS)
_FACTOR = re.compile(
    rf"(?:(?P<before>{_WORDS})[. ]*|(?:{_RUNNING})[. ]+)?"
    rf"(?P<atom>{'|'.join(sorted(_ATOMS, key=len, reverse=True))})"
    rf"(?:\^?(?P<power>-?[1-6])|[. ]*(?P<after>{_WORDS})|[. ]+(?:{_RUNNING})\b)?"
    r"\.?(?: ?(?P<sign>[*X/-]) ?(?=.)| )?"
)
_PLAIN = str.maketrans("¹²³⁴⁵⁶⁻·⋅∙•×", "123456-*****")


def read_unit(text: str) -> Unit | None:
    """`кН·м`, `kNm`, `кН/см2`, `кв. см`, or `шт.` for a count. None if it is no unit."""
    return _unit(text.strip()) if len(text) <= _LONGEST else None


@lru_cache(maxsize=512)
def _unit(text: str) -> Unit | None:
    spelled = lookalike(text.translate(_PLAIN))
    if spelled.removesuffix(".") in _PIECES:
        return ONE
    atoms: list[tuple[str, int]] = []
    place, side = 0, 1
    while factor := _FACTOR.match(spelled, place):
        word = factor["before"] or factor["after"]
        power = _POWERS[word] if word else int(factor["power"] or 1)
        atoms.append((_ATOMS[factor["atom"]], side * power))
        place, side = factor.end(), -1 if factor["sign"] == "/" else side
    return unit_of(*atoms) if atoms and place == len(spelled) else None
