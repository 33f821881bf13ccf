"""The column's shaft: battened (5.2), or laced or solid (3.2 and 3.3 of `girder`)."""

from math import hypot, radians, sqrt, tan

from tests.students.floors.paper import require, up, within
from tests.students.floors.tables import E, phi, plates, profile, profiles, steel, thicknesses
from tests.students.pencil import table


def scheme(p):
    """5.1."""
    p.write("column.N", 2 * p["girder.Q"], "кН")
    beam = 10 * profile(p["beam.profile"]).h if p["bay.joint"] == "stacked" else 0
    unit, mm = ("мм", 1) if p.platform else ("м", 1000)
    h0 = p.write("bay.h0", (10 * p["girder.h"] + beam + p["deck.t"]) / mm, unit) * mm
    l_c = 1000 * (p["bay.H"] + p["base.depth"]) - (h0 + p["rib.a"])
    p.write("column.l_ef", p.write("column.l_c", l_c / mm, unit), unit)


def _length(p, id="column.l_ef"):
    """In cm."""
    return p[id] / 10 if p.platform else p[id] * 100


def _first_trial(p, slendernesses, Ry):
    p.figure("column.Ry", Ry, "МПа")
    slenderness = p.size("column.lambda_0", p.any(slendernesses))
    factor = phi(p, "column.phi_0", slenderness, Ry)
    p.write("column.A_req", 10 * p["column.N"] / (factor * Ry), "см²")
    p.write("column.i_req", _length(p) / slenderness, "см")


def _buckling(p, axis, slenderness):
    factor = phi(p, f"column.phi_{axis}", slenderness, p["column.Ry"])
    sigma = p.write(f"column.sigma_{axis}", 10 * p["column.N"] / (factor * p["column.A"]), "МПа")
    p.check(f"column.buckling_{axis}", sigma, p["column.Ry"])
    return factor


def _slenderness_limit(p, factor, slenderness):
    alpha = 10 * p["column.N"] / (factor * p["column.A"] * p["column.Ry"])
    limit = 180 - 60 * p.write("column.alpha", max(alpha, 0.5))
    if not p.platform:
        limit = min(p.write("column.lambda_u0", limit), 120)
    require(slenderness <= p.write("column.lambda_u", limit))


def _material_axis(p):
    """5.2.1."""
    _first_trial(p, (50, 60, 70, 80), p["column.Ry0"])

    def trial(name):
        branch = profile(p.size("column.profile", name))
        p.figure("column.A_b", branch.A, "см²")
        p.figure("column.ix", branch.i_x, "см")
        p.figure("column.I_b", branch.I_y, "см⁴")
        p.figure("column.i_b", branch.i_y, "см")
        p.write("column.A", 2 * branch.A, "см²")
        slenderness = p.write("column.lambda_x", _length(p) / branch.i_x)
        require(slenderness <= 120)
        _buckling(p, "x", slenderness)
        return branch

    rolled = profiles(p.any(("channels", "channels", "i_beams_tapered")))
    near = [branch.name for branch in rolled if 2 * branch.A >= 0.75 * p["column.A_req"]]
    return p.choose(near, trial, among=2)


