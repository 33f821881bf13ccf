"""The guides' worked examples, and the slips in them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calc.courses.ways import Way
from calc.worksheet import Text, Value, _

MISPRINT = _("A misprint.")
FOLLOWS = _("It follows from an earlier slip.")
ROUNDED = _("The guide rounds it to two digits.")


class Correction(NamedTuple):
    """What a guide prints for a step. The right value is the step's own, in the example."""

    printed: float
    why: Text


class Erratum(NamedTuple):
    """A slip in a guide's text or formulas, which has no value of its own in the example."""

    printed: Text
    right: Text
    why: Text
    shown_by: Mapping[str, Value] = {}  # what to set, for the note to have the step


@dataclass(frozen=True, eq=False)
class Example:
    """With no `picks`, the guide has no worked example, and `inputs` are its first variant."""

    inputs: Mapping[str, Value]
    picks: Mapping[str, Value]
    corrections: Mapping[str, Correction]
    errata: Mapping[str, Erratum] = field(default_factory=dict)
    ways: Sequence[Way] = ()
    # The decimals that the guide keeps, in the step's unit, where that is under three digits.
    roundings: Mapping[str, int] = field(default_factory=dict)
