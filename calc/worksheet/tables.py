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


@dataclass(frozen=True, slots=True)
class Surface:
    """A table of two arguments: a curve for each value of the second, in rising order."""

    curves: dict[float, Curve]

    @classmethod
    def of(cls, rows: list[dict[str, str]], heading: str) -> "Surface":
        """The column `heading` holds the second argument, and the header the first."""
        columns = [name for name in rows[0] if name != heading]
        arguments = tuple(map(float, columns))
        return cls(
            {float(r[heading]): Curve(arguments, tuple(float(r[c]) for c in columns)) for r in rows}
        )

    def rows_at(self, y: Expr) -> list[float]:
        """The two rows around `y`; one, if it is on a row or beyond the ends."""
        rows, number = list(self.curves), y.to(ONE)
        row = min(bisect_left(rows, number), len(rows) - 1)
        between = row and exceeds(rows[row], number)
        return rows[row - 1 if between else row : row + 1]
