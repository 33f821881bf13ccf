"""5.3 and 5.4: the column's base and head."""

from math import sqrt
from typing import NamedTuple

from tests.students.floors.materials import end_bearing
from tests.students.floors.paper import require, up, within
from tests.students.floors.tables import between, find, profile, steel, thicknesses


class Outline(NamedTuple):
    """The shaft in plan, in mm."""

    across: float  # between the traverses
    along: float  # between the outer faces of the webs or flanges that the traverses join
    overall: float  # along the traverses
    least_L: float  # of the base plate
    panel: tuple[float, float]  # held on four sides
    t_w: float


def _outline(p):
    b = p["column.b"]
    if p["column.type"] == "solid":
        h, t_w = p["column.h"], p["column.t_w"]
        return Outline(b, h, h, h + 100, ((b - t_w) / 2, 10 * p["column.h_w"]), t_w)
    branch = profile(p["column.profile"])
    h, b_f, t_w = 10 * branch.h, 10 * branch.b, 10 * branch.t_w
    if branch.z_0:
        return Outline(h, b, b, b + 2 * 70, (b - 2 * t_w, h), t_w)
    return Outline(h, b + t_w, b + b_f, b + b_f + 2 * 30, (b - t_w, h), t_w)


def base(p):
    N, shaft = p["column.N"], _outline(p)
    inside = shaft.across + 2 * p.size("traverse.t", p.any((10, 10, 12, 14, 16)), "мм")
    B = p.size("base.B", p.pick(within(range(200, 1500, 50), inside + 100, inside + 240)), "мм")
    c = p.write("base.c", (B - inside) / 2, "мм")
    Rb = p.figure("base.Rb", find("concrete", "class", p["base.concrete"], "Rb"), "МПа")
    R = p.write("base.R", 1.2 * Rb, "МПа")
    A_req = p.write("base.A_req", 10 * N / R, "см²")
    L_req = p.write("base.L_req", p.write("base.L_area", A_req / (B / 10), "см"), "см")
    L = p.size("base.L", up(max(10 * L_req, shaft.least_L), 50) + p.any((0, 0, 50)), "мм")
    sigma = p.write("base.sigma", 100 * N / (B * L), "кН/см²", p.coarse(platform=2))
    p.check("base.bearing", 10 * sigma, R)

    M_max = p.write("base.M_max", max(_plate_moments(p, shaft, sigma, c, L)), "кН·см")
    Ry = p.figure("base.Ry", steel(p, p["column.steel"], "plate", 30).Ry, "МПа")
    t_req = p.write("base.t_req", sqrt(60 * M_max / Ry), "см")
    p.size("base.t", p.pick(within(thicknesses(p), max(10 * t_req, 20)), 2), "мм")


def _plate_moments(p, shaft, sigma, c, L):
    yield p.write("base.M_cant", sigma * (c / 10) ** 2 / 2, "кН·см")

    held, free = p.write("base.b_three", (L - shaft.along) / 2, "мм") / 10, shaft.across / 10
    M = sigma * held**2 / 2
    if (ratio := held / free) >= 0.5:
        M = between("plate_three_sides", "ratio", ratio, "alpha") * sigma * free**2
    yield p.write("base.M_three", M, "кН·см")

    short, long = sorted((p.write("base.b_four", shaft.panel[0], "мм"), shaft.panel[1]))
    ratio = p.write("base.alpha_ratio", long / short)
    alpha = between("plate_four_sides", "ratio", ratio, "alpha") if ratio <= 2 else 0.125
    alpha = p.write("base.alpha", alpha, "", p.coarse(platform=3))
    yield p.write("base.M_four", alpha * sigma * (short / 10) ** 2, "кН·см")


def _welds(p, part, leg):
    """The height, in mm, that four vertical welds need."""
    k_f = p.size(f"{part}.k_f", leg, "мм") / 10
    l_req = p.write(f"{part}.l_w_req", 10 * p["column.N"] / (4 * 0.7 * k_f * p["column.Rwf"]), "см")
    l_w = p.figure(f"{part}.l_w", up(l_req), "см")
    require(l_w <= 85 * 0.7 * k_f)
    return 10 * l_w + 10


def traverses(p):
    legs = range(int(1.2 * p["traverse.t"]), 5, -1)
    height = p.choose(legs, lambda leg: _welds(p, "traverse", leg))
    p.write("traverse.weld_length", 85 * 0.7 * p["traverse.k_f"] / 10, "см")
    p.size("traverse.h", max(height, up(p["column.b"] / 2, 10)), "мм")


def head(p):
    N, shaft = p["column.N"], _outline(p)
    plate = steel(p, p["column.steel"], "plate", 30)
    t = p.size("head.t", p.any((20, 22, 25, 25, 30)), "мм")
    p.write("head.L", shaft.overall + 40, "мм")
    p.write("head.B", shaft.across + 40, "мм")
    misprinted = p.platform and p.trusting and plate.Run == 370  # 1.2 and 5.4 both state it.
    Rp = p.figure("head.Rp", 366 if misprinted else end_bearing(p, plate.Run), "МПа")
    l_ef = p.write("head.l_ef", p["rib.b"] + 2 * t, "мм")
    t_req = p.write("head.t_rib_req", 100 * N / (l_ef * Rp), "см", p.coarse(platform=1))
    legs = range(round(1.2 * shaft.t_w), 21)
    h = p.size("head.h_rib", p.choose(legs, lambda leg: _welds(p, "head", leg), among=1), "мм")
    Rs = p.write("head.Rs", 0.58 * plate.Ry, "МПа")

    def shear(t_rib):
        tau = 1000 * N / (2 * h * p.size("head.t_rib", t_rib, "мм"))
        p.check("head.shear", p.write("head.tau", tau, "МПа"), Rs)

    p.choose(within(thicknesses(p), 10 * t_req), shear, among=2)
