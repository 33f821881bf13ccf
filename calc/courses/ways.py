"""Where a student who follows the guide gets another number than ours. It costs them nothing."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from calc.worksheet import Expr, Number, Quantity, Text

# Gives a step, or one before it, by its id. KeyError means that the design has none such.
Steps = Callable[[str], Quantity]


@dataclass(frozen=True, eq=False)
class Way:
    """`work` returns None where it does not apply.

    `why` says what the guide gets wrong. With none, its way is as right as ours.
    """

    id: str
    work: Callable[[Steps], Expr | None]
    why: Text | None = None

    def expr(self, steps: Steps) -> Expr | None:
        try:
            return self.work(steps)
        except KeyError:
            return None


def misprinted(id: str, printed: float, right: float, why: Text) -> Way:
    """A figure that the guide prints in place of the right one."""
    return Way(id, lambda q: Number(printed, q(id).unit) if q(id).number == right else None, why)


def any_of(id: str, figures: Iterable[float]) -> list[Way]:
    """Figures that the guide leaves to the student, where the note has no choice for them."""

    def way(figure: float) -> Way:
        return Way(id, lambda q: Number(figure, q(id).unit))

    return list(map(way, figures))
