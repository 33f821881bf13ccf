"""What is looked for in a note: each step, and each side of a check that is worked out in the check."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from calc.marking.answers import Side, side_of, sides
from calc.marking.arithmetic import has_operator
from calc.marking.matching import features
from calc.worksheet import Expr, Number, Quantity, Text
from calc.worksheet.expressions import Operation
from calc.worksheet.steps import Step

Wording = Callable[[Text], str]


@dataclass(frozen=True, eq=False)
class Target:
    step: Step
    side: Side
    shown: Step  # that side, as a step of its own
    place: int
    steps: Mapping[str, Step]

    @property
    def id(self) -> str:
        return self.step.id

    @property
    def is_adopted(self) -> bool:
        """A size, or what is rounded to one."""
        expr = self.step.expr
        source = self.steps.get(expr.id, self.step) if isinstance(expr, Quantity) else self.step
        whole = (
            self.step.kind == "formula"
            and has_operator(source.expr, "ceil", "floor")
            and float(self.step.value).is_integer()
        )
        return whole or self.step.kind == "choice"

    @cached_property
    def name(self) -> features.Name:
        result = self.shown.result
        return features.name_of_step(result.symbol if isinstance(result, Quantity) else "")

    @cached_property
    def leaves(self) -> list[Number]:
        expr = self.shown.expr
        return list(operands_of(expr)) if isinstance(expr, Operation) else []

    def behind(self, leaf: Number) -> list[Number]:
        """What a student may write in its place."""
        step = self.steps.get(leaf.id) if isinstance(leaf, Quantity) else None
        return list(operands_of(step.expr)) if step and isinstance(step.expr, Operation) else []

    @property
    def letters(self) -> set[str]:
        symbols = (leaf.symbol for leaf in self.leaves if isinstance(leaf, Quantity))
        return {features.name_of_step(each).letter[:1] for each in symbols}


def operands_of(expr: Expr) -> Iterator[Number]:
    """Without the exponents."""
    if isinstance(expr, Number):
        yield expr
    elif isinstance(expr, Operation):
        for each in expr.operands[: 1 if expr.operator in ("**", "empirical") else None]:
            yield from operands_of(each)


def targets(steps: Mapping[str, Step]) -> list[Target]:
    found = []
    for place, step in enumerate(steps.values()):
        given: list[Side] = sides(step) if step.condition else ["value"]
        for side in given:
            shown = side_of(step, side)
            if isinstance(shown.expr, Operation) or not step.condition:
                found.append(Target(step, side, shown, place, steps))
    return found
