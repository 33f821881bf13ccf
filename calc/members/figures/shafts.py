"""A laced shaft. Sizes are in mm."""

import math
from itertools import pairwise

from calc.drawing import Drawing, Pen, Point, View, fitted, marks
from calc.members.figures.column import Branches
from calc.members.figures.rolled import axes
from calc.sections.angles import Angle


def laced(shaft: Branches, angle: Angle, between_nodes: float, struts: bool) -> Drawing:
    half, rise = shaft.b / 2, between_nodes if struts else between_nodes / 2
    view = fitted((3 * rise, 70), (2 * shaft.outer, 42))
    over, top = view.real(6), 3 * rise
    shaft.face(view, -over, top + over)
    for y in (-over, top + over):
        marks.break_line(view, (-shaft.outer, y), (shaft.outer, y))
    nodes = [((-1) ** i * -half, i * rise) for i in range(4)]
    for start, end in pairwise(nodes):
        _bar(view, start, end, angle.B)
    for _x, y in nodes if struts else ():
        _bar(view, (-half, y), (half, y), angle.B)
    view.height((-half, 0), (-half, between_nodes), -shaft.outer, -8)
    view.width((-half, -over), (half, -over), -over, -8)
    view.leader((0, 2.5 * rise), angle.designation, -shaft.outer / view.scale - 4, 2)

    cut = view.next_to(20, -shaft.outer)
    cut = View(cut.drawing, cut.scale, (cut.origin[0], top / 2 / cut.scale))
    edge = shaft.depth / 2
    shaft.cut(cut)
    for sign in (1, -1):
        cut.box(-half, sign * edge, half, sign * (edge + angle.B), Pen.THIN)
    axes(cut, shaft.outer, edge + angle.B)
    cut.height((-shaft.outer, -edge), (-shaft.outer, edge), -shaft.outer, -9)
    cut.width((-half, -edge), (half, -edge), -edge - angle.B, -11)
    cut.leader((shaft.outer, edge), shaft.profile.designation, 5, 4)
    return view.drawing


def _bar(view: View, start: Point, end: Point, width: float) -> None:
    length = math.dist(start, end)
    ux, uy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    short = min(width * 0.6, length / 4)
    corners = ((short, -1), (length - short, -1), (length - short, 1), (short, 1))
    view.outline(
        (start[0] + a * ux - s * width / 2 * uy, start[1] + a * uy + s * width / 2 * ux)
        for a, s in corners
    )
    view.line(start, end, pen=Pen.AXIS)
