"""The welded girder, but for its web's stability and its splice."""

from math import sqrt

from tests.students.floors.paper import require, up, within
from tests.students.floors.tables import E, least_leg, phi, plates, steel, thicknesses


def moment_at(p, x):
    return p["girder.q"] * x * (p["bay.L"] - x) / 2


def shear_at(p, x):
    return p["girder.q"] * (p["bay.L"] / 2 - x)


def web_inertia(p):
    return p["girder.t_w"] / 10 * p["girder.h_w"] ** 3 / 12


def _inertia(p, b_f):
    t_f = p["girder.t_f"] / 10
    own = b_f * t_f**3 / 6 if p.platform else 0
    return web_inertia(p) + own + b_f * t_f * p["girder.h_f"] ** 2 / 2


def forces(p):
    """4.1."""
    L, n, g = p["bay.L"], p["beam.n"], p["girder.g_n"]
    F_n = p.write("girder.F_n", p["beam.q_n"] * p["bay.B"], "кН")
    F = p.write("girder.F", p["beam.q"] * p["bay.B"], "кН")
    q_n = p.write("girder.q_n", (n**2 + 1) / n * F_n / L + g, "кН/м")
    q = p.write("girder.q", (n**2 + 1) / n * F / L + 1.05 * g, "кН/м")
    p.write("girder.M_n", q_n * L**2 / 8, "кН·м")
    p.write("girder.M", q * L**2 / 8, "кН·м")
    p.write("girder.Q", q * L / 2, "кН")


def section(p):
    """4.2."""
    W = p.write("girder.W_req", p["girder.M"] * 1e3 / p["girder.Ry"], "см³")
    h = _depth(p, W)
    h_w, Ry = 0.95 * h, p["girder.Ry"]
    by_shear = 15 * p["girder.Q"] / (h_w * p["girder.Rs"])
    by_shear = p.write("girder.t_w_shear", by_shear, "см", p.coarse(girder=2))
    by_slenderness = p.write("girder.t_w_slender", h_w / 6 * sqrt(Ry / E), "см", 2)
    least = max(10 * by_shear, 10 * by_slenderness, 8, p["girder.t_w0"])
    t_w = p.size("girder.t_w", p.pick(within(thicknesses(p), least), 2), "мм")

    I_req = p.write("girder.I_req", W * h / 2, "см⁴")
    I_w = p.write("girder.I_w", t_w / 10 * h_w**3 / 12, "см⁴")
    I_f = p.write("girder.I_f_req", I_req - I_w, "см⁴")
    p.write("girder.A_f_req", 2 * I_f / (0.97 * h) ** 2, "см²")
    widths = within(plates("width"), 10 * h / 5, 10 * h / 3)
    p.pencil.random.shuffle(widths)
    p.choose(widths, lambda b_f: _flanges(p, b_f), among=1)


