"""The base and the head of a column. Sizes are in mm."""

import math
from typing import NamedTuple

from calc.drawing import Drawing, Pen, Point, View, fitted, signs
from calc.drawing.geometry import mirrored, rectangle
from calc.members.column.figures.outlines import Branches, Outline, Solid
from calc.worksheet import verbatim

ANCHOR_HOLE = 40
_ANCHOR_ROOM = 60  # the least overhang of the plate that takes an anchor bolt


class BaseSizes(NamedTuple):
    B: float
    L: float
    t: float
    t_traverse: float
    h_traverse: float
    leg: float
    diaphragms: int
    h_diaphragm: float


class HeadSizes(NamedTuple):
    L: float
    B: float
    t: float
    t_rib: float
    h_rib: float
    leg: float
    plate_leg: float
    t_insert: float  # of what replaces the web beside the rib, or 0
    t_shelf: float  # of the horizontal ribs, or 0
    l_rib: float  # of the upright rib, or of the two together
    hole: float  # for each of the four bolts that fix the girders
    gauge: float  # between those holes, across a girder
    batten: tuple[float, float] | None  # the depth and thickness of those under the plate


def base_plan(shaft: Outline, s: BaseSizes, zoom: float = 1) -> View:
    """The base from the traverse's side, above its plan. Returns the plan's view."""
    end, top = s.L / 2, s.t + s.h_traverse
    side = fitted((s.L, 100), (s.B + top, 92), zoom=zoom)
    shoulder = min(shaft.outer + side.real(2), end)
    low = s.t + (s.h_traverse / 3 if end - shoulder > side.real(4) else s.h_traverse)
    side.box(-end, 0, end, s.t)
    traverse: list[Point] = [(end, s.t), (end, low), (shoulder, top)]
    side.outline(traverse + mirrored(reversed(traverse)))
    shaft.face(side, s.t, top, Pen.HIDDEN)
    shaft.face(side, top, top + side.real(6))
    signs.break_line(side, (-shaft.outer, top + side.real(6)), (shaft.outer, top + side.real(6)))
    side.height((-end, s.t), (-end, 0), -end, -8)
    side.height((-end, s.t), (-shoulder, top), -end, -8)
    reach = (end - shaft.outer) / side.scale + 6
    signs.weld_note(side, (shaft.outer, top - s.h_traverse / 5), s.leg, s.h_traverse, reach, 8)
    side.leader(
        (end * 0.9, s.t + s.h_traverse / 6),
        signs.plate(s.h_traverse, s.t_traverse),
        end * 0.1 / side.scale + 6,
        -3,
    )

    half, face = s.B / 2, shaft.depth / 2
    plan = side.under(16, half)
    plan.box(-end, -half, end, half)
    shaft.cut(plan)
    for sign in (1, -1):
        plan.cut_face(
            rectangle(-end, sign * face, end, sign * (face + s.t_traverse)), mirrored=True
        )
    for i in range(s.diaphragms):
        x = shaft.inside * ((i + 1) / (s.diaphragms + 1) - 0.5)
        plan.cut_face(rectangle(x - 5, -face, x + 5, face))
    plan.width((-shaft.b / 2, -face), (shaft.b / 2, -face), -half, -7)
    plan.height((-end, -face), (-end, face), -end, -8)
    x, y, hole = _anchor(shaft, s)
    for sign in (1, -1):
        signs.hole(plan, (sign * x, sign * y), hole)
    if x:
        plan.width((-x, -y), (x, y), -half, -14)
    if y:
        plan.height((-x, -y), (x, y), -end, -15)
    plan.width((-end, -half), (end, -half), -half, -21 if x else -14)
    plan.height((-end, -half), (-end, half), -end, -22 if y else -15)
    return plan


def _anchor(shaft: Outline, s: BaseSizes) -> tuple[float, float, float]:
    """The x, y and diameter of one anchor bolt's hole. The other is opposite it."""
    face, beyond = shaft.depth / 2, (s.L - shaft.b) / 2
    if beyond >= _ANCHOR_ROOM or isinstance(shaft, Branches):
        return (s.L - beyond) / 2, 0, min(ANCHOR_HOLE, face)
    if (overhang := s.B / 2 - face - s.t_traverse) >= _ANCHOR_ROOM:
        return 0, (s.B - overhang) / 2, ANCHOR_HOLE
    # With no room outside the shaft, they stand beside the web.
    x = shaft.inside / 2 * s.diaphragms / (s.diaphragms + 1)
    return round(x), round(face / 2), min(ANCHOR_HOLE, face / 2)


