"""A student who is held to the sizes of a guide's worked example."""

from random import Random

from tests.students.pencil import Line, Pencil
from tests.variants import example


class _Held(Pencil):
    def write(self, id, value, unit="", guide_decimals=None):
        """The examples keep more than three digits, except where they round coarsely."""
        value = value if guide_decimals is None else round(value, guide_decimals)
        self.lines[id] = Line(value, unit, "worked")
        return value

    def size(self, id, value, unit=""):
        if id in self.sizes:  # They are in mm.
            value = self.sizes[id] / 10 if unit == "см" else self.sizes[id]
        return super().size(id, value, unit)


def worked_example(course, work):
    given = example(course)
    pencil = _Held(Random(0), trusting=True)
    # No guide counts the splice's bolts, and a trusting student needs more of them.
    pencil.sizes = {id: size for id, size in given["choices"].items() if id != "splice.n_f"}
    work(pencil, given["inputs"])
    return {id: line.value for id, line in pencil.lines.items()}
