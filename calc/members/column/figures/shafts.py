"""Shafts along their length, and their battens and lacing. Sizes are in mm."""

import math
from itertools import pairwise
from typing import NamedTuple

from calc.drawing import Drawing, Pen, Point, View, fitted, signs
from calc.members.column.figures.ends import BaseSizes, HeadSizes
from calc.members.column.figures.outlines import Branches, Outline
from calc.members.common.figures.rolled import axes
from calc.sections.angles import Angle
from calc.worksheet import verbatim

Axes = tuple[str, str, str]  # the names of the material axis, the free one, and a branch's own


class Along(NamedTuple):
    """The column's length, the heights of its end parts, and the lengths of their plates."""

    length: float
    base_plate: float
    traverse: float
    head_plate: float
    base_length: float
    head_length: float

    @staticmethod
    def of(length: float, base: BaseSizes, head: HeadSizes) -> "Along":
        return Along(length, base.t, base.h_traverse, head.t, base.L, head.L)

    @property
    def foot(self) -> float:
        return self.base_plate + self.traverse

    @property
    def top(self) -> float:
        return self.length - self.head_plate

    @property
    def edge(self) -> float:
        return max(self.base_length, self.head_length) / 2


class BattenRow(NamedTuple):
    depth: float
    length: float
    gap: float
    number: int
    t: float
    leg: float

    def starts(self, c: Along) -> list[float]:
        """From the top down."""
        return [c.top - self.depth - i * (self.depth + self.gap) for i in range(self.number)]


class Lacing(NamedTuple):
    angle: Angle
    rise: float  # the length of shaft that one diagonal spans
    number: int  # of diagonals on a face
    struts: bool

    def nodes(self, c: Along, b: float) -> list[Point]:
        """Each along the shaft, and across it."""
        start = (c.foot + c.top - self.number * self.rise) / 2
        return [(start + i * self.rise, (-1) ** i * b / 2) for i in range(self.number + 1)]

    def strutted(self, c: Along, b: float) -> list[Point]:
        nodes = self.nodes(c, b)
        return [] if not self.number else nodes if self.struts else [nodes[0], nodes[-1]]


class Stiffeners(NamedTuple):
    pairs: int
    flange_leg: float


Infill = BattenRow | Lacing | Stiffeners


def evenly(c: Along, count: int) -> list[float]:
    """Places between the traverses and the head."""
    return [c.foot + (c.top - c.foot) * i / (count + 1) for i in range(1, count + 1)]


def elevation(shaft: Outline, c: Along, infill: Infill, diaphragms: int = 0) -> Drawing:
    """With the base at the left."""
    outer, inner = shaft.outer, shaft.inner
    view = fitted((c.length, 140), (2 * c.edge, 45))
    view.box(0, -c.base_length / 2, c.base_plate, c.base_length / 2)
    view.box(c.base_plate, -c.base_length / 2, c.foot, c.base_length / 2)
    view.box(c.top, -c.head_length / 2, c.length, c.head_length / 2)
    view.width((0, -c.edge), (c.length, -c.edge), -c.edge, -15)
    view.width((0, -c.edge), (c.foot, -c.edge), -c.edge, -7, spill="start")
    if c.foot < c.top:
        for y in (outer, inner, -inner, -outer):
            view.line((c.foot, y), (c.top, y), pen=Pen.THICK if abs(y) == outer else Pen.THIN)
        if c.top - c.foot > view.real(10):
            view.width((c.foot, -c.edge), (c.top, -c.edge), -c.edge, -7)
        view.width((c.top, -c.edge), (c.length, -c.edge), -c.edge, -7)
    match infill:
        case BattenRow() if c.foot < c.top:
            starts, half = infill.starts(c), infill.length / 2
            for x in starts:
                view.box(max(x, c.foot), -half, max(x + infill.depth, c.foot), half)
            lowest = starts[-1] + infill.depth
            if infill.gap and infill.number > 1:
                view.width((c.foot, c.edge), (lowest, outer), c.edge, 6, spill="start")
                view.width((lowest, outer), (c.top, c.edge), c.edge, 13, times=infill.number - 1)
        case Lacing() if infill.number:
            nodes = infill.nodes(c, shaft.b)
            view.line(*nodes)
            for x, y in infill.strutted(c, shaft.b):
                view.line((x, y), (x, -y))
            view.width((nodes[0][0], outer), (nodes[-1][0], outer), c.edge, 6, times=infill.number)
            if nodes[0][0] > c.foot:
                view.width((c.foot, c.edge), (nodes[0][0], outer), c.edge, 6, spill="start")
                view.width((nodes[-1][0], outer), (c.top, c.edge), c.edge, 6)
        case Stiffeners() if infill.pairs and c.foot < c.top:
            for x in evenly(c, infill.pairs):
                view.line((x, -inner), (x, inner))
            view.width((c.foot, c.edge), (c.top, c.edge), c.edge, 6, times=infill.pairs + 1)
    if diaphragms and c.foot < c.top:
        for x in evenly(c, diaphragms):
            view.line((x, -outer), (x, outer), pen=Pen.HEAVY)
        level = 20 if isinstance(infill, BattenRow) else 13
        view.width((c.foot, c.edge), (c.top, c.edge), c.edge, level, times=diaphragms + 1)
    return view.drawing


