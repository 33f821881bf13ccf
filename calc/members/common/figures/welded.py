"""The section of a welded I-beam. Sizes are in mm."""

from typing import NamedTuple

from calc.drawing import Drawing, View, fitted, signs
from calc.drawing.geometry import rectangle
from calc.members.common.figures.rolled import axes


class Plates(NamedTuple):
    h: float
    t_w: float
    b_f: float
    t_f: float


def cut_through(view: View, p: Plates) -> None:
    """The section, with its centroid at the origin."""
    top, inner = p.h / 2, p.h / 2 - p.t_f
    view.cut_face(rectangle(-p.b_f / 2, inner, p.b_f / 2, top))
    view.cut_face(rectangle(-p.b_f / 2, -top, p.b_f / 2, -inner))
    view.cut_face(rectangle(-p.t_w / 2, -inner, p.t_w / 2, inner), mirrored=True)


def dimensioned(view: View, p: Plates) -> None:
    top, inner, tip = p.h / 2, p.h / 2 - p.t_f, p.b_f / 2
    cut_through(view, p)
    axes(view, tip, top)
    view.height((-tip, -inner), (-tip, inner), -tip, -9)
    view.height((-tip, -top), (-tip, top), -tip, -17)
    view.width((-tip, -top), (tip, -top), -top, -8)
    view.leader((tip * 0.8, top), signs.plate(p.b_f, p.t_f), 6, 4)
    reach = tip / view.scale + 4
    view.leader((p.t_w / 2, -inner * 0.4), signs.plate(2 * inner, p.t_w), reach, -4)


def welded_section(p: Plates) -> Drawing:
    view = fitted((p.h, 62), (p.b_f, 80))
    dimensioned(view, p)
    return view.drawing
