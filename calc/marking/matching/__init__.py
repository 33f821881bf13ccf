"""Finding a course's steps among the lines of a student's own note."""

from calc.marking.matching.found import Found
from calc.marking.matching.rounds import Reading, read_steps

__all__ = ["Found", "Reading", "read_steps"]