def _depth(p, W):
    L = p["bay.L"]
    if p.platform:
        h_0 = p.write("girder.h_0", 1000 * L / 10, "мм") / 1000
    else:
        h_0 = p.write("girder.h_0", L / p.any((8, 10, 12)), "м")
    estimate = p.write("girder.t_w_est", 7 + 3 * h_0, "мм")
    t_w0 = p.size("girder.t_w0", p.pick(within(thicknesses(p), estimate), 1), "мм")
    # The text of `girder` gives 1.0 for a flange that changes, and its example takes 1.1.
    k = 1.0 if p.platform or p.trusting else 1.1
    h_opt = p.write("girder.h_opt", k * sqrt(W / (t_w0 / 10)), "см")
    h_min = p.write("girder.h_min", 5 / 24 * p["girder.M_n"] * 1e5 * L * 400 / (W * E), "см")
    h = max(up(h_opt if p.platform else h_opt - 5, 10), up(h_min, 10))
    return p.size("girder.h", h + 10 * p.any(range(2 + p.failures // 10)), "см")


def _flanges(p, b_f):
    """The end of 4.2, with 4.3 and 4.4."""
    Ry, h, t_w, L = p["girder.Ry"], p["girder.h"], p["girder.t_w"] / 10, 100 * p["bay.L"]
    b_f = p.size("girder.b_f", b_f, "мм") / 10
    t_req = p.write("girder.t_f_req", p["girder.A_f_req"] / b_f, "см")
    listed = within(thicknesses(p), max(10 * t_req, 12), 40 if p.platform else 30)
    t_f = p.size("girder.t_f", p.pick(listed, 1), "мм") / 10
    p.check("girder.flange_ratio", t_f / t_w, 3, "")
    require(b_f <= p.write("girder.flange_buckling", t_f * sqrt(E / Ry), "см"))

    h_w = p.write("girder.h_w", h - 2 * t_f, "см")
    p.write("girder.h_f", h - t_f, "см")
    I_x = p.write("girder.I_x", _inertia(p, b_f), "см⁴")
    W_x = p.write("girder.W_x", 2 * I_x / h, "см³")
    p.check("girder.bending", p.write("girder.sigma", p["girder.M"] * 1e3 / W_x, "МПа"), Ry)
    tau = p.write("girder.tau", 15 * p["girder.Q"] / (t_w * h_w), "МПа")
    p.check("girder.shear", tau, p["girder.Rs"])

    # `girder` names the service moment, and substitutes the design one.
    M = p["girder.M" if p.trusting and not p.platform else "girder.M_n"]
    sag = 5 / 48 * M * 1e3 * L / (0.9 * E * I_x)
    if p.platform:
        p.check("girder.deflection", sag, 1 / 400, "1/n")
    else:
        f = p.write("girder.f", sag * L, "см")
        p.check("girder.deflection", f, p.write("girder.f_u", L / 400, "см"), "см")


def change_of_section(p):
    """4.5 and 4.6."""
    Ry, h, h_w, b_f = p["girder.Ry"], p["girder.h"], p["girder.h_w"], p["girder.b_f"]
    x = p.size("girder.x1", round(p["bay.L"] / 6 + p.any((-0.2, -0.1, 0, 0, 0.1, 0.2)), 1), "м")
    M = p.write("girder.M1", moment_at(p, x), "кН·м")
    Q = p.write("girder.Q1", shear_at(p, x), "кН")
    W = p.write("girder.W1_req", M * 1e3 / Ry, "см³")
    I = p.write("girder.I1_req", W * h / 2, "см⁴")
    I_f = p.write("girder.I_f1_req", I - web_inertia(p), "см⁴")
    A_f = p.write("girder.A_f1_req", 2 * I_f / p["girder.h_f"] ** 2, "см²")
    b_req = p.write("girder.b_f1_req", A_f / (p["girder.t_f"] / 10), "см")
    widths = within(plates("width"), 10 * max(b_req, h / 10, b_f / 20), b_f - 1)
    b_f1 = p.size("girder.b_f1", p.pick(widths), "мм") / 10

    I_x1 = p.write("girder.I_x1", _inertia(p, b_f1), "см⁴")
    tau = p.write("girder.tau1", 10 * Q / (p["girder.t_w"] / 10 * h_w), "МПа")
    sigma = p.write("girder.sigma1", M * 1e3 * h_w / (2 * I_x1), "МПа")
    reduced = p.write("girder.sigma_red", sqrt(sigma**2 + 3 * tau**2), "МПа")
    p.check("girder.reduced", reduced, 1.15 * Ry)


def stability(p):
    """4.7. Under a flush deck `platform` works nothing out, and `girder` does, as a variant."""
    if p.platform and p["bay.joint"] == "flush":
        return
    b_f, ratio = p["girder.b_f"] / 10, p["girder.b_f"] / p["girder.t_f"]
    factor = 0.41 + 0.0032 * ratio + (0.73 - 0.016 * ratio) * b_f / p["girder.h"]
    l_max = p.write("girder.l_max", b_f * factor * sqrt(E / p["girder.Ry"]), "см")
    require(100 * p["beam.a"] <= l_max)


def flange_welds(p):
    """4.9: two welds in `platform`, and one in `girder`."""
    t_f, welds = p["girder.t_f"], 2 if p.platform else 1
    stale = p.platform and p.trusting  # It takes Run = 370 for С235, and the one-sided row.
    Rwz = p.write("girder.Rwz", 0.45 * max(p["girder.Run"], 370 if stale else 0), "МПа")
    strength = min(0.9 * p["girder.Rwf"], 1.05 * Rwz) / 10
    S = p.write("girder.S_f1", p["girder.b_f1"] * t_f / 100 * p["girder.h_f"] / 2, "см³")
    k_req = p["girder.Q"] * S / (welds * p["girder.I_x1"] * strength)
    k_req = p.write("girder.k_f_req", k_req, "см", 2)
    Ryn = steel(p, p["girder.steel"], "plate", 30).Ryn
    least = p.figure(
        "girder.k_f_min", least_leg(p, 1 if stale else welds, "mechanised", Ryn, t_f), "мм"
    )
    p.size("girder.k_f", p.pick(within(range(3, max(8, least) + 1), max(10 * k_req, least))), "мм")


def support_rib(p):
    """4.10."""
    A_req = p.write("rib.A_req", 10 * p["girder.Q"] / p["girder.Rp"], "см²")
    b = p.size("rib.b", p["girder.b_f1"], "мм") / 10
    t_req = p.write("rib.t_req", A_req / b, "см")
    least = max(10 * t_req, 20, 0 if p.platform else p["girder.t_f"])
    p.choose(within(thicknesses(p), least), lambda t: _check_rib(p, b, t), among=2)
    p.size("rib.a", p.any((15, 20, 25, 30) if p.platform else (15, 20)), "мм")


def _check_rib(p, b, t):
    Ry, t_w, t = p["girder.Ry"], p["girder.t_w"] / 10, p.size("rib.t", t, "мм") / 10
    s = p.write("rib.s", 0.65 * t_w * sqrt(E / Ry), "см")
    A = p.write("rib.A", b * t + s * t_w, "см²")
    I = p.write("rib.I", t * b**3 / 12 + s * t_w**3 / 12, "см⁴")
    i = p.write("rib.i", sqrt(I / A), "см")
    factor = phi(p, "rib.phi", p.write("rib.lambda", p["girder.h_w"] / i), Ry, "c")
    p.check("rib.buckling", p.write("rib.sigma", 10 * p["girder.Q"] / (factor * A), "МПа"), Ry)