def base(shaft: Outline, s: BaseSizes, panels: tuple[int, int]) -> Drawing:
    """With the panels of its plate numbered. `panels` are those held on three sides and on four."""
    three, four = (verbatim("{n}", n=n) for n in panels)
    plan, end, half, face = base_plan(shaft, s), s.L / 2, s.B / 2, shaft.depth / 2
    plan.leader(
        (end / 2, (half + face + s.t_traverse) / 2),
        verbatim("1"),
        4,
        (half - face) / 2 / plan.scale + 4,
    )
    beyond = (end + shaft.b / 2) / 2
    plan.leader((beyond, face * 0.6), three, (end - beyond) / plan.scale + 4, 2)
    x = shaft.inside / 2 * (s.diaphragms + 0.6) / (s.diaphragms + 1)
    plan.leader((x, -face * 0.6), four, (end - x) / plan.scale + 4, -4)
    return plan.drawing


def head(shaft: Outline, s: HeadSizes, zoom: float = 1) -> Drawing:
    """The top of the shaft is at y = 0."""
    if isinstance(shaft, Solid):
        return _solid_head(shaft, s, zoom)
    return _head_of_branches(shaft, s, zoom)


def _head_of_branches(shaft: Branches, s: HeadSizes, zoom: float) -> Drawing:
    """Cut along the rib, and cut across it."""
    p, clear = shaft.profile, shaft.inside / 2
    along = fitted((s.L + s.B, 92), (s.h_rib, 55), zoom=zoom)
    bottom, web_top = -s.h_rib - along.real(12 if s.t_shelf else 7), -s.h_rib if s.t_insert else 0
    along.cut_face(rectangle(-s.L / 2, 0, s.L / 2, s.t))
    along.box(-clear, -s.h_rib, clear, 0)
    for sign in (1, -1):
        web = rectangle(sign * clear, bottom, sign * (clear + p.t_w), web_top)
        along.cut_face(web, mirrored=True)
        if s.t_insert:  # flush with the web inside, so that the rib keeps its width
            along.cut_face(rectangle(sign * clear, web_top, sign * (clear + s.t_insert), 0))
        along.line((sign * shaft.outer, bottom), (sign * shaft.outer, 0))
        along.line((sign * shaft.inner, bottom), (sign * shaft.inner, -s.h_rib - s.t_shelf))
    if s.t_shelf:
        along.cut_face(rectangle(-clear, -s.h_rib - s.t_shelf, clear, -s.h_rib))
    signs.seam(along, (-clear, 0), (-clear, -s.h_rib))
    signs.seam(along, (clear, -s.h_rib), (clear, 0))
    _head_view(along, s, s.L, shaft.outer, shaft.b, bottom, s.gauge)
    along.height((-s.L / 2, 0), (-clear, -s.h_rib), -s.L / 2, -7)
    along.height((-s.L / 2, 0), (-s.L / 2, s.t), -s.L / 2, -7)
    signs.weld_note(
        along, (clear, -s.h_rib / 2), s.leg, s.h_rib, (s.L / 2 - clear) / along.scale + 2, -4
    )

    across = along.next_to(5, -s.B / 2)
    across.cut_face(rectangle(-s.B / 2, 0, s.B / 2, s.t))
    across.cut_face(rectangle(-s.t_rib / 2, -s.h_rib, s.t_rib / 2, 0), mirrored=True)
    for x in (p.h / 2, p.h / 2 - p.t_f, p.t_f - p.h / 2, -p.h / 2):
        across.line((x, bottom), (x, 0))
    if s.batten:
        depth, t = s.batten
        for sign in (1, -1):
            across.cut_face(rectangle(sign * p.h / 2, max(-depth, bottom), sign * (p.h / 2 + t), 0))
    _head_view(across, s, s.B, p.h / 2, p.h, bottom, _along_girders(p.h))
    _beside_rib(across, shaft, s, s.B)
    across.leader((0, -s.h_rib / 2), signs.plate(s.h_rib, s.t_rib), s.B / 2 / across.scale + 2, -4)
    return along.drawing


