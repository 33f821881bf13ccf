"""The search for sizes, which leaves a member's steps in a straight line.

A member takes a candidate and writes on. When a check turns the candidate down, the record is rolled
back and the member is run again: it gets the same earlier candidates, and the next one of that size.
"""

from collections.abc import Callable, Generator, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeVar

from calc.worksheet.fields import Field, Value
from calc.worksheet.record import ENDLESS, Mark, Record, Rejected
from calc.worksheet.steps import Rejection, Step

C = TypeVar("C")
R = TypeVar("R")


class _Attempt(NamedTuple):
    """A candidate, and how the steps after it are judged."""

    candidate: Any
    on_trial: frozenset[str]
    pins: Mapping[str, Value]


class _Outcome(NamedTuple):
    passed: bool
    candidate: Any  # that passed, or else that came nearest
    before: tuple[Any, Step] | None = None  # the last to be turned down, and the check that did it


@dataclass(slots=True)
class _Trial:
    """A choice that is still open. `plan` is resumed if its attempt passes, and else thrown why not."""

    plan: Generator[_Attempt, None, None]
    attempt: _Attempt


@dataclass(slots=True)
class _Run:
    """One call of a function that settles choices, through all its replays."""

    trials: list[_Trial] = field(default_factory=list)
    reached: int = 0  # how many of the trials this replay has come to
    patience: int = ENDLESS  # what was left when the replay began: steps written again cost none


class Search:
    def __init__(self, record: Record) -> None:
        self._record = record
        self._runs: list[_Run] = []

    def settle(self, work: Callable[[], R]) -> R:
        """Do `work` until no check turns down a candidate that it took."""
        record, run = self._record, _Run()
        mark, on_trial, pins = record.mark(), record.on_trial, record.pins
        self._runs.append(run)
        try:
            while True:
                try:
                    result = work()
                except Rejected as rejected:
                    _advance(run.trials, rejected)
                else:
                    if not _advance(run.trials, None):
                        return result
                record.roll_back(mark)
                record.on_trial, record.pins = on_trial, pins
                run.reached, run.patience, record.patience = 0, record.patience, ENDLESS
        finally:
            self._runs.pop()
            record.on_trial, record.pins = on_trial, pins

    def candidate(self, ids: frozenset[str], candidates: Iterable[C], of: Field | None = None) -> C:
        """The candidate now on trial. With `of`, its step will say why the one before was dropped."""
        if not self._runs:
            raise RuntimeError(f"{sorted(ids)} is searched for outside any `settles_choices`")
        record, run = self._record, self._runs[-1]
        if run.reached == len(run.trials):
            plan = self._plan(ids, list(candidates), of)
            run.trials.append(_Trial(plan, next(plan)))
        elif run.reached == len(run.trials) - 1:
            record.patience = run.patience
        candidate: C
        candidate, record.on_trial, record.pins = run.trials[run.reached].attempt
        run.reached += 1
        return candidate

    def _plan(
        self, ids: frozenset[str], candidates: Sequence[Any], of: Field | None
    ) -> Generator[_Attempt, None, None]:
        """Take the first candidate that no check turns down.

        If none passes, the cause may be a size pinned further on: the candidate is then the one
        that suits the unpinned design. Failing that too, it is the one that came nearest.
        """
        record = self._record
        mark, outer, pins = record.mark(), record.on_trial, record.pins
        outcome = yield from self._each(ids, candidates, mark, pins)
        if not outcome.passed:
            if pins and len(candidates) > 1:
                outcome = yield from self._each(ids, candidates, mark, {})
            yield _Attempt(outcome.candidate, outer, pins)
            for id in ids & record.steps.keys():
                record.steps[id].by_rule = False
            return
        # A failure that this size could not mend may still turn down an earlier one.
        record.on_trial = outer
        for check in record.checks[mark.checks :]:
            record.judge(check)
        if of and outcome.before:
            (id,), (tried, check) = ids, outcome.before
            record.steps[id].rejection = Rejection(of.result(tried), check)

    def _each(
        self, ids: frozenset[str], candidates: Sequence[Any], mark: Mark, pins: Mapping[str, Value]
    ) -> Generator[_Attempt, None, _Outcome]:
        nearest, best, before = candidates[-1], (0, 0.0), None
        for candidate in candidates:
            try:
                yield _Attempt(candidate, ids, pins)
            except Rejected as rejected:
                if rejected.check:
                    before = (candidate, rejected.check)
                    if (progress := self._progress(mark)) > best:
                        nearest, best = candidate, progress
            else:
                return _Outcome(True, candidate, before)
        return _Outcome(False, nearest)

    def _progress(self, mark: Mark) -> tuple[int, float]:
        """A trial came nearer the later its first failing check, and the less that fails by."""
        made = enumerate(self._record.checks[mark.checks :], 1)
        return next((count, -float(check.value)) for count, check in made if check.fails)

    def cheapest(self, id: str, candidates: Sequence[C], cost: Callable[[C], Any]) -> C:
        """The candidate of least cost among those that no check turns down. Nothing stays recorded.

        If none passes, it is the one that suits the unpinned design, or else the last.
        """
        record = self._record
        mark, outer, pins = record.mark(), record.on_trial, record.pins
        costs: dict[C, Any] = {}
        record.on_trial = frozenset((id,))
        try:
            for candidate in candidates:
                with suppress(Rejected):
                    costs[candidate] = self.settle(lambda: cost(candidate))  # noqa: B023
                record.roll_back(mark)
            if not costs and pins:
                record.pins = {}
                return self.cheapest(id, candidates, cost)
        finally:
            record.on_trial, record.pins = outer, pins
        return min(costs, key=costs.__getitem__, default=candidates[-1])


def _advance(trials: list[_Trial], rejected: Rejected | None) -> bool:
    """Tell the open trials, the last first, how the run ended. Returns whether one has more to try.

    A rejection that none of them takes is raised, for a trial further out.
    """
    while trials:
        trial = trials[-1]
        try:
            trial.attempt = trial.plan.throw(rejected) if rejected else next(trial.plan)
        except StopIteration:
            trials.pop()
        except Rejected as passed_on:
            trials.pop()
            rejected = passed_on
        else:
            return True
    if rejected:
        raise rejected
    return False
