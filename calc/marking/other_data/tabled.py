"""The table's variant, or the guide's example, that a student's answers come nearest to."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calc.courses.columns import Column, inputs_of
from calc.marking import search
from calc.marking.accounts import Account
from calc.marking.graph import Change, is_listed
from calc.marking.inquiry import Inquiry
from calc.marking.marks import Source
from calc.worksheet import Value

_INKLING = 0.5  # of an answer: what the graph must see a column gain
_CLOSE = 1.5  # answers by which the graph may misjudge a column
_SHORTLIST = 4  # of a long table's columns, for a real run each
_ROUGHLY = 0.02  # The sizes of the opening are no longer those that the copy was worked with.
_COINCIDENCES = 4  # wrong answers that are right for one variant


class Data(NamedTuple):
    source: Source
    inputs: Mapping[str, Value]
    variant: str = ""  # its number, or a cipher that has these data


def nearest(account: Account, table: Sequence[Column]) -> Iterator[Data]:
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
                account = min(account, other, key=lambda each: each.misfit)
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
    rows = [now, *(each.inputs for each in columns)]
    if not (changes := _as_changes(account, rows, columns)):
        ids = {id for each in columns for id in each.inputs}
        return columns if any(ids & {id, *graph.picking(id)} for id in account.astray) else []
    present, *others = search.misfit(search.misses(account, graph, changes)) + np.zeros(len(rows))
    best = np.argsort(others, kind="stable")[:_SHORTLIST]
    enough = min(present - _INKLING, min(others, default=0) + _CLOSE)
    return [columns[row] for row in best if others[row] < enough]


def _as_changes(
    account: Account, rows: Sequence[Mapping[str, Value]], columns: Sequence[Column]
) -> dict[str, Change]:
    """For those of the columns' inputs that are plain numbers."""
    now, steps = account.rerun.inputs, account.steps
    ids = {id for each in columns for id in each.inputs if id in steps and not is_listed(steps[id])}
    return {id: search.fixed(np.array([row.get(id, now[id]) for row in rows], float)) for id in ids}


def _off(account: Account, id: str) -> float:
    return abs(account.ratio(id) - 1) if id in account.steps else 1


def in_part(own: Inquiry, table: Sequence[Column]) -> tuple[Data, str] | None:
    """A variant that many wrong answers are right for, as they stand; and the first of those.

    It finds a copy whose opening has been worked anew, so that nothing follows through.
    """
    if len(own.slips) < 3 or len({column.position for column in table}) != 1:
        return None
    bare = Account(replace(own.plain.rerun, given={}), own.answers)
    changes = _as_changes(bare, [column.inputs for column in table], table)
    off = search.misses(bare, bare.graph, changes)
    hits = sum((1.0 * (off[id] <= 2) for id in own.plain.astray if id in off), np.zeros(len(table)))
    for row in np.argsort(-hits, kind="stable")[:2]:
        other = bare.but(inputs_of(own.course, [table[row]]))
        right = [id for id in own.plain.astray if _off(other, id) < _ROUGHLY < _off(bare, id) / 2]
        if len(right) >= _COINCIDENCES and len(bare.unlike(other.rerun.inputs)) > 1:
            return Data("variant", other.rerun.inputs, table[row].keys), right[0]
    return None
