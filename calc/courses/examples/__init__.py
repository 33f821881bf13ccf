"""The guides' worked examples, and the slips in them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from calc.worksheet import Text, Value, _

FOLLOWS = _("It follows from an earlier slip.")
ROUNDED = _("The guide rounds it to two digits.")


class Correction(NamedTuple):
    """What a guide prints for a step. The right value is the step's own, in the example."""

    printed: float
    why: Text


@dataclass(frozen=True, eq=False)
class Example:
    inputs: Mapping[str, Value]
    picks: Mapping[str, Value]
    corrections: Mapping[str, Correction]
