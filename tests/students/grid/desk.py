"""The handbooks on the student's desk, and trial on scrap paper. Units are kN and cm; plates are in mm."""

from functools import cache
from itertools import pairwise
from math import ceil
from typing import NamedTuple

from tests.students.pencil import Pencil, table

E = 20600
STRESS = "кН/см²"
R_WF = 18
MANUAL = 0.7, 1  # βf and βz
LEGS = range(4, 21)
THICKNESSES, WIDTHS = (
    [int(row["size"]) for row in table("sections/tables/plates.csv") if row["dimension"] == name]
    for name in ("thickness", "width")
)


class Steel(NamedTuple):
    Ry: float
    Run: float
    Rp: float


class Shape(NamedTuple):
    name: str
    h: float
    b: float
    t_w: float
    t_f: float
    A: float
    mass: float
    I_x: float
    W_x: float
    i_x: float
    I_y: float
    i_y: float
    z_0: float


def _shapes(name):
    columns = ("A_cm2", "mass_kg_m", "Ix_cm4", "Wx_cm3", "ix_cm", "Iy_cm4", "iy_cm", "z0_cm")
    return [
        Shape(
            row["designation"],
            *(float(row[f"{size}_mm"]) / 10 for size in ("h", "b", "tw", "tf")),
            *(float(row.get(column, 0)) for column in columns),
        )
        for row in table(f"sections/tables/{name}.csv")
    ]


I_BEAMS, CHANNELS = _shapes("i_beams_tapered"), _shapes("channels")


def settle(pencil, trials, attempt, among=3):
    """Try sizes on scrap paper, and copy out one of the first for which `attempt` is true."""
    scrap = Pencil(pencil.random, pencil.slips, pencil.trusting)
    return attempt(pencil, pencil.pick((trial for trial in trials if attempt(scrap, trial)), among))


def rounded(value):
    return float(f"{value:.3g}")


def up(value, step=1):
    return ceil(value / step - 1e-9) * step


def plates(least, most=40):
    return [t for t in THICKNESSES if least <= t <= most]


def between(x, points):
    """Linear interpolation that holds the end values."""
    x = max(x, points[0][0])
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return points[-1][1]


@cache
def _points(name, column):
    rows = table(f"norms/tables/{name}.csv")
    return [(float(next(iter(row.values()))), float(row[column])) for row in rows]


def read(name, column, x):
    return between(x, _points(name, column))


def read_both_ways(name, x, y):
    _, *columns = table(f"norms/tables/{name}.csv")[0]
    return between(y, [(float(column), read(name, column, x)) for column in columns])


def phi(slenderness, Ry):
    """Table 72."""
    return read_both_ways("snip_phi", slenderness, Ry * 10)


@cache
def steel(grade, product, t):
    """Tables 51* and 52*."""
    rows = table("norms/tables/snip_steel.csv")
    bands = [row for row in rows if (row["grade"], row["product"]) == (grade, product)]
    row = next((row for row in bands if t <= int(row["t_max"])), bands[-1])
    Run = int(row["Run"])
    return Steel(int(row["Ry"]) / 10, Run / 10, read("end_bearing", "Rp", Run) / 10)


def weld_strength(metal, betas=MANUAL):
    """The lesser of βf·Rwf and βz·Rwz."""
    return min(betas[0] * R_WF, betas[1] * rounded(0.45 * metal.Run))


def least_leg(thicker, welding="manual"):
    """Table 38*, welded from both sides."""
    rows = table("norms/tables/snip_least_legs.csv")
    row = next(row for row in rows if (row["sides"], row["welding"]) == ("2", welding))
    return next(int(leg) for t, leg in row.items() if t.isdigit() and thicker <= int(t))
