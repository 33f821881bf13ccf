"""Sections 4.5 to 4.8: the girder's web, and what is joined to it."""

from math import hypot, pi, sqrt
from typing import NamedTuple

from tests.students.grid.desk import (
    LEGS,
    STRESS,
    WIDTHS,
    E,
    least_leg,
    phi,
    plates,
    read,
    read_both_ways,
    rounded,
    settle,
    steel,
    up,
    weld_strength,
)
from tests.students.pencil import table


class Panel(NamedTuple):
    a: float
    x: float  # of its design section, m
    loaded: bool  # a beam stands there, with no stiffener under it


def stiffeners(pencil, girder, layout):
    """4.27 to 4.35. Returns their thickness, and the pressure F/l_ef of a beam between them."""
    h_w, t_w, step = girder.section.h_w, girder.section.t_w, layout.beam.step
    root = sqrt(girder.span.steel.Ry / E)
    slenderness = pencil.write("web.lambda_bar", h_w / t_w * root)
    b_req = pencil.write("stiffener.b_req", 10 * h_w / 30 + 40, "мм")
    b = pencil.size("stiffener.b", pencil.pick(range(up(b_req, 10), 400, 10)), "мм")
    t_req = pencil.write("stiffener.t_req", 2 * b * root, "мм")
    t = pencil.size("stiffener.t", pencil.pick(plates(t_req)), "мм")

    def attempt(pencil, spacing):
        every = pencil.size("stiffener.every", spacing[0])
        parts = pencil.size("stiffener.parts", spacing[1])
        a = pencil.write("stiffener.a", 100 * step * every / parts, "см")
        if a > (2 if slenderness > 3.2 else 2.5) * h_w:
            return None
        pressure = _pressure(pencil, girder, layout.beam) if every > 1 else 0
        panel = _panel(girder, step, a / 100, every)
        holds = _web_holds(pencil, girder, slenderness, panel, pressure)
        return holds and (t, pressure)

    sparse = layout.type == "normal" and girder.joint == "stacked" and step < 1.5
    spacings = [(3, 1), (2, 1)] * sparse + [(1, parts) for parts in range(1, 7)]
    return settle(pencil, spacings, attempt, among=2 if sparse or step > 2 else 1)


def _pressure(pencil, girder, beam):
    """The parts of 4.24."""
    F = pencil.write("girder.F", (beam.q + 1.05 * beam.shape.mass * 9.81e-3) * girder.span.B, "кН")
    return F / pencil.write("girder.l_ef", beam.shape.b + 2 * girder.section.t_f, "см")


def _panel(girder, step, a, every):
    """The panel nearest to the change of section whose design section has the narrow flanges."""
    right = (girder.span.L - step) / 2
    while right - a >= girder.narrowed.x:
        right -= a
    while True:
        length = min(a, right)
        loaded = every > 1 and right > step
        x = right - (step if loaded else min(length, girder.section.h_w / 100) / 2)
        if x <= girder.narrowed.x or right <= a:
            return Panel(rounded(100 * length), x, loaded)
        right -= a


def _web_holds(pencil, girder, slenderness, panel, pressure):
    """4.24, 4.25 and 4.28 to 4.35. The guide lets a stocky web go unchecked."""
    if not pressure and slenderness <= 3.5:
        return True
    span, (_, h_w, t_w, _, t_f), narrowed = girder.span, girder.section, girder.narrowed
    Ry = span.steel.Ry
    x = pencil.write("web.x", panel.x, "м")
    M = pencil.write("web.M", span.q * x * (span.L - x) / 2, "кН·м")
    Q = pencil.write("web.Q", span.q * (span.L / 2 - x), "кН")
    sigma = pencil.write("web.sigma", 100 * M * h_w / (2 * narrowed.I), STRESS)
    local = 0
    if pressure:
        local = pencil.write("girder.sigma_loc", pressure / t_w, STRESS)
        tau = pencil.write("girder.tau2", Q * narrowed.S_f / (narrowed.I * t_w), STRESS)
        reduced = sqrt(sigma**2 + local**2 - sigma * local + 3 * tau**2)
        reduced = pencil.write("girder.sigma_red_loc", reduced, STRESS)
        if pencil.write("girder.local", local, STRESS) > Ry:
            return False
        if pencil.write("girder.reduced_loc", reduced, STRESS) > 1.15 * Ry:
            return False
        if slenderness <= 2.5:
            return True
    tau = pencil.write("web.tau", Q / (t_w * h_w), STRESS)
    delta = float("inf")  # table 22: the deck is welded to the flange
    if girder.joint != "flush":
        delta = pencil.write("web.delta", 0.8 * narrowed.b_f / h_w * (t_f / t_w) ** 3)
    if panel.loaded:
        c, local_cr = _with_local(pencil, girder, panel.a, delta, local / sigma)
    else:
        c, local_cr = pencil.write("web.c_cr", read("web_c_cr", "c_cr", delta)), float("inf")
    sigma_cr = pencil.write("web.sigma_cr", c * Ry / slenderness**2, STRESS)
    d = pencil.figure("web.d", min(panel.a, h_w), "см")
    mu = pencil.write("web.mu", max(panel.a, h_w) / d)
    lambda_d = pencil.write("web.lambda_d", d / t_w * sqrt(Ry / E))
    tau_cr = pencil.write("web.tau_cr", 10.3 * (1 + 0.76 / mu**2) * span.Rs / lambda_d**2, STRESS)
    return (
        pencil.write("web.buckling", hypot(sigma / sigma_cr + local / local_cr, tau / tau_cr)) <= 1
    )


