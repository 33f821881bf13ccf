"""A roof truss's blueprint: its scheme with forces, its left half, and its nodes."""

import math
from collections.abc import Callable
from functools import partial

from calc.drawing import Drawing, Pen, Point, View, fitted, signs
from calc.drawing.blueprints import A2, Blueprint, Panel
from calc.drawing.geometry import moved
from calc.members.common import blueprint_notes
from calc.members.common.shipping_marks import Mark, Schedule
from calc.members.truss import spacers
from calc.members.truss.figures import nodes, schemes
from calc.members.truss.figures.gussets import UPRIGHT_COVER, Arm
from calc.members.truss.task import Sized, Truss
from calc.sections.trusses import Node
from calc.worksheet import _, verbatim

_PointOut = Callable[[str, Point, float], None]


def of_truss(truss: Truss) -> list[Blueprint]:
    data, found = truss.task.data, truss.task.forces
    mark = Mark(_("RT{n}", n=1), _("Roof truss"), 1, verbatim(""), truss.parts)
    schedule, scheme = Schedule([mark]), data.scheme
    forces = {name: each.N.number for name, each in found.bars.items()}
    shown = (
        Node(False, 0),
        Node(True, 1),
        Node(False, 2),
        *(Node(top, scheme.middle) for top in (False, True)),
    )
    panels = [
        Panel(_("Left half of {mark}", mark=mark.name), partial(_half, truss, mark, schedule)),
        Panel(_("Geometry of the truss"), lambda _zoom: schemes.scheme(scheme)),
        Panel(
            _("Forces in the left half, in kN"),
            lambda _zoom: schemes.forces(scheme, forces, found.F),
        ),
        *(
            Panel(
                _("Node {number}", number=node.text),
                partial(nodes.node, truss.joints[node]),
                "nodes",
                most=2.5,
            )
            for node in shown
        ),
    ]
    notes = (
        _(
            "Sizes are in millimetres. The specification is for one whole truss; its halves are "
            "mirror images."
        ),
        blueprint_notes.welding((data.steel.item, data.gusset_steel.item), ductile=True),
        _("At a node, each member's welds are given as leg and length: the heel's, and the toe's."),
        _(
            "Welds marked with crosses are made on site; the middle post is shipped loose. "
            "Spacers stand evenly between the gussets."
        ),
        blueprint_notes.PAINT,
        blueprint_notes.TEACHING,
    )
    title = _("Roof truss {mark}: scheme, nodes, specification", mark=mark.name)
    return [Blueprint(A2, title, _("KMD"), panels, [schedule.specification()], notes, "truss.")]


def _at(truss: Truss, node: Node) -> Point:
    x, y = truss.task.data.scheme.at(node)
    return 1000 * x, 1000 * y


def _half(truss: Truss, mark: Mark, schedule: Schedule, zoom: float) -> Drawing:
    scheme = truss.task.data.scheme
    half, rise = _at(truss, Node(True, scheme.middle))
    view = fitted((half, 200), (rise, 70), zoom=zoom)
    point_out = partial(schedule.point_out, view, mark)
    named_spacers: set[str] = set()
    for each in truss.sized:
        _member(view, truss, each, point_out, named_spacers)
    for node, joint in truss.joints.items():
        x, y = _at(truss, node)
        side = 0 if node.place == scheme.middle else math.inf
        view.outline([(x + min(dx, side), y + dy) for dx, dy in joint.gusset], Pen.THIN)
        left, low, _right, high = joint.box
        outward = 90 if node.top else 270
        point_out(node.name, (x + left / 2, y + (high if node.top else low)), outward + 30)
        if joint.plate:
            back, foot, face, top = joint.plate_box
            view.box(x + back, foot, x + face, top)
            point_out("end", (x + back, (foot + top) / 2), 150)
        if joint.covers:
            flat, (foot, top) = moved(joint.flat_cover(joint.chords[0]), x, y), joint.upright_cover
            view.outline(flat)
            view.box(x - UPRIGHT_COVER / 2, y + foot, x, y + top)
            point_out(f"flat{node.name}", flat[2], 120 if node.top else 240)
            middle = (x - UPRIGHT_COVER / 4, y + (foot + top) / 2)
            point_out(f"upright{node.name}", middle, 330 if node.top else 30)
        view.label(
            (x, y + (high if node.top else low)),
            node.text,
            4 * (node.place < scheme.middle) or -4,
            2 if node.top else -5,
        )
    foot = min(joint.box[1] for node, joint in truss.joints.items() if not node.top)
    view.chain([_at(truss, node)[0] for node in truss.joints if not node.top], foot, -17)
    view.width((0, foot), (half, foot), foot, -24)
    view.chain([_at(truss, node)[0] for node in truss.joints if node.top], rise, 20)
    view.height((0, 0), _at(truss, Node(True, 0)), truss.joints[Node(False, 0)].box[0], -12)
    view.height((half, 0), (half, rise), half, 14)
    signs.grid_axis(view, (0, foot), (0, 0), "А", 28)
    view.line((half, foot - view.real(8)), (half, rise + view.real(8)), pen=Pen.AXIS)
    return view.drawing


def _arm(truss: Truss, node: Node, name: str, sign: int) -> Arm:
    """A bar as it leaves its node. At midspan, its twin in the right half has the same name."""
    joint = truss.joints[node]
    arms = [arm for arm in (*joint.chords, *joint.web) if arm.name == name]
    return max(arms, key=lambda arm: sign * arm.along[0])


def _member(view: View, truss: Truss, each: Sized, point_out: _PointOut, named: set[str]) -> None:
    bar, origin = each.bar, _at(truss, each.bar.start)
    arm, back = _arm(truss, bar.start, bar.name, 1), _arm(truss, bar.end, bar.name, -1)
    length, (heel, toe) = math.dist(origin, _at(truss, bar.end)), arm.edges

    def placed(*points: Point) -> list[Point]:
        return moved((arm.at(*point) for point in points), *origin)

    near, far = arm.start, length - back.start
    for edge in (heel, toe):
        view.line(*placed((near, edge), (far, edge)))
    for along, start in ((near, arm.start), (far, back.start)):
        if start:
            view.line(*placed((along, heel), (along, toe)))
    view.line(*placed((0, 0), (length, 0)), pen=Pen.AXIS)
    if not bar.in_chord or bar.number == 1:
        towards = {"top": 60, "bottom": 300}.get(
            bar.kind, 30 if arm.along[1] < 0 or bar.kind == "post" else 330
        )
        point_out(bar.kind if bar.in_chord else bar.name, placed((length * 0.42, 0))[0], towards)
    count, over = int(truss.spacers[bar.name].number), spacers.OVERHANG / 2
    key = f"spacer{each.angle.B + spacers.OVERHANG:g}"
    for i in range(1, count + 1):
        low, high = (length * i / (count + 1) + side * spacers.WIDTH / 2 for side in (-1, 1))
        corners = placed(
            (low, heel + over), (high, heel + over), (high, toe - over), (low, toe - over)
        )
        view.outline(corners, Pen.THIN)
        if i == count and key not in named:
            named.add(key)
            point_out(key, corners[1], 300 if bar.kind == "bottom" else 60)
