"""A girder's two shipping parts. Along each, x runs from the axis of its own column."""

from collections.abc import Iterator
from dataclasses import dataclass

from calc.drawing import Drawing, Pen, Point, View, fitted, marks
from calc.drawing.geometry import rectangle
from calc.members.assembly.structure import BAYS, ERECTION_BOLT, RIB_GAP, Structure
from calc.members.common import steel_list
from calc.members.common.figures.welded import Plates, cut_through
from calc.members.common.schedule import Mark, Schedule
from calc.members.common.steel_list import Part
from calc.members.girder.splice import SAME_PLACE
from calc.members.girder.stiffeners import flange_joint
from calc.worksheet import Text, _, verbatim
from calc.worksheet.units import kN, mm

_SPLICE_GAP = 10  # between the parts, under bolted covers
_TAPER = 5  # the wide flange runs down to the narrow one at 1 in 5


@dataclass(frozen=True)
class Half:
    structure: Structure
    splice: float
    stiffeners: tuple[float, ...]

    @property
    def plates(self) -> Plates:
        return self.structure.girder.section.plates()

    @property
    def start(self) -> float:
        """Of the web and the flanges."""
        return RIB_GAP + self.structure.girder.rib.t.number

    @property
    def end(self) -> float:
        return self.splice - (_SPLICE_GAP / 2 if self.structure.girder.covers else 0)

    @property
    def change(self) -> float:
        """Where the narrow flanges end."""
        girder = self.structure.girder
        if girder.narrowed.b_f1.number >= self.plates.b_f:
            return self.start
        place = round(flange_joint(girder.narrowed, girder.stiffeners.places))
        return min(max(place, self.start), self.end)

    @property
    def outstand(self) -> float:
        """Of a stiffener."""
        s = self.structure
        return (
            s.girder.stiffeners.b.number
            if s.joint == "stacked"
            else round(s.meeting.edge - self.plates.t_w / 2)
        )

    def parts(self) -> Iterator[Part]:
        girder, p = self.structure.girder, self.plates
        rib, h_w = girder.rib, p.h - 2 * p.t_f
        cut: list[tuple[str, Text, int, tuple[float, float, float]]] = [
            ("web", _("web"), 1, (h_w, p.t_w, self.end - self.start)),
            ("wide", _("flange"), 2, (p.b_f, p.t_f, self.end - self.change)),
            (
                "narrow",
                _("flange at the support"),
                2,
                (girder.narrowed.b_f1.number, p.t_f, self.change - self.start),
            ),
            ("rib", _("support rib"), 1, (rib.b.number, rib.t.number, p.h + rib.a.number)),
            (
                "stiffener",
                _("stiffener"),
                2 * len(self.stiffeners),
                (self.outstand, girder.stiffeners.t.number, h_w),
            ),
        ]
        if c := girder.covers:
            length = 2 * c.reach(len(c.flange_rows(p.b_f)))
            cut += [
                ("outer", _("outer cover of a flange"), 1, (p.b_f, c.t_cover, length)),
                ("inner", _("inner cover of a flange"), 2, (c.b_inner, c.t_cover, length)),
                (
                    "cover",
                    _("cover of the web"),
                    1,
                    (2 * c.reach(c.rows), c.t_web_cover, 2 * c.web_cover(p)),
                ),
            ]
        steel = self.structure.made_of.girder.steel
        for key, name, count, sizes in cut:
            if count and min(sizes) > 0:
                yield steel_list.plate(name, count, sizes, steel.ordered(sizes[1])).keyed(key)


def halves(s: Structure) -> list[Half]:
    """One, if the two parts are alike."""
    girder, x = s.girder, s.girder.splice_at.to(mm)
    clear = 10 * girder.section.t_w.number
    if girder.covers:
        c = girder.covers
        clear = max(c.reach(c.rows), c.reach(len(c.flange_rows(girder.section.b_f.number)))) + 40
    places = [x + clear if abs(at - x) < SAME_PLACE else at for at in girder.stiffeners.places]
    left = Half(s, round(x), tuple(round(at, 3) for at in places if at < x))
    right = Half(s, s.L - round(x), tuple(round(s.L - at, 3) for at in reversed(places) if at > x))
    return [left] if left == right else [left, right]


