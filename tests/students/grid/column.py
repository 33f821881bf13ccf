"""Sections 5.1 and 5.2: the shaft."""

from math import hypot, sqrt
from typing import NamedTuple

from tests.students.grid.desk import (
    CHANNELS,
    I_BEAMS,
    LEGS,
    MANUAL,
    R_WF,
    STRESS,
    WIDTHS,
    E,
    Steel,
    least_leg,
    phi,
    plates,
    rounded,
    settle,
    steel,
    up,
)
from tests.students.grid.ends import head_legs


class Strut(NamedTuple):
    N: float
    l: float
    steel: Steel


class Shaft(NamedTuple):
    """As the base and the head see it. The traverses run along its length."""

    N: float
    steel: Steel
    t_w: float
    t_f: float
    width: float  # between the traverses
    length: float  # over all
    closed: float  # over the walls that cross the traverses
    panel: tuple[float, float]  # of the base plate within those walls: along and across
    rib: float  # the width of one rib of the head; 0 if it follows from the girder's


def column(pencil, inputs, girder):
    """5.1, 5.3. Where the floor is too deep, some give up the headroom and some raise the deck."""
    N = pencil.write("column.N", 2 * girder.span.Q, "кН")
    underside = inputs["bay.H"] - girder.h_floor / 100
    underside = pencil.pick((underside, max(underside, inputs["bay.h_clear"])))
    l = pencil.write("column.l_c", underside + inputs["base.depth"], "м")
    l = 100 * pencil.write("column.l_ef", l, "м")
    solid = inputs["column.type"] == "solid"
    metal = steel(inputs["column.steel"], "plate" if solid else "shape", 20)
    Ry = pencil.figure("column.Ry", metal.Ry, STRESS)
    trials = range(50, 71, 5) if solid else range(40, 91, 10)
    lambda_0 = pencil.size("column.lambda_0", pencil.pick(trials, among=6))
    phi_0 = pencil.write("column.phi_0", phi(lambda_0, Ry))
    A_req = pencil.write("column.A_req", N / (phi_0 * Ry), "см²")
    i_req = pencil.write("column.i_req", l / lambda_0, "см")
    if solid:
        pencil.write("column.b_req", i_req / 0.24, "см")
        return _solid(pencil, Strut(N, l, metal), A_req)
    pencil.write("column.A_b_req", A_req / 2, "см²")
    return _battened(pencil, Strut(N, l, metal))


def _buckling(pencil, strut, axis, A, i):
    """5.7 to 5.9: λ and φ, if the shaft stands."""
    Ry = strut.steel.Ry
    slenderness = pencil.write(f"column.lambda_{axis}", strut.l / i)
    factor = pencil.write(f"column.phi_{axis}", phi(slenderness, Ry))
    sigma = pencil.write(f"column.sigma_{axis}", strut.N / (factor * A), STRESS)
    stands = pencil.write(f"column.buckling_{axis}", sigma, STRESS) <= Ry
    limit = pencil.write("column.lambda_u", 180 - 60 * sigma / Ry)
    stocky = pencil.write("column.slenderness", slenderness) <= limit
    return stands and stocky and (slenderness, factor)


def _solid(pencil, strut, A_req):
    """5.4 to 5.9. The first trial is too wide for its plates, so the student goes on by trial."""
    root = sqrt(E / strut.steel.Ry)

    def attempt(pencil, sizes):
        b, h, t_f, t_w = (
            pencil.size(f"column.{name}", size, "мм") / 10
            for name, size in zip(("b", "h", "t_f", "t_w"), sizes, strict=True)
        )
        pencil.write("column.t_w0", 0.2 * A_req / (h - 6), "см")
        pencil.write("column.t_f0", (A_req - t_w * (h - 6)) / 2 / b, "см")
        h_w = pencil.figure("column.h_w", h - 2 * t_f, "см")
        A = pencil.write("column.A", 2 * t_f * b + t_w * h_w, "см²")
        I = pencil.write("column.I_y", 2 * t_f * b**3 / 12, "см⁴")
        i = pencil.write("column.i_y", sqrt(I / A), "см")
        if not (found := _buckling(pencil, strut, "y", A, i)):
            return None
        bar = pencil.write("column.lambda_bar", found[0] / root)
        limit = 1.3 + 0.15 * bar**2 if bar < 2 else min(1.2 + 0.35 * bar, 2.3)
        web = pencil.write("column.web_buckling", h_w / t_w) <= rounded(limit * root)
        b_ef = pencil.write("column.b_ef", (b - t_w) / 2, "см")
        limit = rounded((0.36 + 0.1 * bar) * root)
        flange = pencil.write("column.flange_buckling", b_ef / t_f) <= limit
        shaft = Shaft(strut.N, strut.steel, t_w, t_f, b, h, h, (h_w, (b - t_w) / 2), 0)
        return web and flange and shaft

    extra = pencil.pick((0, 10, 20))
    webs = [t for t in plates(8, 16) if head_legs(strut.N, t / 10)]
    trials = sorted(
        (area, (b, b + extra, t_f, t_w))
        for t_w in webs
        for t_f in plates(t_w, 20)
        for b in WIDTHS
        if (area := 2 * b * t_f + t_w * (b + extra - 2 * t_f)) / 100 > strut.N / strut.steel.Ry
        and b / t_f < 45
    )
    return settle(pencil, (sizes for _, sizes in trials), attempt, among=6)


