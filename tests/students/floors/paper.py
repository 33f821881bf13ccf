"""The student's paper: what is given, what is written so far, and the trials that are crossed out."""

from enum import Enum
from functools import partial
from math import ceil

from tests.students.pencil import GaveUp

_PATIENCE = 40


class Guide(Enum):
    PLATFORM = "platform"
    GIRDER = "girder"


class Paper:
    def __init__(self, pencil, inputs, guide):
        self.pencil, self.inputs, self.platform = pencil, inputs, guide is Guide.PLATFORM
        self.write, self.figure, self.size = pencil.write, pencil.figure, pencil.size
        self.pick, self.trusting = pencil.pick, pencil.trusting
        self.any = partial(pencil.pick, among=None)
        self.failures = 0

    def __getitem__(self, id):
        """An input, or a line in the unit that it is written in."""
        return self.inputs[id] if id in self.inputs else self.pencil.lines[id].value

    def coarse(self, platform=None, girder=None):
        """The decimals that this guide's example keeps."""
        return platform if self.platform else girder

    def check(self, id, value, limit, unit="МПа"):
        require(self.write(id, value, unit) <= limit)

    def redo(self, *steps):
        """Works the steps afresh, with other picks, until their checks pass."""
        before = dict(self.pencil.lines)
        for self.failures in range(_PATIENCE):
            try:
                for step in steps:
                    step(self)
            except GaveUp:
                self._cross_out(before)
            else:
                return
        raise GaveUp

    def choose(self, options, trial, among=3):
        """Works `trial` for one of the first options that pass it."""
        before = dict(self.pencil.lines)

        def passes(option):
            try:
                trial(option)
            except GaveUp:
                return False
            finally:
                self._cross_out(before)
            return True

        return trial(self.pick(filter(passes, options), among))

    def _cross_out(self, before):
        self.pencil.lines.clear()
        self.pencil.lines.update(before)


def require(condition):
    if not condition:
        raise GaveUp


def up(value, step=1):
    return ceil(value / step - 1e-9) * step


def within(sizes, low, high=float("inf")):
    return [size for size in sizes if low - 1e-9 <= size <= high + 1e-9]
