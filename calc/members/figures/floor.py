"""A floor: the plan of a bay, its deck, and the joints of its beams."""

from calc.drawing import Drawing, Pen, View, fitted, marks
from calc.drawing.geometry import rectangle
from calc.members.figures.girder import Plates
from calc.sections.beams import Profile
from calc.worksheet import Quantity, _, verbatim
from calc.worksheet.units import mm


def _grid(view: View, L: float, B: float, beams: int) -> None:
    over, half = view.real(5), view.real(1.4)
    for y in (0, B):
        view.line((-over, y), (L + over, y), pen=Pen.HEAVY)
        for x in (0, L):
            view.outline(rectangle(x - half, y - half, x + half, y + half), filled=True)
    for i in range(beams):
        x = (i + 0.5) * L / beams
        view.line((x, -over / 2), (x, B + over / 2))


def plan(span: Quantity, width: Quantity, beams: int) -> Drawing:
    L, B = span.to(mm), width.to(mm)
    view = fitted((L, 110), (B, 82))
    _grid(view, L, B, beams)
    step = L / beams
    view.width((0, 0), (step / 2, 0), 0, -10, spill="start")
    view.width((step / 2, 0), (L - step / 2, 0), 0, -10, times=beams - 1)
    view.width((L - step / 2, 0), (L, 0), 0, -10)
    view.width((0, 0), (L, 0), 0, -17)
    view.height((0, 0), (0, B), 0, -14)
    for x, name in ((0, "1"), (L, "2")):
        marks.bubble(view, (x, 0), name, dy=-22)
    for y, name in ((0, "А"), (B, "Б")):
        marks.bubble(view, (0, y), name, dx=-19)
    reach = step / 2 / view.scale + 7
    view.leader((L, B), _("column"), 7, 4)
    view.leader((L - step / 2, B * 0.65), _("deck beam"), reach, 2)
    view.leader((L - step / 4, 0), _("girder"), reach, 7)
    return view.drawing


def deck(step: Quantity, t: Quantity, p: Quantity) -> Drawing:
    a = step.to(mm)
    view = View(Drawing(), a / 80)
    r = view.real
    view.cut_face(rectangle(-r(14), 0, a + r(14), r(1.6)))
    for x in (0, a):
        view.line((x - r(6), -r(0.5)), (x + r(6), -r(0.5)), pen=Pen.HEAVY)
        view.line((x, -r(0.5)), (x, -r(7)), pen=Pen.HEAVY)
    view.box(-r(14), r(2.4), a + r(14), r(8), Pen.THIN)
    for i in range(13):
        marks.arrow(view, (-r(14) + (a + r(28)) * i / 12, 0), (0, 8), (0, 2.4), Pen.THIN)
    view.label((a / 2, 0), verbatim("{p:=}", p=p), dy=10)
    view.leader((a + r(12), 0), verbatim("{t:=}", t=t), 4, -7)
    view.width((0, -r(7)), (a, -r(7)), 0, -11)

    scheme = View(view.drawing, view.scale, (0, -19))
    scheme.line((0, 0), (a, 0), pen=Pen.HEAVY)
    shares = [i / 16 for i in range(17)]
    scheme.line(*((a * s, -r(24) * s * (1 - s)) for s in shares), pen=Pen.HIDDEN)
    marks.arrow(scheme, (a / 2, 0), (0, 0), (0, -6), Pen.THIN)
    scheme.label((a / 2, 0), verbatim("$f$"), 3, -4)
    for x, side in ((0, -1), (a, 1)):
        marks.pin_support(scheme, (x, 0))
        marks.arrow(scheme, (x, 0), (side, 0), (side * 12, 0))
        scheme.label((x, 0), verbatim("$H$"), side * 9, 2)
    return view.drawing


