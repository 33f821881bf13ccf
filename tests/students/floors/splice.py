"""2.7 of `girder`: the field splice. It stands where 4.11 of `platform` puts it."""

from math import hypot

from tests.students.floors.girder import moment_at, shear_at, web_inertia
from tests.students.floors.paper import require, up, within
from tests.students.floors.tables import find, thicknesses


def _place(p):
    return p["bay.L"] / 2 - p["beam.n"] % 2 * p["beam.a"] / 2


def welded(p):
    M, Ry = p.write("splice.M", moment_at(p, _place(p)), "кН·м"), p["girder.Ry"]
    p.write("splice.N_f", 100 * M / p["girder.h_f"], "кН")
    p.write("splice.N_w", p["girder.t_w"] / 10 * p["girder.h_w"] * Ry / 10, "кН")
    p.check("splice.butt", M * 1e3 / p["girder.W_x"], p.figure("splice.R_wy", Ry, "МПа"))


def bolted(p):
    M = p.write("splice.M", moment_at(p, _place(p)), "кН·м")
    Q = p.write("splice.Q", shear_at(p, _place(p)), "кН")
    I_w = p.write("splice.I_w", web_inertia(p), "см⁴")
    M_w = p.write("splice.M_w", M * I_w / p["girder.I_x"], "кН·м")
    M_f = p.write("splice.M_f", M - M_w, "кН·м")
    p.write("splice.N_f", 100 * M_f / p["girder.h_f"], "кН")

    d = p.size("splice.d", p.any((20, 22, 24)), "мм")
    m = p.size("splice.m", p.any((2, 2, 3)), "шт.")
    t_w = p["girder.t_w"]
    p.size("splice.t_cw", p.any(within(thicknesses(p), t_w - 4, t_w)), "мм")
    a_b = p.size("splice.a_b", p.any(within(range(60, 150, 10), 3 * d, 6 * d)), "мм")
    k = int((10 * p["girder.h_w"] - 2 * 60) // a_b) + 1
    # The guide asks for an even number of pitches, where it means one of bolts.
    k = p.size("splice.k", k - (k + p.trusting) % 2, "шт.")
    p.figure("splice.Abn", find("bolt_areas", "d_mm", d, "Abn_cm2"), "см²")
    p.choose(range(4, 80, 2), lambda n: _flange_bolts(p, n, m * k), among=2)

    y_k = p.write("splice.y_k", (k - 1) * a_b, "мм")
    beta = p.write("splice.beta", k * (k + 1) / (6 * (k - 1)))
    N = p.write("splice.N_bolt", hypot(1000 * M_w / (m * y_k * beta), Q / (m * k)), "кН")
    require(N <= p["splice.Q_bh"])


def _flange_bolts(p, n, web_bolts):
    n = p.size("splice.n_f", n, "шт.")
    fewest = min(n, web_bolts)
    # The guide cites table 35*, which has 0.9 for any group of bolts, and not clause 11.13*.
    gamma_b = 0.9 if p.trusting else 0.8 if fewest < 5 else 0.9 if fewest < 10 else 1
    p.figure("splice.gamma_b", gamma_b)
    Q_bh = p.write("splice.Q_bh", 2 * 0.7 * 110 * p["splice.Abn"] * gamma_b * 0.42 / 1.12, "кН")
    require(n >= up(p.write("splice.n_f_req", p["splice.N_f"] / Q_bh)))


SPLICES = {"welded": welded, "bolted": bolted}
