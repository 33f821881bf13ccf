"""The rolled beams and the deck's sheets."""

from calc.drawing import Drawing, Pen, Point, View, fitted, marks
from calc.members.assembly.structure import BAYS, BEAM_GAP, Structure
from calc.members.common import steel_list
from calc.members.common.figures.outlines import beam_outline
from calc.members.common.schedule import Mark, Schedule
from calc.worksheet import Text, _
from calc.worksheet.units import kN, mm


def _on_girder(s: Structure, tier: int) -> bool:
    return s.floor.tiers[tier] is s.floor.carried


def _span(s: Structure, tier: int) -> float:
    return s.B if _on_girder(s, tier) else s.L / s.floor.carried.layout.n.number


def _gap(s: Structure, tier: int) -> float:
    """From the axis of its support to a beam's end."""
    return s.meeting.face if _on_girder(s, tier) and s.joint != "stacked" else BEAM_GAP


def _count(s: Structure, tier: int) -> int:
    pieces = 1 if _on_girder(s, tier) else s.floor.carried.layout.n.number
    return int(BAYS**2 * pieces * s.floor.tiers[tier].layout.n.number)


def length_of(s: Structure, tier: int) -> float:
    return round(_span(s, tier) - 2 * _gap(s, tier))


def mark(s: Structure, tier: int, name: Text) -> Mark:
    beam, title = s.floor.tiers[tier].beam, _("Auxiliary beam") if tier else _("Deck beam")
    p, steel = beam.profile.item, s.specified.beam.key
    part = steel_list.rolled(_("beam"), 1, p.designation, p.mass, length_of(s, tier), steel)
    return Mark(name, title, _count(s, tier), p.designation, [part.keyed("beam")], Q=beam.Q.to(kN))


def deck(s: Structure, name: Text) -> Mark:
    """A sheet for each step of the beams under it."""
    sizes = (s.floor.tiers[0].layout.a.to(mm), s.floor.deck.t.number, _span(s, 0))
    part = steel_list.plate(_("sheet"), 1, sizes, s.deck_steel).keyed("deck")
    return Mark(name, _("Sheet of the deck"), _count(s, 0), part.section, [part])


def drawing(s: Structure, tier: int, of: Mark, schedule: Schedule, zoom: float) -> Drawing:
    """From the side, with its middle left out, and in section. Its top is at y = 0."""
    p, length, gap = s.floor.tiers[tier].beam.profile.item, length_of(s, tier), _gap(s, tier)
    joint, meeting = s.joint if _on_girder(s, tier) else "", s.meeting
    notch, cut = (meeting.cope[0] - gap, meeting.cope[1]) if joint == "flush" else (0, 0)
    whole = fitted((p.h, 28), (notch, 20), zoom=zoom)
    shown = max(whole.real(34), notch + whole.real(12))
    cuts = ((shown, length - shown),) if length > 2 * shown + whole.real(5) else ()
    view = View(whole.drawing, whole.scale, cuts=cuts)
    holes: list[Point] = []
    if joint in ("flush", "lowered"):
        holes = [(x - gap, y - meeting.underside(joint) - p.h) for x, y in meeting.holes(joint)]
    for y in (0, -p.t_f):
        view.level(y, notch, length - notch)
    for y in (p.t_f - p.h, -p.h):
        view.level(y, 0, length)
    for x in (x for stretch in cuts for x in stretch):
        marks.break_line(view, (x, -p.h), (x, 0))
    for end, inward in ((0, 1), (length, -1)):
        view.line((end + inward * notch, 0), (end + inward * notch, cut), (end, cut), (end, -p.h))
        for x, y in holes:
            marks.hole(view, (end + inward * x, y), s.hole)
    stops = [x for x, _y in holes]
    if joint == "stacked" and s.girder.bolts:
        stops = [meeting.girder.b_f / 4 - gap]
        for x in (stops[0], length - stops[0]):
            view.line((x, -p.h - view.real(2)), (x, p.t_f - p.h + view.real(2)), pen=Pen.AXIS)
        note = _("{count} holes Ø{d}, gauge {gauge}", count=2, d=s.hole, gauge=p.b_f / 2)
        view.callout((stops[0], p.t_f - p.h), note, 80)
    elif holes:
        note = _("{count} holes Ø{d}", count=len(holes), d=s.hole)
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
    return view.drawing
