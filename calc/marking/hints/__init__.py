"""The likely cause of a wrong number.

Slips are tried on the step's working, and one is named only if it gives the student's very number.
So a hint never says on which side the right value lies, and it names symbols, not values.
"""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from calc.marking.arithmetic import Working, has_operator
from calc.marking.hints import data, formulas, look_alikes, tables
from calc.marking.hints.guesses import Guess, Slip
from calc.worksheet import Text, _

__all__ = ["NO_CAUSE", "OTHER_FIGURE", "Slip", "hint"]

NO_CAUSE = _(
    "This does not follow from the earlier values. Check the formula and what is put in it."
)
OTHER_FIGURE = _("This is not the figure that the table or the guide has for your data and sizes.")

_DEPTH = 4  # how far into the steps that the student does not give a slip is looked for
_LEAST_DIGITS = 3
# What rounding on the way may add: in the step alone, and with steps behind it.
_DRIFT, _DRIFT_BEHIND = 0.0005, 0.002
# Wrong numbers with no known cause lie mostly from half to twice the right one.
_SPREAD = 2
_CHANCE = 0.04  # the share of them that the guesses which we trust may fit
_CROWDED = 0.03
_FAR_RARER = 4


class _Outcome(NamedTuple):
    guess: Guess
    value: float


class _Precision(NamedTuple):
    digits: int
    drift: float

    def room(self, value: float) -> float:
        """How far from `value` a student who has worked it out may write it."""
        last_digit = 10.0 ** (math.floor(math.log10(abs(value))) + 1 - self.digits)
        return last_digit / 2 + self.drift * abs(value)

    def fits(self, given: float, value: float) -> bool:
        return abs(given - value) <= self.room(value)


def hint(slip: Slip, thorough: bool) -> Text:
    """Only a `thorough` search works the course again, to try the neighbouring rows of tables."""
    given, right = slip.given, float(slip.step.value)
    if not given:
        return _("Zero cannot be right here, so it is not carried on.")
    if not right:
        return NO_CAUSE
    working = Working(slip.step, slip.hidden, _DEPTH)
    precision = _Precision(_digits_in(given), _DRIFT_BEHIND if working.steps[1:] else _DRIFT)
    if precision.fits(-given, right):
        return _("The sign is wrong.")
    if any(precision.fits(given, right * 10.0**power) for power in range(-9, 10) if power):
        return _("The digits are right, but the power of ten is not. Check the units.")

    def fitting(outcomes: Iterable[_Outcome]) -> list[Guess]:
        return [guess for guess, value in outcomes if precision.fits(given, value)]

    outcomes = list(_outcomes(working, sorted(_guesses(slip, working), key=lambda g: g.rarity)))
    causes = fitting(outcomes)
    if causes:
        trusted = fitting(_trusted(outcomes, right, precision, slip.rerun.tolerance))
        # Next to the right value the guesses lie thick, and two that fit there are chance.
        crowded = (
            abs(given / right - 1) < _CROWDED and len({each.text.message for each in causes}) > 1
        )
        return _naming(causes) if trusted and not crowded else NO_CAUSE
    if thorough and not _is_rounded_off(working):
        return _naming(fitting(_outcomes(working, tables.neighbouring_rows(slip, working))))
    return NO_CAUSE


def _digits_in(number: float) -> int:
    mantissa = f"{abs(number):.9e}".partition("e")[0].replace(".", "")
    return max(len(mantissa.rstrip("0")), _LEAST_DIGITS)


def _is_rounded_off(working: Working) -> bool:
    """Then nearly any slip gives one of the next whole numbers, and they cannot be told apart."""
    return has_operator(working.step.expr, "ceil", "floor")


def _guesses(slip: Slip, working: Working) -> Iterator[Guess]:
    yield from data.misprints(slip, working)
    yield from formulas.roundings(working)
    if not _is_rounded_off(working):
        yield from look_alikes.guesses(slip, working)
        yield from tables.guesses(slip, working)
        yield from formulas.guesses(working)
        yield from data.other_inputs(slip, working)


def _outcomes(working: Working, guesses: Iterable[Guess]) -> Iterator[_Outcome]:
    for guess in guesses:
        if (value := working.result(guess.factors)) and math.isfinite(value):
            yield _Outcome(guess, value)


def _trusted(
    outcomes: list[_Outcome], right: float, precision: _Precision, tolerance: float
) -> Iterator[_Outcome]:
    """As many of the first as can be tried before one is likely to fit by chance.

    Those that lie far out are met by chance too seldom to count.
    """
    tried: set[float] = set()
    chance = 0.0
    for outcome in outcomes:
        ratio = outcome.value / right
        within_spread = 1 / _SPREAD <= ratio <= _SPREAD and abs(ratio - 1) > tolerance
        if within_spread and round(ratio, 3) not in tried:
            chance += precision.room(outcome.value) / abs(outcome.value) / math.log(_SPREAD)
            if chance > _CHANCE:
                continue
            tried.add(round(ratio, 3))
        yield outcome


def _naming(fitting: list[Guess]) -> Text:
    """One cause, or both of two. A third that is about as likely leaves nothing to tell."""
    causes: list[Guess] = []
    for guess in fitting:
        if not any(guess.subject == each.subject or guess.text == each.text for each in causes):
            causes.append(guess)
    if not causes or any(each.rarity - causes[0].rarity < _FAR_RARER for each in causes[2:]):
        return NO_CAUSE
    if len(causes) == 1:
        return causes[0].text
    one, other, *_far_rarer = (each.text for each in causes)
    return _("Either of two slips gives this number. {one} {other}", one=one, other=other)
