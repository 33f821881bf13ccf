"""Where rolled beams meet a girder. Each view cuts the girder, whose top is at y = 0."""

from math import copysign
from typing import NamedTuple

from calc.drawing import Drawing, Pen, Point, View, fitted, signs
from calc.drawing.geometry import moved, rectangle
from calc.members.common.figures.outlines import beam_outline
from calc.members.common.figures.welded import Plates, cut_through
from calc.sections.beams import Profile
from calc.worksheet import _, verbatim


class BeamBolts(NamedTuple):
    d_b: float
    number: int
    pitch: float
    abreast: bool
    reach: float  # of the plate that they need, from the girder's web


class Meeting(NamedTuple):
    girder: Plates
    beams: tuple[Profile, ...]  # from the top down
    stiffener: float
    bolts: BeamBolts | None
    first: float  # the x of the nearest deck beam, if they run along the girder

    @property
    def reach(self) -> float:
        return max(self.girder.b_f / 2, self.girder.t_w / 2 + self.stiffener)

    def underside(self, joint: str) -> float:
        """The y of the beam that stands on the girder."""
        lowered = sum(p.h for p in self.beams)
        return {"stacked": 0, "flush": -self.beams[-1].h, "lowered": -lowered}[joint]

    @property
    def face(self) -> float:
        """The x of the end of a beam that is bolted to a stiffener."""
        return self.girder.t_w / 2 + 10

    @property
    def edge(self) -> float:
        """The x of the stiffener's edge. The bolts may need it farther out."""
        return self.girder.t_w / 2 + max(self.stiffener, self.bolts.reach if self.bolts else 0)

    @property
    def cope(self) -> Point:
        """The inner corner of the cut that clears a flush beam of the flange."""
        return self.girder.b_f / 2 + 10, -min(self.girder.t_f + 10, self.beams[-1].h / 3)

    def holes(self, joint: str) -> list[Point]:
        """In the beam's web and the stiffener, from the bottom up."""
        assert self.bolts is not None
        beam, bottom, (_d_b, count, pitch, abreast, _reach) = (
            self.beams[-1],
            self.underside(joint),
            self.bolts,
        )
        top = self.cope[1] if joint == "flush" else bottom + beam.h - beam.t_f
        x, middle = (self.face + self.edge) / 2, (top + bottom + beam.t_f) / 2
        if abreast:
            return [(x - pitch / 2, middle), (x + pitch / 2, middle)]
        return [(x, middle + pitch * (i - (count - 1) / 2)) for i in range(count)]


def both(m: Meeting) -> Drawing:
    beam = m.beams[-1]
    depth = beam.h + m.girder.t_f + 60
    stacked = fitted((depth + beam.h / 2, 70), (2 * m.reach, 40))
    end = _stacked(stacked, m, bolted=True)
    signs.view_title(stacked, (-end, beam.h), _("a)"), 6)
    flush = stacked.next_to(12, -m.girder.b_f / 2)
    flush = View(flush.drawing, flush.scale, (flush.origin[0], beam.h / flush.scale))
    _framed(flush, m, "flush")
    signs.view_title(flush, (-m.girder.b_f / 2, 0), _("b)"), 6)
    return stacked.drawing


def one(m: Meeting, joint: str, zoom: float = 1) -> Drawing:
    depth = sum(p.h for p in m.beams) + m.girder.t_f + 60
    view = fitted((depth, 62), (2 * m.reach, 70), (m.first * (joint == "lowered"), 75), zoom=zoom)
    if joint == "stacked":
        _stacked(view, m, bolted=m.bolts is not None)
    else:
        _framed(view, m, joint)
    return view.drawing


def floor(m: Meeting, joint: str, deck: float, level: float, headroom: float) -> Drawing:
    """The whole depth of the floor, with the deck's level and the headroom, all in mm."""
    g, beam, bottom = m.girder, m.beams[-1], m.underside(joint)
    top = sum(p.h for p in m.beams) if joint == "stacked" else 0
    clear = top + deck - (level - headroom)
    lowest = max(min(clear, -g.h), -1.5 * g.h)
    view = fitted((top + deck - lowest, 75), (g.b_f, 50), (m.first * (len(m.beams) > 1), 35))
    end = g.b_f / 2 + view.real(22)
    if len(m.beams) > 1:
        end = max(end, m.first + view.real(8))
    cut_through(View(view.drawing, view.scale, view.at((0, -g.h / 2))), g)
    for side in (1, -1):
        near = view.real(0.4) if joint == "stacked" else g.t_w / 2 + 10
        if joint == "flush":
            _coped(view, m, side * end)
        else:
            _beam_side(view, beam, side * near, side * end, bottom)
        if len(m.beams) > 1:
            upper = m.beams[0]
            x = side * m.first
            view.outline(moved(beam_outline(upper), x, top - upper.h / 2), Pen.THIN, filled=True)
    view.outline(rectangle(-end, top, end, top + deck), filled=True)
    view.height((-g.b_f / 2, -g.h), (-g.b_f / 2, 0), -end, -8)
    view.height((-g.b_f / 2, -g.h), (-end, top + deck), -end, -16)
    shown = [(top + deck, level, 8), (-g.h, level - top - deck - g.h, 8)]
    if clear < -g.h:
        # Farther out, as it may be too near the underside for one mark to stand over the other.
        shown.append((lowest, headroom, 32))
    for y, height, out in shown:
        view.line((g.b_f / 2, y), (end + view.real(out + 4), y), pen=Pen.THIN)
        signs.level_mark(view, (end + view.real(out), y), signs.level(height))
    return view.drawing


