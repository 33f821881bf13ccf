"""Outlines of rolled sections."""

from calc.drawing import Point
from calc.drawing.geometry import arc, mirrored
from calc.sections.angles import Angle
from calc.sections.beams import Profile


def angle_outline(angle: Angle) -> list[Point]:
    """With the heel at the origin and the wide leg upright."""
    t, r, toe = angle.t, angle.r, min(angle.r_toe, angle.t)
    return [
        (0, 0),
        (angle.b, 0),
        *arc((angle.b - toe, t - toe), toe, 0, 90),
        *arc((t + r, t + r), r, 270, 180),
        *arc((t - toe, angle.B - toe), toe, 0, 90),
        (0, angle.B),
    ]


def beam_outline(p: Profile) -> list[Point]:
    """With the centroid at the origin."""
    top, inner, root = p.h / 2, p.h / 2 - p.t_f, p.t_w / 2 + p.R
    upper = [*arc((root, inner - p.R), p.R, 180, 90), (p.b_f / 2, inner), (p.b_f / 2, top)]
    right = [(x, -y) for x, y in reversed(upper)] + upper
    return right + mirrored(reversed(right))


def channel_outline(p: Profile) -> list[Point]:
    """With the middle of its back at the origin, and its toes to the right."""
    top, inner = p.h / 2, p.h / 2 - p.t_f
    upper = [*arc((p.t_w + p.R, inner - p.R), p.R, 180, 90), (p.b_f, inner), (p.b_f, top), (0, top)]
    return [(x, -y) for x, y in reversed(upper)] + upper