def _solid_head(shaft: Solid, s: HeadSizes, zoom: float) -> Drawing:
    """Cut along the two ribs, and seen from the side."""
    p = shaft.plates
    along = fitted((s.L + s.B, 92), (s.h_rib, 55), zoom=zoom)
    bottom, tip = -s.h_rib - along.real(12 if s.t_shelf else 7), p.b_f / 2
    face, width = (s.t_insert or p.t_w) / 2, s.l_rib / 2
    along.cut_face(rectangle(-s.B / 2, 0, s.B / 2, s.t))
    web_top = -s.h_rib if s.t_insert else 0
    along.cut_face(rectangle(-p.t_w / 2, bottom, p.t_w / 2, web_top), mirrored=True)
    if s.t_insert:
        along.cut_face(rectangle(-face, web_top, face, 0))
    for sign in (1, -1):
        along.box(sign * face, -s.h_rib, sign * (face + width), 0)
        along.line((sign * tip, bottom), (sign * tip, -s.h_rib))
        if s.t_shelf:
            along.cut_face(rectangle(sign * p.t_w / 2, -s.h_rib - s.t_shelf, sign * tip, -s.h_rib))
    signs.seam(along, (face, 0), (face, -s.h_rib))
    signs.seam(along, (-face, -s.h_rib), (-face, 0))
    _head_view(along, s, s.B, tip, p.b_f, bottom, s.gauge)
    along.heights((-s.h_rib, 0, s.t), -s.B / 2, -7)
    signs.weld_note(along, (face, -s.h_rib / 2), s.leg, s.h_rib, s.B / 2 / along.scale + 2, -4)
    side = along.next_to(5, -s.L / 2)
    side.box(-s.L / 2, 0, s.L / 2, s.t)
    side.box(-s.t_rib / 2, -s.h_rib, s.t_rib / 2, 0)
    shaft.face(side, bottom, 0)
    _head_view(side, s, s.L, shaft.outer, p.h, bottom, _along_girders(p.h))
    _beside_rib(side, shaft, s, s.L)
    side.leader((0, -s.h_rib / 2), signs.plate(s.h_rib, s.t_rib), s.L / 2 / side.scale + 2, -4)
    return along.drawing


def _beside_rib(view: View, shaft: Outline, s: HeadSizes, plate: float) -> None:
    """In the view that faces the web: its insert, the horizontal rib, and the plate's weld."""
    half = shaft.between_flanges / 2
    width, reach = math.floor(2 * half), (plate / 2 - half / 2) / view.scale + 2
    if s.t_insert:
        view.line((-half, -s.h_rib), (half, -s.h_rib))
        view.leader((half / 2, -s.h_rib / 2), signs.plate(width, s.t_insert), reach, 4)
    if s.t_shelf:
        view.box(-half, -s.h_rib - s.t_shelf, half, -s.h_rib)
        shelf = signs.plate(
            round(shaft.rib_length / (2 if isinstance(shaft, Solid) else 1)), s.t_shelf
        )
        view.leader((half / 2, -s.h_rib - s.t_shelf), shelf, reach, -7)
    signs.weld_note(view, (half, 0), s.plate_leg, None, (plate / 2 - half) / view.scale + 2, 5)


def _along_girders(shaft: float) -> float:
    """Between the holes for the two girders: past their support ribs, and within the shaft."""
    return 10 * round(shaft / 15)


def _head_view(
    view: View, s: HeadSizes, plate: float, outer: float, size: float, bottom: float, holes: float
) -> None:
    """The break under a view of the head, the plate's holes, and the sizes of plate and shaft."""
    for x in (-holes / 2, holes / 2):
        view.box(x - s.hole / 2, 0, x + s.hole / 2, s.t, Pen.HIDDEN)
    view.width((-holes / 2, 0), (holes / 2, 0), s.t, 6)
    signs.break_line(view, (-outer, bottom), (outer, bottom))
    view.width((-plate / 2, s.t), (plate / 2, s.t), s.t, 13)
    view.width((-size / 2, bottom), (size / 2, bottom), bottom, -8)
