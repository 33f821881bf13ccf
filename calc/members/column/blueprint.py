"""A column on the blueprints. Heights are from the underside of its base plate."""

from itertools import pairwise

from calc.drawing import Drawing, Pen, Point, View, fitted, signs
from calc.drawing.geometry import mirrored
from calc.members.column.figures import shafts
from calc.members.column.figures.ends import base_plan
from calc.members.column.figures.outlines import Solid
from calc.members.column.figures.shafts import Along, BattenRow, Lacing, Stiffeners
from calc.members.column.parts import stiffener
from calc.members.column.task import Column
from calc.members.common.shipping_marks import Mark, Schedule


def column_from_sides(
    column: Column, c: Along, base_level: float, of: Mark, schedule: Schedule, cut: str, zoom: float
) -> Drawing:
    """From the traverse's side, and from the flange's."""
    shaft, (_mass, infill, diaphragms) = column.shaft.outline, column.detail
    foot, head = column.base.sizes, column.head.sizes
    front = fitted((c.length, 150), (foot.L + foot.B, 60), zoom=zoom)
    end, shoulder = foot.L / 2, min(shaft.outer + 20, foot.L / 2)
    front.box(-end, 0, end, foot.t)
    low = foot.t + foot.h_traverse / 3 if end - shoulder > 40 else c.foot
    traverse: list[Point] = [(end, foot.t), (end, low), (shoulder, c.foot)]
    front.outline(traverse + mirrored(reversed(traverse)))
    front.box(-head.L / 2, c.top, head.L / 2, c.length)
    shaft.face(front, c.foot, c.top, Pen.THIN)
    for x in (shaft.outer, -shaft.outer):
        front.line((x, c.foot), (x, c.top))
    match infill:
        case BattenRow():
            stops, on_infill = _battens(front, c, infill)
        case Lacing():
            stops, on_infill = _lacing(front, c, shaft.b, infill)
            for y, _x in infill.strutted(c, shaft.b)[-1:]:
                schedule.point_out(front, of, "strut", (0, y), 330)
        case Stiffeners():
            stops, on_infill = _stiffeners(front, c, shaft.inner, infill)
    front.chain((0, c.foot, *stops, c.top, c.length), -c.edge, -8, vertical=True)
    front.height((-end, 0), (-head.L / 2, c.length), -c.edge, -24)
    front.width((-end, 0), (end, 0), 0, -15)
    y = c.foot + (c.top - c.foot) * 0.27
    signs.cutting_plane(
        front,
        ((-shaft.outer, y), (shaft.outer, y)),
        cut,
        ((c.edge - shaft.outer) / front.scale + 14, 3),
    )
    for key, point in (
        ("infill", on_infill),
        ("web", (0, c.length * 0.6)),
        ("flange", (shaft.outer, c.length * 0.8)),
        ("head", (head.L * 0.4, c.length)),
        ("traverse", (shoulder * 0.6, c.foot - foot.h_traverse / 3)),
    ):
        schedule.point_out(front, of, key, point, 30)

    half, wide = shaft.depth / 2, max(foot.B, head.B) / 2
    side = front.next_to(16, -wide)
    side.box(-foot.B / 2, 0, foot.B / 2, foot.t)
    side.box(-head.B / 2, c.top, head.B / 2, c.length)
    side.box(-half, foot.t, half, c.top)
    for sign in (1, -1):
        side.box(sign * half, foot.t, sign * (half + foot.t_traverse), c.foot)
        if isinstance(infill, BattenRow):
            for y in (y for y in infill.starts(c) if y >= c.foot):
                side.box(sign * half, y, sign * (half + infill.t), y + infill.depth)
    rib = half if isinstance(shaft, Solid) else head.t_rib / 2
    side.box(-rib, c.top - head.h_rib, rib, c.top, Pen.HIDDEN)
    under_rib, clear = c.top - head.h_rib, min(shaft.between_flanges / 2, half)
    if head.t_insert and isinstance(shaft, Solid):
        front.line((-shaft.inner, under_rib), (shaft.inner, under_rib))
        schedule.point_out(front, of, "insert", (shaft.inner / 2, under_rib + head.h_rib / 3), 330)
    elif head.t_insert:
        side.box(-clear, under_rib, clear, c.top)
        schedule.point_out(side, of, "insert", (clear / 2, c.top - head.h_rib * 0.2), 30)
    if head.t_shelf:
        side.box(-clear, under_rib - head.t_shelf, clear, under_rib, Pen.HIDDEN)
        schedule.point_out(side, of, "shelf", (clear / 2, under_rib - head.t_shelf), 300)
    for y in shafts.evenly(c, diaphragms):
        side.line((-half, y), (half, y), pen=Pen.HIDDEN)
    if diaphragms:
        side.chain((0, c.foot, *shafts.evenly(c, diaphragms), c.top), wide, 9, vertical=True)
        schedule.point_out(side, of, "diaphragm", (0, shafts.evenly(c, diaphragms)[-1]), 150)
    side.width((-foot.B / 2, 0), (foot.B / 2, 0), 0, -15)
    schedule.point_out(side, of, "rib", (0, c.top - head.h_rib * 0.7), 330)
    schedule.point_out(side, of, "base", (-foot.B * 0.45, foot.t), 120)
    signs.levels(side, wide, 16, ((0, base_level), (c.length, base_level + c.length)))
    return front.drawing


