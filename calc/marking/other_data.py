"""Whether a student's answers fit other data far better than their own."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from calc.courses import Course
from calc.courses.columns import Column, all_values, inputs_of
from calc.marking import search
from calc.marking.accounts import Account
from calc.marking.graph import is_listed
from calc.marking.inquiry import Inquiry
from calc.marking.mending import Mender
from calc.worksheet import Amount, BadInput, Value
from calc.worksheet.steps import Step

# A variant of the table; the guide's example; or inputs that were worked back from the answers.
Source = Literal["variant", "example", "inputs"]

_SEVERAL = 3  # wrong answers
_SHORTLIST = 4  # of a long table's columns, for a real run each
_ROUND_STEPS = (0.01, 0.05, 0.1, 0.5, 1, 5, 10, 50, 100)


class Data(NamedTuple):
    source: Source
    inputs: Mapping[str, Value]
    variant: str = ""  # its number, or a cipher that has these data


@dataclass(frozen=True)
class Fit:
    source: Source
    variant: str
    inputs: dict[str, Value]  # those that are not the student's
    inquiry: Inquiry  # into the same answers, with these data


def fit(own: Inquiry, table: Sequence[Column]) -> Fit | None:
    if len(own.slips) < 2:
        return None
    for data in _other_data(own, table):
        changed = {id: v for id, v in data.inputs.items() if v != own.plain.rerun.inputs.get(id)}
        if len(changed) < 2 or len(_with(own.plain, data.inputs).astray) >= len(own.plain.astray):
            continue
        try:
            other = Inquiry(own.course, data.inputs, own.paper, own.plain.rerun.tolerance)
        except BadInput:
            continue
        if _is_far_better(own, other, data.source):
            return Fit(data.source, data.variant, changed, other)
    return None


def _is_far_better(own: Inquiry, other: Inquiry, source: Source) -> bool:
    """One misread input costs one slip, so other data must save two."""
    if len(own.slips) - len(other.slips) < 2:
        return False
    if source == "inputs":  # They have been weighed already, each by the answers that it mends.
        return True
    mended = len(own.plain.astray) - len(other.plain.astray)
    whole = not other.slips and 2 * len(own.plain.answered) >= len(own.course.rubric.keys)
    return whole or (mended >= _SEVERAL and 2 * len(other.slips) <= len(own.slips))


def _with(account: Account, inputs: Mapping[str, Value]) -> Account:
    return Account(replace(account.rerun, inputs=inputs), account.answers)


def _other_data(own: Inquiry, table: Sequence[Column]) -> Iterator[Data]:
    course, plain = own.course, own.plain
    if table:
        yield _nearest_variant(plain, table)
    parts = course.parts.id if course.parts else ""
    kept = {id: value for id, value in plain.rerun.inputs.items() if id == parts}
    yield Data("example", {**course.example.inputs, **kept})
    if sum(plain.steps[id].kind == "input" for id in own.slips if id in plain.steps) > 1:
        yield Data("inputs", own.account.rerun.inputs)
    if len(plain.astray) >= _SEVERAL and (inputs := _worked_back(plain, table)):
        yield Data("inputs", inputs)


def _nearest_variant(account: Account, table: Sequence[Column]) -> Data:
    """A cipher's places are tried in turn, and again while that helps."""
    places: defaultdict[int, list[Column]] = defaultdict(list)
    for column in table:
        places[column.position].append(column)
    picked: dict[int, Column] = {}
    for _round in range(1 if len(places) == 1 else 2):
        before = account
        for place, columns in sorted(places.items()):
            picked[place], account = _nearest_column(account, columns)
        if account is before or not account.astray:
            break
    keys = [column.keys if len(places) == 1 else column.keys[0] for column in picked.values()]
    return Data("variant", account.rerun.inputs, "".join(keys))


def _nearest_column(account: Account, columns: list[Column]) -> tuple[Column, Account]:
    """Of those that fit alike, the one that the account has already."""
    now = account.rerun.inputs
    present = next((c for c in columns if c.inputs.items() <= now.items()), None)
    numbers = [id for id in columns[0].inputs if id in account.steps]
    numbers = [id for id in numbers if not is_listed(account.steps[id])]
    if numbers:
        changes = {
            id: search.fixed(np.array([c.inputs.get(id, now[id]) for c in columns], float))
            for id in numbers
        }
        misfit = search.misfit(search.misses(account, account.graph, changes)) + np.zeros(
            len(columns)
        )
        columns = [columns[row] for row in np.argsort(misfit, kind="stable")[:_SHORTLIST]]
    best = (present, account) if present else None
    for column in columns:
        if best and not best[1].astray:
            break
        if column is not present:
            other = account.but(inputs_of(account.course, [column]))
            if best is None or _misfit(other) < _misfit(best[1]):
                best = column, other
    assert best is not None
    return best


def _misfit(account: Account) -> int:
    """An answer to a step that the design does not have fits no better than a wrong one."""
    return len(account.astray) - len(account.answered)


def _worked_back(account: Account, table: Sequence[Column]) -> Mapping[str, Value] | None:
    """Inputs that the answers follow from, if more speaks for them than for one misreading."""
    course, start = account.course, account
    usual = _usual_values(course, table)
    mender = Mender(course.inputs, partial(_values_for, usual), as_designer=False)
    mends: Counter[str] = Counter()
    for id in start.astray:
        if account.astray[_SEVERAL:] and id == account.astray[_SEVERAL]:
            break  # So many answers have no such inputs.
        if id in account.astray and (other := mender.mended(account, id)):
            old, new = account.rerun.inputs, other.rerun.inputs
            changed = [each for each in new if new[each] != old.get(each)]
            gain = len(account.astray) - len(other.astray)
            # Some round number will mend any one answer.
            if gain > all(new[each] not in usual.get(each, ()) for each in changed):
                account = other
                mends.update(dict.fromkeys(changed, 0) | {changed[0]: gain})
    return account.rerun.inputs if _is_telling(course, mends) else None


def _is_telling(course: Course, mends: Counter[str]) -> bool:
    """Separate problems are weighed one by one; a whole project has more to lose, and needs more."""
    if not (course.cipher_parts or course.parts):
        return len(mends) > 1 and mends.total() - max(mends.values()) >= 2
    problems: defaultdict[str, list[int]] = defaultdict(list)
    for id, count in mends.items():
        problems[id.partition(".")[0]].append(count)
    return any(len(each) > 1 and sum(each) >= _SEVERAL for each in problems.values())


def _usual_values(course: Course, table: Sequence[Column]) -> dict[str, list[Value]]:
    listed, usual = all_values(table), course.usual or {}
    return {
        id: list(dict.fromkeys([*listed.get(id, ()), *usual.get(id, ()), value]))
        for id, value in course.example.inputs.items()
    }


def _values_for(usual: Mapping[str, list[Value]], step: Step, listed: bool) -> Sequence[Value]:
    """Those of any variant; and for an input that varies in a project, every round number too."""
    field, values = step.field, usual.get(step.id, [])
    if listed or len(values) < 3 or not isinstance(field, Amount):
        return values
    size = next(
        each for each in _ROUND_STEPS if (field.high - field.low) / each <= 60 or each == 100
    )
    count = int((field.high - field.low) / size)
    return list(
        dict.fromkeys([*values, *(round(field.low + i * size, 6) for i in range(count + 1))])
    )