def _width(p, branch, lambda_y):
    """The width that makes the free axis as stable as the material one, in cm."""
    i_y = p.write("column.i_y_req", _length(p) / p.write("column.lambda_y_req", lambda_y), "см")
    b_req = p.write("column.b_req", i_y / (0.44 if branch.z_0 else 0.6), "см")
    # `platform` prints b - 2·b_f for I-beams too, though it substitutes one flange.
    flanges = branch.b * (2 if branch.z_0 or (p.trusting and p.platform) else 1)
    b = up(max(b_req, flanges + 10)) + p.any(range(4 + p.failures // 4))
    b = p.size("column.b", 10 * b, "мм") / 10
    p.write("column.gap", 10 * (b - flanges), "мм")
    return b


def battened(p):
    """5.2.2."""
    branch, lambda_x = _material_axis(p), p["column.lambda_x"]
    # The guide's 30 leaves little or nothing under the root for a stocky column.
    lambda_b0 = p.write("column.lambda_b0", 30 if lambda_x > 35 else lambda_x / sqrt(2))
    b = _width(p, branch, sqrt(lambda_x**2 - lambda_b0**2))

    d = p.size("batten.d", p.any(within(range(100, 900, 10), 5 * b, 8 * b)), "мм") / 10
    p.write("batten.length", p["column.gap"] + 2 * 50, "мм")
    t_min = p.write("batten.t_min", 10 * d / 50, "мм")
    t = p.size("batten.t", p.pick(within(thicknesses(p), t_min)), "мм") / 10
    I_s = p.write("batten.I", t * d**3 / 12, "см⁴")
    p.write("batten.W", t * d**2 / 6, "см³")
    longest = p.write("batten.l_b_max", lambda_b0 * branch.i_y, "см")
    l_b = p.size("batten.l_b", 5 * (int(longest // 5) - p.any((0, 0, 1, 2))), "см")
    l = p.write("batten.l", l_b + d, "см")
    c = p.write("column.c", b - 2 * (branch.z_0 or 0), "см")
    n = p.write("batten.stiffness", I_s * l / (branch.I_y * c), "", p.coarse(platform=1))

    I_y = p.write("column.I_y", 2 * (branch.I_y + branch.A * (c / 2) ** 2), "см⁴")
    i_y = p.write("column.i_y", sqrt(I_y / p["column.A"]), "см")
    lambda_y = p.write("column.lambda_y", _length(p) / i_y)
    lambda_b = p.write("column.lambda_b", l_b / branch.i_y)
    # The code's n is the inverse of the ratio that `platform` calls n.
    softness = 1 if n >= 5 else 0.82 * (1 + (n if p.trusting else 1 / n))
    lambda_ef = p.write("column.lambda_ef", sqrt(lambda_y**2 + softness * lambda_b**2))
    phi_x, phi_y = p["column.phi_x"], _buckling(p, "y", lambda_ef)
    # `platform` finds α from φx for both axes.
    factor = phi_x if p.trusting and p.platform else min(phi_x, phi_y)
    _slenderness_limit(p, factor, max(lambda_x, lambda_ef))
    _battens(p, d, l, c)


def _battens(p, d, l, c):
    """5.2.3."""
    Ry = p["column.Ry"]
    Q_fic = 7.15e-6 * (2330 - E / Ry) * p["column.N"] / p["column.phi_y"]
    Q_s = p.write("column.Q_s", p.write("column.Q_fic", Q_fic, "кН") / 2, "кН")
    F = p.write("batten.F", Q_s * l / c, "кН")
    M = p.write("batten.M", Q_s * l / 2, "кН·см")
    p.check("batten.bending", 10 * M / p["batten.W"], Ry)

    def weld(leg):
        k_f = p.size("batten.k_f", leg, "мм") / 10
        A_w = p.write("batten.A_w", 0.7 * k_f * d, "см²")
        W_w = p.write("batten.W_w", 0.7 * k_f * d**2 / 6, "см³")
        sigma = p.write("batten.sigma_w", 10 * M / W_w, "МПа")
        tau = p.write("batten.tau_shear", 10 * F / A_w, "МПа")
        p.check("batten.weld", p.write("batten.tau_w", hypot(sigma, tau), "МПа"), p["column.Rwf"])

    p.choose(range(6, p["batten.t"] + 1), weld)


def batten_layout(p):
    """5.5, and 3.4 of `girder`, whose formula for the clear distance drops the traverse."""
    d, traverse = p["batten.d"], p["traverse.h"]
    free = 10 * _length(p, "column.l_c") - traverse - p["base.t"] - p["head.t"]
    n_req = p.write("batten.n_req", free / (d + 10 * p["batten.l_b"]))
    n = p.figure("batten.n", up(n_req), "шт.")
    dropped = traverse if p.trusting and not p.platform else 0
    l_b = p.write("batten.l_b_final", (free + dropped) / n - d, "мм")
    if p.platform:
        l_b = p.write("batten.l_b_set", up(l_b, 10), "мм")
        p.write("batten.l_b_first", free - (n - 1) * l_b - n * d, "мм")


def laced(p):
    """3.2 of `girder`, which ends at the branch: it checks neither the free axis nor the lacing."""
    branch, lambda_x = _material_axis(p), p["column.lambda_x"]
    struts = p.size("lacing.scheme", p.any(("triangular", "triangular", "struts"))) == "struts"
    alpha = p.size("lacing.alpha", 45 if struts else p.any((50, 55, 60)), "°")
    name = p.size("lacing.profile", p.any(("L50x5", "L50x5", "L63x5", "L70x5")))
    angles = table("sections/tables/angles_equal.csv")
    angle = next(row for row in angles if row["designation"] == name)
    A_d = p.write("lacing.A_d", 2 * p.figure("lacing.A_1", float(angle["A_cm2"]), "см²"), "см²")
    p.figure("lacing.i_min", float(angle["imin_cm"]), "см")
    left = lambda_x**2 - 20 * p["column.A"] / A_d
    require(left > 0)
    b = _width(p, branch, sqrt(left))
    l = p.write("lacing.l", (1 if struts else 2) * b / tan(radians(alpha)), "см")
    require(p.write("column.lambda_b", l / branch.i_y) <= min(80, lambda_x))


def solid(p):
    """3.3 of `girder`."""
    _first_trial(p, (60, 65, 70, 75, 80), steel(p, p["column.steel"], "plate", 30).Ry)
    Ry, A_req = p["column.Ry"], p["column.A_req"]
    b_req = p.write("column.b_req", p["column.i_req"] / 0.24, "см")
    widths = within(plates("width"), 9 * b_req)
    b = p.size("column.b", p.pick(widths, 3 + p.failures // 4), "мм") / 10
    h = p.size("column.h", 10 * b + p.any((0, 0, 20, 40)), "мм") / 10
    t_f0 = p.write("column.t_f0", 0.4 * A_req / b, "см")

    def trial(t_f):
        t_f = p.size("column.t_f", t_f, "мм") / 10
        h_w = p.write("column.h_w", h - 2 * t_f, "см")
        t_w0 = p.write("column.t_w0", 0.2 * A_req / h_w, "см")
        webs = within(thicknesses(p), min(max(10 * t_w0, 8), 14), 14)
        p.choose(webs, lambda t_w: _check_solid(p, b, h, t_f, t_w, Ry), among=1)

    p.choose(within(thicknesses(p), max(9 * t_f0, 8), 40), trial, among=2)


def _check_solid(p, b, h, t_f, t_w, Ry):
    h_w, t_w = p["column.h_w"], p.size("column.t_w", t_w, "мм") / 10
    A = p.write("column.A", h_w * t_w + 2 * b * t_f, "см²")
    inertias = {"x": t_w * h_w**3 / 12 + b * t_f * (h - t_f) ** 2 / 2, "y": t_f * b**3 / 6}
    for axis, I in inertias.items():
        i = p.write(f"column.i_{axis}", sqrt(p.write(f"column.I_{axis}", I, "см⁴") / A), "см")
        p.write(f"column.lambda_{axis}", _length(p) / i)
    slenderness = p["column.lambda_y"]  # The greater, since h is not below b.
    _slenderness_limit(p, _buckling(p, "y", slenderness), slenderness)

    root = sqrt(E / Ry)
    reduced = max(p.write("column.lambda_bar", slenderness / root), 0.8)
    p.check("column.web_buckling", h_w / t_w, (0.36 + 0.8 * reduced) * root, "")
    b_ef = p.write("column.b_ef", (b - t_w) / 2, "см")
    p.check("column.flange_buckling", b_ef / t_f, (0.36 + 0.1 * min(reduced, 4)) * root, "")


SHAFTS = {"battened": battened, "laced": laced, "solid": solid}
