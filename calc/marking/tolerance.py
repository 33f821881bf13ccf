"""When a student's number counts as the same as ours, and when it is too absurd to carry on."""

import math

from calc.marking.arithmetic import has_operator
from calc.worksheet.steps import Step
from calc.worksheet.units import ONE, mm

HONEST_DIGITS = 3
_NOISE = 1e-9
# A slip may be a thousandfold; one of units, up to a million.
_SLIP, _UNITS = 3, 6


def _decade(number: float) -> int:
    return math.floor(math.log10(abs(number)))


def last_digit(number: float) -> float:
    """What rounding it to three digits may change it by."""
    return 0.5 * 10.0 ** (_decade(number) + 1 - HONEST_DIGITS) if number else 0


def near(given: float, expected: float, tolerance: float, room: float = 0) -> bool:
    allowed = max(tolerance * abs(expected), last_digit(expected), room)
    return abs(given - expected) <= allowed * (1 + _NOISE)


def is_exact(step: Step) -> bool:
    """A count, or a length that was rounded to a step."""
    whole = step.unit in (ONE, mm) and float(step.value).is_integer()
    return whole and has_operator(step.expr, "ceil", "floor")


def agrees(given: float, step: Step, tolerance: float) -> bool:
    return near(given, float(step.value), tolerance) and (given == step.value or not is_exact(step))


def power_of_ten(given: float, expected: float, tolerance: float) -> int | None:
    """The power by which they differ, if that is all."""
    if not given or not expected or not 0 < given / expected < math.inf:
        return None
    power = round(math.log10(given / expected))
    return power if abs(power) <= 12 and near(given, expected * 10.0**power, tolerance) else None


def absurd(given: float, expected: float, tolerance: float) -> bool:
    """The limit goes by whole decades, so that searching for it tells nothing of the digits."""
    if not given or not expected or not 0 < given / expected < math.inf:
        return given != expected
    power = power_of_ten(given, expected, tolerance)
    return abs(_decade(given) - _decade(expected)) > _SLIP if power is None else abs(power) > _UNITS
