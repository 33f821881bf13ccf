"""The growing record of one course run, and the search that tries sizes on it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import TypeVar

from calc.worksheet.fields import Value
from calc.worksheet.steps import Block, Listing, Step

C = TypeVar("C")
R = TypeVar("R")


class Rejected(Exception):
    """A check failed while a size was on trial."""

    def __init__(self, check: Step | None) -> None:
        self.check = check


class Record:
    def __init__(self, inputs: Mapping[str, Value], pins: Mapping[str, Value]) -> None:
        self.inputs = inputs
        self.pins = pins
        self.blocks: list[Block] = []
        self.steps: dict[str, Step] = {}
        self.listing: Listing | None = None
        self.on_trial = False

    def add(self, step: Step) -> None:
        id = step.result.id
        if id in self.steps:
            raise ValueError(f"the step {id} is recorded twice")
        if self.on_trial and step.fails:
            raise Rejected(step)
        self.steps[id] = step
        if self.listing:
            self.listing.rows.append(step)
        else:
            self.blocks.append(step)

    def search(self, candidates: Sequence[C], work: Callable[[C], R]) -> tuple[R, Step | None]:
        """Record `work` for the first candidate whose checks all pass.

        Returns its result, and the check that failed the first candidate if that was passed over.
        If none passes, the cause may be a size pinned further on: the candidate is then the one
        that suits the unpinned design. Failing that too, it is the last, the strongest.
        """
        try:
            return self._first_passing(candidates, work)[1:]
        except Rejected:
            if self.on_trial:
                raise
        fallback = candidates[-1]
        if self.pins:
            with self._unpinned_draft():
                fallback = self._first_passing(candidates, work)[0]
        return work(fallback), None

    def _first_passing(
        self, candidates: Sequence[C], work: Callable[[C], R]
    ) -> tuple[C, R, Step | None]:
        mark, outer = self._mark(), self.on_trial
        first_failure = None
        self.on_trial = True
        try:
            for candidate in candidates:
                try:
                    return candidate, work(candidate), first_failure
                except Rejected as rejected:
                    first_failure = first_failure or rejected.check
                    self._roll_back(mark)
        finally:
            self.on_trial = outer
        raise Rejected(first_failure)

    @contextmanager
    def _unpinned_draft(self) -> Iterator[None]:
        mark, pins = self._mark(), self.pins
        self.pins = {}
        try:
            yield
        except Rejected:
            pass
        finally:
            self.pins = pins
            self._roll_back(mark)

    def _mark(self) -> tuple[int, int]:
        return len(self.blocks), len(self.steps)

    def _roll_back(self, mark: tuple[int, int]) -> None:
        blocks, steps = mark
        del self.blocks[blocks:]
        while len(self.steps) > steps:
            self.steps.popitem()
