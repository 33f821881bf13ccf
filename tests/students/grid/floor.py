"""Chapters 1 to 3: both layouts, and the lighter of them."""

from math import pi
from typing import NamedTuple

from tests.students.grid.desk import (
    I_BEAMS,
    LEGS,
    STRESS,
    E,
    Shape,
    least_leg,
    plates,
    read,
    rounded,
    settle,
    steel,
    weld_strength,
)

E_1 = 22600


class Beam(NamedTuple):
    id: str
    shape: Shape
    step: float  # m
    q: float  # kN/m


class Layout(NamedTuple):
    type: str
    mass: float  # kg/m²
    t_deck: int
    tiers: float  # the depth of all its beams, cm
    beam: Beam  # the one that rests on the girder


def floor(pencil, inputs):
    Ry = pencil.figure("beam.Ry", steel(inputs["beam.steel"], "shape", 20).Ry, STRESS)
    layouts = _normal(pencil, inputs, Ry), _complex(pencil, inputs, Ry)
    lighter = min(layouts, key=lambda layout: layout.mass)
    pencil.size("layout.type", lighter.type)
    return lighter


def _normal(pencil, inputs, Ry):
    step = _step(pencil, "beam", inputs["bay.L"], range(2, 40, 2), 0.6, 1.6)
    t, _, beam = _decked(pencil, inputs, "deck", "beam", step, inputs["bay.B"], Ry)
    mass = pencil.write("layout.mass", 7.85 * t + beam.shape.mass / step, "кг/м²")
    return Layout("normal", mass, t, beam.shape.h, beam)


def _complex(pencil, inputs, Ry):
    """3.3, 3.4. The auxiliary beams stand close enough for a rolled shape to serve."""
    widest = I_BEAMS[-1].W_x * Ry / 100 / (1.25 * inputs["load.p"] * inputs["bay.B"] ** 2 / 8)
    l_1 = _step(pencil, "aux", inputs["bay.L"], range(2, 12, 2), 2, min(widest, 5))
    step = _step(pencil, "beam2", inputs["bay.B"], range(2, 15), 0.6, 1.6)
    t, g, beam = _decked(pencil, inputs, "deck2", "beam2", step, l_1, Ry)
    g += beam.shape.mass * 9.81e-3 / step
    aux = _rolled(pencil, "aux", inputs["load.p"], g, l_1, inputs["bay.B"], Ry)
    mass = 7.85 * t + beam.shape.mass / step + aux.shape.mass / l_1
    mass = pencil.write("layout.mass2", mass, "кг/м²")
    return Layout("complex", mass, t, beam.shape.h + aux.shape.h, aux)


def _step(pencil, id, length, counts, least, most):
    counts = (n for n in counts if least <= length / n <= most)
    n = pencil.size(f"{id}.n", pencil.pick(counts, among=8), "шт.")
    return pencil.write(f"{id}.a", length / n, "м")


def _decked(pencil, inputs, deck, id, step, span, Ry):
    """2.1, 2.2: a deck, the beams under it, and the welds between them."""
    p = inputs["load.p"]
    n_0 = pencil.write(f"{deck}.n_0", read("deflection_limits", "n_0", step))
    ratio = rounded(4 * n_0 / 15 * (1 + 72 * E_1 / (n_0**4 * p / 1e4)))
    t_req = pencil.write(f"{deck}.t_req", 100 * step / ratio, "см")
    t = pencil.size(f"{deck}.t", pencil.pick(plates(10 * t_req), among=2), "мм")
    H = pencil.write(f"{deck}.H", 1.2 * pi**2 / 4 / n_0**2 * E_1 * t / 10, "кН/см")
    strength = weld_strength(steel(inputs["deck.steel"], "plate", 20))
    k_req = pencil.write(f"{deck}.k_f_req", H / strength, "см")
    g = pencil.write(f"{deck}.g_n", 78.5 * t / 1000, "кН/м²")
    beam = _rolled(pencil, id, p, g, step, span, Ry)
    least = max(10 * k_req, least_leg(max(t, 10 * beam.shape.t_f)))
    pencil.size(f"{deck}.k_f", pencil.pick((k for k in LEGS if k >= least), among=1), "мм")
    return t, g, beam


def _rolled(pencil, id, p, g, step, span, Ry):
    """3.1 to 3.10."""
    q_n = pencil.write(f"{id}.q_n", (p + g) * step, "кН/м")
    q = pencil.write(f"{id}.q", (1.2 * p + 1.05 * g) * step, "кН/м")
    M = 100 * pencil.write(f"{id}.M", q * span**2 / 8, "кН·м")
    W_req = pencil.write(f"{id}.W_req", M / (1.12 * Ry), "см³")
    n_0 = pencil.write(f"{id}.n_0", read("deflection_limits", "n_0", span))
    f_u = pencil.write(f"{id}.f_u", 100 * span / n_0, "см")

    def attempt(pencil, shape):
        pencil.size(f"{id}.profile", shape.name)
        W = pencil.figure(f"{id}.Wx", shape.W_x, "см³")
        I = pencil.figure(f"{id}.Ix", shape.I_x, "см⁴")
        pencil.figure(f"{id}.m_1", shape.mass, "кг/м")
        web = shape.t_w * (shape.h - 2 * shape.t_f)
        ratio = pencil.write(f"{id}.area_ratio", shape.b * shape.t_f / web)
        c_1 = pencil.write(f"{id}.c_x", read("plastic_reserve", "c_x", ratio))
        sigma = pencil.write(f"{id}.sigma", M / (c_1 * W), STRESS)
        f = pencil.write(f"{id}.f", 5 * q_n / 100 * (100 * span) ** 4 / (384 * E * I), "см")
        strong = pencil.write(f"{id}.bending", sigma, STRESS) <= Ry
        stiff = pencil.write(f"{id}.deflection", f, "см") <= f_u
        return strong and stiff and Beam(id, shape, step, q)

    return settle(pencil, (shape for shape in I_BEAMS if shape.W_x >= W_req), attempt, among=2)
