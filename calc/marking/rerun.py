"""Working a course again as the student did: with their sizes, and their numbers put in."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from calc.courses import Course
from calc.marking import tolerance
from calc.worksheet import Sheet, Value
from calc.worksheet.record import Record, SearchTooLong
from calc.worksheet.steps import Step

# What a wrong number may lead to: the root of a negative, a size off a table's end, a refusal.
_DEAD_ENDS = (ArithmeticError, LookupError, StopIteration, ValueError, SearchTooLong)
_RESTARTS = 6


@dataclass(frozen=True)
class Rerun:
    course: Course
    inputs: Mapping[str, Value]
    sizes: Mapping[str, Value]  # every choice
    given: Mapping[str, float]
    tolerance: float

    def steps(self, rounding: int = 0) -> dict[str, Step]:
        """Each step as it follows from the given numbers before it.

        With `rounding`, the steps that are not given are rounded to three digits on the way: with
        ties going up for 1, and down for -1.
        """
        found: dict[str, Step] = {}
        dropped: set[str] = set()
        for _restart in range(_RESTARTS):
            carried = partial(self._carried, dropped, rounding)
            record = Record(self.inputs, self.sizes, None, carried, self.course.dialect.symbols)
            try:
                self.course.write(Sheet(record))
            except _DEAD_ENDS:
                # The steps so far stand. The rest is worked without the last slip and what followed it.
                found = record.steps | found
                reached = [id for id in record.steps if id in self.given and id not in dropped]
                slips = [id for id in reached if self._is_slip(record.steps[id])]
                if not slips:
                    break
                dropped.update(reached[reached.index(slips[-1]) :])
            else:
                return record.steps | found
        return found

    def _is_slip(self, step: Step) -> bool:
        return not tolerance.near(self.given[step.id], float(step.value), self.tolerance)

    def _carried(self, dropped: set[str], rounding: int, step: Step) -> float | None:
        given, own = self.given.get(step.id), float(step.value)
        if given is None or step.id in dropped or tolerance.absurd(given, own, self.tolerance):
            return tolerance.honestly_rounded(own, rounding) if rounding and step.text else None
        return given
