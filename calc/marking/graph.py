"""Which steps stand on which, and their values for many changes at once.

It works the recorded expressions again, so it takes no other branch and no other row of a list.
What it finds is a proposal, for a real run to confirm.
"""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import replace
from functools import cached_property, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.courses import Course
from calc.worksheet import Amount, Expr, Field, Option, Quantity
from calc.worksheet.expressions import OPERATORS, Operation
from calc.worksheet.steps import Step

Numbers = NDArray[np.float64]
# What becomes of a step's values before they are carried on.
Change = Callable[[Numbers], Numbers]

_KINDS = 4
_OPERATORS: dict[str, Callable[..., Any]] = OPERATORS | {
    "**": np.power,
    "sqrt": np.sqrt,
    "min": lambda *terms: reduce(np.minimum, terms),
    "max": lambda *terms: reduce(np.maximum, terms),
    "ceil": lambda a: np.ceil(a - 1e-9),
    "floor": lambda a: np.floor(a + 1e-9),
    "sin": lambda a: np.sin(np.radians(a)),
    "cos": lambda a: np.cos(np.radians(a)),
    "tan": lambda a: np.tan(np.radians(a)),
    "atan": lambda a: np.degrees(np.arctan(a)),
}


def member_of(id: str) -> str:
    return id.partition(".")[0]


def is_listed(step: Step) -> bool:
    """Whether an input or a choice acts through tables and branches, which only a real run takes."""
    field = step.field
    return field is not None and (not isinstance(field, Amount) or field.listed_only)


def is_kind(field: Field | None) -> bool:
    """A choice among a few names is of the kind of structure, and not of a size."""
    return isinstance(field, Option) and len(field.items) <= _KINDS


