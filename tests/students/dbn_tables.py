"""Reading the tables of DBN V.2.6-198 and the ranges of sections. Resistances come in kN/cm²."""

from collections.abc import Sequence
from functools import cache
from itertools import pairwise
from math import ceil, sqrt
from types import SimpleNamespace as Row

from tests.students.pencil import table

E = 20600
STRESS = "кН/см²"
_NAMES = {"designation", "grade"}


def _cell(column: str, text: str) -> float | str:
    return float(text) if column not in _NAMES and text.replace(".", "", 1).isdigit() else text


@cache
def rows(name: str, folder: str = "norms") -> list[Row]:
    return [
        Row(**{column: _cell(column, text) for column, text in line.items()})
        for line in table(f"{folder}/tables/{name}.csv")
    ]


def row(name: str, /, **key: float | str) -> Row:
    return next(each for each in rows(name) if key.items() <= vars(each).items())


def sections(name: str) -> list[Row]:
    return rows(name, "sections")


def wide_leg(angle: Row) -> float:
    return getattr(angle, "B_mm", angle.b_mm)


def gauges(angle: Row) -> Row:
    return [each for each in sections("angle_gauges") if each.leg <= wide_leg(angle)][-1]


def steel(grade: str, product: str, t: float | None = None) -> Row:
    """The resistances at this thickness, in mm, or at the greatest one listed."""
    bands = [each for each in rows("dbn_steel") if (each.grade, each.product) == (grade, product)]
    band = next((each for each in bands if t is not None and t <= each.t_max), bands[-1])
    return Row(**{name: getattr(band, name) / 10 for name in ("Ryn", "Run", "Ry", "Ru")})


def weld_metal(grade: str) -> float:
    return (
        next(each.Rwf for each in rows("dbn_weld_metal") if int(grade[1:]) <= each.class_max) / 10
    )


def bolt_bearing(Run: float, accuracy: str) -> float:
    listed = [each for each in rows("dbn_bolt_bearing") if each.Run <= round(Run * 10)]
    return getattr(listed[-1], accuracy) / 10


def phi(curve: str, reduced: float) -> float:
    """The nearest cell of a table of formula (8.4) that goes in steps of 0.02."""
    reduced = round(reduced * 50) / 50
    if reduced < 0.4:
        return 1
    beta, euler_from = {"b": (0.09, 4.4), "c": (0.14, 5.8)}[curve]
    delta = 9.87 * (0.96 + beta * reduced) + reduced**2
    value = 0.5 * (delta - sqrt(delta**2 - 39.48 * reduced**2)) / reduced**2
    return round(min(value, 7.6 / reduced**2 if reduced > euler_from else 1), 3)


def between(points: Sequence[tuple[float, float]], x: float) -> float:
    """Linear interpolation. Beyond the table, its nearest end is read."""
    x = max(x, points[0][0])
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return points[-1][1]


def up_to_ten(mm: float) -> int:
    return 10 * ceil(round(mm / 10, 6))
