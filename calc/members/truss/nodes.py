"""3.5: the nodes of the left half, from their welds to their drawings."""

import math
from functools import partial

from calc.members.truss import splice, support, weld_legs, weld_lengths
from calc.members.truss.figures import gussets, nodes
from calc.members.truss.figures.gussets import Arm, Joint
from calc.members.truss.task import HeelAndToe, Sized, Task
from calc.sections.trusses import Node, Scheme
from calc.worksheet import Quantity, Sheet, _


def design(
    sheet: Sheet, task: Task, sized: list[Sized], reaction: Quantity, third_leg: float
) -> dict[Node, Joint]:
    scheme = task.data.scheme
    at_support, at_splice = Node(False, 0), Node(False, scheme.middle)
    sheet.section(_("Legs of the welds"))
    chords = [each.angle for each in sized if each.bar.in_chord]
    welding = weld_legs.design(sheet, task, chords, third_leg)
    sheet.section(_("Welds of the web's members"))
    of_web = weld_lengths.of_web(sheet, welding, sized)
    sheet.section(_("Welds of the chords"))
    of_chords = weld_lengths.of_chords(sheet, welding, sized)
    sheet.section(_("The support node"))
    plate = support.design(sheet, welding, reaction)
    sheet.section(_("Field splice"))
    bottom = next(each.pair for each in sized if each.bar.kind == "bottom")
    covers, of_chords[at_splice] = splice.design(sheet, welding, bottom)
    return {
        node: gussets.joint(
            *_arms(scheme, node, sized, of_chords[node], of_web),
            task.t_g.number,
            plate if node == at_support else None,
            covers if node == at_splice else None,
        )
        for node in scheme.nodes
        if node.place <= scheme.middle
    }


def _arms(
    scheme: Scheme,
    node: Node,
    sized: list[Sized],
    of_chord: HeelAndToe,
    of_web: dict[str, HeelAndToe],
) -> tuple[tuple[Arm, ...], tuple[Arm, ...]]:
    """The chord's panels and the web's members that meet at a node, each from left to right."""
    angles = {each.bar.name: each.angle for each in sized}
    arms = []
    for bar in scheme.bars:
        if node not in (bar.start, bar.end):
            continue
        (x0, y0), (x1, y1) = scheme.at(node), scheme.at(bar.end if bar.start == node else bar.start)
        length = math.hypot(x1 - x0, y1 - y0)
        ux, uy = (x1 - x0) / length, (y1 - y0) / length
        # Heels face up, but down in the bottom chord and to the left in a post.
        up = math.copysign(1, ux) * (-1 if bar.kind == "bottom" else 1)
        across = (-uy * up, ux * up) if ux else (-1.0, 0.0)
        made = of_chord if bar.in_chord else of_web[bar.name]
        arms.append((bar, Arm(bar.name, angles[bar.name], (ux, uy), across, made.heel, made.toe)))
    arms.sort(key=lambda each: each[1].along[0])
    chords = tuple(arm for bar, arm in arms if bar.in_chord)
    return chords, tuple(arm for bar, arm in arms if not bar.in_chord)


def draw(sheet: Sheet, task: Task, joints: dict[Node, Joint]) -> None:
    sheet.section(_("Drawings of the nodes"))
    sheet.say(
        _(
            "The members' axes meet at the node, and their ends keep 50 mm from all other parts. A "
            "gusset is outlined by the lengths of the welds. Along each member, the heel's and "
            "the toe's welds are given as leg and length. The top chord is spliced like the bottom one."
        )
    )
    end, top, bottom = Node(False, 0), Node(True, 1), Node(False, 2)
    middle = Node(False, task.data.scheme.middle)
    for node, caption in (
        (end, _("The support node {node}", node=end.text)),
        (top, _("Node {node} of the top chord", node=top.text)),
        (bottom, _("Node {node} of the bottom chord", node=bottom.text)),
        (middle, _("The field splice, node {node}", node=middle.text)),
    ):
        sheet.figure(caption, partial(nodes.node, joints[node]))