def joints(girder: Plates, beam: Profile, stiffener: float, d_b: float, bolts: int) -> Drawing:
    """Each view cuts the top of the girder, and sees the deck beam from the side."""
    depth, reach = beam.h + girder.t_f + 60, max(girder.b_f / 2, girder.t_w / 2 + stiffener)
    stacked = fitted((depth + beam.h / 2, 70), (2 * reach, 40))
    r = stacked.real
    end = girder.b_f / 2 + r(8)
    _girder_top(stacked, girder, r(12) + girder.t_f)
    for side in (1, -1):
        _beam_side(stacked, beam, side * r(0.5), side * end, 0)
        x = side * girder.b_f / 4
        stacked.line((x, -girder.t_f - r(2.5)), (x, beam.t_f + r(2.5)), pen=Pen.HEAVY)
    stacked.height((-end, 0), (-end, beam.h), -end, -7)
    stacked.leader((girder.b_f / 4, -girder.t_f - r(2.5)), verbatim("M20"), 4, -6)
    stacked.leader((end / 2, beam.h), beam.designation, 3, 4)
    marks.view_title(stacked, (-end, beam.h), _("a)"), 6)

    flush = stacked.next_to(12, -girder.b_f / 2)
    flush = View(flush.drawing, flush.scale, (flush.origin[0], beam.h / flush.scale))
    _girder_top(flush, girder, depth + r(4))
    face, edge, end = girder.t_w / 2, girder.t_w / 2 + stiffener, reach + r(16)
    # The beam's top is level with the girder's, and is cut back to clear the flange.
    cope, notch = -min(girder.t_f + 10, beam.h / 3), girder.b_f / 2 + 10
    flush.line(
        (end, 0), (notch, 0), (notch, cope), (face + 10, cope), (face + 10, -beam.h), (end, -beam.h)
    )
    flush.line((notch, -beam.t_f), (end, -beam.t_f))
    flush.line((face + 10, beam.t_f - beam.h), (end, beam.t_f - beam.h))
    marks.break_line(flush, (end, -beam.h), (end, 0))
    flush.line((edge, -girder.t_f), (edge, -beam.h), pen=Pen.HIDDEN)
    flush.line((edge, -beam.h), (edge, -depth - r(4)))
    hole, middle = d_b + 3, (cope + beam.t_f - beam.h) / 2
    free = beam.h + cope - beam.t_f - 3 * hole
    pitch = max(2 * hole, min(3 * hole, free / max(bolts - 1, 1)) // 5 * 5)
    ys = [middle + pitch * (i - (bolts - 1) / 2) for i in range(bolts)]
    x = (face + 10 + edge) / 2
    for y in ys:
        marks.bolt(flush, (x, y), d_b)
    if bolts > 1:
        flush.height((x, ys[0]), (x, ys[-1]), end, 9, times=bolts - 1)
    note = _("bolts M{d_b}; {n} in all", d_b=d_b, n=bolts)
    flush.leader(
        (x, ys[0]), note, (edge - x) / flush.scale + 6, (-beam.h - ys[0]) / flush.scale - 13
    )
    marks.view_title(flush, (-girder.b_f / 2, 0), _("b)"), 6)
    return stacked.drawing


def _girder_top(view: View, p: Plates, depth: float) -> None:
    """The girder's top is at y = 0."""
    view.cut_face(rectangle(-p.b_f / 2, -p.t_f, p.b_f / 2, 0))
    view.cut_face(rectangle(-p.t_w / 2, -depth, p.t_w / 2, -p.t_f), True)
    marks.break_line(view, (-view.real(3), -depth), (view.real(3), -depth))


def _beam_side(view: View, p: Profile, x0: float, x1: float, bottom: float) -> None:
    for y in (0, p.t_f, p.h - p.t_f, p.h):
        view.line((x0, bottom + y), (x1, bottom + y))
    view.line((x0, bottom), (x0, bottom + p.h))
    marks.break_line(view, (x1, bottom), (x1, bottom + p.h))


def sketch() -> Drawing:
    """A bay in plan and in elevation, with the symbols of its data."""
    view = View(Drawing(), 1)
    _grid(view, 60, 26, 7)
    _measure(view, (0, -7), (60, -7), "$L$")
    _measure(view, (-9, 0), (-9, 26), "$B$")

    side = View(view.drawing, 1, (0, -54))
    side.line((-12, 0), (68, 0), pen=Pen.THIN)
    side.box(0, 22, 60, 27)
    side.line((-3, 29.5), (63, 29.5), pen=Pen.HEAVY)
    for i in range(7):
        x = (i + 0.5) * 60 / 7
        side.line((x, 27), (x, 29.5))
        marks.arrow(side, (x, 30), (0, 6), pen=Pen.THIN)
    side.label((61, 33), verbatim("$p$"), anchor="start", size=5)
    for x in (0, 60):
        side.box(x - 1, -6, x + 1, 22)
        side.line((x - 3, -6), (x + 3, -6), pen=Pen.HEAVY)
    _measure(side, (-9, 0), (-9, 29.5), "$H$")
    _measure(side, (52, -6), (52, 0), "$h_z$")
    return view.drawing


def _measure(view: View, start: tuple[float, float], end: tuple[float, float], name: str) -> None:
    view.line(start, end, pen=Pen.THIN)
    for x, y in (start, end):
        view.line((x - 1, y - 1), (x + 1, y + 1))
    middle = ((start[0] + end[0]) / 2, (start[1] + end[1]) / 2)
    if start[0] == end[0]:
        view.label(middle, verbatim(name), -1.5, -1.5, "end", 5)
    else:
        view.label(middle, verbatim(name), 0, -5, size=5)
