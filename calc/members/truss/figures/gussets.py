"""The shape of a truss's node: where its members end, and a gusset that holds their welds.

Sizes are in mm, from the point where the members' axes meet.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from calc.drawing import Point
from calc.drawing.geometry import hull
from calc.sections.angles import Angle

GAP = 50  # between a member's end and any other part, so that welds do not meet
UPRIGHT_COVER = 200  # its width
_EDGE = 20  # of gusset, beside a weld
_PAST_CHORD = 15


class Weld(NamedTuple):
    leg: float
    length: float


class EndPlate(NamedTuple):
    b: float
    t: float
    least_height: float  # of the gusset along it
    leg: float


class Covers(NamedTuple):
    b: float
    t: float
    flat: Weld
    upright: Weld


@dataclass(frozen=True, slots=True)
class Arm:
    """A member as it leaves a node along the unit vector `along`, with its heel towards `across`."""

    name: str
    angle: Angle
    along: Point
    across: Point
    heel: Weld
    toe: Weld
    start: float = 0

    @property
    def edges(self) -> tuple[float, float]:
        """Of the heel and the toe, from the axis."""
        return 10 * self.angle.z, 10 * self.angle.z - self.angle.B

    @property
    def held(self) -> float:
        return max(self.heel.length, self.toe.length)

    def at(self, along: float, across: float) -> Point:
        (ux, uy), (vx, vy) = self.along, self.across
        return along * ux + across * vx, along * uy + across * vy

    def clear_of(self, normal: Point, distance: float) -> float:
        """How far from the node it must start, for both corners to lie past a line."""

        def beyond(point: Point) -> float:
            return point[0] * normal[0] + point[1] * normal[1]

        return max(
            (distance - edge * beyond(self.across)) / beyond(self.along) for edge in self.edges
        )


@dataclass(frozen=True, slots=True)
class Joint:
    chords: tuple[Arm, ...]
    web: tuple[Arm, ...]
    gusset: list[Point]
    t: float
    plate: EndPlate | None
    covers: Covers | None

    @property
    def box(self) -> tuple[float, float, float, float]:
        xs, ys = zip(*self.gusset, strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    @property
    def height(self) -> float:
        """Of the gusset's blank."""
        return _up(self.box[3] - self.box[1])

    @property
    def along_plate(self) -> float:
        """The gusset's height at its left side."""
        left, low, _right, _high = self.box
        return round(max(y for x, y in self.gusset if x == left) - low)

    @property
    def inward(self) -> float:
        """The sign of y on the web's side of the chord."""
        return -math.copysign(1, self.chords[0].across[1])

    @property
    def upright_cover(self) -> tuple[float, float]:
        """The y of its lower and its upper edge."""
        assert self.covers
        near = _cover_foot(self.chords[0])
        ends = (self.inward * near, self.inward * (near + self.covers.upright.length))
        return min(ends), max(ends)

    def flat_cover(self, chord: Arm) -> list[Point]:
        """The half of it that lies on this arm, from the bend at midspan and back to it."""
        assert self.covers
        heel, reach = chord.edges[0], GAP / 2 + self.covers.flat.length
        face, back = (edge / chord.across[1] for edge in (heel, heel + self.covers.t))
        return [(0, face), chord.at(reach, heel), chord.at(reach, heel + self.covers.t), (0, back)]


def _cover_foot(chord: Arm) -> float:
    """How far from the node the upright covers start, to clear the toe of a chord that may slope."""
    cos, sin = map(abs, chord.along)
    return _EDGE + (UPRIGHT_COVER / 2 * sin - chord.edges[1]) / cos


def _up(size: float) -> float:
    return math.ceil(size / 10 - 1e-9) * 10


def joint(
    chords: tuple[Arm, ...],
    web: tuple[Arm, ...],
    t: float,
    plate: EndPlate | None = None,
    covers: Covers | None = None,
) -> Joint:
    chord = chords[-1]
    inner = _cover_foot(chord) + covers.upright.length if covers else -chord.edges[1]
    post = next((arm for arm in web if not arm.along[0]), None)
    web = tuple(replace(arm, start=_start(arm, chords, post, inner, bool(covers))) for arm in web)
    points = [
        arm.at(arm.start + arm.held + _EDGE / 2, edge + math.copysign(_EDGE, edge))
        for arm in web
        for edge in arm.edges
    ]
    xs = [x for x, _y in points]
    if covers:
        chords = tuple(replace(arm, start=GAP / 2) for arm in chords)
        right = _up(max(*map(abs, xs), GAP / 2 + chord.held, UPRIGHT_COVER / 2 + _EDGE))
        left = -right
        beyond = -math.copysign(inner + _EDGE, chord.across[1])
        points += [(side * (UPRIGHT_COVER / 2 + _EDGE), beyond) for side in (1, -1)]
    elif len(chords) == 1:
        left = -_up(-min(xs)) - (_EDGE if plate else 0)
        chords = (replace(chord, start=left + (GAP if plate else 0)),)
        right = _up(max(*xs, chords[0].start + chord.held))
    else:
        left, right = -_up(-min(xs)), _up(max(xs))
        short = _up(max(chord.held - (right - left), 0) / 2)
        left, right = left - short, right + short

    def on_chord(x: float, across: float) -> Point:
        arm = chords[-1] if x >= 0 else chords[0]
        return x, x * arm.along[1] / arm.along[0] + across / arm.across[1]

    # The sides run square to the span as far as the welds reach.
    points += [(side, y) for x, y in points for side in (left, right) if abs(x - side) < _EDGE]
    outer = chord.edges[0] + _PAST_CHORD
    points += [
        on_chord(x, across) for x in (left, right) for across in (outer, chord.edges[1] - _EDGE)
    ]
    points.append(on_chord(0, outer))
    if plate:
        height = _up(max(plate.least_height, *(y + outer for x, y in points if x < 0)))
        points.append((left, height - outer))
    return Joint(chords, web, hull(points), t, plate, covers)


def _start(
    arm: Arm, chords: tuple[Arm, ...], post: Arm | None, inner: float, covered: bool
) -> float:
    side = math.copysign(1, arm.along[0])
    chord = chords[-1] if arm.along[0] >= 0 else chords[0]
    inward = (-chord.across[0], -chord.across[1])
    if not arm.along[0]:
        return _up(inner + GAP if covered else arm.clear_of(inward, inner + GAP))
    beside = GAP + max(side * post.at(0, edge)[0] for edge in post.edges) if post else GAP / 2
    beside = max(beside, (UPRIGHT_COVER / 2 + GAP) * covered)
    return _up(max(arm.clear_of(inward, GAP - chord.edges[1]), arm.clear_of((side, 0), beside)))
