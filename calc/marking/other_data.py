"""Whether a student's answers fit other data far better than their own."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import Literal, NamedTuple

import numpy as np

from calc.courses.columns import Column, inputs_of, usual_values
from calc.marking import search
from calc.marking.accounts import Account
from calc.marking.causes import Usual
from calc.marking.graph import is_listed, member_of
from calc.marking.inquiry import Inquiry
from calc.marking.mending import Mender, sizes_near
from calc.worksheet import Amount, BadInput, Value
from calc.worksheet.steps import Step

# A variant of the table; the guide's example; or inputs that were worked back from the answers.
Source = Literal["variant", "example", "inputs"]

_SEVERAL = 3  # wrong answers
_BEYOND_DOUBT = 4  # answers mended, for each that is still wrong
_INKLING = 0.5  # of an answer: what the graph must see a column gain
_CLOSE = 1.5  # answers by which the graph may misjudge a column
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


def inquire(own: Inquiry, table: Sequence[Column]) -> Fit | None:
    """Follow the answers through, and say what other data they fit, if any.

    A plain copy is told before the search for excuses, which would find none.
    """
    plain = own.plain
    usual = usual_values(own.course, table) if plain.astray else {}
    tabled = (_tried(own, data, usual) for data in _tabled(plain, table))
    fit = next(filter(None, tabled), None)
    if fit and _is_beyond_doubt(own, fit):
        own.follow_as(fit.inquiry)
        return fit
    if len(own.follow(usual).slips) < 2:
        return None
    untabled = (_tried(own, Data("inputs", inputs), usual) for inputs in _untabled(own, usual))
    # One misread input costs one slip, so other data must save two.
    fits = (each for each in chain([fit], untabled) if each)
    return next((each for each in fits if len(own.slips) - len(each.inquiry.slips) >= 2), None)


def _tried(own: Inquiry, data: Data, usual: Usual) -> Fit | None:
    """If the answers follow from these data far better than from the student's own."""
    plain = own.plain
    changed = _changed(plain, data.inputs)
    if len(changed) < 2:
        return None
    try:
        other = Inquiry(own.course, data.inputs, own.paper, plain.rerun.tolerance)
    except BadInput:
        return None
    as_example = changed.items() <= own.course.example.inputs.items()
    fit = Fit(
        "example" if as_example and not data.variant else data.source, data.variant, changed, other
    )
    if data.source != "inputs" and _mended(own, fit) < 2:
        return None
    slips = len(other.follow(usual).slips)
    whole = not slips and 2 * len(plain.answered) >= len(own.course.rubric.keys)
    several = _mended(own, fit) >= _SEVERAL and 2 * slips <= len(plain.astray)
    return fit if whole or several or data.source == "inputs" else None


def _mended(own: Inquiry, fit: Fit) -> int:
    return _misfit(own.plain) - _misfit(fit.inquiry.plain)


def _is_beyond_doubt(own: Inquiry, fit: Fit) -> bool:
    left = max(len(fit.inquiry.slips), 1)
    return _mended(own, fit) >= _BEYOND_DOUBT * left and not _one_will_do(own.plain, fit)


def _one_will_do(own: Account, fit: Fit) -> bool:
    """Whether one of the other inputs alone, misread, accounts for about as much."""
    behind = Counter(id for each in own.astray for id in own.graph.behind(each) if id in fit.inputs)
    alone = (own.but({id: fit.inputs[id]}) for id, _count in behind.most_common(3))
    return any(_misfit(each) <= _misfit(fit.inquiry.plain) + 1 for each in alone)


def _tabled(account: Account, table: Sequence[Column]) -> Iterator[Data]:
    if len(account.astray) < 2:
        return
    if table:
        yield _nearest_variant(account, table)
    course = account.course
    part = {
        id: v for id, v in account.rerun.inputs.items() if course.parts and id == course.parts.id
    }
    example = {**course.example.inputs, **part}
    if _shortlist(account, [Column(1, "", example)]):
        yield Data("example", example)


def _untabled(own: Inquiry, usual: Usual) -> Iterator[Mapping[str, Value]]:
    typed = sum(id in own.course.inputs for id in own.slips)
    if typed > 1 or _is_telling(own.plain, own.account):
        yield own.account.rerun.inputs
    if len(own.plain.astray) >= _SEVERAL and (inputs := _worked_back(own, usual)):
        yield inputs


