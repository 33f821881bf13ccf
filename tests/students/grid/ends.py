"""Sections 5.3 and 5.4: the base and the head."""

from math import sqrt

from tests.students.grid.desk import (
    LEGS,
    MANUAL,
    R_WF,
    STRESS,
    least_leg,
    plates,
    read,
    rounded,
    settle,
    steel,
    up,
    weld_strength,
)
from tests.students.pencil import table


def base(pencil, inputs, shaft):
    """5.19 to 5.23."""
    classes = {row["class"]: float(row["Rb"]) for row in table("norms/tables/concrete.csv")}
    Rb = pencil.figure("base.Rb", classes[inputs["base.concrete"]] / 10, STRESS)
    R = pencil.write("base.R", 1.2 * Rb, STRESS)
    Ry = pencil.figure("base.Ry", steel(inputs["column.steel"], "plate", 40).Ry, STRESS)
    c_max = pencil.write("base.c_max", sqrt(5.33 * Ry / R), "см")
    spare = pencil.pick((0, 1, 3))

    def attempt(pencil, sizes):
        n, t_traverse, B = sizes
        pencil.size("base.n_dia", n, "шт.")
        pencil.size("traverse.t", t_traverse, "мм")
        pencil.size("base.B", B, "см")
        c = pencil.write("base.c", (B - shaft.width - t_traverse / 5) / 2, "см")
        L_req = pencil.write("base.L_req", shaft.N / (R * B), "см")
        L = pencil.size("base.L", up(max(L_req, shaft.length + 6)) + spare, "см")
        q = pencil.write("base.sigma", shaft.N / (B * L), STRESS)
        bears = pencil.write("base.bearing", q, STRESS) <= R
        M = pencil.write("base.M_max", max(_moments(pencil, shaft, q, c, L, n)), "кН·см")
        t_req = pencil.write("base.t_req", sqrt(6 * M / Ry), "см")
        return bears and t_req <= 4 and (n, t_traverse, B, L, q, t_req)

    trials = (
        (n, t, B)
        for n in range(4)
        for t in plates(8, 14)
        if _traverse_legs(shaft, t)
        for B in range(up(shaft.width + t / 5 + 8, 2), int(shaft.width + t / 5 + 2 * c_max), 2)
    )
    n, t_traverse, B, L, q, t_req = settle(pencil, trials, attempt, among=8)
    t = pencil.size("base.t", pencil.pick(plates(max(10 * t_req, 20)), among=2), "мм")
    _traverse(pencil, shaft, t_traverse, L, q * B / 2, t)
    if n:
        _diaphragm(pencil, shaft, q, n, t_traverse)


def _moments(pencil, shaft, q, c, L, diaphragms):
    """5.22, for the three kinds of panel."""
    yield pencil.write("base.M_cant", q * c**2 / 2, "кН·см")
    along, across = shaft.panel
    short, long = sorted(((along - diaphragms) / (diaphragms + 1), across))
    ratio = pencil.write("base.alpha_ratio", long / short)
    alpha = 0.125 if ratio > 2 else read("plate_four_sides", "alpha", ratio)
    yield pencil.write("base.M_four", pencil.write("base.alpha", alpha) * q * short**2, "кН·см")
    b_1 = pencil.write("base.b_three", (L - shaft.closed) / 2, "см")
    ratio = rounded(b_1 / shaft.width)
    alpha = 0.133 if ratio > 2 else rounded(read("plate_three_sides", "alpha", ratio))
    M = q * b_1**2 / 2 if ratio < 0.5 else alpha * q * shaft.width**2
    yield pencil.write("base.M_three", M, "кН·см")


def _four_welds(N, leg):
    """Their length. With manual welding the weld metal governs."""
    return N / (4 * MANUAL[0] * leg / 10 * R_WF)


def _legs(N, thinner, spare):
    """Those that the thinner part allows, with which four welds are not too long."""
    return [
        leg
        for leg in LEGS
        if leg <= 12 * thinner + 1e-9 and _four_welds(N, leg) + spare <= 85 * MANUAL[0] * leg / 10
    ]


def _traverse_legs(shaft, t):
    return _legs(shaft.N, min(t / 10, shaft.t_f), spare=1)


def head_legs(N, t_w):
    return _legs(N, t_w, spare=0)


def _traverse(pencil, shaft, t, L, q, t_plate):
    """5.24 to 5.26."""
    q = pencil.write("traverse.q", q, "кН/см")
    d_1 = pencil.write("traverse.d1", (L - shaft.length) / 2, "см")
    M = pencil.write("traverse.M", q * d_1**2 / 2, "кН·см")
    leg = pencil.size("traverse.k_f", pencil.pick(_traverse_legs(shaft, t)), "мм")
    h_req = rounded(_four_welds(shaft.N, leg) + 1)

    def attempt(pencil, h):
        pencil.size("traverse.h", h, "см")
        pencil.figure("traverse.l_w", h - 1, "см")
        return pencil.write("traverse.bending", 6 * M / (t / 10 * h**2), STRESS) <= shaft.steel.Ry

    settle(pencil, range(up(h_req), 200), attempt)
    N = pencil.write("traverse.N", q * L, "кН")
    l_w = pencil.write("traverse.l_w_plate", L + 2 * d_1 - 3, "см")
    k_req = pencil.write("traverse.k_f_plate_req", N / (l_w * weld_strength(shaft.steel)), "см")
    pencil.size("traverse.k_f_plate", max(up(10 * k_req), least_leg(t_plate)), "мм")


def _diaphragm(pencil, shaft, q, count, t_traverse):
    """5.27, for a diaphragm 10 mm thick."""
    N = pencil.write("base.N_dia", q * shaft.width * shaft.panel[0] / (count + 1), "кН")
    k_f = int(1.2 * min(t_traverse, 10)) / 10
    pencil.write("base.h_dia", N / (2 * k_f * weld_strength(shaft.steel)) + 1, "см")


def head(pencil, shaft, b_rib):
    """5.33 to 5.35: the ribbed head. Bearing asks for more than the 14 to 20 mm that the guide names."""
    t_plate = pencil.size("head.t", pencil.pick((20, 25, 30)), "мм") / 10
    l_ef = pencil.figure("head.l_ef", b_rib + 2 * t_plate, "см")
    Rp = pencil.figure("head.Rp", shaft.steel.Rp, STRESS)
    t_req = pencil.write("head.t_rib_req", shaft.N / (l_ef * Rp), "см")
    least = max(10 * t_req, 14, 10 * (shaft.rib or b_rib / 2) / 15)
    t = pencil.size("head.t_rib", pencil.pick(plates(least, 60), among=2), "мм") / 10
    leg = pencil.size("head.k_f", pencil.pick(head_legs(shaft.N, shaft.t_w)), "мм")
    l_req = pencil.write("head.l_w_req", _four_welds(shaft.N, leg), "см")
    Rs = rounded(0.58 * shaft.steel.Ry)

    def attempt(pencil, l):
        tau = pencil.write(
            "head.tau", shaft.N / (2 * t * pencil.size("head.h_rib", l, "см")), STRESS
        )
        return pencil.write("head.shear", tau, STRESS) <= Rs

    settle(pencil, range(up(l_req), 200), attempt)
