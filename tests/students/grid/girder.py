"""Sections 4.1 to 4.4: the girder's two sections and their strength."""

from math import sqrt
from typing import NamedTuple

from tests.students.grid.desk import (
    STRESS,
    THICKNESSES,
    WIDTHS,
    E,
    Steel,
    plates,
    read,
    rounded,
    settle,
    steel,
    up,
)


class Span(NamedTuple):
    L: float  # m
    B: float  # m
    q: float  # kN/m
    M: float  # kN·cm
    Q: float
    steel: Steel
    Rs: float


class Section(NamedTuple):
    h: float
    h_w: float
    t_w: float
    b_f: float
    t_f: float

    def inertia(self, b_f):
        """4.15, 4.19."""
        flanges = 2 * b_f * self.t_f * (self.h_w / 2 + self.t_f / 2) ** 2
        return self.t_w * self.h_w**3 / 12 + flanges


class Narrowed(NamedTuple):
    b_f: float
    I: float
    S_f: float
    x: float  # m


class Girder(NamedTuple):
    span: Span
    section: Section
    narrowed: Narrowed
    joint: str
    h_floor: float  # from the girder's underside to the top of the deck, cm


def girder(pencil, inputs, layout):
    span, q_n = _loads(pencil, inputs, layout)
    W_req = pencil.write("girder.W_req", span.M / span.steel.Ry, "см³")
    room = round(100 * (inputs["bay.H"] - inputs["bay.h_clear"]) - layout.t_deck / 10, 1)
    depths = _depths(pencil, span, q_n, W_req, room)
    allowance = pencil.pick((4, 5, 6))  # cm, for the two flanges
    trials = (section for h in depths for section in _sections(pencil, span, W_req, h, allowance))
    section = settle(
        pencil, trials, lambda pencil, trial: _midspan(pencil, span, layout, trial), among=1
    )
    least = max(section.h / 10, 18, section.b_f / 2)
    widths = (b for b in WIDTHS if least <= b / 10 < section.b_f)
    narrowed = settle(pencil, widths, lambda pencil, b: _narrow(pencil, span, section, b))
    level = "flush" if layout.type == "normal" else "lowered"
    joints = ("stacked", level) if section.h + layout.tiers <= room else (level,)
    joint = pencil.size("bay.joint", pencil.pick(joints))
    h_floor = section.h + layout.t_deck / 10 + (layout.tiers if joint == "stacked" else 0)
    return Girder(span, section, narrowed, joint, h_floor)


def _loads(pencil, inputs, layout):
    """4.1 to 4.4."""
    p, L, B = inputs["load.p"], inputs["bay.L"], inputs["bay.B"]
    metal = steel(inputs["girder.steel"], "plate", 40)
    Rs = pencil.write("girder.Rs", 0.58 * pencil.figure("girder.Ry", metal.Ry, STRESS), STRESS)
    g_floor = pencil.write("girder.g_floor", layout.mass * 9.81e-3, "кН/м²")
    own_share = pencil.pick((0.01, 0.015, 0.02))
    g = pencil.write("girder.g_n", g_floor + own_share * (p + g_floor), "кН/м²")
    q_n = pencil.write("girder.q_n", (p + g) * B, "кН/м")
    q = pencil.write("girder.q", (1.2 * p + 1.05 * g) * B, "кН/м")
    M = pencil.write("girder.M", q * L**2 / 8, "кН·м")
    Q = pencil.write("girder.Q", q * L / 2, "кН")
    return Span(L, B, q, 100 * M, Q, metal, Rs), q_n


def _depths(pencil, span, q_n, W_req, room):
    """4.6, 4.7: depths to try in turn, from one near the optimum that leaves the headroom if it can."""
    t_est = pencil.write("girder.t_w_est", 7 + 3 * span.L / 10, "мм")
    nearest = sorted(THICKNESSES, key=lambda t: abs(t - t_est))
    t_w = pencil.size("girder.t_w0", pencil.pick(nearest, among=2), "мм") / 10
    h_opt = pencil.write("girder.h_opt", 1.15 * sqrt(W_req / t_w), "см")
    n_0 = pencil.write("girder.n_0", read("deflection_limits", "n_0", span.L))
    h_min = 5 / 24 * span.steel.Ry * 100 * span.L * n_0 / E * q_n / span.q
    h_min = pencil.write("girder.h_min", h_min, "см")
    near = sorted(range(up(h_min, 10), 400, 10), key=lambda h: abs(h - h_opt))[:4]
    return range(pencil.pick([h for h in near if h <= room] or near), 400, 10)


