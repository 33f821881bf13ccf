"""A node of a truss: its gusset, its members and their welds."""

import math

from calc.drawing import Drawing, Pen, Point, View, fitted, signs
from calc.drawing.geometry import edges
from calc.drawing.shapes import Line
from calc.drawing.view import digits
from calc.members.truss.figures.gussets import GAP, UPRIGHT_COVER, Arm, Joint, Weld
from calc.worksheet import Text, _, verbatim

_SMALL = 3.4
# On paper: how far a member runs past the gusset.
_WEB_TAIL, _CHORD_TAIL = 21, 9
_OFF_GUSSET = 20  # from a flat cover to the gusset, for its weld


def node(joint: Joint, zoom: float = 1) -> Drawing:
    view = _view(joint, zoom)
    draw(view, joint)
    return view.drawing


def splice(joint: Joint) -> Drawing:
    """The node, and under it the flat covers in plan."""
    assert joint.covers
    view = _view(joint, 1)
    draw(view, joint)
    # The node's lettering takes this much room under it.
    gap = 42 if joint.inward > 0 else 18
    _plan(view.under(gap, joint.t / 2 + _OFF_GUSSET + joint.covers.b), joint)
    return view.drawing


def _view(joint: Joint, zoom: float) -> View:
    left, low, right, high = joint.box
    reach = max(right - left, 2 * joint.covers.flat.length + GAP if joint.covers else 0)
    return fitted((reach, 100), (high - low, 62), zoom=zoom)


def _plan(view: View, joint: Joint) -> None:
    """Seen from the covers' side. Each is welded along its inner edge and along the angle's toe."""
    assert joint.covers
    covers, face, right = joint.covers, joint.t / 2, joint.box[2]
    reach, toe = GAP / 2 + covers.flat.length, face + joint.chords[0].angle.B
    near, far = face + _OFF_GUSSET, face + _OFF_GUSSET + covers.b
    end = max(right, reach) + view.real(_CHORD_TAIL)
    for y in (1, -1):
        view.box(-reach, y * near, reach, y * far)
        for x in (1, -1):
            view.line((x * end, y * toe), (x * reach, y * toe))
            view.line((x * end, y * face), (x * GAP / 2, y * face), (x * GAP / 2, y * near))
            cut = ((x * GAP / 2, y * near), (x * GAP / 2, y * toe), (x * reach, y * toe))
            view.line(*cut, pen=Pen.HIDDEN)
            for edge in (near, toe):
                _site_seam(view, (x * GAP / 2, y * edge), (x * reach, y * edge), 0)
    for x in (1, -1):
        view.box(0, -face, x * right, face)
        signs.break_line(view, (x * end, -toe), (x * end, toe))
    view.width((-GAP / 2, -toe), (GAP / 2, -toe), -far, -7)
    view.width((-reach, -far), (reach, -far), -far, -14)
    view.height((reach, near), (reach, far), end, 8)
    view.label((0, far), _("Flat covers in plan"), 0, 3, size=_SMALL)


def _site_seam(view: View, start: Point, end: Point, off: float = 0.9) -> None:
    """A weld made on site: crosses, `off` to the left of the line from `start` to `end`."""
    (x0, y0), (x1, y1) = view.at(start), view.at(end)
    length = math.hypot(x1 - x0, y1 - y0)
    ux, uy, count = (x1 - x0) / length, (y1 - y0) / length, max(round(length / 2.2), 1)
    for i in range(count):
        along = length * (i + 0.5) / count
        x, y = x0 + along * ux - off * uy, y0 + along * uy + off * ux
        for rise in (0.7, -0.7):
            view.add(Line(((x - 0.7, y - rise), (x + 0.7, y + rise)), Pen.THIN))


def draw(view: View, joint: Joint) -> None:
    left, _low, right, _high = joint.box
    spread = joint.covers.flat.length + GAP / 2 if joint.covers else 0
    ends = (max(-left, spread), max(right, spread))
    for arm in joint.chords:
        end = ends[arm.along[0] > 0] / abs(arm.along[0])
        _angle(
            view,
            arm,
            end + view.real(_CHORD_TAIL),
            cut=len(joint.chords) == 1 or bool(joint.covers),
        )
        whole = end - arm.start
        _seams(view, arm, (arm.heel.length, arm.toe.length) if joint.covers else (whole, whole))
    for arm in joint.web:
        past = _leaves_gusset(joint, arm)
        _angle(view, arm, past + view.real(_WEB_TAIL), cut=True)
        on_site = bool(joint.covers) and not arm.along[0]
        _seams(view, arm, (arm.heel.length, arm.toe.length), on_site)
        _name_welds(view, arm, past)
    view.outline(joint.gusset, Pen.HIDDEN)
    for start, end_point in edges(joint.gusset):
        for piece in _uncovered(joint, start, end_point):
            view.line(*piece)
    _ends(view, joint)
    _sizes(view, joint)


def _weld(weld: Weld) -> Text:
    return verbatim("{leg}–{length}", leg=weld.leg, length=digits(weld.length))


def _angle(view: View, arm: Arm, end: float, cut: bool) -> None:
    heel, toe = arm.edges
    for edge in (heel, heel - arm.angle.t, toe):
        view.line(arm.at(arm.start_of(edge), edge), arm.at(end, edge))
    if cut:
        view.line(*(arm.at(arm.start_of(edge), edge) for edge in arm.edges))
    signs.break_line(view, arm.at(end, heel), arm.at(end, toe))
    view.line((0, 0), arm.at(end + view.real(2), 0), pen=Pen.AXIS)


