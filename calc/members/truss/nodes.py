"""The nodes of the left half, shaped from its members and their welds."""

import math

from calc.members.truss.figures import gussets
from calc.members.truss.figures.gussets import Arm, Covers, EndPlate, Joint
from calc.members.truss.seams import Seams
from calc.members.truss.task import Sized, Task
from calc.sections.trusses import Bar, Node


def shape(
    task: Task,
    sized: list[Sized],
    web: dict[str, Seams],
    chords: dict[Node, Seams],
    ends: tuple[EndPlate, Covers],
) -> dict[Node, Joint]:
    scheme, angles = task.data.scheme, {each.bar.name: each.angle for each in sized}

    def arm(node: Node, bar: Bar) -> Arm:
        (x0, y0), (x1, y1) = scheme.at(node), scheme.at(bar.end if bar.start == node else bar.start)
        length = math.hypot(x1 - x0, y1 - y0)
        ux, uy = (x1 - x0) / length, (y1 - y0) / length
        # Heels face up, but down in the bottom chord and to the left in a post.
        up = math.copysign(1, ux) * (-1 if bar.kind == "bottom" else 1)
        across = (-uy * up, ux * up) if ux else (-1.0, 0.0)
        made = chords[node] if bar.in_chord else web[bar.name]
        return Arm(bar.name, angles[bar.name], (ux, uy), across, made.heel, made.toe)

    def joint(node: Node) -> Joint:
        meeting = [bar for bar in scheme.bars if node in (bar.start, bar.end)]
        arms = {bar: arm(node, bar) for bar in meeting}
        meeting.sort(key=lambda bar: arms[bar].along[0])
        return gussets.joint(
            tuple(arms[bar] for bar in meeting if bar.in_chord),
            tuple(arms[bar] for bar in meeting if not bar.in_chord),
            task.t_g.number,
            ends[0] if node == Node(False, 0) else None,
            ends[1] if node == Node(False, scheme.middle) else None,
        )

    return {node: joint(node) for node in scheme.nodes if node.place <= scheme.middle}