def _battens(view: View, c: Along, row: BattenRow) -> tuple[list[float], Point]:
    """Each kind of infill returns the stops of its chain of dimensions, and a point on it."""
    starts = [max(y, c.foot) for y in row.starts(c) if y + row.depth > c.foot]
    for y in starts:
        view.box(-row.length / 2, y, row.length / 2, min(y + row.depth, c.top))
    if not starts:
        return [], (0, c.top)
    middle = starts[len(starts) // 2] + row.depth / 2
    view.callout((row.length / 2, starts[len(starts) // 3] + row.depth / 2), row.leg, 30)
    return [y + row.depth for y in starts if y + row.depth <= c.top], (0, middle)


def _lacing(view: View, c: Along, b: float, bars: Lacing) -> tuple[list[float], Point]:
    nodes = [(x, y) for y, x in bars.nodes(c, b)]
    struts = [((x, y), (-x, y)) for y, x in bars.strutted(c, b)]
    for ends in (*pairwise(nodes), *struts):
        shafts.bar(view, *ends, bars.angle.B)
    return [y for _x, y in nodes], (0, nodes[len(nodes) // 2][1] - bars.rise / 2)


def _stiffeners(view: View, c: Along, inner: float, ribs: Stiffeners) -> tuple[list[float], Point]:
    places = shafts.evenly(c, ribs.pairs)
    for y in places:
        view.line((-inner, y), (inner, y), pen=Pen.HEAVY)
    view.callout((inner, c.length * 0.42), ribs.flange_leg, 30)
    return places, (0, places[-1] if places else 0)


def column_in_section(column: Column, of: Mark, schedule: Schedule, zoom: float) -> Drawing:
    shaft, infill = column.shaft.outline, column.detail.infill
    view = fitted((2 * shaft.outer, 60), (shaft.depth, 45), zoom=zoom)
    shaft.cut(view)
    half = shaft.depth / 2
    match infill:
        case BattenRow():
            reach, near, far = infill.length / 2, half, half + infill.t
        case Lacing():
            reach, near, far = shaft.b / 2, half, half + infill.angle.B
        case Stiffeners():
            assert isinstance(shaft, Solid)
            reach, near = shaft.inside / 2, shaft.plates.t_w / 2
            far = near + stiffener(shaft)[0] * bool(infill.pairs)
    for sign in (1, -1):
        view.box(-reach, sign * near, reach, sign * far)
    edge = max(half, far)
    view.height((-shaft.outer, -half), (-shaft.outer, half), -shaft.outer, -8)
    view.width((-shaft.b / 2, -half), (shaft.b / 2, -half), -edge, -8)
    schedule.point_out(view, of, "flange", (shaft.outer, half), 30)
    schedule.point_out(view, of, "web", (reach / 2, 0), 300)
    schedule.point_out(view, of, "infill", (-reach / 3, far), 60)
    return view.drawing


def column_base(column: Column, of: Mark, schedule: Schedule, zoom: float) -> Drawing:
    shaft, foot = column.shaft.outline, column.base.sizes
    plan, face = base_plan(shaft, foot, zoom), shaft.depth / 2
    schedule.point_out(plan, of, "base", (foot.L * 0.45, -face * 0.6), 330)
    schedule.point_out(plan, of, "traverse", (foot.L * 0.4, face + foot.t_traverse), 30)
    x = shaft.inside * (foot.diaphragms / (foot.diaphragms + 1) - 0.5)
    schedule.point_out(plan, of, "divider", (x, face * 0.6), 80)
    return plan.drawing