def _sections(pencil, span, W_req, h, allowance):
    """4.8 to 4.14: sections of this depth, the lightest few of each web in no order."""
    Ry = span.steel.Ry
    rational = pencil.write("girder.t_w_rational", 7 + 3 * h / 100, "мм")
    by_shear = pencil.write("girder.t_w_shear", 1.5 * span.Q / (h * span.Rs), "см")
    by_buckling = pencil.write("girder.t_w_slender", h / 5.5 * sqrt(Ry / E), "см")
    I_req = pencil.write("girder.I_req", W_req * h / 2, "см⁴")
    # Under 4.14 the guide prints millimetres for centimetres.
    h_z = h - allowance / (20 if pencil.trusting else 2)
    webs = plates(max(rational - 1, 10 * by_shear, 10 * by_buckling, 8))
    for t_w in webs[pencil.pick((0, 1)) :][:3]:
        I_w = pencil.write("girder.I_w", t_w / 10 * (h - allowance) ** 3 / 12, "см⁴")
        I_f = pencil.write("girder.I_f_req", I_req - I_w, "см⁴")
        A_f = pencil.write("girder.A_f_req", 2 * I_f / h_z**2, "см²")
        flanges = sorted(
            (b * t, b, t)
            for t in plates(t_w, min(3 * t_w, 40))
            for b in WIDTHS
            if h / 6 <= b / 10 <= h / 3 and b * t / 100 >= A_f and b > WIDTHS[0]
        )
        lightest = flanges[:6]
        pencil.random.shuffle(lightest)
        for _, b, t in lightest + flanges[6:]:
            yield Section(h, h - t / 5, t_w / 10, b / 10, t / 10)


def _midspan(pencil, span, layout, section):
    """4.15 to 4.17, the flange's outstand, and table 8* of the code."""
    h, h_w, t_w, b_f, t_f = section
    for name, size in (("h", h), ("t_w", t_w), ("b_f", b_f), ("t_f", t_f)):
        pencil.size(f"girder.{name}", round(10 * size), "мм")
    pencil.figure("girder.h_w", h_w, "см")
    h_z = pencil.figure("girder.h_f", h - t_f, "см")
    root = sqrt(E / span.steel.Ry)
    b_ef = pencil.write("girder.b_ef", (b_f - t_w) / 2, "см")
    flat = pencil.write("girder.flange_buckling", b_ef / t_f) <= 0.5 * root
    I = pencil.write("girder.I_x", section.inertia(b_f), "см⁴")
    W = pencil.write("girder.W_x", 2 * I / h, "см³")
    sigma = pencil.write("girder.sigma", span.M / W, STRESS)
    strong = pencil.write("girder.bending", sigma, STRESS) <= span.steel.Ry
    k = max(b_f / t_f, 15)
    limit = rounded((0.41 + 0.0032 * k + (0.73 - 0.016 * k) * b_f / h_z) * root)
    braced = pencil.write("girder.stability", 100 * layout.beam.step / b_f) <= limit
    return flat and strong and braced and section


def _narrow(pencil, span, section, width):
    """4.18 to 4.23, and shear at the support."""
    h, h_w, t_w, _, t_f = section
    b = pencil.size("girder.b_f1", width, "мм") / 10
    I = pencil.write("girder.I_x1", section.inertia(b), "см⁴")
    W = pencil.write("girder.W1", 2 * I / h, "см³")
    M = pencil.write("girder.M1", W * span.steel.Ry / 100, "кН·м")
    root = sqrt(max(span.L**2 / 4 - 2 * M / span.q, 0))
    x = pencil.write("girder.x1", span.L / 2 - root, "м")
    sigma = pencil.write("girder.sigma1", 100 * M * h_w / (W * h), STRESS)
    Q = pencil.write("girder.Q1", span.q * (span.L / 2 - x), "кН")
    S_f = pencil.write("girder.S_f1", b * t_f * (h - t_f) / 2, "см³")
    tau = pencil.write("girder.tau1", Q * S_f / (I * t_w), STRESS)
    reduced = pencil.write("girder.sigma_red", sqrt(sigma**2 + 3 * tau**2), STRESS)
    strong = pencil.write("girder.reduced", reduced, STRESS) <= 1.15 * span.steel.Ry
    S = pencil.write("girder.S_1", S_f + t_w * h_w**2 / 8, "см³")
    tau = pencil.write("girder.tau", span.Q * S / (I * t_w), STRESS)
    holds = pencil.write("girder.shear", tau, STRESS) <= span.Rs
    return strong and holds and Narrowed(b, I, S_f, x)
