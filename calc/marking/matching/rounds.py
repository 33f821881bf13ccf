"""Matching a note, working the design again with what was read, and matching again."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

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
    found = {id: each for id, each in found.items() if _is_trusted(account, found, paired.get(id))}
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


def _is_trusted(account: Account, found: Mapping[str, Found], pair: Pair | None) -> bool:
    """A figure that does not follow is a student's error only if its line is surely that step's."""
    if pair is None or pair.target.id not in account.astray:
        return True
    step = account.own(pair.target.id)
    strange, absent = slips.differences(pair.mention.operands, step)
    # The student's own value for something that it stands on may not have been read.
    unknown = (
        leaf.id for leaf in absent if leaf.id in account.course.choices and leaf.id not in found
    )
    return pair.points >= _SURE and len(strange) < 2 and not (strange and any(unknown))
