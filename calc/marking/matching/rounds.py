"""Matching a note, working the design again with what was read, and matching again."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

import numpy as np

from calc.courses import Course
from calc.marking.accounts import Account
from calc.marking.answers import Paper, read_paper
from calc.marking.inquiry import Inquiry
from calc.marking.matching import trust, unstated
from calc.marking.matching.found import Found, compared, found_in
from calc.marking.matching.likeness import Likeness
from calc.marking.matching.mentions import Mention, mentions
from calc.marking.matching.pairing import Pair, pairs
from calc.marking.matching.targets import Wording, targets
from calc.proofreading import Statement
from calc.proofreading.paragraphs import Paragraph
from calc.worksheet import BadInput, Value
from calc.worksheet.steps import Step

_ROUNDS = 4
_MOST_MENTIONS = 4000  # that are matched at once, which is some 150 pages
_OWN_METHOD = 0.04  # by which a student's own way through an estimate may differ from ours
_TOLERANCE = 0.01


@dataclass(frozen=True)
class Reading:
    found: dict[str, Found]  # in the course's order
    steps: Mapping[str, Step] = field(default_factory=dict)  # as they follow from those values
    # Steps for which a figure was seen that is neither right nor surely theirs.
    doubtful: frozenset[str] = frozenset()

    @property
    def answers(self) -> dict[str, str]:
        return {id: each.typed for id, each in self.found.items() if each.typed}

    def without(self, ids: Collection[str]) -> "Reading":
        return replace(self, found={id: each for id, each in self.found.items() if id not in ids})

    def doubting(self, ids: Collection[str]) -> "Reading":
        return replace(self.without(ids), doubtful=self.doubtful.union(ids))

    def paper(self, course: Course, by_hand: Mapping[str, str] | None = None) -> Paper:
        paper = read_paper(course, {**self.answers, **(by_hand or {})})
        rooms = {id: each.room for id, each in self.found.items()}
        return replace(paper, rooms=rooms, doubtful=self.doubtful)


def read_steps(
    course: Course,
    inputs: Mapping[str, Value],
    paragraphs: Sequence[Paragraph],
    statements: Sequence[Statement],
    wording: Wording,
) -> Reading:
    """`wording` puts the course's texts into the note's language."""
    said = mentions(paragraphs, statements)
    if not said:
        return Reading({})
    headings = {id: wording(title) for id, title in course.solve(inputs).places.items()}
    account = _account(course, inputs, Reading({}))
    wanted = targets(account.steps)
    said = _densest(said, lambda part: Likeness(part, wanted, wording, headings))
    found: dict[str, Found] = {}
    for _round in range(_ROUNDS):
        paired = pairs(Likeness(said, targets(account.steps), wording, headings))
        before, found = Reading(found), _values(course, paired)
        found |= _sound(course, unstated.sizes(account.graph, paired))
        found |= (figures := dict(unstated.figures(account, paired, said)))
        if Reading(found).answers == before.answers:
            break
        account = _account(course, inputs, Reading(found))
    for id, pair in paired.items():
        if id in found and id not in figures and found[id].mention is pair.mention:
            found[id] = found[id]._replace(sure=trust.is_sure(account, found, pair, said))
    doubtful = [id for id in account.astray if id in found and not found[id].sure]
    found = dict(unstated.key_values(account, paired)) | found
    found |= unstated.kinds(account.steps, paragraphs, wording)
    found |= compared(account.steps, found, said)
    in_order = {id: found[id] for id in account.steps if id in found}
    return Reading(in_order, account.steps).doubting(doubtful)


def _densest(said: list[Mention], likeness: Callable[[list[Mention]], Likeness]) -> list[Mention]:
    """Of a very long document, the stretch that is most like the course."""
    if len(said) <= _MOST_MENTIONS:
        return said
    size = _MOST_MENTIONS // 4
    parts = (likeness(said[start : start + size]) for start in range(0, len(said), size))
    best = np.array([each.points.max(axis=0).clip(0) for each in parts])
    first = int(
        np.argmax([best[each : each + 4].max(axis=0).sum() for each in range(len(best) - 3)])
    )
    return said[first * size :][:_MOST_MENTIONS]


def _sound(course: Course, found: Iterable[tuple[str, Found]]) -> Iterator[tuple[str, Found]]:
    """Without the sizes that no design can have."""
    for id, each in found:
        with suppress(BadInput):
            if id in course.choices:
                course.read(id, each.typed)
            yield id, each


def _values(course: Course, paired: Mapping[str, Pair]) -> dict[str, Found]:
    keys = set(course.rubric.keys)

    def of(pair: Pair) -> Found:
        found, step = found_in(pair), pair.target.step
        line = pair.mention.statement
        sound = pair.explained > 0.99 and line and line.verdict != "slip"
        if sound and step.kind == "formula" and step.id not in keys:
            return found._replace(room=max(found.room, _OWN_METHOD * abs(float(found.value))))
        return found

    return dict(_sound(course, ((id, of(pair)) for id, pair in paired.items())))


def _account(course: Course, inputs: Mapping[str, Value], reading: Reading) -> Account:
    return Inquiry(course, inputs, reading.paper(course), _TOLERANCE).plain
