"""Looking through the graph for values of some unknowns with which an answer follows, or a check passes."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.marking.accounts import MARGIN, Account
from calc.marking.answers import side_of
from calc.marking.graph import Change, Graph, Numbers
from calc.worksheet import Amount, Value
from calc.worksheet.steps import Step

_MOST = 8000  # combinations that are weighed at once
_NEARBY = 150
_KEPT, _REFINEMENTS, _PROPOSALS = 16, 5, 3
_ASTRAY = 60  # tolerances: no miss counts for more
_WIDER = 2.5  # the graph is rough, so it proposes within this many tolerances
# Beside an answer that goes astray, what these count against a proposal.
_INEXACT, _FAILING, _CHANGED, _FAR, _ODD = 0.3, 0.4, 0.08, 0.3, 0.03
_ODDEST = 0.9  # three sizes, each changed twofold


class Proposal(NamedTuple):
    cost: float  # about the number of answers that it leads astray, less those that it mends
    changes: dict[str, Value]


def fixed(values: Numbers) -> Change:
    return lambda _own: values


def misses(
    account: Account, graph: Graph, changes: Mapping[str, Change], only: str = ""
) -> dict[str, Numbers]:
    """By how many tolerances each answer that the changes reach is off."""
    numbers = account.answers.numbers
    ids = [id for id in ([only] if only else account.answered) if id in numbers]
    reached = (side_of(graph.steps[id], numbers[id].side) for id in graph.reached(ids, changes))
    found = graph.values(list(reached), changes)
    for id in changes.keys() & ids:
        found[id] = changes[id](np.array(float(graph.steps[id].value)))
    off = {}
    for id, own in found.items():
        allowed = max(account.rerun.tolerance, 0.005, account.slack(id) * 0.6)
        room = np.maximum(allowed * np.abs(own), account.coarseness(id))
        with np.errstate(all="ignore"):
            off[id] = np.fmin(np.abs(numbers[id].number - own) / room, _ASTRAY)
    return off


def misfit(off: Mapping[str, Numbers]) -> Numbers:
    """About the number of answers that are astray. It goes on rising a little, to lead a search."""
    found = np.zeros(1)
    for each in off.values():
        found = found + np.interp(each, (0, 1, 2, 10, _ASTRAY), (0, _INEXACT, 0.9, 1.1, 1.3))
    return found


def spoils(before: Account, after: Account, target: str) -> bool:
    """Whether a real run turns a change down: it breaks off, or an earlier answer goes astray."""
    if before.run.whole and not after.run.whole:
        return True
    earlier = (id for id in before.answered if before.graph.place[id] < before.graph.place[target])
    return any(before.follows(id) and not after.follows(id) for id in earlier)


@dataclass
class Search:
    """For changes of numbers that mend `target`, and spoil nothing before it.

    With `is_curable`, they should keep the checks too, but for those that it excuses.
    """

    account: Account
    graph: Graph  # the account's, or that with some steps worked the guide's way
    target: str
    unknowns: Mapping[str, Sequence[Value]]
    is_curable: Callable[[str], object] | None = None

    def proposals(self) -> list[Proposal]:
        """The likeliest few. The unknowns behind the target mend it; then all may mend the rest."""
        rows, cost, faulty = self._best(self._changes(self._behind))
        for _round in range(_REFINEMENTS if self.unknowns else 0):
            if not faulty:
                break
            before = cost[0]
            rows, cost, faulty = self._best(np.concatenate([rows, *map(self._neighbours, rows)]))
            faulty &= cost[0] < before - 0.01
        best = zip(cost[:_PROPOSALS].tolist(), rows, strict=False)
        return [Proposal(each, self._differences(row)) for each, row in best]

    # A row holds a value for each unknown.

    @cached_property
    def _now(self) -> Numbers:
        return np.array([self.graph.steps[id].value for id in self.unknowns], float)

    @cached_property
    def _values(self) -> list[Numbers]:
        pairs = zip(self.unknowns.values(), self._now, strict=True)
        return [np.array(values or [now], float) for values, now in pairs]

    @cached_property
    def _behind(self) -> list[int]:
        behind = self.graph.behind(self.target)
        return [place for place, id in enumerate(self.unknowns) if id in behind]

    def _differences(self, row: Numbers) -> dict[str, Value]:
        changed = zip(self.unknowns, row.tolist(), row != self._now, strict=True)
        return {id: value for id, value, differs in changed if differs}

    def _changes(self, columns: Sequence[int]) -> Numbers:
        """No change; every change of one unknown, of two and so on, while they fit; then a seeded sample."""
        blocks = [self._now[None]]
        for count in range(1, len(columns) + 1):
            groups = list(combinations(columns, count))
            if count > 1 and sum(map(self._size, groups)) > _MOST:
                random, block = np.random.default_rng(0), np.tile(self._now, (_MOST, 1))
                for column in columns:
                    drawn = random.random(_MOST) < (count + 1) / len(columns)
                    block[drawn, column] = random.choice(self._values[column], drawn.sum())
                return np.concatenate([*blocks, block])
            blocks += [self._varied(self._now, group) for group in groups]
        return np.concatenate(blocks)

    def _size(self, columns: Sequence[int]) -> int:
        return math.prod(len(self._values[column]) for column in columns)

    def _varied(self, row: Numbers, columns: Sequence[int]) -> Numbers:
        block = np.tile(row, (self._size(columns), 1))
        axes = np.meshgrid(*(self._values[column] for column in columns))
        block[:, columns] = np.column_stack([axis.ravel() for axis in axes])
        return block

    def _neighbours(self, row: Numbers) -> Numbers:
        """Each unknown alone, over all its values; and all together, a few places each way."""
        random, nearby = np.random.default_rng(int(row.sum())), np.tile(row, (_NEARBY, 1))
        for column, values in enumerate(map(np.sort, self._values)):
            moves = (random.standard_t(3, _NEARBY) * len(values) / 30).round().astype(int)
            places = (values.searchsorted(row[column]) + moves).clip(0, len(values) - 1)
            nearby[:, column] = np.where(moves, values[places], row[column])
        return np.concatenate([nearby, *(self._varied(row, [each]) for each in range(len(row)))])

    def _as_changes(self, rows: Numbers) -> dict[str, Change]:
        return {id: fixed(values) for id, values in zip(self.unknowns, rows.T, strict=True)}

    def _best(self, rows: Numbers) -> tuple[Numbers, Numbers, bool]:
        """Some of the cheapest that meet the target, their costs, and whether the first has faults."""
        rows = rows[np.broadcast_to(self._meet_target(rows), len(rows))]
        if not len(rows):
            return rows, np.zeros(0), False
        faults, before = self._faults(rows)
        faults = np.broadcast_to(faults, len(rows))
        cost = faults - before + self._oddness(rows)
        distinct: dict[bytes, int] = {}
        for row in np.argsort(cost, kind="stable")[: min(np.isfinite(cost).sum(), 20 * _KEPT)]:
            distinct.setdefault(rows[row, self._behind].tobytes(), row)
        order = list(distinct.values())[:_KEPT]
        return rows[order], cost[order], bool(len(order) and faults[order[0]] >= _FAILING)

    def _meet_target(self, rows: Numbers) -> NDArray[np.bool_]:
        id, changes, nowhere = self.target, self._as_changes(rows), np.array(np.inf)
        if id in self.account.astray:
            return misses(self.account, self.graph, changes, id).get(id, nowhere) <= _WIDER
        check = self.graph.steps[id]
        return self.graph.values([check], changes).get(id, nowhere) <= check.limit * MARGIN

    def _faults(self, rows: Numbers) -> tuple[Numbers, int]:
        """Of each row; and how many of the answers that the rows reach are astray now."""
        account, graph, changes = self.account, self.graph, self._as_changes(rows)
        off = misses(account, graph, changes)
        faults = misfit(off) + 2 * np.maximum(off.get(self.target, 0) - 0.8, 0)
        for id, each in off.items():
            if graph.place[id] < graph.place[self.target] and account.follows(id):
                faults = np.where(each > _WIDER, np.inf, faults)
        if self.is_curable:
            checks = [id for id, step in graph.steps.items() if step.condition]
            reached = [graph.steps[id] for id in graph.reached(checks, changes)]
            for id, used in graph.values(reached, changes).items():
                check = graph.steps[id]
                weight = _FAILING if check.in_guide else _FAILING / 2
                fails = ~(used <= check.limit * MARGIN) | (used * float(check.value) < 0)
                faults = faults + (_CHANGED / 2 if self.is_curable(id) else weight) * fails
        return faults, sum(not account.follows(id) for id in off)

    def _oddness(self, rows: Numbers) -> Numbers:
        found = np.zeros(len(rows))
        for id, values, now in zip(self.unknowns, rows.T, self._now, strict=True):
            far = np.abs(np.log((np.abs(values) + 1e-3) / (abs(now) + 1e-3)))
            odd = _is_odd(self.graph.steps[id], values)
            found += (values != now) * (_CHANGED + _FAR * far + _ODD * odd)
        return np.where(found < _ODDEST, found, np.inf) if self.is_curable else found


def _is_odd(step: Step, values: Numbers) -> NDArray[np.bool_]:
    """A size that is not a standard one, or a long one that is not round."""
    if isinstance(step.field, Amount) and step.field.sizes:
        return ~np.isin(values, step.field.sizes)
    return (values > 100) & (values % 50 > 0)
