"""The growing record of one course run, which can be rolled back to an earlier mark."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import NamedTuple

from calc.worksheet.fields import Value
from calc.worksheet.steps import Block, Listing, Step

# Steps, trials included. It is about half a second, and many times what a usual design takes.
_PATIENCE = 25_000
ENDLESS = -1


class Rejected(Exception):
    """A size on trial failed a check, or (with no check) made the calculation meaningless."""

    def __init__(self, check: Step | None) -> None:
        self.check = check


class SearchTooLong(Exception):
    """A pin that no other size can make good would have every combination tried."""


class Mark(NamedTuple):
    """How many of each the record held."""

    blocks: int
    steps: int
    checks: int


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
        symbols: Mapping[str, str] | None = None,
    ) -> None:
        self.inputs = inputs
        self.pins = pins
        # Sizes that are taken without a search, though the user has not pinned them.
        self.held = held or {}
        # For marking: the number to carry on with, in place of a step's own.
        self.stand_in = stand_in
        # The guide's own symbols, by id.
        self.symbols = symbols or {}
        self.printing = True
        self.patience = _PATIENCE if pins and not held else ENDLESS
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
        self.patience -= 1
        if self.patience == 0:
            raise SearchTooLong
        self.steps[id] = step
        step.printed = self.printing
        if self.listing:
            self.listing.rows.append(step)
        else:
            self.blocks.append(step)
        if step.kind == "check":
            self.checks.append(step)
            self.judge(step)

    def judge(self, check: Step) -> None:
        if check.fails and any(cure.id in self.on_trial for cure in check.cures):
            raise Rejected(check)

    def settled(self, id: str) -> Value | None:
        """The value of a choice that is not to be searched for."""
        return self.pins.get(id, self.held.get(id))

    @contextmanager
    def draft(self) -> Iterator[None]:
        """Steps recorded inside are judged, and then forgotten."""
        mark = self.mark()
        yield
        self.roll_back(mark)

    def mark(self) -> Mark:
        return Mark(len(self.blocks), len(self.steps), len(self.checks))

    def roll_back(self, mark: Mark) -> None:
        del self.blocks[mark.blocks :], self.checks[mark.checks :]
        while len(self.steps) > mark.steps:
            self.steps.popitem()