def _nearest_variant(account: Account, table: Sequence[Column]) -> Data:
    """A cipher's places are tried in turn, and again while that helps."""
    places: defaultdict[int, list[Column]] = defaultdict(list)
    for column in sorted(table, key=lambda column: column.position):
        places[column.position].append(column)
    for _round in range(1 if len(places) == 1 else 3):
        before = account
        for columns in places.values():
            for column in _shortlist(account, columns):
                other = (
                    account.but(inputs_of(account.course, [column])) if account.astray else account
                )
                account = min(account, other, key=_misfit)
        if account is before:
            break
    inputs = account.rerun.inputs
    keys = [
        next((c.keys for c in columns if c.inputs.items() <= inputs.items()), "")
        for columns in places.values()
    ]
    return Data("variant", inputs, "".join(each if len(keys) == 1 else each[:1] for each in keys))


def _shortlist(account: Account, columns: Sequence[Column]) -> list[Column]:
    """Those worth a real run: the graph finds their numbers better, or cannot tell."""
    now, graph = account.rerun.inputs, account.graph
    columns = [each for each in columns if not each.inputs.items() <= now.items()]
    ids = {id for each in columns for id in each.inputs if id in account.steps}
    numbers = [id for id in ids if not is_listed(account.steps[id])]
    if not numbers:
        return columns if any(ids & graph.picking(id) or id in ids for id in account.astray) else []
    rows = [now, *(each.inputs for each in columns)]
    changes = {
        id: search.fixed(np.array([r.get(id, now[id]) for r in rows], float)) for id in numbers
    }
    present, *others = search.misfit(search.misses(account, graph, changes)) + np.zeros(len(rows))
    best = np.argsort(others, kind="stable")[:_SHORTLIST]
    enough = min(present - _INKLING, min(others, default=0) + _CLOSE)
    return [columns[row] for row in best if others[row] < enough]


def _misfit(account: Account) -> int:
    """An answer to a step that the design does not have fits no better than a wrong one."""
    return len(account.astray) - len(account.answered)


def _worked_back(own: Inquiry, usual: Usual) -> Mapping[str, Value] | None:
    """Inputs that the answers follow from, if more speaks for them than for one misreading."""
    account = start = own.plain
    apart, blank = own.course.has_separate_problems, own.course.choices.keys() - own.own_sizes
    mender = Mender({*own.course.inputs, *blank}, partial(_values_for, usual), as_designer=False)
    for id in start.astray:
        # Where so many answers have no such inputs, the rest of that problem has none either.
        alike = [each for each in account.astray if not apart or member_of(each) == member_of(id)]
        if id in alike[:_SEVERAL] and (other := mender.mended(account, id)):
            changed = _changed(account, other.rerun.inputs).items()
            # Some round number will mend any one answer.
            least = 1 if all(value in usual.get(each, ()) for each, value in changed) else 2
            account = other if _misfit(account) - _misfit(other) >= least else account
    return account.rerun.inputs if _is_telling(start, account) else None


def _changed(account: Account, inputs: Mapping[str, Value]) -> dict[str, Value]:
    return {id: value for id, value in inputs.items() if value != account.rerun.inputs.get(id)}


def _is_telling(own: Account, other: Account) -> bool:
    """Separate problems are weighed one by one; a whole project has more to lose, and needs more."""
    changed = _changed(other, own.rerun.inputs)
    if len(changed) < 2:
        return False
    if own.course.has_separate_problems:
        inputs = Counter(map(member_of, changed))
        mended = Counter(member_of(id) for id in own.astray if other.follows(id))
        return any(count > 1 and mended[each] >= _SEVERAL for each, count in inputs.items())
    needed = [_misfit(other.but({id: value})) - _misfit(other) for id, value in changed.items()]
    return sum(needed) - max(needed) >= 2


def _values_for(usual: Usual, step: Step, listed: bool) -> Sequence[Value]:
    """Those of any variant; and for an input that varies in a project, every round number too."""
    if step.kind == "choice":
        return sizes_near(step, listed)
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
