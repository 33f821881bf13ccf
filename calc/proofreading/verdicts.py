"""Whether the steps of a chain give what is printed after them."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import Literal, NamedTuple

from calc.proofreading.parser import Reach, parse
from calc.proofreading.terms import Form, Term
from calc.proofreading.tokens import Kind
from calc.proofreading.trees import Estimate, Reading, Tree, estimate, size_of
from calc.worksheet.dimensions import LENGTH

Verdict = Literal["agrees", "slip", "scale", "unread"]

TOLERANCE = 0.01
_LARGEST_SCALE = 12
_NEXT_SIZE = 1.25  # in `3,43 см = 36 мм` a plate is chosen


class Mismatch(NamedTuple):
    """The step that does not give what follows it."""

    step: str
    gives: float
    follows: str


class Finding(NamedTuple):
    verdict: Verdict | None
    computed: float | None = None
    mismatch: Mismatch | None = None


def judge(steps: Sequence[Term], results: Sequence[Term]) -> Finding:
    """`steps` are a chain's numeric expressions, and `results` the bare numbers at its end."""
    findings = [_step(step, after, results[0]) for step, after in pairwise([*steps, results[0]])]
    computed = findings[0].computed if findings else None
    findings += filter(None, (_conversion(*pair) for pair in pairwise(results)))
    for verdict in ("slip", "scale", "unread"):
        for finding in findings:
            if finding.verdict == verdict:
                return finding._replace(computed=computed)
    return Finding("agrees" if steps else None, computed)


def _step(step: Term, after: Term, result: Term) -> Finding:
    """A step is sound if it gives the next one, or the result."""
    finding = _compare(step, after)
    if finding.verdict == "agrees" or after is result:
        return finding
    direct = _compare(step, result)
    return direct if direct.verdict in ("agrees", "scale") or after.form is Form.UNREAD else finding


def _compare(step: Term, after: Term) -> Finding:
    values, targets = [], list(_targets(after))
    for value in _values(step, after):
        if any(_agree(value, target) for target in targets):
            return Finding("agrees", value.number)
        values.append(value)
    if not values or not targets:
        return Finding("unread", values[0].number if values else None)
    computed, printed = values[0].number, targets[0].number
    if _is_ambiguous(step):
        numbers = [value.number for value in values]
        between = _has_range(step) and min(numbers) <= printed <= max(numbers)
        return Finding("agrees", computed) if between else Finding("unread")
    for value, target in product(values, targets):
        if _differ_by_tens(value, target):
            return Finding("scale", value.number, Mismatch(step.text, value.number, after.text))
    return Finding("slip", computed, Mismatch(step.text, computed, after.text))


def _has_range(step: Term) -> bool:
    return any(token.text == "…" for token in step.tokens)


def _is_ambiguous(step: Term) -> bool:
    """÷ may mark a range, e may be an eccentricity, and `+ 20 %` may be a share of the rest."""
    signs = {token.text for token in step.tokens}
    adds_a_share = [token.text for token in step.tokens[-3::2]] in (["+", "%"], ["-", "%"])
    return adds_a_share or "±" in step.written or not signs.isdisjoint("…÷eе")


def _values(step: Term, after: Term) -> Iterator[Estimate]:
    """What a step gives, in every way that it can be read, the plainest first."""
    size = size_of(after.figure.measure) if after.figure else 1
    in_percent = after.figure is not None and after.figure.unit_id == "%"
    options = product(
        {False, step.count(Kind.FUNCTION) > 0},
        {False, in_percent or any(token.measure for token in step.tokens)},
        {False, _has_range(step)},
    )
    readings = [Reading(*each) for each in sorted(options)]
    for tree in _trees(step):
        for reading in readings:
            if value := estimate(tree, reading):
                yield _times(value, 1 / size) if reading.units else value


def _trees(step: Term) -> Iterator[Tree]:
    if step.tree is None:
        return
    yield step.tree
    if any(token.text in ("/", ":", "√") for token in step.tokens):
        for reach in (Reach.DIGITS, Reach.DIVISOR, Reach.RADICAND):
            if (tree := parse(step.tokens, reach)) and tree != step.tree:
                yield tree


def _targets(term: Term) -> Iterator[Estimate]:
    if term.figure:
        yield Estimate(term.printed.number, _rounding(term))
    else:
        yield from _values(term, term)


def _rounding(result: Term) -> float:
    """A last digit may be rounded up or cut. The zeros of 1300 may be rounding too, to the nearest."""
    assert result.figure
    place, digits = result.printed.last_place, result.figure.digits.lstrip("-")
    significant = digits.rstrip("0")
    if not significant:
        return place / 2
    if "." not in digits and not result.one_in:
        coarse = place * 10.0 ** (len(digits) - len(significant))
        if result.roughly:
            return coarse
        if len(significant) > 1:
            return max(place * 0.999, coarse / 2)
    return place * 0.999


def _agree(value: Estimate, target: Estimate) -> bool:
    """The minus of a value may be dropped."""
    number = abs(value.number) if target.number > 0 else value.number
    allowed = max(TOLERANCE * max(abs(number), abs(target.number)), value.error + target.error)
    return abs(number - target.number) <= allowed


def _differ_by_tens(value: Estimate, target: Estimate) -> bool:
    if not value.number or not target.number:
        return False
    tens = round(math.log10(abs(target.number)) - math.log10(abs(value.number)))
    return 0 < abs(tens) <= _LARGEST_SCALE and _agree(_times(value, 10.0**tens), target)


def _times(value: Estimate, factor: float) -> Estimate:
    return Estimate(*(part * factor for part in value))


def _conversion(result: Term, converted: Term) -> Finding | None:
    """Only from one unit to another is it arithmetic: `7,3 = 8` is a choice."""
    assert result.figure and converted.figure
    old, new = result.figure.measure, converted.figure.measure
    if not old or not new or old == new or old.unit.dimension != new.unit.dimension:
        return None
    factor, (target,) = size_of(old) / size_of(new), _targets(converted)
    value = Estimate(result.printed.number * factor)
    error = max(target.error, result.printed.last_place * factor / 2)
    if old.times != new.times:  # a kilogram-force is often taken for ten newtons
        error += abs(value.number) * 2 * TOLERANCE
    target = target._replace(error=error)
    if _agree(value, target):
        return None
    mismatch = Mismatch(result.text, value.number, converted.text)
    if _differ_by_tens(value, target):
        return Finding("scale", mismatch=mismatch)
    a_size = new.unit.dimension == LENGTH and 1 < target.number / (value.number or 1) < _NEXT_SIZE
    return None if converted.roughly or a_size else Finding("slip", mismatch=mismatch)