def _seams(view: View, arm: Arm, lengths: tuple[float, float], on_site: bool = False) -> None:
    on_left = arm.along[0] * arm.across[1] - arm.along[1] * arm.across[0] > 0
    for edge, length, outward in zip(arm.edges, lengths, (on_left, not on_left), strict=True):
        ends = [arm.at(arm.start_of(edge) + along, edge) for along in (0, length)]
        start, end = ends if outward else ends[::-1]
        if on_site:
            _site_seam(view, start, end)
        else:
            signs.seam(view, start, end)


def _leaves_gusset(joint: Joint, arm: Arm) -> float:
    """How far from the node the gusset reaches beside this member."""
    return max(x * arm.along[0] + y * arm.along[1] for x, y in _beside(joint, arm))


def _beside(joint: Joint, arm: Arm) -> list[tuple[float, float]]:
    """Where the gusset's outline crosses the lines along which the member's welds are named."""
    found = []
    for edge in (arm.edges[0] + 60, *arm.edges, arm.edges[1] - 60):
        for a, b in edges(joint.gusset):
            p, q = (x * arm.across[0] + y * arm.across[1] - edge for x, y in (a, b))
            if p * q <= 0 and p != q:
                found.append(
                    (a[0] + (b[0] - a[0]) * p / (p - q), a[1] + (b[1] - a[1]) * p / (p - q))
                )
    return found


def _name_welds(view: View, arm: Arm, past: float) -> None:
    near, far = past + view.real(3), past + view.real(_WEB_TAIL)
    for edge, weld, side in zip(arm.edges, (arm.heel, arm.toe), (1, -1), strict=True):
        view.along(arm.at(near, edge), arm.at(far, edge), _weld(weld), side, _SMALL)
    x, y = arm.at(far, sum(arm.edges) / 2)
    rise = arm.angle.B / 2 / view.scale * abs(arm.along[0]) + 4
    name = verbatim("2{angle}", angle=arm.angle.designation)
    view.label(
        (x, y), name, 9 * arm.along[0], rise + 1 if arm.along[1] > 0 else -rise - 3.5, size=_SMALL
    )


def _uncovered(
    joint: Joint, start: tuple[float, float], end: tuple[float, float]
) -> list[tuple[tuple[float, float], tuple[float, float]]]:
    """The stretches of a gusset's edge that no angle hides."""
    hidden = []
    for arm in (*joint.chords, *joint.web):
        p, q = (x * arm.across[0] + y * arm.across[1] for x, y in (start, end))
        if abs(p - q) > 1e-6:
            low, high = sorted((edge - p) / (q - p) for edge in arm.edges)
            low, high = max(low, 0), min(high, 1)
            share = (low + high) / 2
            middle = [a + (b - a) * share for a, b in zip(start, end, strict=True)]
            if low < high and middle[0] * arm.along[0] + middle[1] * arm.along[1] > arm.start:
                hidden.append((low, high))
    stops = [0.0, *(share for pair in sorted(hidden) for share in pair), 1.0]
    points = [
        (start[0] + (end[0] - start[0]) * s, start[1] + (end[1] - start[1]) * s) for s in stops
    ]
    return [(points[i], points[i + 1]) for i in range(0, len(stops), 2) if stops[i] < stops[i + 1]]


def _ends(view: View, joint: Joint) -> None:
    low = joint.box[1]
    if plate := joint.plate:
        back, foot, face, top = joint.plate_box
        view.box(back, foot, face, top)
        signs.seam(view, (face, top), (face, low))
        view.leader((back, low), signs.plate(plate.b, plate.t), -8, -1)
        middle, off = (face, (low + top) / 2), -5 - plate.t / view.scale
        signs.weld_note(view, middle, plate.leg, round(plate.height), off, 3)
    if joint.covers:
        half, (foot, top) = UPRIGHT_COVER / 2, joint.upright_cover
        for arm in joint.chords:
            view.line(*joint.flat_cover(arm))
        view.box(-half, foot, half, top)
        outer, inner = (low, joint.box[3])[:: int(joint.inward)]
        near = foot if joint.inward > 0 else top
        view.line((0, outer), (0, near))
        view.line((0, near), (0, inner), pen=Pen.HIDDEN)
        _site_seam(view, (-half, foot), (-half, top))
        _site_seam(view, (half, top), (half, foot))


def _sizes(view: View, joint: Joint) -> None:
    """Dimensions and the names of the plates and the chord, on the chord's outer side."""
    left, low, right, high = joint.box
    chord, out = joint.chords[-1], 1 if joint.chords[-1].across[1] > 0 else -1
    edge = (
        high + (joint.covers.t if joint.covers else 0)
        if out > 0
        else low - (joint.plate.t if joint.plate else joint.covers.t if joint.covers else 0)
    )
    view.widths((left, 0, right), edge, 5 if out > 0 else -8)
    lines = [
        verbatim(
            "2{angle}: {heel}; {toe}",
            angle=chord.angle.designation,
            heel=_weld(chord.heel),
            toe=_weld(chord.toe),
        )
        if joint.covers
        else _(
            "2{angle}: legs {heel} and {toe}, full length",
            angle=chord.angle.designation,
            heel=chord.heel.leg,
            toe=chord.toe.leg,
        ),
        _("gusset {plate}", plate=signs.plate(joint.height, joint.t)),
    ]
    if covers := joint.covers:
        for name, plate, weld in (
            (_("flat covers"), signs.plate(covers.b, covers.t), covers.flat),
            (_("upright covers"), signs.plate(UPRIGHT_COVER, joint.t), covers.upright),
        ):
            lines.append(
                verbatim("{name} {plate}: {weld}", name=name, plate=plate, weld=_weld(weld))
            )
    for row, line in enumerate(lines):
        dy = 12 + 5 * (len(lines) - 1 - row) if out > 0 else -15 - 5 * row
        view.label(((left + right) / 2, edge), line, 0, dy, size=_SMALL)
