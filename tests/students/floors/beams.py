"""The deck, its beams and their bolts."""

from tests.students.floors.paper import require, up, within
from tests.students.floors.tables import E, between, find, profile, profiles, steel, thicknesses


def deck_and_beam(p):
    """1.1, 2 and 3."""
    L, B, load = p["bay.L"], p["bay.B"], p["load.p"]
    n = p.size("beam.n", p.any([n for n in range(3, 31) if 0.6 <= L / n <= 1.6]), "шт.")
    a = p.write("beam.a", L / n, "м")
    E_1 = p.write("deck.E_1", E / (1 - 0.3**2), "МПа")
    span_ratio = 4 * 150 / 15 * (1 + 72000 * E_1 / (150**4 * load))
    t_req = p.write("deck.t_req", 100 * a / span_ratio, "см")
    t = p.size("deck.t", p.pick(within(thicknesses(p), 10 * t_req, 14), 2), "мм")

    g = p.write("deck.g_n", t / 1000 * 9.81 * 7.85, "кН/м²")
    q_n = p.write("beam.q_n", (load + g) * a, "кН/м")
    q = p.write("beam.q", (1.2 * load + 1.05 * g) * a, "кН/м")
    p.write("beam.M_n", q_n * B**2 / 8, "кН·м")
    M = p.write("beam.M", q * B**2 / 8, "кН·м")
    p.write("beam.Q", q * B / 2, "кН")
    W_req = p.write("beam.W_req", M * 1e3 / (1.1 * p["beam.Ry"]), "см³")
    enough = [beam.name for beam in profiles("i_beams_tapered") if beam.W_x >= W_req]
    p.choose(enough, lambda name: _check_beam(p, name), among=2)


def _check_beam(p, name):
    beam, Q, Rs = profile(p.size("beam.profile", name)), p["beam.Q"], p["beam.Rs"]
    p.figure("beam.Wx", beam.W_x, "см³")
    p.figure("beam.Ix", beam.I_x, "см⁴")
    h_w = p.write("beam.h_w", beam.h - 2 * beam.t_f, "см")
    tau = p.write("beam.tau", 10 * Q / (beam.t_w * h_w), "МПа")
    require(tau <= 0.5 * Rs)  # The guide has no β for more.
    ratio = p.write("beam.area_ratio", beam.b * beam.t_f / (beam.t_w * h_w))
    c_x = p.write("beam.c_x", between("plastic_reserve", "ratio", ratio, "c_x"))
    sigma = p.write("beam.sigma", p["beam.M"] * 1e3 / (c_x * beam.W_x), "МПа")
    p.check("beam.bending", sigma, p["beam.Ry"])
    p.check("beam.shear", tau, Rs)
    p.check("beam.shear_flush", 15 * Q / (beam.t_w * (h_w - 2)), Rs)
    sag = 5 / 48 * p["beam.M_n"] * 1e3 * p["bay.B"] * 100 / (E * beam.I_x)
    p.check("beam.deflection", sag, 1 / 250, "1/n")


def bolts(p):
    """1.2 and 4.12: the flush joint, which is worked whatever the assignment says."""
    weaker = min(steel(p, p["beam.steel"], "shape", 20), steel(p, p["girder.steel"], "plate", 30))
    Run, grade = min(p["beam.Run"], p["girder.Run"]), p["joint.grade"]
    norm = "dbn" if p.platform else "snip"
    Rbs = find(f"{norm}_bolt_shear", "grade", grade, "Rbs")
    Rbp = find(f"{norm}_bolt_bearing", "Run", Run, "B")
    if p.platform:
        p.write("joint.k_1", Run / 100)
        p.write("joint.k_2", 10 * weaker.Ryn / Run)
    if p.platform and p.trusting:  # 4.12 keeps an older code's resistances.
        Rbs, Rbp = 160 if grade == "5.6" else Rbs, 450 if Run == 360 else Rbp
    p.figure("joint.Rbs", Rbs, "МПа")
    p.figure("joint.Rbp", Rbp, "МПа")
    t = p.figure(
        "joint.t", min(round(10 * profile(p["beam.profile"]).t_w, 1), p["stiffener.t"]), "мм"
    )
    d = p.size("joint.d", p.any((16, 20, 20, 24)), "мм")
    A = p.figure("joint.Ab", find("bolt_areas", "d_mm", d, "Ab_cm2"), "см²")
    N_bs = p.write("joint.N_bs", Rbs / 10 * A * 0.9, "кН")
    N_bp = p.write("joint.N_bp", Rbp / 10 * d / 10 * t / 10 * 0.9, "кН")
    N_b = p.write("joint.N_b", min(N_bs, N_bp), "кН")
    n_req = p.write("joint.n_req", p["beam.Q"] / N_b)
    p.size("joint.n", max(2, up(n_req)), "шт.")
    p.figure("joint.d_hole", d + 3, "мм")
