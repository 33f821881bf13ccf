"""A student's values against a worksheet. Nothing here knows any one course."""

from calc.marking.marks import TOLERANCE_FIELD, Judged, Marks, Verdict, mark, unreadable_among

__all__ = ["TOLERANCE_FIELD", "Judged", "Marks", "Verdict", "mark", "unreadable_among"]