def _battened(pencil, strut):
    """5.10 to 5.12. The guide makes the free axis as safe as the other, and does not check it."""

    def attempt(pencil, shape):
        pencil.size("column.profile", shape.name)
        A = pencil.write("column.A", 2 * pencil.figure("column.A_b", shape.A, "см²"), "см²")
        found = _buckling(pencil, strut, "x", A, pencil.figure("column.ix", shape.i_x, "см"))
        return found and (shape, A, *found)

    shapes = [shape for shape in CHANNELS + I_BEAMS if head_legs(strut.N, shape.t_w)]
    shapes.sort(key=lambda shape: shape.A)
    shape, A, lambda_x, phi_x = settle(pencil, shapes, attempt, among=2)
    lambdas = [trial for trial in (25, 30, 35, 40) if trial < lambda_x / sqrt(2)]
    lambda_1 = pencil.pick(lambdas or [int(lambda_x / sqrt(2))], among=4)
    pencil.figure("column.lambda_b0", lambda_1)
    lambda_y = pencil.write("column.lambda_y_req", sqrt(lambda_x**2 - lambda_1**2))
    i_y = pencil.write("column.i_y_req", strut.l / lambda_y, "см")
    I_y = pencil.write("column.I_y_req", i_y**2 * A, "см⁴")
    I_1 = pencil.figure("column.I_b", shape.I_y, "см⁴")
    c_req = pencil.write("column.c_req", 2 * sqrt(max(I_y - 2 * I_1, 0) / A), "см")
    channels = shape.z_0 > 0
    flanges = 2 * shape.b if channels else shape.b
    least = up(max(c_req + 2 * shape.z_0, flanges + 10.1))
    b = pencil.size("column.b", pencil.pick(range(least, least + 3)), "см")
    c = pencil.write("column.c", b - 2 * shape.z_0, "см")
    pencil.write("column.gap", b - flanges, "см")
    _battens(pencil, strut, shape, b, c, lambda_1, phi_x)
    length, closed = (b, b) if channels else (b + shape.b, b + shape.t_w)
    inside = closed - 2 * shape.t_w
    sizes = shape.t_w, shape.t_f, shape.h, length, closed, (inside, shape.h), inside
    return Shaft(strut.N, strut.steel, *sizes)


def _battens(pencil, strut, shape, b, c, lambda_1, phi_x):
    """5.13 to 5.18. With manual welding the weld metal governs."""
    i_1 = pencil.figure("column.i_b", shape.i_y, "см")
    l_max = pencil.write("batten.l_b_max", lambda_1 * i_1, "см")
    Q = 7.15e-6 * (2330 - E / strut.steel.Ry) * strut.N / phi_x
    Q = pencil.write("column.Q_fic", Q, "кН")
    l_1 = pencil.size("batten.l_b", pencil.pick((int(l_max), int(l_max / 5) * 5)), "см")

    def attempt(pencil, sizes):
        d = pencil.size("batten.d", sizes[0], "см")
        pencil.size("batten.t", sizes[1], "мм")
        k_f = pencil.size("batten.k_f", sizes[2], "мм") / 10
        l = pencil.figure("batten.l", l_1 + d, "см")
        M = pencil.write("batten.M", Q * l / 4, "кН·см")
        F = pencil.write("batten.F", Q * l / (2 * c), "кН")
        l_w = pencil.figure("batten.l_w", d - 1, "см")
        tau = pencil.write("batten.tau_shear", F / (MANUAL[0] * k_f * l_w), STRESS)
        sigma = pencil.write("batten.sigma_w", 6 * M / (MANUAL[0] * k_f * l_w**2), STRESS)
        both = pencil.write("batten.tau_w", hypot(tau, sigma), STRESS)
        return pencil.write("batten.weld", both, STRESS) <= R_WF

    least = least_leg(10 * shape.t_f)
    trials = (
        (d, t, leg)
        for t in plates(6, 16)
        for d in range(up(b / 2), int(0.75 * b) + 1)
        for leg in LEGS
        if 10 * d / 25 <= t and least <= leg <= t
    )
    settle(pencil, trials, attempt, among=6)
