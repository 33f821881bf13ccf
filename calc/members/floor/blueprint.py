"""The shop drawing of a rolled beam. Sizes are in mm."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.drawing import Drawing, Pen, Point, View, fitted, signs
from calc.drawing.geometry import rectangle
from calc.members.common.figures.outlines import beam_outline
from calc.members.common.shipping_marks import Mark, Schedule
from calc.members.floor.parts import Piece
from calc.worksheet import _


class Ends(NamedTuple):
    """What is cut and drilled at each end of a beam. Each x is from the axis of its support."""

    hole: float = 0  # the diameter
    cope: Point | None = None  # its inner corner, with y from the beam's top
    web_holes: Sequence[Point] = ()  # with y from the beam's underside
    flange_holes: float | None = None  # the x of a pair in the lower flange


def rolled_beam(piece: Piece, ends: Ends, of: Mark, schedule: Schedule, zoom: float) -> Drawing:
    """From the side, with its middle left out, and in section. Its top is at y = 0."""
    p, length, gap = piece.tier.beam.profile.item, piece.length, piece.gap
    notch, cut = (ends.cope[0] - gap, ends.cope[1]) if ends.cope else (0, 0)
    whole = fitted((p.h, 28), (notch, 20), zoom=zoom)
    shown = max(whole.real(34), notch + whole.real(12))
    cuts = ((shown, length - shown),) if length > 2 * shown + whole.real(5) else ()
    view = View(whole.drawing, whole.scale, cuts=cuts)
    holes = [(x - gap, y - p.h) for x, y in ends.web_holes]
    for y in (0, -p.t_f):
        view.level(y, notch, length - notch)
    for y in (p.t_f - p.h, -p.h):
        view.level(y, 0, length)
    for x in (x for stretch in cuts for x in stretch):
        signs.break_line(view, (x, -p.h), (x, 0))
    for end, inward in ((0, 1), (length, -1)):
        view.line((end + inward * notch, 0), (end + inward * notch, cut), (end, cut), (end, -p.h))
        for x, y in holes:
            signs.hole(view, (end + inward * x, y), ends.hole)
    stops = [x for x, _y in holes]
    if ends.flange_holes is not None:
        stops = [ends.flange_holes - gap]
        for x in (stops[0], length - stops[0]):
            view.line((x, -p.h - view.real(2)), (x, p.t_f - p.h + view.real(2)), pen=Pen.AXIS)
        note = _("{count} holes Ø{d}, gauge {gauge}", count=2, d=ends.hole, gauge=p.b_f / 2)
        view.callout((stops[0], p.t_f - p.h), note, 80)
    elif holes:
        note = _("{count} holes Ø{d}", count=len(holes), d=ends.hole)
        view.callout((length - holes[-1][0], holes[-1][1]), note, 100)
        view.chain((0, cut, *(y for _x, y in holes), -p.h), 0, -8, vertical=True)
    if stops:
        view.chain((0, *stops, *(length - x for x in stops), length), -p.h, -8)
    if notch:
        view.width((0, cut), (notch, 0), 0, 5, spill="start")
    view.width((0, -p.h), (length, -p.h), -p.h, -15 if stops else -8)
    schedule.point_out(view, of, "beam", (min(shown * 0.85, length / 2), -p.h * 0.4))

    across = view.next_to(14, -p.b_f / 2)
    across.cut_face([(x, y - p.h / 2) for x, y in beam_outline(p)])
    across.height((p.b_f / 2, -p.h), (p.b_f / 2, 0), p.b_f / 2, 9)
    across.width((-p.b_f / 2, -p.h), (p.b_f / 2, -p.h), -p.h, -8)
    if stays := piece.stays:
        across.line(*rectangle(-stays.b / 2, 0, stays.b / 2, stays.h), (-stays.b / 2, 0))
        across.height((stays.b / 2, 0), (stays.b / 2, stays.h), stays.b / 2, 9)
        schedule.point_out(across, of, "stay", (-stays.b / 4, stays.h / 2), 150)
        note = _("Weld on site, evenly between the deck beams")
        across.callout((0, stays.h), note, 80)
    return view.drawing