def mark(half: Half, name: Text, kinds: int) -> Mark:
    """Each part carries half of the splice's covers."""
    p, s = half.plates, half.structure
    web, flange = marks.plate(p.h - 2 * p.t_f, p.t_w), marks.plate(p.b_f, p.t_f)
    section = verbatim("{web}; 2 {flange}", web=web, flange=flange)
    count, parts = BAYS * (BAYS + 1) * 2 // kinds, list(half.parts())
    return Mark(name, _("Part of a girder"), count, section, parts, Q=s.girder.Q.to(kN))


def rib_holes(s: Structure) -> list[Point]:
    """For the bolts that join two girders over a column: from the web, and from the underside."""
    x, pitch = min(60, s.girder.rib.b.number // 40 * 10 + 10), 100
    rows = (
        (120, 120 + pitch) if s.girder.section.h.number >= 500 else (s.girder.section.h.number / 2,)
    )
    return [(side * x, y) for y in rows for side in (-1, 1)]


def drawing(half: Half, of: Mark, schedule: Schedule, cut: str, zoom: float) -> Drawing:
    """From the side, above the plan of a flange."""
    s, p = half.structure, half.plates
    girder, rib, t_s = s.girder, s.girder.rib, s.girder.stiffeners.t.number
    side = fitted((s.L - girder.splice_at.to(mm), 190), (p.h, 55), zoom=zoom)
    for y in (0, p.t_f, p.h - p.t_f, p.h):
        side.line((half.start, y), (half.end, y), pen=Pen.THICK if y in (0, p.h) else Pen.THIN)
    side.line((half.end, 0), (half.end, p.h))
    side.box(RIB_GAP, -rib.a.number, half.start, p.h)
    for x in half.stiffeners:
        side.box(x - t_s / 2, p.t_f, x + t_s / 2, p.h - p.t_f)
    if c := girder.covers:
        for x in c.places(c.rows):
            for y in c.heights:
                side.circle((half.splice - x, p.h / 2 + y), c.d + 3, Pen.THIN)
    side.line((0, -rib.a.number), (0, p.h + side.real(8)), pen=Pen.AXIS)
    side.chain((RIB_GAP, *half.stiffeners, half.end), -rib.a.number, -9)
    side.width((RIB_GAP, 0), (half.end, 0), -rib.a.number, -16)
    side.width((0, 0), (RIB_GAP, 0), -rib.a.number, -16, spill="start")
    side.chain((-rib.a.number, 0, p.h), 0, -14, vertical=True)

    stops = [half.start, *half.stiffeners, half.end]
    middle = len(stops) // 2
    panel = (stops[middle - 1] + stops[middle]) / 2
    if cut:
        x = (
            min(stops[middle] + side.real(5), (stops[middle] + half.end) / 2)
            if half.stiffeners
            else panel
        )
        marks.cutting_plane(side, ((x, 0), (x, p.h)), cut, (20, 2))
    schedule.point_out(side, of, "web", (panel, p.h * 0.45))
    schedule.point_out(side, of, "rib", (half.start, p.h * 0.6), 30)
    if half.stiffeners:
        schedule.point_out(side, of, "stiffener", (half.stiffeners[0], p.h * 0.35), 30)
    side.callout((half.end * 0.3, p.h - p.t_f), girder.leg.number)
    if rib.leg:
        side.callout((half.start, p.h * 0.85), rib.leg)
    below = (0, -(rib.a.number + p.b_f / 2) / side.scale - 34)
    _flange(View(side.drawing, side.scale, below), half, of, schedule)
    return side.drawing


def _flange(plan: View, half: Half, of: Mark, schedule: Schedule) -> None:
    s, p = half.structure, half.plates
    girder, wide = s.girder, p.b_f / 2
    slim = girder.narrowed.b_f1.number / 2 if half.change > half.start else wide
    taper = min(half.change + _TAPER * (wide - slim), half.end)
    far = wide if half.change < half.end else slim
    edge: list[Point] = [(half.start, slim), (half.change, slim), (taper, far), (half.end, far)]
    plan.outline([*edge, *((x, -y) for x, y in reversed(edge))])
    plan.line((half.change, -slim), (half.change, slim))
    plan.box(RIB_GAP, -girder.rib.b.number / 2, half.start, girder.rib.b.number / 2)
    plan.line((half.start, 0), (half.end, 0), pen=Pen.HIDDEN)
    if c := girder.covers:
        for x, y in c.in_plan(p.b_f):
            plan.circle((half.splice - x, y), c.d + 3, Pen.THIN)
    if s.joint == "stacked" and girder.bolts:
        seats = [x for x in s.places(-1, s.L) if x < half.end]
        gauge, across = s.meeting.beams[-1].b_f / 4, s.meeting.girder.b_f / 4
        for x in seats:
            for dx, dy in rectangle(-gauge, -across, gauge, across):
                plan.circle((x + dx, dy), ERECTION_BOLT + 3, Pen.THIN)
        plan.chain((half.start, *seats, half.end), -wide, -15)
    plan.chain((half.start, half.change, half.end), -wide, -8)
    plan.height((half.start, -slim), (half.start, slim), 0, -7)
    plan.height((half.end, -far), (half.end, far), half.end, 9)
    schedule.point_out(
        plan, of, "narrow", (half.start + (half.change - half.start) * 0.6, slim * 0.7)
    )
    schedule.point_out(plan, of, "wide", ((taper + half.end) / 2, wide * 0.7))


def section(half: Half, of: Mark, schedule: Schedule, zoom: float) -> Drawing:
    """Beside a pair of stiffeners, next to the view of the support rib."""
    s, p = half.structure, half.plates
    view = fitted((p.h, 62), (p.b_f, 40), zoom=zoom)
    top, inner, edge = p.h / 2, p.h / 2 - p.t_f, p.t_w / 2 + half.outstand
    tip, snipe = max(p.b_f / 2, edge), min(40, half.outstand / 2)
    cut_through(view, p)
    holes = s.meeting.holes(s.joint) if s.joint != "stacked" and s.girder.bolts else []
    for side in (1, -1):
        web = side * p.t_w / 2
        upper = [(web, inner - 1.5 * snipe), (web + side * snipe, inner), (side * edge, inner)]
        view.outline([*upper, *((x, -y) for x, y in reversed(upper))])
        for x, y in holes:
            marks.hole(view, (side * x, top + y), s.hole)
    view.chain((-top, -inner, inner, top), -tip, -8, vertical=True)
    view.width((-p.b_f / 2, -top), (p.b_f / 2, -top), -top, -8)
    if holes:
        view.chain((top, *(top + y for _x, y in holes)), tip, 9, vertical=True)
        view.chain((0, *(x for x, _y in holes)), top, 6)
    schedule.point_out(view, of, "wide", (-p.b_f * 0.3, top), 120)
    schedule.point_out(view, of, "web", (0, -inner * 0.5), 330)
    schedule.point_out(view, of, "stiffener", (edge * 0.7, -inner * 0.1), 330)
    view.callout((p.t_w / 2, -inner), s.girder.leg.number, 30)

    rib = s.girder.rib
    half_rib, foot = rib.b.number / 2, -top - rib.a.number
    end = view.next_to(34, -half_rib)
    end.box(-half_rib, foot, half_rib, top)
    end.box(-p.t_w / 2, -inner, p.t_w / 2, inner, Pen.HIDDEN)
    bolts = [(x, y - top) for x, y in rib_holes(s)]
    for centre in bolts:
        marks.hole(end, centre, ERECTION_BOLT + 3)
    end.chain((foot, *(y for _x, y in bolts), top), half_rib, 9, vertical=True)
    end.chain((-half_rib, bolts[0][0], bolts[1][0], half_rib), foot, -15)
    end.width((-half_rib, top), (half_rib, top), top, 5)
    schedule.point_out(end, of, "rib", (-half_rib / 2, top * 0.6), 120)
    return view.drawing
