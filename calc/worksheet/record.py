"""The growing record of one course run, and the search that tries sizes on it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from typing import Any, TypeVar

from calc.worksheet.fields import Value
from calc.worksheet.steps import Block, Listing, Step

C = TypeVar("C")
R = TypeVar("R")
Mark = tuple[int, int, int]

# Steps, trials included. It is about half a second, and many times what a usual design takes.
_PATIENCE = 25_000


class Rejected(Exception):
    """A size on trial failed a check, or (with no check) made the calculation meaningless."""

    def __init__(self, check: Step | None) -> None:
        self.check = check


class SearchTooLong(Exception):
    """A pin that no other size can make good would have every combination tried."""


class Record:
    """A check turns a size down only if it names that size among its cures.

    So a search is never run on for a failure that it cannot mend, and searches nest cheaply.
    """

    def __init__(
        self,
        inputs: Mapping[str, Value],
        pins: Mapping[str, Value],
        held: Mapping[str, Value] | None = None,
        stand_in: Callable[[Step], float | None] | None = None,
    ) -> None:
        self.inputs = inputs
        self.pins = pins
        # Sizes that are taken without a search, though the user has not pinned them.
        self.held = held or {}
        # For marking: the number to carry on with, in place of a step's own.
        self.stand_in = stand_in
        self._patience = _PATIENCE if pins and not held else -1
        self.blocks: list[Block] = []
        self.steps: dict[str, Step] = {}
        self.checks: list[Step] = []
        self.listing: Listing | None = None
        # The ids that the innermost search is trying.
        self.on_trial: frozenset[str] = frozenset()

    def add(self, step: Step) -> None:
        id = step.result.id
        if id in self.steps:
            raise ValueError(f"the step {id} is recorded twice")
        self._patience -= 1
        if self._patience == 0:
            raise SearchTooLong
        self.steps[id] = step
        if self.listing:
            self.listing.rows.append(step)
        else:
            self.blocks.append(step)
        if step.kind == "check":
            self.checks.append(step)
            self._judge(step)

    def _judge(self, check: Step) -> None:
        if check.fails and any(cure.id in self.on_trial for cure in check.cures):
            raise Rejected(check)

    def search(
        self, ids: frozenset[str], candidates: Sequence[C], work: Callable[[C], R]
    ) -> tuple[R, tuple[C, Step] | None]:
        """Record `work` for the first candidate that no check turns down.

        Returns its result, and the candidate before it with the check that turned that one down.
        If none passes, the cause may be a size pinned further on: the candidate is then the one
        that suits the unpinned design. Failing that too, it is the one that came nearest.
        """
        mark = self._mark()
        passed, candidate, failure = self._try(ids, candidates, work)
        if not passed:
            if self.pins and len(candidates) > 1:
                with self.draft(pins={}):
                    candidate = self._try(ids, candidates, work)[1]
            return work(candidate), None
        for check in self.checks[mark[2] :]:
            self._judge(check)
        return passed[0], failure

    def cheapest(self, id: str, candidates: Sequence[C], cost: Callable[[C], Any]) -> C:
        """The candidate of least cost among those that no check turns down. Nothing stays recorded.

        If none passes, it is the one that suits the unpinned design, or else the last.
        """
        mark, outer = self._mark(), self.on_trial
        costs: dict[C, Any] = {}
        self.on_trial = frozenset((id,))
        try:
            for candidate in candidates:
                with suppress(Rejected):
                    costs[candidate] = cost(candidate)
                self._roll_back(mark)
        finally:
            self.on_trial = outer
        if costs:
            return min(costs, key=costs.__getitem__)
        if not self.pins:
            return candidates[-1]
        with self.draft(pins={}):
            return self.cheapest(id, candidates, cost)

    def _try(
        self, ids: frozenset[str], candidates: Sequence[C], work: Callable[[C], R]
    ) -> tuple[list[R], C, tuple[C, Step] | None]:
        """The result, if a candidate passes; that candidate or the nearest; the one before."""
        mark, outer = self._mark(), self.on_trial
        nearest, best = candidates[-1], (0, 0.0)
        before: tuple[C, Step] | None = None
        self.on_trial = ids
        try:
            for candidate in candidates:
                try:
                    return [work(candidate)], candidate, before
                except Rejected as rejected:
                    check = rejected.check
                    before = (candidate, check) if check else before
                    if check and (rank := self._progress(mark)) > best:
                        nearest, best = candidate, rank
                    self._roll_back(mark)
        finally:
            self.on_trial = outer
        return [], nearest, None

    def _progress(self, mark: Mark) -> tuple[int, float]:
        """A trial came nearer the later its first failing check, and the less that fails by."""
        made = enumerate(self.checks[mark[2] :], 1)
        return next((count, -float(check.value)) for count, check in made if check.fails)

    @contextmanager
    def draft(self, pins: Mapping[str, Value] | None = None) -> Iterator[None]:
        """Steps recorded inside are judged, and then forgotten."""
        mark, kept = self._mark(), self.pins
        self.pins = kept if pins is None else pins
        try:
            yield
        finally:
            self.pins = kept
        self._roll_back(mark)

    def _mark(self) -> Mark:
        return len(self.blocks), len(self.steps), len(self.checks)

    def _roll_back(self, mark: Mark) -> None:
        blocks, steps, checks = mark
        del self.blocks[blocks:], self.checks[checks:]
        while len(self.steps) > steps:
            self.steps.popitem()
