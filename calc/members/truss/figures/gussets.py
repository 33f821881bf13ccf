"""The shape of a truss's node: where its members end, and a gusset that holds their welds.

Sizes are in mm, from the point where the members' axes meet.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from calc.drawing import Point
from calc.drawing.geometry import hull
from calc.sections.angles import Angle

GAP = 50  # between the halves of a chord, and between a chord and the end plate
UPRIGHT_COVER = 200  # its width
_EDGE = 20  # of gusset, beside a weld
_PAST_CHORD = 15


class Weld(NamedTuple):
    leg: float
    length: float


class EndPlate(NamedTuple):
    b: float
    t: float
    height: float  # of the gusset along it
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
    plumb: bool = False  # its end is cut upright, and not square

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

    def start_of(self, edge: float) -> float:
        """How far from the node this edge begins."""
        if not self.plumb:
            return self.start
        return (math.copysign(self.start, self.along[0]) - edge * self.across[0]) / self.along[0]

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
    def plate_box(self) -> tuple[float, float, float, float]:
        """The end plate is centred on the node, and stands out below the gusset by its thickness."""
        assert self.plate
        t, low = self.plate.t, self.box[1]
        return -t / 2, low - t, t / 2, low + self.plate.height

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


def clearance(t: float) -> float:
    """Around the ends of the web's members, on a gusset this thick: 6t − 20, from 50 to 80."""
    return min(max(5 * math.ceil((6 * t - 20) / 5), 50), 80)


def joint(
    chords: tuple[Arm, ...],
    web: tuple[Arm, ...],
    t: float,
    plate: EndPlate | None = None,
    covers: Covers | None = None,
) -> Joint:
    chord = chords[-1]
    inner = _cover_foot(chord) + covers.upright.length if covers else -chord.edges[1]
    outer = chord.edges[0] + _PAST_CHORD
    if plate:
        plate = plate._replace(height=_up(max(plate.height, outer + inner + _EDGE)))
        inner = plate.height - outer
    post, gap = next((arm for arm in web if not arm.along[0]), None), clearance(t)
    web = tuple(
        replace(arm, start=_start(arm, chords, post, inner, gap, bool(covers))) for arm in web
    )
    points = [
        arm.at(arm.start + arm.held + _EDGE / 2, edge + math.copysign(_EDGE, edge))
        for arm in web
        for edge in arm.edges
    ]
    xs = [x for x, _y in points]
    if covers:
        chords = tuple(replace(arm, start=GAP / 2, plumb=True) for arm in chords)
        right = _up(max(*map(abs, xs), GAP / 2 + chord.held, UPRIGHT_COVER / 2 + _EDGE))
        left = -right
        beyond = -math.copysign(inner + _EDGE, chord.across[1])
        points += [(side * (UPRIGHT_COVER / 2 + _EDGE), beyond) for side in (1, -1)]
    elif len(chords) == 1:
        left = -_up(-min(xs))
        chords = (replace(chord, start=plate.t / 2 + GAP if plate else left),)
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
    points += [
        on_chord(x, across) for x in (left, right) for across in (outer, chord.edges[1] - _EDGE)
    ]
    points.append(on_chord(0, outer))
    outline = hull(points)
    if plate:
        # The gusset is notched for the plate, and holds the post over it.
        corner, face = outline.index(min(outline)), plate.t / 2
        outline[corner : corner + 1] = [(left, inner), (face, inner), (face, -outer)]
    return Joint(chords, web, outline, t, plate, covers)


def _start(
    arm: Arm, chords: tuple[Arm, ...], post: Arm | None, inner: float, gap: float, covered: bool
) -> float:
    side = math.copysign(1, arm.along[0])
    chord = chords[-1] if arm.along[0] >= 0 else chords[0]
    inward = (-chord.across[0], -chord.across[1])
    if not arm.along[0]:
        return _up(inner + gap if covered else arm.clear_of(inward, inner + gap))
    beside = gap + max(side * post.at(0, edge)[0] for edge in post.edges) if post else gap / 2
    beside = max(beside, (UPRIGHT_COVER / 2 + gap) * covered)
    return _up(max(arm.clear_of(inward, gap - chord.edges[1]), arm.clear_of((side, 0), beside)))
