"""Working a course again as the student did: with their sizes, and their numbers put in."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from calc.courses import Course
from calc.courses.ways import Way
from calc.marking import tolerance
from calc.worksheet import Quantity, Sheet, Value
from calc.worksheet.record import Record, SearchTooLong
from calc.worksheet.rounding import rounded
from calc.worksheet.steps import Step

# What a wrong number may lead to: the root of a negative, a size off a table's end, a refusal.
_DEAD_ENDS = (ArithmeticError, LookupError, StopIteration, ValueError, SearchTooLong)
_RESTARTS = 4
_PATIENCE = 3000  # steps: only the sizes of another kind of structure are searched for


class Run(NamedTuple):
    steps: dict[str, Step]  # each as it follows from the given numbers before it
    carried: dict[str, float]  # the given numbers that were carried on
    whole: bool  # or else it met a dead end that no given number is to blame for


@dataclass(frozen=True)
class Rerun:
    course: Course
    inputs: Mapping[str, Value]
    sizes: Mapping[str, Value]  # every choice
    given: Mapping[str, float]
    tolerance: float
    ways: Mapping[str, Way] = field(default_factory=dict)  # by the id of their step

    def steps(self) -> dict[str, Step]:
        return self.run().steps

    def run(self) -> Run:
        steps: dict[str, Step] = {}
        carried: dict[str, float] = {}
        dropped: set[str] = set()
        for _restart in range(_RESTARTS):
            hand = _Hand(self, dropped)
            try:
                self.course.write(Sheet(hand.record))
            except _DEAD_ENDS as end:
                # The steps so far stand. The rest is worked without the last slip and what followed it.
                steps, carried = hand.record.steps | steps, hand.carried | carried
                reached = [id for id in hand.record.steps if id in hand.carried]
                slips = [id for id in reached if self._is_slip(steps[id])]
                if not slips or isinstance(end, SearchTooLong):
                    break
                dropped.update(reached[reached.index(slips[-1]) :])
            else:
                return Run(hand.record.steps | steps, hand.carried | carried, whole=True)
        return Run(steps, carried, whole=False)

    def _is_slip(self, step: Step) -> bool:
        return not tolerance.near(self.given[step.id], float(step.value), self.tolerance)


def as_carried(steps: Mapping[str, Step], carried: Mapping[str, float], id: str) -> Quantity:
    result = steps[id].result
    assert isinstance(result, Quantity)
    return Quantity(carried.get(id, result.number), result.unit, result.symbol, id)


class _Hand:
    """Stands between each step and the next, and hands on the student's number."""

    def __init__(self, rerun: Rerun, dropped: set[str]) -> None:
        self._rerun, self._dropped = rerun, dropped
        self.carried: dict[str, float] = {}
        symbols = rerun.course.dialect.symbols
        self.record = Record(rerun.inputs, rerun.sizes, None, self._number_for, symbols)
        self.record.patience = _PATIENCE

    def _number_for(self, step: Step) -> float | None:
        rerun, id = self._rerun, step.id
        if id in rerun.ways:
            self._rework(step)
        given = None if id in self._dropped else rerun.given.get(id)
        if given is None or tolerance.absurd(given, float(step.value), rerun.tolerance):
            return float(step.value) if id in rerun.ways else None
        self.carried[id] = given
        return given

    def _quantity(self, id: str) -> Quantity:
        return as_carried(self.record.steps, self.carried, id)

    def _rework(self, step: Step) -> None:
        expr = self._rerun.ways[step.id].expr(self._quantity)
        if expr is not None:
            own = self._quantity(step.id)
            step.result = Quantity(rounded(expr.to(own.unit)), own.unit, own.symbol, own.id)
            step.expr, step.read_from = expr, None
