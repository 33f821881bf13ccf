"""Tables of figures, kept as CSV files whose `#` lines say where the figures come from."""

import csv
from bisect import bisect_left
from dataclasses import dataclass
from importlib.resources import files

from calc.worksheet.expressions import Expr, Number
from calc.worksheet.rounding import exceeds
from calc.worksheet.units import ONE


def read_table(package: str, name: str) -> list[dict[str, str]]:
    lines = (files(package) / "tables" / f"{name}.csv").read_text("utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))


@dataclass(frozen=True, slots=True)
class Curve:
    """One column of a table against its argument, in rising order of the argument."""

    arguments: tuple[float, ...]
    values: tuple[float, ...]

    @classmethod
    def of(cls, rows: list[dict[str, str]], argument: str, value: str) -> "Curve":
        return cls(tuple(float(r[argument]) for r in rows), tuple(float(r[value]) for r in rows))

    def at(self, x: Expr) -> Expr:
        """Linear interpolation, written out. The end values hold beyond the ends."""
        number = x.to(ONE)
        row = bisect_left(self.arguments, number)
        if row == len(self.arguments):
            return Number(self.values[-1])
        if row == 0 or not exceeds(self.arguments[row], number):
            return Number(self.values[row])
        x0, x1 = map(Number, self.arguments[row - 1 : row + 1])
        y0, y1 = map(Number, self.values[row - 1 : row + 1])
        return y0 + (y1 - y0) * ((x - x0) / (x1 - x0))
