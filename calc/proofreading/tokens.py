"""Text cut into numbers, names and signs."""

import re
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from calc.proofreading.paragraphs import UNREADABLE
from calc.proofreading.spelling import LOWERED, RAISED, uniform
from calc.proofreading.trees import FUNCTIONS, Figure
from calc.worksheet.unit_names import Multiple, read_multiple


class Kind(Enum):
    NUMBER = auto()
    UNIT = auto()
    EXPONENT = auto()  # a raised number; any other exponent follows the sign ^
    FUNCTION = auto()
    NAME = auto()
    WORD = auto()  # of the prose, or a symbol that looks like one
    SIGN = auto()
    RELATION = auto()
    OPEN = auto()
    CLOSE = auto()
    STOP = auto()
    UNREADABLE = auto()


@dataclass(slots=True)
class Token:
    kind: Kind
    text: str
    start: int
    end: int
    gap: str  # the white space before it
    figure: Figure | None = None
    measure: Multiple | None = None  # of a unit that is known
    depth: int = 0  # how many brackets are around it


_LETTER = r"[^\W\d_⁰¹²³⁴-⁹]"
_RAISED = (
    rf"(?:\^\{{[ ]*-?[ ]*\}})?(?:\^\{{[ ]*[-+]?[ ]?\d{{1,9}}(?:[.,]\d{{1,9}})?[ ]*\}}){{1,2}}"
    rf"|\^-?\d{{1,9}}+(?:[.,]\d{{1,9}})?+(?![\d^])|[⁻⁺]?[{RAISED[:10]}]{{1,9}}"
)
_SUBSCRIPT = r"_\{(?:[^{}]|\{[^{}]{0,40}\}){0,60}\}|_\w+"
# 1,250.5 and 1.250.000: a comma or a point marks thousands only where it can be nothing else.
_GROUPED = "|".join(
    rf"[1-9][0-9]{{0,2}}(?:[{mark}][0-9]{{3}}){{1,4}}(?:[{point}][0-9]+|[{mark}][0-9]{{3}}(?![0-9]))"
    for mark, point in (",.", ".,")
)
_FUNCTION = "|".join(sorted(FUNCTIONS, key=len, reverse=True))
_TOKEN = re.compile(
    rf"""(?P<gap>[\s\u200b]*+)(?:
    (?P<NUMBER>
        (?P<digits>(?P<grouped>{_GROUPED})
          |(?:[1-9][0-9]{{0,2}}(?:\ [0-9]{{3}}(?![0-9]))+|[0-9]+)(?:[.,][0-9]+)?)
        (?:[eEеЕ](?P<e>[-+]?[0-9]{{1,3}})(?![0-9])
          |[ \u200b]*[·xх][ \u200b]*(?:10|\{{10\}})\u200b*(?P<tens>{_RAISED})
          |(?P<degrees>\u200b*°\u200b*\ ?(?P<minutes>[0-9]{{1,2}})(?:['′]|\^\{{['′]\}})
            (?:\ ?(?P<seconds>[0-9]{{1,2}})(?:''|["″]|′′|\^\{{(?:''|′′|″)\}}))?)
        )?)
    |(?P<EXPONENT>{_RAISED})
    |(?P<STOP>=>|[;?«»"“”„⇒→⟹≠]|,|\.(?!\.))
    |(?P<RELATION><=|>=|[=≈<>≤≥])
    |(?P<FUNCTION>(?i:{_FUNCTION})(?!{_LETTER}|_)|log_\{{(?:10|2)\}}|[√∛∜])
    |(?P<NAME>(?:{_LETTER}|{_SUBSCRIPT})
        (?:{_LETTER}|[0-9\u0300-\u036f'′’]|{_SUBSCRIPT}|\^\{{[^\d{{}}]{{1,12}}\}})*)
    |(?P<SIGN>\.{{2,}}|[-+·/:÷^…])
    |(?P<OPEN>[(\[{{⌈⌊])
    |(?P<CLOSE>[)\]}}⌉⌋|])
    |(?P<UNREADABLE>{UNREADABLE})
    |(?P<other>.)
    )""",
    re.VERBOSE,
)
_WORD = re.compile(
    r"[а-яіїєґё'’]+|[А-ЯІЇЄҐ][а-яіїєґё'’]+|[А-ЯІЇЄҐ]{3,}|[A-Za-z][a-z]{2,}|[io][fnrs]|so"
)
_ATOM = rf"{_LETTER}{{1,12}}+(?:{_RAISED}|[234](?![0-9]|[.,][0-9]))?+(?!_)"
_A_SYMBOL = rf"[^мтНсгчлmN](?!{_LETTER})"
_ATOMS = rf"{_ATOM}(?:(?:[ ]?[·/][ ]?|[.-](?=[смcm]))(?!{_A_SYMBOL}){_ATOM}){{0,3}}+"
_UNIT = re.compile(
    rf"""[ \u200b]*+(?P<unit>[%°]|\^\{{[0oо]\}}|⁰
    |(?:кН|kN|Н)\ (?:см|м|cm|m)\b|(?:кв|куб|пог|тыс|тис|млн)\.?\ ?{_ATOM}
    |{_ATOMS}
    |\{{\{{\ ?{_ATOMS}\ ?\}}/\{{\ ?{_ATOMS}\ ?\}}\}}
    |[(\[]{_ATOMS}\.?[)\]])""",
    re.VERBOSE,
)
_TIMES = re.compile(r"[ \u200b]*+([xхХ])(?= ?[0-9(√{])")
_GOES_ON = re.compile(r"\.? *[-+·/=≈<>≤≥)}]")
_CYRILLIC = re.compile("[а-яі]")
_NOT_OF_A_UNIT = str.maketrans("", "", "{}()[]")
_DEGREE_MARKS = {"^{0}": "⁰", "⁰": "⁰", "^{o}": "°", "^{о}": "°"}
_LONGEST_NUMBER = 30
_LARGEST_POWER = 99


