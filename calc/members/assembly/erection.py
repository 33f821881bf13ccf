"""The joints that are made on site, with the marks of what meets in them."""

from calc.drawing import Drawing, Pen, View, fitted, signs
from calc.members.assembly.scheme import Names
from calc.members.assembly.structure import Structure
from calc.members.column.figures.outlines import Solid
from calc.members.common.shipping_marks import Mark, Schedule
from calc.members.girder.figures import joints, splices
from calc.members.girder.parts import RIB_GAP, rib_holes
from calc.members.girder.task import ERECTION_BOLT
from calc.worksheet import _


def on_column(s: Structure, names: Names, zoom: float) -> Drawing:
    """Two girders on a head, whose top is at y = 0."""
    p, rib, head, shaft = (
        s.girder.section.plates(),
        s.girder.rib,
        s.column.head.sizes,
        s.column.shaft.outline,
    )
    if isinstance(shaft, Solid):
        plate, half, t_f = head.L / 2, shaft.outer, shaft.plates.t_f
    else:
        plate, half, t_f = head.B / 2, shaft.depth / 2, shaft.profile.t_f
    a, start = rib.a.number, RIB_GAP + rib.t.number
    view = fitted((p.h + a + head.t + head.h_rib, 100), (2 * plate, 50), zoom=zoom)
    end, bottom, top = plate + view.real(8), -head.t - head.h_rib - view.real(6), a + p.h
    view.box(-plate, -head.t, plate, 0)
    view.box(-head.t_rib / 2, -head.t - head.h_rib, head.t_rib / 2, -head.t, Pen.HIDDEN)
    for side, name in ((-1, names.halves[-1]), (1, names.halves[0])):
        view.box(side * RIB_GAP, 0, side * start, top)
        for y in (0, p.t_f, p.h - p.t_f, p.h):
            view.line((side * start, a + y), (side * end, a + y))
        signs.break_line(view, (side * end, a), (side * end, top))
        seam = ((side * start, top - p.t_f), (side * start, a + p.t_f))
        signs.seam(view, *seam[::side])
        for x in (half, half - t_f):
            view.line((side * x, bottom), (side * x, -head.t))
        view.callout((side * end * 0.6, top), name, 90 - 30 * side)
    signs.break_line(view, (-half, bottom), (half, bottom))
    rows = sorted({a + y for _x, y in rib_holes(s.girder)})
    for y in rows:
        view.line((-start - view.real(2.5), y), (start + view.real(2.5), y), pen=Pen.HEAVY)
    bolts = _("bolts M{d_b}; {n} in all", d_b=ERECTION_BOLT, n=len(rib_holes(s.girder)))
    view.callout((start + view.real(2.5), rows[-1]), bolts, 30)
    view.callout((half, (bottom - head.t) / 2), names.column, 330)
    view.chain((-head.t, 0, *rows, top), -end, -9, vertical=True)
    view.width((-RIB_GAP, top), (RIB_GAP, top), top, 6)
    signs.grid_axis(view, (0, bottom), (0, top), "2", 4)
    signs.levels(view, end, 8, ((0, s.column_top), (top, s.column_top + top)))
    return view.drawing


def beam_on_girder(s: Structure, names: Names, zoom: float) -> Drawing:
    m, drawing = s.meeting, joints.one(s.meeting, s.joint, zoom)
    view, y = View(drawing, drawing.scale or 1), m.underside(s.joint) + m.beams[-1].h / 2
    view.callout((-m.girder.b_f * 0.4, -m.girder.t_f), names.halves[0], 240)
    view.callout((m.reach + view.real(4), y), names.beams[-1], 30)
    return drawing


def field_splice(s: Structure, of: Mark, schedule: Schedule, zoom: float) -> Drawing:
    p, covers = s.girder.section.plates(), s.girder.covers
    if covers is None:
        return splices.welded(p, zoom)
    drawing = splices.bolted(p, covers, zoom)
    view, x = View(drawing, drawing.scale or 1), covers.reach(len(covers.flange_rows(p.b_f)))
    schedule.point_out(view, of, "outer", (x / 2, p.h / 2 + covers.t_cover))
    schedule.point_out(view, of, "inner", (x, p.t_f + covers.t_cover - p.h / 2), 30)
    schedule.point_out(view, of, "cover", (covers.reach(covers.rows), 0), 30)
    return drawing
