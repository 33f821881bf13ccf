"""A formula worked wrongly: one of its factors, terms, powers or cases."""

import math
from collections.abc import Callable, Iterable, Iterator

from calc.marking.arithmetic import Place, Working, places, result_of
from calc.marking.hints.guesses import COMMON, OCCASIONAL, RARE, TYPICAL, Guess, name_in, sign_of
from calc.marking.hints.look_alikes import GROSS_AND_NET, HEEL_AND_TOE
from calc.worksheet import Number, Quantity, Text, _
from calc.worksheet.expressions import OPERATORS, Operation
from calc.worksheet.steps import Step

_DEPTH = 2  # further back, only the case that governs is doubted
_SHEAR_PLANES = _("The number of shear planes seems to be wrong.")
# Counts that are either 1 or 2.
_COUNTS = {
    "bolts.n_s": _SHEAR_PLANES,
    "joint.n_s": _SHEAR_PLANES,
    "friction.k": _("The number of friction planes seems to be wrong."),
    "girder.n_w": _("The number of welds seems to be wrong."),
}
_OPPOSITE = {"ceil": "floor", "floor": "ceil", "+": "-", "-": "+"}
_CASES = {
    "max": _("A lesser value seems to be taken where the greatest governs."),
    "min": _("A greater value seems to be taken where the least governs."),
}
_HOLES = _("The number of holes in the section seems to be wrong.")

# What a part of the formula comes to instead, in base units; the hint; and how rare that is.
Change = tuple[float, Text, int]
Slips = Callable[[Place, Step], Iterable[Change]]


def guesses(working: Working) -> Iterator[Guess]:
    for step in working.steps:
        if step.kind != "lookup":
            near = working.depth_of(step) <= _DEPTH
            yield from _tried(working, step, _SLIPS if near else (_cases,))


def roundings(working: Working) -> Iterator[Guess]:
    return _tried(working, working.step, (_rounding,)) if working.steps else iter(())


def _tried(working: Working, step: Step, kinds: Iterable[Slips]) -> Iterator[Guess]:
    parts = list(places(step))
    right, depth = result_of(parts[0], parts[0].expr.value), working.depth_of(step)
    for slips in kinds:
        for place in parts:
            for value, text, rarity in slips(place, step):
                factors = {step.id: result_of(place, value) / right}
                yield Guess(_subject(place, step), factors, text, rarity + depth)


def _subject(place: Place, step: Step) -> str:
    if isinstance(place.expr, Quantity):
        return place.expr.id
    return f"{step.id} {place.expr.number}" if isinstance(place.expr, Number) else step.id


def _rounding(place: Place, _step: Step) -> Iterator[Change]:
    if isinstance(place.expr, Operation) and place.expr.operator in ("ceil", "floor"):
        value = OPERATORS[_OPPOSITE[place.expr.operator]](place.expr.operands[0].value)
        yield value, _("This seems to be rounded the wrong way."), COMMON


def _cases(place: Place, _step: Step) -> Iterator[Change]:
    if isinstance(place.expr, Operation) and place.expr.operator in _CASES:
        for case in place.expr.operands:
            yield case.value, _CASES[place.expr.operator], TYPICAL


def _counts(place: Place, step: Step) -> Iterator[Change]:
    match place.expr:
        case Quantity(id=id, value=1 | 2 as count) if id in _COUNTS:
            yield 3 - count, _COUNTS[id], COMMON
        case Operation(operator="-", operands=[gross, holes]) if name_in(step.id) in ("An", "A_n"):
            yield gross.value, GROSS_AND_NET, COMMON
            for times in (2, 0.5):
                yield gross.value - times * holes.value, _HOLES, COMMON


def _constants(place: Place, step: Step) -> Iterator[Change]:
    if type(place.expr) is not Number or place.expr.dimension:
        return
    number, name = place.expr.number, name_in(step.id)
    if place.parent == "/" and number == 8:
        text = _("The divisor in the moment seems to be that of another scheme of the beam.")
        yield from ((divisor, text, COMMON) for divisor in (2, 4, 12))
    elif place.parent == "*" and number in (2, 4):
        text = _(
            "A factor of 2 seems to be lost or added. If it counts angles, branches or welds, "
            "count them again."
        )
        yield from ((number / 2, text, COMMON), (number * 2, text, OCCASIONAL))
    elif place.parent == "*" and number < 1 and ("heel" in name or "toe" in name):
        yield 1 - number, HEEL_AND_TOE, COMMON


def _factors(place: Place, _step: Step) -> Iterator[Change]:
    leaf = place.expr
    if not isinstance(leaf, Number) or leaf.number in (0, 1) or place.parent not in ("*", "/"):
        return
    left_out = _("The factor {name} seems to be left out.", name=sign_of(leaf))
    if not isinstance(leaf, Quantity):
        yield leaf.value / leaf.number, left_out, OCCASIONAL
    elif leaf.dimension:
        yield leaf.value / leaf.number, left_out, RARE
    elif leaf.symbol:
        twice = _("The factor {name} seems to be used twice.", name=sign_of(leaf))
        yield from ((1, left_out, COMMON), (leaf.value**2, twice, OCCASIONAL))


def _terms(place: Place, _step: Step) -> Iterator[Change]:
    if place.parent in ("+", "-"):
        yield 0, _("A term of the sum seems to be left out."), OCCASIONAL
    match place.expr:
        case Operation(operator="+" | "-" as sign, operands=[a, b]):
            opposite = OPERATORS[_OPPOSITE[sign]](a.value, b.value)
            yield opposite, _("A term seems to be taken with the wrong sign."), OCCASIONAL


def _powers(place: Place, step: Step) -> Iterator[Change]:
    match place.expr:
        case Operation(operator="sqrt", operands=[base]):
            text = _("The square root seems not to have been taken.")
            if place.parent == "*" and _is_reduced(step):
                yield 1, _("$lambda$ seems to be taken in place of $lambda_bar$."), COMMON
        case Operation(operator="**", operands=[Number() as base, _power]):
            text = _("{name} seems not to have been raised to its power.", name=sign_of(base))
        case Operation(operator="**", operands=[base, _power]):
            text = _("A bracket seems not to have been raised to its power.")
        case _:
            return
    # Without its power or root, a number may be in any unit.
    for power in range(-4, 5) if base.dimension else (0,):
        yield base.value * 10.0**power, text, RARE if power else OCCASIONAL


def _is_reduced(step: Step) -> bool:
    return isinstance(step.result, Quantity) and step.result.symbol.startswith("lambda_bar")


def _angles(place: Place, _step: Step) -> Iterator[Change]:
    text = _("Degrees and radians seem to be mixed up.")
    match place.expr:
        case Operation(operator="sin" | "cos" | "tan" as function, operands=[x]):
            yield OPERATORS[function](math.degrees(x.value)), text, COMMON
        case Operation(operator="atan", value=degrees):
            yield math.radians(degrees), text, COMMON


_SLIPS = (_cases, _counts, _constants, _angles, _factors, _powers, _terms)
