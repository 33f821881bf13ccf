"""What a note does not state plainly: it is read from the numbers put in for it, or from a word."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from calc.marking import tolerance
from calc.marking.accounts import Account
from calc.marking.graph import Graph, is_kind
from calc.marking.matching import features
from calc.marking.matching.found import Found, in_unit_of
from calc.marking.matching.mentions import Mention, adoptions
from calc.marking.matching.pairing import Pair
from calc.marking.matching.targets import Wording
from calc.proofreading.paragraphs import Paragraph
from calc.worksheet import Amount, Option, Quantity
from calc.worksheet.rounding import digits_of, shifted
from calc.worksheet.steps import Step

_AGREES = 0.012
_TIMES = 2.5  # by which a student's size may differ from the one that we have for it so far


def sizes(graph: Graph, paired: Mapping[str, Pair]) -> Iterator[tuple[str, Found]]:
    """Each size that some line's result follows from, unless the prose has one that does as well."""
    lines = [pair for pair in paired.values() if pair.mention.operands and pair.mention.figure]
    for id, step in graph.steps.items():
        if step.kind != "choice" or not isinstance(step.field, Amount):
            continue
        shown = [
            (size, pair)
            for pair in lines
            if id in graph.used_by(pair.target.id)
            for size in _sizes(graph, step, pair)
        ]
        votes = Counter(size for size, _pair in shown)
        stated = paired.get(id)
        said = in_unit_of(step, stated.mention.figure) if stated and stated.mention.figure else 0
        for size, count in votes.most_common(1):
            if count > votes[said] + bool(stated):
                line = next(pair for each, pair in shown if each == size)
                yield id, Found(size, digits_of(size), line.mention)


def figures(
    account: Account, paired: Mapping[str, Pair], said: Sequence[Mention]
) -> Iterator[tuple[str, Found]]:
    """A table's figure that is not ours, where the note states it and a later line is worked with it."""
    graph = account.graph
    others = {
        pair.mention for id, pair in paired.items() if pair.agrees and id not in account.astray
    }
    stated = [each for each in said if each.figure and each.symbol and each not in others]
    for pair in paired.values():
        used = graph.used_by(pair.target.id) if pair.target.id in graph.steps else ()
        for step in map(graph.steps.__getitem__, used if pair.mention.operands else ()):
            own = paired.get(step.id)
            has_line = own and (own.mention.operands or own.agrees)
            if has_line or step.kind not in ("lookup", "formula"):
                continue
            for number in _sizes(graph, step, pair):
                if tolerance.near(number, float(step.value), _AGREES):
                    continue
                if mention := last_statement_of(step, number, stated, pair.mention):
                    yield step.id, Found(number, digits_of(number), mention)


def last_statement_of(
    step: Step, number: float, said: Sequence[Mention], before: Mention
) -> Mention | None:
    """Where the note last gives this step's letter these digits."""
    assert isinstance(step.result, Quantity)
    letter, digits = features.name_of_step(step.result.symbol).letter, features.digits_bin(number)
    earlier = (each for each in reversed(said) if each.paragraph <= before.paragraph)
    for each in earlier:
        same = (
            each is not before and each.figure and features.digits_bin(each.figure.number) == digits
        )
        if same and features.name_in_note(each.symbol).letter == letter:
            return each
    return None


def _sizes(graph: Graph, step: Step, pair: Pair) -> list[float]:
    """Those of a line's numbers that, taken for this size, give the line's result."""
    now, shown, figure = float(step.value), pair.target.shown, pair.mention.figure
    assert figure is not None
    scaled = {
        float(digits_of(shifted(each, round(math.log10(now / each)) if step.unit.dimension else 0)))
        for each in pair.mention.operands
        if each > 0 and now > 0
    }
    tried = np.array([each for each in scaled if now / _TIMES < each < now * _TIMES])
    results = graph.with_put_in(shown, step.id, tried)
    if results is None or not len(tried) or np.ptp(results) == 0 < len(tried) - 1:
        return []
    off = np.abs(results / (in_unit_of(shown, figure) or 1) - 1)
    return [float(tried[off.argmin()])] if off.min() <= _AGREES else []


def key_values(account: Account, paired: Mapping[str, Pair]) -> Iterator[tuple[str, Found]]:
    """A key step with no line of its own, such as the greatest of three moments, that a later line uses."""
    for pair in paired.values():
        operands = pair.mention.operands if pair.target.id in account.steps else ()
        for id in account.graph.used_by(pair.target.id) if operands else ():
            step = account.steps[id]
            if id in paired or id not in account.course.rubric.keys or step.kind != "formula":
                continue
            value = float(step.value)
            if any(tolerance.power_of_ten(each, value, _AGREES) is not None for each in operands):
                yield id, Found(value, digits_of(value), pair.mention)


def kinds(
    steps: Mapping[str, Step], paragraphs: Sequence[Paragraph], wording: Wording
) -> Iterator[tuple[str, Found]]:
    """The kinds of structure that the note's numbers show, where its words say so too."""
    chosen = [step for step in steps.values() if step.kind == "choice" and is_kind(step.field)]
    sentences = list(adoptions(paragraphs)) if chosen else []
    for step in chosen:
        assert isinstance(step.field, Option)
        words = {
            name: features.stems(wording(step.field.result(name).text)) for name in step.field.items
        }
        own = words.pop(str(step.value)).difference(*words.values())
        said = (each for each in reversed(sentences) if own & features.stems(each.text))
        if mention := next(said, None):
            yield step.id, Found(step.value, "", mention)
