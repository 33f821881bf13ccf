"""The parts that a whole truss is cut from."""

from collections import Counter
from collections.abc import Iterator

from calc.drawing.geometry import area
from calc.members.common import steel_list
from calc.members.common.steel_list import Part
from calc.members.truss import spacers
from calc.members.truss.figures.gussets import GAP, UPRIGHT_COVER, Joint
from calc.members.truss.task import Sized, Task
from calc.sections.trusses import Node
from calc.worksheet import Quantity, _
from calc.worksheet.units import mm


def of_truss(
    task: Task, sized: list[Sized], joints: dict[Node, Joint], counts: dict[str, Quantity]
) -> list[Part]:
    return [*_angles(task, sized, joints), *_plates(task, sized, joints, counts)]


def _angles(task: Task, sized: list[Sized], joints: dict[Node, Joint]) -> Iterator[Part]:
    scheme, steel = task.data.scheme, task.data.steel.key
    for kind in ("top", "bottom"):
        panels = [each for each in sized if each.bar.kind == kind]
        first, angle = panels[0].bar, panels[0].angle
        # Each half of a chord stops half a gap short of midspan.
        length = (
            sum(each.loaded.l.to(mm) for each in panels)
            - joints[first.start].chords[0].start
            - GAP / 2
        )
        yield steel_list.rolled(
            first.kind_name, 4, angle.designation, angle.mass, length, steel
        ).keyed(kind)
    for each in sized:
        bar, angle = each.bar, each.angle
        if not bar.in_chord:
            starts = (
                next(a.start for a in joints[n].web if a.name == bar.name)
                for n in (bar.start, bar.end)
            )
            length = max(each.loaded.l.to(mm) - sum(starts), 0)
            count = 2 * scheme.count_of(bar)
            yield steel_list.rolled(
                bar.title, count, angle.designation, angle.mass, length, steel
            ).keyed(bar.name)


def _plates(
    task: Task, sized: list[Sized], joints: dict[Node, Joint], counts: dict[str, Quantity]
) -> Iterator[Part]:
    scheme, steel, t_g = task.data.scheme, task.data.gusset_steel.key, task.t_g.number
    for node, joint in joints.items():
        left, _low, right, _high = joint.box
        # A gusset at midspan is in two halves, one for each half of the truss.
        share = 0.5 if node.place == scheme.middle else 1
        name = _("gusset of the node {node}", node=node.text)
        sizes = (joint.height, t_g, share * (right - left))
        yield steel_list.plate(name, 2, sizes, steel, share * area(joint.gusset)).keyed(node.name)
        if plate := joint.plate:
            height = plate.height + plate.t
            yield steel_list.plate(_("end plate"), 2, (plate.b, plate.t, height), steel).keyed(
                "end"
            )
    for node in (Node(False, scheme.middle), Node(True, scheme.middle)):
        covers = joints[node].covers
        assert covers
        flat = (covers.b, covers.t, 2 * covers.flat.length + GAP)
        upright = (UPRIGHT_COVER, t_g, covers.upright.length)
        name = _("flat cover at {node}", node=node.text)
        yield steel_list.plate(name, 2, flat, steel).keyed(f"flat{node.name}")
        name = _("upright cover at {node}", node=node.text)
        yield steel_list.plate(name, 2, upright, steel).keyed(f"upright{node.name}")
    by_length: Counter[float] = Counter()
    for each in sized:
        number = int(counts[each.bar.name].number) * scheme.count_of(each.bar)
        by_length[each.angle.B + spacers.OVERHANG] += number
    for length, number in sorted(by_length.items()):
        yield steel_list.plate(_("spacer"), number, (spacers.WIDTH, t_g, length), steel).keyed(
            f"spacer{length:g}"
        )
