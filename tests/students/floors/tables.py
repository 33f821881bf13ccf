"""Reading the guides' appendices."""

from functools import cache
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

from tests.students.pencil import table

E = 2.06e5  # MPa


class Steel(NamedTuple):
    Ryn: int
    Run: int
    Ry: int


class Profile(NamedTuple):
    """In cm."""

    name: str
    h: float
    b: float
    t_w: float
    t_f: float
    A: float
    I_x: float
    W_x: float
    i_x: float
    I_y: float
    i_y: float
    z_0: float | None  # channels only


@cache
def profiles(name):
    return [
        Profile(
            row["designation"],
            *(float(row[f"{key}_mm"]) / 10 for key in ("h", "b", "tw", "tf")),
            *(float(row[k]) for k in ("A_cm2", "Ix_cm4", "Wx_cm3", "ix_cm", "Iy_cm4", "iy_cm")),
            float(row["z0_cm"]) if "z0_cm" in row else None,
        )
        for row in table(f"sections/tables/{name}.csv")
        if not row["designation"].endswith("a")
    ]


def profile(name):
    rows = profiles("channels" if name.startswith("C") else "i_beams_tapered")
    return next(row for row in rows if row.name == name)


@cache
def plates(dimension):
    rows = table("sections/tables/plates.csv")
    return [int(row["size"]) for row in rows if row["dimension"] == dimension]


def thicknesses(p):
    """In mm. Table 8 of `girder` lists fewer than the standard."""
    return [t for t in plates("thickness") if p.platform or t not in (7, 9, 11, 55)]


def rows(name):
    return table(f"norms/tables/{name}.csv")


def find(name, key, value, column):
    return next(float(row[column]) for row in rows(name) if row[key] == str(value))


@cache
def _points(name, key, column):
    return [(float(row[key]), float(row[column])) for row in rows(name)]


def _interpolate(points, x):
    if x <= points[0][0]:
        return points[0][1]
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return points[-1][1]


def between(name, key, x, column):
    return _interpolate(_points(name, key, column), x)


def steel(p, grade, product, t):
    """Thick С245 plate keeps its 240 MPa in `platform` (1.2), and is С255 in `girder` (table 11)."""
    if (grade, product) == ("С245", "plate") and t > 20 and not p.platform:
        grade = "С255"
    bands = [r for r in rows("gost_27772_steel") if (r["grade"], r["product"]) == (grade, product)]
    row = next((row for row in bands if t <= int(row["t_max"])), bands[-1])
    return Steel(*(int(row[key]) for key in Steel._fields))


def least_leg(p, sides, welding, Ryn, t):
    """In mm, by the thicker part."""
    row = next(
        row
        for row in rows("dbn_least_legs" if p.platform else "snip_least_legs")
        if (row["sides"], row["welding"]) == (str(sides), welding) and Ryn <= int(row["Ryn_max"])
    )
    return next(int(leg) for limit, leg in row.items() if limit.isdigit() and t <= int(limit))


def phi(p, id, slenderness, Ry, curve="b"):
    """Appendix 3 of `platform`, by the reduced slenderness, or table 5 of `girder`."""
    if p.platform:
        reduced = p.write(id.replace("phi", "lambda_bar"), slenderness * sqrt(Ry / E))
        return p.write(id, between("dbn_phi", "lambda_bar", reduced, curve))
    by_Ry = [(R, between("snip_phi", "lambda", slenderness, str(R))) for R in (200, 240, 280, 320)]
    return p.write(id, _interpolate(by_Ry, Ry))
