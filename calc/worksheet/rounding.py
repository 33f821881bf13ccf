"""Rounding as a person does it, undisturbed by binary fractions."""

import math
from decimal import Decimal

DIGITS = 4
# Differences below this share of a value are the noise of floating point, not arithmetic.
NOISE = 1e-12


def rounded(number: float, digits: int = DIGITS) -> float:
    """Half up to `digits` significant digits, but never cutting whole digits."""
    size = abs(number)
    if size == 0:
        return 0.0
    scale: int = 10 ** max(digits - 1 - math.floor(math.log10(size)), 0)
    scaled = size * scale
    return math.copysign(math.floor(scaled + 0.5 + min(scaled * NOISE, 1e-4)) / scale, number)


def rounded_beside(number: float, *limits: float) -> float:
    """Rounded, with as many digits as it takes to stay on the same side of each limit."""
    if not limits:
        return rounded(number)
    for digits in range(DIGITS, 14):
        shown = rounded(number, digits)
        if all(exceeds(shown, limit) == exceeds(number, limit) for limit in limits):
            return shown
    return number


def exceeds(number: float, limit: float) -> bool:
    return number - limit > NOISE * abs(limit)


def ceiling(number: float) -> int:
    """`math.ceil` for which 7.000000000000001 is 7."""
    return math.ceil(number - min(abs(number) * NOISE, 1e-4))


def flooring(number: float) -> int:
    return -ceiling(-number)


def shifted(number: float, places: int) -> float:
    """The number times a power of ten."""
    if not places:
        return number
    scale: int = 10 ** abs(places)
    return number * scale if places >= 0 else number / scale


def digits_of(number: float) -> str:
    """Plain digits with a decimal point: no exponent, no trailing zeros, no binary noise."""
    text = f"{number + 0.0:.14g}"
    if "e" not in text:
        return text
    return f"{number:.0f}" if abs(number) > 1 else format(Decimal(text), "f")
