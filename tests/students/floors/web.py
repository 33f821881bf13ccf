"""4.8: the stiffeners, and the web's panel at the change of section."""

from math import hypot, sqrt

from tests.students.floors.girder import moment_at, shear_at
from tests.students.floors.paper import require, up, within
from tests.students.floors.tables import E, between, thicknesses


def stiffeners(p):
    h_w, root = 10 * p["girder.h_w"], sqrt(p["girder.Ry"] / E)
    b_req = p.write("stiffener.b_req", h_w / 30 + 40, "мм")
    widest = max((p["girder.b_f1"] - p["girder.t_w"]) / 2, up(b_req, 10))
    b = p.size("stiffener.b", p.pick(within(range(50, 200, 10), b_req, widest)), "мм")
    t_req = p.write("stiffener.t_req", 2 * b * root, "мм")
    p.size("stiffener.t", p.pick(within(thicknesses(p), t_req), 2), "мм")
    slenderness = p.write("web.lambda_bar", h_w / p["girder.t_w"] * root, "", p.coarse(platform=1))
    longest = (2 if slenderness > 3.2 else 2.5) * h_w
    parts = p.size("stiffener.parts", up(1000 * p["beam.a"] / longest))
    p.write("stiffener.a", 1000 * p["beam.a"] / parts, "мм")


def panel(p):
    """`girder` does not check a stocky web."""
    if not p.platform and p["web.lambda_bar"] <= 3.2:
        return
    Ry, t_w, h_w, a = p["girder.Ry"], p["girder.t_w"], 10 * p["girder.h_w"], p["stiffener.a"]
    d = p.write("web.d", min(a, h_w), "мм")
    M, Q = _mean_forces(p, d)
    sigma = p.write("web.sigma", M * 100 * h_w / (2 * p["girder.I_x1"]), "МПа")
    tau = p.write("web.tau", 1000 * Q / (t_w * h_w), "МПа")

    c_cr = 35.5
    if p["bay.joint"] == "stacked":
        delta = p.write("web.delta", 0.8 * p["girder.b_f"] / h_w * (p["girder.t_f"] / t_w) ** 3)
        c_cr = between("web_c_cr", "delta", delta, "c_cr")
    c_cr = p.write("web.c_cr", c_cr)
    lambda_d = p.write("web.lambda_d", d / t_w * sqrt(Ry / E), "", p.coarse(platform=1))
    # Both guides say "the longer side over the shorter", and print h_ef/d.
    mu = p.write("web.mu", (h_w if p.trusting else max(a, h_w)) / d)
    slenderness = lambda_d if p.platform and p.trusting else p["web.lambda_bar"]
    sigma_cr = p.write("web.sigma_cr", c_cr * Ry / slenderness**2, "МПа")
    tau_cr = p.write("web.tau_cr", 10.3 * (1 + 0.76 / mu**2) * p["girder.Rs"] / lambda_d**2, "МПа")
    ratio = hypot(sigma / sigma_cr, tau / tau_cr)
    require(p.write("web.buckling", ratio, "", p.coarse(girder=2)) <= 1)


def _mean_forces(p, d):
    """The panel is read off a drawing, on which the first beam is half a step from the support."""
    step = p["bay.L"] / p["beam.n"]
    x = step / 2 + up(p["girder.x1"] - step / 2, step / p["stiffener.parts"])
    right = p.write("web.x_right", 1000 * x, "мм") / 1000
    left = p.write("web.x_left", max(1000 * right - d, 0), "мм") / 1000
    sides = {"left": left, "right": right}
    M = sum(p.write(f"web.M_{side}", moment_at(p, x), "кН·м") for side, x in sides.items())
    Q = sum(p.write(f"web.Q_{side}", shear_at(p, x), "кН") for side, x in sides.items())
    return p.write("web.M", M / 2, "кН·м"), p.write("web.Q", Q / 2, "кН")
