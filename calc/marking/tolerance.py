"""When a student's number counts as the same as ours, and when it is too absurd to carry on."""

import math
from collections.abc import Mapping

from calc.marking.arithmetic import has_operator, places, result_of
from calc.worksheet import Quantity
from calc.worksheet.steps import Step
from calc.worksheet.units import ONE, mm

_HONEST_DIGITS = 3
_NOISE = 1e-9
# A slip may be a thousandfold; one of units, up to a million.
_SLIP, _UNITS = 3, 6


def last_digit(number: float) -> float:
    """What rounding it to three digits may change it by."""
    return 0.5 * 10.0 ** (math.floor(math.log10(abs(number))) + 1 - _HONEST_DIGITS) if number else 0


def honestly_rounded(number: float, ties: int) -> float:
    """Our 3.065 may be a student's 3.0649 or 3.0651, so a tie goes either way: `ties` is 1 or -1."""
    return float(f"{number * (1 + ties * _NOISE):.{_HONEST_DIGITS}g}")


def near(given: float, expected: float, tolerance: float, room: float = 0) -> bool:
    allowed = max(tolerance * abs(expected), last_digit(expected), room)
    return abs(given - expected) <= allowed * (1 + _NOISE)


def agrees(given: float, step: Step, tolerance: float, hidden: Mapping[str, Step]) -> bool:
    """`hidden` are the worked steps that the student does not give, and may have rounded."""
    expected = float(step.value)
    if (
        step.unit in (ONE, mm)
        and expected.is_integer()
        and has_operator(step.expr, "ceil", "floor")
    ):
        return given == expected
    if near(given, expected, tolerance):
        return True
    if step.kind != "formula" or not has_operator(step.expr, "-") or not given:
        return False
    # A difference of near numbers magnifies their rounding.
    room = sum(
        abs(
            result_of(place, leaf.value * (1 + last_digit(leaf.number) / leaf.number))
            - place.result_with(leaf.value)
        )
        for place in places(step, hidden)
        if isinstance(leaf := place.expr, Quantity) and leaf.id in hidden and leaf.number
    )
    return near(given, expected, tolerance, room if math.isfinite(room) else 0)


def power_of_ten(given: float, expected: float, tolerance: float) -> int | None:
    """The power by which they differ, if that is all."""
    if not given or not expected or not 0 < given / expected < math.inf:
        return None
    power = round(math.log10(given / expected))
    return power if abs(power) <= 12 and near(given, expected * 10.0**power, tolerance) else None


def absurd(given: float, expected: float, tolerance: float) -> bool:
    if not given or not expected or not 0 < given / expected < math.inf:
        return given != expected
    power = power_of_ten(given, expected, tolerance)
    return abs(math.log10(given / expected)) > _SLIP if power is None else abs(power) > _UNITS