def tokens_of(written: str) -> list[Token]:
    text = uniform(written)
    found: list[Token] = []
    place = 0
    while match := _TOKEN.match(text, place):
        token = _token(match)
        found.append(token)
        if token.kind in (Kind.NUMBER, Kind.EXPONENT, Kind.CLOSE):
            if unit := _unit_after(token, text):
                found.append(unit)
            if times := _TIMES.match(text, found[-1].end):
                found.append(Token(Kind.SIGN, "·", *times.span(1), ""))
        place = found[-1].end
    return found


def _token(match: re.Match[str]) -> Token:
    group = match.lastgroup or "other"
    kind = Kind.NAME if group == "other" else Kind[group]
    token = Token(kind, match[group], *match.span(group), match["gap"].replace("\u200b", ""))
    if kind is Kind.NAME and _WORD.fullmatch(token.text):
        token.kind = Kind.WORD
    elif kind is Kind.SIGN and token.text[0] == ".":
        token.text = "…"
    elif kind in (Kind.NUMBER, Kind.EXPONENT):
        try:
            token.figure = _figure(match) if kind is Kind.NUMBER else _raised(token.text)
        except ValueError:
            token.kind = Kind.UNREADABLE
    return token


def _figure(match: re.Match[str]) -> Figure:
    thousands = match["grouped"].lstrip("0123456789")[0] if match["grouped"] else " "
    digits = match["digits"].replace(thousands, "").replace(",", ".")
    tens = _raised(match["tens"]).number if match["tens"] else int(match["e"] or 0)
    if len(digits) > _LONGEST_NUMBER or abs(tens) > _LARGEST_POWER:
        raise ValueError(digits)
    if match["degrees"]:
        degrees = float(digits) + int(match["minutes"]) / 60 + int(match["seconds"] or 0) / 3600
        return Figure(f"{degrees:.3f}", measure=read_multiple("°"))
    return Figure(digits, tens)


def _raised(text: str) -> Figure:
    digits = re.sub(r"[\^{} ]", "", text.translate(LOWERED)).replace(",", ".")
    float(digits)
    return Figure(digits)


def _unit_after(token: Token, text: str) -> Token | None:
    """One of our units; or any word, such as `руб`, if the arithmetic goes on after it."""
    if not (match := _UNIT.match(text, token.end)) or _TIMES.match(text, token.end):
        return None
    name, (start, end) = match["unit"], match.span("unit")
    if name in _DEGREE_MARKS:
        degree = Token(Kind.UNIT, _DEGREE_MARKS[name], start, end, "", measure=read_multiple("°"))
        return degree if token.kind is Kind.NUMBER else None
    spaced = start > token.end
    measure = _measure(name, spaced)
    if not measure:
        goes_on = _GOES_ON.match(text, end)
        if not _CYRILLIC.search(name) or _is_a_letter(name, spaced):
            return None
        before_a_dash = goes_on and goes_on[0] == " -" and len(name) > len("руб")
        if name.isalpha() and (before_a_dash or not goes_on):
            return None
        end += bool(goes_on and text[end] == ".")
    return Token(Kind.UNIT, name, start, end, " " * spaced, measure=measure)


def _is_a_letter(name: str, spaced: bool) -> bool:
    """The `х` of `12х²` is a symbol, and the `с` of `12 с` is a second."""
    letters = re.findall(_LETTER, name)
    return len(letters) == 1 and not (spaced and letters[0] in "сгчл")


@lru_cache(maxsize=512)
def _measure(name: str, spaced: bool) -> Multiple | None:
    """`2 m` is a length, but `2m` and `2 M` are products."""
    spelled = name.translate(_NOT_OF_A_UNIT)
    letters = re.findall(rf"{_LETTER}+", spelled)
    if letters and all(len(each) == 1 for each in letters):
        allowed = "мтНHmNt" if spaced or "м" in letters else "мтН"
        if any(each not in allowed for each in letters):
            return None
    return read_multiple(spelled)