class Graph:
    """`carried` are the numbers that stood in for their steps. No change passes through those."""

    def __init__(
        self, course: Course, steps: Mapping[str, Step], carried: Mapping[str, float] | None = None
    ) -> None:
        self.course, self.steps, self.carried = course, steps, carried or {}
        self._reworked: frozenset[str] = frozenset()
        self._used: dict[str, frozenset[str]] = {}
        self._behind: dict[str, frozenset[str]] = {}

    def reworked(self, exprs: Mapping[str, Expr]) -> "Graph":
        """With other expressions for some steps. Those, and all that stand on them, have moved."""
        if not exprs:
            return self
        steps = {id: replace(self.steps[id], expr=e, read_from=None) for id, e in exprs.items()}
        graph = Graph(self.course, {**self.steps, **steps}, self.carried)
        graph._reworked, graph.place, graph.picked_by = frozenset(exprs), self.place, self.picked_by
        graph._used = {id: used for id, used in self._used.items() if id not in exprs}
        return graph

    @cached_property
    def place(self) -> dict[str, int]:
        return {id: place for place, id in enumerate(self.steps)}

    def in_order(self, ids: Iterable[str]) -> list[str]:
        return sorted(ids, key=self.place.__getitem__)

    def used_by(self, id: str) -> frozenset[str]:
        """The steps whose numbers stand in its expression."""
        if id not in self._used:
            step = self.steps[id]
            expr = step.read_from[1] if step.read_from else step.expr
            leaves = (
                (leaf.id for leaf in expr.leaves() if isinstance(leaf, Quantity)) if expr else ()
            )
            self._used[id] = frozenset(each for each in leaves if each in self.steps) - {id}
        return self._used[id]

    @cached_property
    def picked_by(self) -> dict[str, list[str]]:
        """The inputs and choices that may decide a step without standing in its expression.

        A figure is taken to be read by its member's listed inputs, and by the choice before it.
        A kind of structure bears on its member if it is given, and on all that follows if chosen.
        """
        found: dict[str, list[str]] = {}
        chosen: list[str] = []
        latest: dict[str, list[str]] = {}
        given: defaultdict[str, list[Step]] = defaultdict(list)
        for id, step in self.steps.items():
            member = member_of(id)
            if step.kind == "choice":
                latest[member] = [id]
                chosen += [id] * is_kind(step.field)
            elif step.kind == "input":
                given[member] += [step] * is_listed(step)
            elif step.kind == "lookup":
                read_by = () if step.read_from else latest.get(member, ())
                found[id] = [*chosen, *(each.id for each in given[member]), *read_by]
            else:
                found[id] = [*chosen, *(each.id for each in given[member] if is_kind(each.field))]
        for id, deciding in self.course.rubric.decided_by.items():
            found.get(id, []).extend(each for each in deciding if each in self.steps)
        return found

    def parents(self, id: str) -> frozenset[str]:
        return self.used_by(id).union(self.picked_by.get(id, ()))

    def behind(self, id: str) -> frozenset[str]:
        """What it stands on, as far back as the carried numbers, which are included."""
        if id not in self._behind:
            self._behind[id] = frozenset()  # A foreseen size may close a ring.
            parents = self.parents(id)
            further = (self.behind(each) for each in parents if each not in self.carried)
            self._behind[id] = parents.union(*further)
        return self._behind[id]

    def picking(self, id: str) -> set[str]:
        """Those of the steps behind it that act on it through a table or a branch."""
        worked = (each for each in self.behind(id) if each not in self.carried)
        listed = {each for each in self.behind(id) if is_listed(self.steps[each])}
        return listed.union(*(self.picked_by.get(each, ()) for each in (id, *worked)))

    def reached(self, ids: Iterable[str], changed: Collection[str]) -> list[str]:
        moved = self._reworked.union(changed)
        return [id for id in ids if id in moved or not self.behind(id).isdisjoint(moved)]

    def values(self, wanted: Collection[Step], changes: Mapping[str, Change]) -> dict[str, Numbers]:
        """Each wanted step's own values, in its unit. One that no change reaches is left out."""
        needed = frozenset().union(*(self.behind(step.id) for step in wanted))
        moved: dict[str, Numbers] = {}
        with np.errstate(all="ignore"):
            for id in self.in_order(needed - self.carried.keys()):
                step = self.steps[id]
                own = self._worked(step, moved)
                if id in changes:
                    own = changes[id](np.array(float(step.value)) if own is None else own)
                if own is not None:
                    moved[id] = own
            found = {step.id: self._worked(step, moved) for step in wanted}
        return {id: own for id, own in found.items() if own is not None}

    def with_put_in(self, step: Step, id: str, numbers: Numbers) -> Numbers | None:
        """The step's values, with these numbers in the place of one step that it uses."""
        with np.errstate(all="ignore"):
            return self._worked(step, {id: numbers})

    def _worked(self, step: Step, moved: Mapping[str, Numbers]) -> Numbers | None:
        anew = step.id in self._reworked
        if step.expr is None or not (anew or self.used_by(step.id) & moved.keys()):
            return None
        if step.read_from:
            curve, argument = step.read_from
            return np.asarray(np.interp(self._of(argument, moved), curve.arguments, curve.values))
        value = self._of(step.expr, moved)
        stands = isinstance(value, float) and not anew
        return None if stands else np.asarray(value * 10.0**-step.unit.exponent)

    def _of(self, expr: Expr, moved: Mapping[str, Numbers]) -> Any:
        """In base units. It is a plain float where nothing in it has moved."""
        if isinstance(expr, Operation):
            operands = [self._of(each, moved) for each in expr.operands]
            if any(isinstance(each, np.ndarray) for each in operands):
                return np.asarray(_OPERATORS[expr.operator](*operands))
        elif isinstance(expr, Quantity) and expr.id in moved:
            step = self.steps[expr.id]
            # An empirical formula takes the number in a unit of its own.
            now = self.carried.get(step.id, float(step.value))
            scale = expr.value / now if now else 10.0**step.unit.exponent
            return np.asarray(moved[expr.id] * scale)
        return float(expr.value)
