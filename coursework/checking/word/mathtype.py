"""Equation 3.0 and MathType objects in the linear notation."""

from collections.abc import Iterable
from enum import Enum, auto

from calc.proofreading.paragraphs import UNREADABLE
from coursework.checking.word import mtef, notation
from coursework.checking.word.mtef import Character, Line, Matrix, Record, Template


class _Kind(Enum):
    FENCE = auto()
    INTERVAL = auto()
    ROOT = auto()
    FRACTION = auto()
    SCRIPTS = auto()
    OPERATOR = auto()  # a sum or an integral
    LIMIT = auto()
    OVERBAR = auto()
    DECORATION = auto()  # what changes no value: a box, a line or a brace beneath


def _by_selector(kinds: dict[_Kind, Iterable[int]]) -> dict[int, _Kind]:
    return {selector: kind for kind, selectors in kinds.items() for selector in selectors}


_FENCES = ("⟨⟩", "()", "{}", "[]", "||", "‖‖", "⌊⌋", "⌈⌉")  # by selector, in both versions
_KINDS = {
    3: _by_selector(
        {
            _Kind.FENCE: range(8),
            _Kind.INTERVAL: range(8, 13),
            _Kind.ROOT: [13],
            _Kind.FRACTION: [14, 41],
            _Kind.SCRIPTS: [15, 44],
            _Kind.OPERATOR: [*range(21, 27), *range(29, 39), 42, 43],
            _Kind.LIMIT: [39],
            _Kind.OVERBAR: [17],
            _Kind.DECORATION: [16, 27, 28, 46, 47, 48],
        }
    ),
    5: _by_selector(
        {
            _Kind.FENCE: range(8),
            _Kind.INTERVAL: [8, 9],
            _Kind.ROOT: [10],
            _Kind.FRACTION: [11],
            _Kind.SCRIPTS: [27, 28, 29],
            _Kind.OPERATOR: range(15, 23),
            _Kind.LIMIT: [23],
            _Kind.OVERBAR: [13],
            _Kind.DECORATION: [12, 24, 25, 31, 32, 33, 34, 37],
        }
    ),
}
_EMBELLISHMENTS = {
    2: "\u0307",
    3: "\u0308",
    5: "′",
    6: "″",
    8: notation.TILDE,
    9: notation.HAT,
    10: "\u0338",
    11: notation.ARROW,
    17: notation.BAR,
    18: "‴",
}
_GREEK, _SYMBOL, _MARKER, _SPACE = (4, 5), 6, 23, 24  # typefaces
_NO_WIDTH = (0xEB00, 0xEB01, 0xEF00, 0xEF01)
_OWN_SIGNS = {0xE98F: "·", 0xE421: "≥", 0xE425: "≤"}
# Cyrillic is often kept by its bytes in Windows-1251, which then pass for accented Latin letters.
_CYRILLIC = {
    code: bytes([code]).decode("cp1251") for code in range(0xBF, 0x100) if chr(code) != "×"
}


def equation(stream: bytes) -> str:
    try:
        version, line = mtef.parse(stream)
        return _text(line, version)
    except mtef.Broken:
        return UNREADABLE


def _text(record: Record, version: int) -> str:
    match record:
        case Character():
            marks = (_EMBELLISHMENTS.get(kind, "") for kind in record.embellishments)
            return _letter(record.typeface, record.code) + "".join(marks)
        case Line(items):
            return "".join(_text(item, version) for item in items)
        case Matrix(columns, items) if not any(isinstance(item, Character) for item in items):
            cells = [_text(item, version) for item in items]
            return notation.matrix(cells[at : at + columns] for at in range(0, len(cells), columns))
        case Template():
            return _template(record, version)
    raise mtef.Broken


def _letter(typeface: int, code: int) -> str:
    if typeface == _MARKER or code in _NO_WIDTH:
        return ""
    if typeface == _SPACE or code < 0x20 or 0xEB00 <= code <= 0xEB08 or 0xEF00 <= code <= 0xEF08:
        return " "
    if 0xD800 <= code <= 0xDFFF:  # half of a character
        raise mtef.Broken
    if code >> 8 == 0xF0 or (typeface in _GREEK and code < 0x80):
        return notation.typed(chr(code), "Symbol")
    if typeface != _SYMBOL and code in _CYRILLIC:
        return _CYRILLIC[code]
    return _OWN_SIGNS.get(code) or notation.typed(chr(code))


def _template(template: Template, version: int) -> str:
    slots = [_text(item, version) for item in template.items if not isinstance(item, Character)]
    signs = [_text(item, version) for item in template.items if isinstance(item, Character)]
    first, second, third = [*slots, "", "", ""][:3]
    match _KINDS[version].get(template.selector):
        case _Kind.FENCE:
            left, right = tuple(_FENCES[template.selector])
            side = template.variation  # 1 is the left alone, and 2 the right
            return notation.fenced(left * (side != 2), first, right * (side != 1))
        case _Kind.INTERVAL if len(signs) == 2:
            return notation.fenced(signs[0], first, signs[1])
        case _Kind.ROOT:
            return notation.root(first, second)
        case _Kind.FRACTION:
            return notation.fraction(first, second)
        case _Kind.SCRIPTS:
            return notation.scripts(first, second)
        case _Kind.OPERATOR:
            return ("".join(signs) or "∑") + notation.scripts(second, third) + first
        case _Kind.LIMIT:
            return first + notation.scripts(second, third)
        case _Kind.OVERBAR:
            return notation.accented(first, notation.BAR)
        case _Kind.DECORATION:
            return first
    raise mtef.Broken
