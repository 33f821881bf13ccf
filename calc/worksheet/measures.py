"""A number with its unit, as a person writes it or a note prints it."""

import re
from typing import NamedTuple

from calc.worksheet.dimensions import ONE, Unit
from calc.worksheet.rounding import shifted
from calc.worksheet.text import BadInput, _
from calc.worksheet.typed import DECIMAL, not_a_number, read_number, read_text, with_hyphens
from calc.worksheet.unit_names import read_multiple
from calc.worksheet.unit_names import read_unit as read_unit

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", "0123456789+-", "(){}")
_MEASURE = re.compile(
    rf"(?P<digits>{DECIMAL})"
    r"(?:(?: ?[eе]| ?[·⋅∙•*×xх] ?10 ?(?:\^|\*\*|(?=[⁰¹²³⁴-⁹⁺⁻])) ?)"
    r"(?P<power>[({]?[+-]?[0-9]+[)}]?|[⁺⁻]?[⁰¹²³⁴-⁹]+))?"
    r" ?(?P<unit>.*)",
    re.IGNORECASE,
)
_SHARE = re.compile(rf"[1lLℓ] ?/ ?(?=[1-9])({DECIMAL})")
_WORD = re.compile(r"[^\W\d_]\S*")

_CITATION = re.compile(r" \[[0-9]+(?:,[^\[\]]*)?\]")
_TAKEN = re.compile(r"\b(?:we take|приймаємо|принимаем) ", re.IGNORECASE)
_COMMENT = re.compile(r" - [^\W\d]{2}[^\d=]*$")
_INEQUALITY = re.compile(r"<=|>=|[<>≤≥⩽⩾]")
_EQUALS = re.compile(r"[=≈]")
_ANOTHER_VALUE = re.compile(r";|, |^[ 0-9.,]+,[^\W\d]| (?:or|and|або|чи|та|і|или|и) ")


class Measure(NamedTuple):
    number: float
    unit: Unit | None = None  # None if none was typed
    one_in: bool = False  # typed as a share such as 1/626, of which `number` is the quotient

    def fits(self, unit: Unit) -> bool:
        return self.unit is None or self.unit.dimension == unit.dimension

    def to(self, unit: Unit) -> float:
        """The number in a unit. With no unit typed, it is taken to be in that one already."""
        if self.unit is None:
            return self.number
        if self.fits(unit):
            return float(f"{shifted(self.number, self.unit.exponent - unit.exponent):.12g}")
        typed = _("pcs") if self.unit is ONE else self.unit
        if unit is ONE:
            raise BadInput(_("This value has no unit, but is given in {typed}.", typed=typed))
        raise BadInput(
            _("The unit {typed} cannot be converted to {expected}.", typed=typed, expected=unit)
        )


def read_measure(typed: str, sign: re.Pattern[str] | None = None) -> Measure:
    """`158,6 кН`, `2,775·10⁴` or `1/626`; a line's last result; the first side of a check.

    `sign` is what may stand before the digits and is no part of the number, as in `М20`.
    """
    text = read_text(typed)
    if not text:
        raise BadInput(_("Enter a number."))
    sides = _sides(with_hyphens(text))
    # Of a range, the value is between its bounds.
    stated = _result(sides[1] if len(sides) == 3 and ";" not in sides[1] else sides[0])
    if sign and (signed := sign.match(stated)):
        stated = stated[signed.end() :]
    if not (measure := _measure(stated)):
        raise _refusal(text, stated)
    # In "216,8 < 220 МПа" the unit is of both sides.
    bare = measure.unit is None and not measure.one_in
    if bare and len(sides) > 1 and (limit := _MEASURE.fullmatch(_result(sides[-1]))):
        return _with_unit(measure.number, limit["unit"]) or measure
    return measure


def _sides(line: str) -> list[str]:
    """Parted at its signs of inequality. Of "7,3 — we take 8", only what is taken counts."""
    line = _TAKEN.split(_CITATION.sub("", line))[-1]
    return _INEQUALITY.split(line)


def _result(side: str) -> str:
    """What follows the last equals sign, less the words and the stop that end the line."""
    _symbol, *worked = pieces = _EQUALS.split(side)
    if any(map(_ANOTHER_VALUE.search, worked[:-1])):
        return ""
    result = (_COMMENT.sub("", pieces[-1]) if worked else side).strip()
    return result[:-1].rstrip() if result.endswith((".", ",", ";")) else result


def _measure(text: str) -> Measure | None:
    if share := _SHARE.fullmatch(text):
        return Measure(1 / read_number(share[1]), one_in=True)
    if not (found := _MEASURE.fullmatch(text)):
        return None
    power = f"e{found['power'].translate(_RAISED)}" if found["power"] else ""
    number = read_number(found["digits"] + power)
    return _with_unit(number, found["unit"]) if found["unit"] else Measure(number)


def _with_unit(number: float, name: str) -> Measure | None:
    multiple = read_multiple(name)
    return multiple and Measure(number * multiple.times, multiple.unit)


def _refusal(text: str, stated: str) -> BadInput:
    found = _MEASURE.fullmatch(stated)
    if found and _WORD.fullmatch(found["unit"]):
        return BadInput(_("The unit “{unit}” is not known.", unit=found["unit"]))
    return not_a_number(text)
