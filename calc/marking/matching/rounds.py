"""Matching a note, working the design again with what was read, and matching again."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from calc.courses import Course
from calc.marking.accounts import Account
from calc.marking.answers import read_paper
from calc.marking.inquiry import Inquiry
from calc.marking.matching import sizes, slips
from calc.marking.matching.found import Found, compared, found_in
from calc.marking.matching.likeness import Likeness
from calc.marking.matching.mentions import mentions
from calc.marking.matching.pairing import Pair, pairs
from calc.marking.matching.targets import Wording, targets
from calc.proofreading import Statement
from calc.proofreading.paragraphs import Paragraph
from calc.worksheet import BadInput, Value
from calc.worksheet.steps import Step

_ROUNDS = 4
_SURE = 7.5  # points: with fewer, a figure that does not follow is taken for a failed match
_OWN_METHOD = 0.04  # by which a student's own way through an estimate may differ from ours
_TOLERANCE = 0.01


@dataclass(frozen=True)
class Reading:
    found: dict[str, Found]  # in the course's order
    steps: Mapping[str, Step] = field(default_factory=dict)  # as they follow from those values

    @property
    def answers(self) -> dict[str, str]:
        return {id: each.typed for id, each in self.found.items() if each.typed}

    def without(self, ids: Collection[str]) -> "Reading":
        return replace(self, found={id: each for id, each in self.found.items() if id not in ids})

    @property
    def rooms(self) -> dict[str, float]:
        return {id: each.room for id, each in self.found.items() if each.room}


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
    found: dict[str, Found] = {}
    for _round in range(_ROUNDS):
        paired = pairs(Likeness(said, targets(account.steps), wording, headings))
        before, found = Reading(found), _values(course, paired)
        found |= _sound(course, sizes.put_in(account.graph, paired))
        if Reading(found).answers == before.answers:
            break
        account = _account(course, inputs, Reading(found))
    found = {
        id: f._replace(sure=_is_sure(account, found, paired.get(id))) for id, f in found.items()
    }
    found = {id: each for id, each in found.items() if each.sure or id not in account.astray}
    found |= sizes.named(account.steps, paragraphs, wording)
    found |= compared(account.steps, found, said)
    return Reading({id: found[id] for id in account.steps if id in found}, account.steps)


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
        if step.kind == "formula" and step.id not in keys and pair.explained > 0.99:
            return found._replace(room=max(found.room, _OWN_METHOD * abs(float(found.value))))
        return found

    return dict(_sound(course, ((id, of(pair)) for id, pair in paired.items())))


def _account(course: Course, inputs: Mapping[str, Value], reading: Reading) -> Account:
    paper = read_paper(course, reading.answers, reading.rooms)
    return Inquiry(course, inputs, paper, _TOLERANCE).plain


def _is_sure(account: Account, found: Mapping[str, Found], pair: Pair | None) -> bool:
    """Whether the line is surely that step's, worked by our method from values that were all read."""
    if pair is None or pair.target.id not in account.steps:
        return True
    id = pair.target.id
    strange, absent = slips.differences(pair.mention.operands, account.own(id))
    if pair.points < _SURE or not strange:
        return pair.points >= _SURE
    unread = any(leaf.id in account.course.choices and leaf.id not in found for leaf in absent)
    far_off = abs(account.ratio(id) - 1) > 2 * _OWN_METHOD
    return len(strange) == 1 and not unread and (len(absent) == 1 or far_off)