def _stacked(view: View, m: Meeting, bolted: bool) -> float:
    """Returns the x at which the beams are broken off."""
    g, beam, r = m.girder, m.beams[-1], view.real
    end = g.b_f / 2 + r(8)
    _girder_top(view, g, r(12) + g.t_f)
    for side in (1, -1):
        _beam_side(view, beam, side * r(0.5), side * end, 0)
        if bolted:
            x = side * g.b_f / 4
            view.line((x, -g.t_f - r(2.5)), (x, beam.t_f + r(2.5)), pen=Pen.HEAVY)
    view.height((-end, 0), (-end, beam.h), -end, -7)
    if bolted:
        view.leader((g.b_f / 4, -g.t_f - r(2.5)), verbatim("M20"), 4, -6)
    else:
        view.leader((g.b_f / 4, 0), _("site weld"), 4, -6 - g.t_f / view.scale)
    view.leader((end / 2, beam.h), beam.designation, 3, 4)
    return end


def _framed(view: View, m: Meeting, joint: str) -> None:
    assert m.bolts is not None
    g, beam, r, (d_b, count, _pitch, abreast, _reach) = m.girder, m.beams[-1], view.real, m.bolts
    bottom = m.underside(joint)
    top, depth = bottom + beam.h, g.t_f + 60 - bottom + r(4)
    _girder_top(view, g, depth)
    face, edge, end = m.face, m.edge, max(m.reach + r(16), m.edge + r(8))
    if joint == "flush":
        top = _coped(view, m, end)
        view.width((face, top), (m.cope[0], 0), 0, 6)
        view.height((face, top), (-g.b_f / 2, 0), -g.b_f / 2, -8, spill="start")
    else:
        upper = m.beams[0]
        end = max(end, m.first + upper.b_f / 2 + r(4))
        _beam_side(view, beam, face, end, bottom)
        x = m.first
        view.cut_face(moved(beam_outline(upper), x, -upper.h / 2))
        view.leader((x, 0), upper.designation, 3, 4)
        view.line((edge, -g.t_f), (edge, top))
        view.height((-g.b_f / 2, 0), (face, top), -g.b_f / 2, -8)
        top -= beam.t_f
    view.line((edge, min(top, -g.t_f)), (edge, bottom), pen=Pen.HIDDEN)
    view.line((edge, bottom), (edge, -depth))
    view.leader((end - r(2), bottom), beam.designation, 6, -5)
    view.width((g.t_w / 2, -depth), (face, bottom), -depth, -7, spill="start")
    view.width((g.t_w / 2, -depth), (edge, -depth), -depth, -14, spill="start")
    holes = m.holes(joint)
    for centre in holes:
        signs.bolt(view, centre, d_b)
    if count > 1 and not abreast:
        view.height(holes[0], holes[-1], end, 9, times=count - 1)
    x, y = holes[-1 if abreast else 0]
    note = _("bolts M{d_b}; {n} in all", d_b=d_b, n=count)
    view.leader((x, y), note, (edge - x) / view.scale + 6, (bottom - y) / view.scale - 13)


def _coped(view: View, m: Meeting, end: float) -> float:
    """A beam level with the girder's top, cut back to clear the flange. Returns the y of the cut."""
    beam, face, notch = m.beams[-1], copysign(m.face, end), copysign(m.cope[0], end)
    cut, bottom = m.cope[1], -beam.h
    view.line((end, 0), (notch, 0), (notch, cut), (face, cut), (face, bottom), (end, bottom))
    view.line((notch, -beam.t_f), (end, -beam.t_f))
    past_stiffener = copysign(m.edge + 10, end)
    view.line(
        (past_stiffener, bottom), (past_stiffener, bottom + beam.t_f), (end, bottom + beam.t_f)
    )
    signs.break_line(view, (end, bottom), (end, 0))
    return cut


def _girder_top(view: View, p: Plates, depth: float) -> None:
    view.cut_face(rectangle(-p.b_f / 2, -p.t_f, p.b_f / 2, 0))
    view.cut_face(rectangle(-p.t_w / 2, -depth, p.t_w / 2, -p.t_f), True)
    signs.break_line(view, (-view.real(3), -depth), (view.real(3), -depth))


def _beam_side(view: View, p: Profile, x0: float, x1: float, bottom: float) -> None:
    for y in (0, p.t_f, p.h - p.t_f, p.h):
        view.line((x0, bottom + y), (x1, bottom + y))
    view.line((x0, bottom), (x0, bottom + p.h))
    signs.break_line(view, (x1, bottom), (x1, bottom + p.h))