def _axes(view: View, shaft: Branches, top: float, names: Axes) -> None:
    """Those of the shaft, and the left branch's own."""
    axes(view, shaft.outer, top, names[:2])
    x, y = -shaft.between_axes / 2, top + view.real(4)
    view.line((x, -y), (x, y), pen=Pen.AXIS)
    view.label((x, y), verbatim(f"${names[2]}$"), -1.2, -0.8, "end")


def _battened_section(view: View, shaft: Branches, t: float, length: float, names: Axes) -> None:
    p, top = shaft.profile, shaft.profile.h / 2
    shaft.cut(view)
    for side in (1, -1):
        view.box(-length / 2, side * top, length / 2, side * (top + t))
    _axes(view, shaft, top + t, names)
    view.height((-shaft.outer, -top), (-shaft.outer, top), -shaft.outer, -9)
    if 2 * shaft.inner > view.real(9):
        view.width((-shaft.inner, -top), (shaft.inner, -top), -top - t, -11)
    for row, size in enumerate(sorted({shaft.between_axes, shaft.b})):
        view.width((-size / 2, -top), (size / 2, -top), -top - t, -18 - 7 * row)
    view.leader((shaft.outer, top), p.designation, 5, 4)


def battened(
    shaft: Branches, d: float, t: float, length: float, clear: float, leg: float, names: Axes
) -> Drawing:
    """Two battens and the section. Their spacing is the designed one; `elevation` has the final."""
    top = 2 * d + clear
    view = fitted((top, 76), (2 * shaft.outer, 40))
    over, edge = view.real(5), length / 2
    for x in (shaft.outer, -shaft.outer):
        view.line((x, -over), (x, top + over))
    for low, high in ((-over, 0), (d, d + clear), (top, top + over)):
        shaft.face(view, low, high)
    for y in (-over, top + over):
        signs.break_line(view, (-shaft.outer, y), (shaft.outer, y))
    for y in (0, d + clear):
        view.box(-edge, y, edge, y + d)
        signs.seam(view, (-edge, y), (-edge, y + d))
        signs.seam(view, (edge, y + d), (edge, y))
    view.height((-edge, 0), (-edge, d), -shaft.outer, -8, spill="start")
    view.height((-edge, d), (-edge, d + clear), -shaft.outer, -8)
    view.height((-edge, 0), (-edge, d + clear), -shaft.outer, -15)
    view.width((-edge, 0), (edge, 0), -over, -8)
    reach = (shaft.outer - edge) / view.scale + 6
    signs.weld_note(view, (edge, top - d / 2), leg, None, reach, 5)
    view.leader((0, d / 2), signs.plate(d, t), shaft.outer / view.scale + 6, -4)
    _battened_section(_beside(view, shaft, top / 2), shaft, t, length, names)
    return view.drawing


def laced(
    shaft: Branches, angle: Angle, between_nodes: float, struts: bool, names: Axes
) -> Drawing:
    half, rise = shaft.b / 2, between_nodes if struts else between_nodes / 2
    view = fitted((3 * rise, 70), (2 * shaft.outer, 42))
    over, top = view.real(6), 3 * rise
    shaft.face(view, -over, top + over)
    for y in (-over, top + over):
        signs.break_line(view, (-shaft.outer, y), (shaft.outer, y))
    nodes = [((-1) ** i * -half, i * rise) for i in range(4)]
    for start, end in pairwise(nodes):
        bar(view, start, end, angle.B)
    for _x, y in nodes if struts else ():
        bar(view, (-half, y), (half, y), angle.B)
    view.height((-half, 0), (-half, between_nodes), -shaft.outer, -8)
    view.width((-half, -over), (half, -over), -over, -8)
    view.leader((0, 2.5 * rise), angle.designation, -shaft.outer / view.scale - 4, 2)

    cut, edge = _beside(view, shaft, top / 2), shaft.depth / 2
    shaft.cut(cut)
    for sign in (1, -1):
        cut.box(-half, sign * edge, half, sign * (edge + angle.B), Pen.THIN)
    _axes(cut, shaft, edge + angle.B, names)
    cut.height((-shaft.outer, -edge), (-shaft.outer, edge), -shaft.outer, -9)
    cut.width((-half, -edge), (half, -edge), -edge - angle.B, -11)
    cut.leader((shaft.outer, edge), shaft.profile.designation, 5, 4)
    return view.drawing


def _beside(view: View, shaft: Branches, height: float) -> View:
    """For the section, to the right of an elevation."""
    cut = view.next_to(20, -shaft.outer)
    return View(cut.drawing, cut.scale, (cut.origin[0], height / cut.scale))


def bar(view: View, start: Point, end: Point, width: float) -> None:
    length = math.dist(start, end)
    ux, uy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    short = min(width * 0.6, length / 4)
    corners = ((short, -1), (length - short, -1), (length - short, 1), (short, 1))
    view.outline(
        (start[0] + a * ux - s * width / 2 * uy, start[1] + a * uy + s * width / 2 * ux)
        for a, s in corners
    )
    view.line(start, end, pen=Pen.AXIS)
