"""A student's values against a worksheet. Nothing here knows any one course."""

from calc.marking.asking import Asked, asked
from calc.marking.designs import any_steps
from calc.marking.marker import TOLERANCE_FIELD, mark
from calc.marking.marks import Fits, Judged, Marks, Verdict

__all__ = [
    "TOLERANCE_FIELD",
    "Asked",
    "Fits",
    "Judged",
    "Marks",
    "Verdict",
    "any_steps",
    "asked",
    "mark",
]