def _with_local(pencil, girder, a, delta, share):
    """4.33, 4.34: the factor of σ_cr, and σ_loc,cr."""
    h_w, t_w, Ry = girder.section.h_w, girder.section.t_w, girder.span.steel.Ry
    sides = pencil.write("web.sides", a / h_w)
    pressed = False
    if sides > 0.8:
        limit = pencil.write("web.local_limit", read_both_ways("web_local_limit", delta, sides))
        pressed = pencil.write("web.local_share", share) > limit
        a = min(a, 2 * h_w) if pressed else a / 2
    if pressed:
        c = pencil.write("web.c_2", read("web_c_2", "c_2", sides))
    else:
        c = pencil.write("web.c_cr", read("web_c_cr", "c_cr", delta))
    c_1 = pencil.write("web.c_1", read_both_ways("web_c_1", delta, a / h_w))
    lambda_a = pencil.write("web.lambda_a", a / t_w * sqrt(Ry / E))
    return c, pencil.write("web.sigma_loc_cr", c_1 * Ry / lambda_a**2, STRESS)


def flange_welds(pencil, girder, pressure):
    """4.36, 4.37."""
    T = pencil.write("girder.T", girder.span.Q * girder.narrowed.S_f / girder.narrowed.I, "кН/см")
    least = least_leg(round(10 * girder.section.t_f), "mechanised")
    pencil.figure("girder.k_f_min", least, "мм")

    def attempt(pencil, leg):
        betas = (0.9, 1.05) if leg <= 8 else (0.8, 1) if leg <= 12 else (0.7, 1)
        k_req = hypot(T, pressure) / (2 * weld_strength(girder.span.steel, betas))
        return 10 * pencil.write("girder.k_f_req", k_req, "см") <= pencil.size(
            "girder.k_f", leg, "мм"
        )

    settle(pencil, (leg for leg in LEGS if leg >= least), attempt, among=2)


def support_rib(pencil, girder):
    """4.38 to 4.41, for an end rib. Returns its width."""
    F, metal = girder.span.Q, girder.span.steel
    h_w, t_w = girder.section.h_w, girder.section.t_w
    root = sqrt(E / metal.Ry)
    Rp = pencil.figure("girder.Rp", metal.Rp, STRESS)

    def attempt(pencil, sizes):
        t = pencil.size("rib.t", sizes[0], "мм") / 10
        b_req = pencil.write("rib.b_req", F / (Rp * t), "см")
        b = pencil.size("rib.b", sizes[1], "мм") / 10
        if b < b_req or pencil.write("rib.outstand", b / (2 * t)) > 0.5 * root:
            return None
        bears = pencil.write("rib.bearing", F / (b * t), STRESS) <= Rp
        strip = pencil.write("rib.s", 0.65 * t_w * root, "см")
        A = pencil.write("rib.A", b * t + strip * t_w, "см²")
        I = pencil.write("rib.I", t * b**3 / 12, "см⁴")
        i = pencil.write("rib.i", sqrt(I / A), "см")
        factor = pencil.write("rib.phi", phi(pencil.write("rib.lambda", h_w / i), metal.Ry))
        sigma = pencil.write("rib.sigma", F / (factor * A), STRESS)
        return pencil.write("rib.buckling", sigma, STRESS) <= metal.Ry and bears and sizes

    widths = [b for b in WIDTHS if b / 10 <= girder.narrowed.b_f][-2:]
    t, b = settle(pencil, ((t, b) for t in plates(10 * t_w) for b in widths), attempt, among=5)
    k_req = rounded(F / (weld_strength(metal) * 2 * (h_w - 1)))
    least = max(10 * k_req, pencil.figure("rib.k_f_min", least_leg(t), "мм"))
    pencil.size("rib.k_f", pencil.pick(leg for leg in LEGS if least <= leg <= 12 * t_w), "мм")
    return b / 10


def bolts(pencil, inputs, girder, beam, t_stiffener):
    """4.42 to 4.44, and table 39 of the code."""
    F = pencil.write(f"{beam.id}.Q", beam.q * girder.span.B / 2, "кН")
    grades = {row["grade"]: int(row["Rbs"]) for row in table("norms/tables/snip_bolt_shear.csv")}
    Rbs = pencil.figure("joint.Rbs", grades[inputs["joint.grade"]] / 10, STRESS)
    Run = min(girder.span.steel.Run, steel(inputs["beam.steel"], "shape", 20).Run)
    Rbp = pencil.figure("joint.Rbp", read("snip_bolt_bearing", "B", 10 * Run) / 10, STRESS)
    t = pencil.figure("joint.t", min(beam.shape.t_w, t_stiffener / 10), "см")

    def attempt(pencil, diameter):
        d = pencil.size("joint.d", diameter, "мм") / 10
        shear = pencil.write("joint.N_bs", Rbs * 0.9 * pi * d**2 / 4, "кН")
        bearing = pencil.write("joint.N_bp", Rbp * 0.9 * d * t, "кН")
        N_b = pencil.write("joint.N_b", min(shear, bearing), "кН")
        n = pencil.size("joint.n", max(up(pencil.write("joint.n_req", 1.2 * F / N_b)), 2), "шт.")
        return (2.5 * (n - 1) + 2 * 2) * (d + 0.3) <= beam.shape.h - 2 * beam.shape.t_f

    settle(pencil, (20, 16, 24), attempt)
