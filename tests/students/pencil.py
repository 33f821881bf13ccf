"""What a student writes with."""

import csv
from collections.abc import Iterable
from functools import cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

_CALC = Path(__file__).parent.parent.parent / "calc"


class GaveUp(Exception):
    """The guide's method gives no safe size for these data."""


class Line(NamedTuple):
    value: float | str
    unit: str  # as the guide prints it
    kind: str  # worked, figure or size


class Pencil:
    """`slips` are the factors by which steps come out wrong.

    A `trusting` student repeats the guide's misprinted methods, and rounds as coarsely as it does.
    """

    def __init__(self, random, slips=None, trusting=False):
        self.random, self.slips, self.trusting = random, slips or {}, trusting
        self.lines: dict[str, Line] = {}

    def write(self, id, value, unit="", guide_decimals=None):
        """A result, to three digits. It is carried on as written; a later trial overwrites it."""
        value *= self.slips.get(id, 1)
        coarse = self.trusting and guide_decimals is not None
        value = round(value, guide_decimals) if coarse else float(f"{value:.3g}")
        self.lines[id] = Line(value, unit, "worked")
        return value

    def figure(self, id, value, unit=""):
        """What is copied from a table, or counted: it is not rounded."""
        self.lines[id] = Line(value, unit, "figure")
        return value

    def size(self, id, value, unit=""):
        self.lines[id] = Line(value, unit, "size")
        return value

    def pick(self, safe: Iterable, among=3):
        """One of the first few sizes that will do: not always the least."""
        if first := list(islice(safe, among)):
            return self.random.choice(first)
        raise GaveUp


@cache
def table(path):
    """The rows of one of the printed tables, by its path under `calc`."""
    lines = (_CALC / path).read_text("utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
