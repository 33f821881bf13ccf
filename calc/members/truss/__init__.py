"""A roof truss of paired angles, in the order of its note."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from calc.members.common import steel_list
from calc.members.practice import common
from calc.members.truss import (
    by_hand,
    cutting,
    forces,
    loads,
    nodes,
    seams,
    sections,
    spacers,
    splice,
    support,
    welds,
)
from calc.members.truss import task as parts
from calc.members.truss.figures import nodes as node_figures
from calc.members.truss.figures import schemes as figures
from calc.members.truss.figures.gussets import Joint
from calc.members.truss.task import FORCES, NODES, SECTIONS, Data, Forces, Sized, Task
from calc.norms import trusses
from calc.norms.documents import DBN_RELIABILITY
from calc.sections.angles import Angle
from calc.sections.plates import THICKNESSES
from calc.sections.trusses import PANEL, Node
from calc.worksheet import Amount, Field, Quantity, Sheet, Text, _
from calc.worksheet.units import kN, m, mm

__all__ = ["CHOICES", "INPUTS", "Truss", "design"]

GUSSET = Amount("t_gusset", "t_g", mm, _("thickness of the gussets"), 4, 40, sizes=THICKNESSES)
INPUTS: tuple[Field, ...] = (*parts.INPUTS, *loads.INPUTS)
CHOICES: tuple[Field, ...] = (
    GUSSET,
    *sections.CHOICES,
    *seams.LEGS,
    *support.CHOICES,
    *splice.CHOICES,
)


@dataclass(frozen=True, slots=True)
class Truss:
    task: Task
    sized: list[Sized]
    joints: dict[Node, Joint]
    spacers: dict[str, Quantity]  # on each bar, by its name
    parts: list[steel_list.Part]


def design(sheet: Sheet, chapter: Callable[[str, Text], object]) -> Truss:
    """`chapter` opens a chapter, by its anchor and title."""
    chapter("truss", _("Loads and forces of the roof truss"))
    data, found, reaction = _forces(sheet)

    chapter("sections", _("Sections of the truss's members"))
    task = _basis(sheet, data, found)

    def with_third_leg(leg: float) -> tuple[list[Sized], dict[str, Quantity], dict[Node, Joint]]:
        sized = sections.design(sheet, task, partial(_try_welds, sheet, task, leg))
        sheet.section(_("Spacers"))
        counts = spacers.count(sheet, sized)
        sheet.conclude(
            _(
                "The chords are {top} above and {bottom} below; the whole truss has {count} sizes of angle.",
                top=sized[0].pair.angle,
                bottom=next(each.pair.angle for each in sized if each.bar.kind == "bottom"),
                count=len({each.angle for each in sized}),
            )
        )
        chapter("nodes", _("Nodes of the truss"))
        sheet.section(_("Legs of the welds"))
        welding = seams.design(
            sheet, task, [each.angle for each in sized if each.bar.in_chord], leg
        )
        return sized, counts, _nodes(sheet, sized, reaction, welding)

    # A weld that is too long gets a larger third leg if it can take one, or else a thicker angle.
    sized, counts, joints = sheet.search(seams.LEGS[-1], seams.third_legs(task), with_third_leg)
    sheet.section(_("Drawings of the nodes"))
    _draw_nodes(sheet, data, joints)
    sheet.conclude(
        _(
            "The nodes are welded on gussets {t} thick, of steel {steel}.",
            t=task.t_g,
            steel=data.gusset_steel,
        )
    )
    sheet.section(_("Steel of the truss"))
    cut = cutting.parts(task, sized, joints, counts)
    mass = steel_list.tabulate(sheet, _("Steel list of one truss"), cut, NODES)
    sheet.say(_("The truss weighs {mass}.", mass=mass))
    return Truss(task, sized, joints, counts, cut)


def _forces(sheet: Sheet) -> tuple[Data, Forces, Quantity]:
    sheet.say(
        _(
            "The task is to design a roof truss of paired angles. The guide lists the steps but gives no "
            "method for them, so the method here is ordinary practice under the code."
        )
    )
    with sheet.listing(_("Data for the truss")):
        data, given = parts.read(sheet), loads.read(sheet)
    d = sheet.lookup("d", PANEL * m, _("length of a panel of the top chord, in plan"), FORCES)
    sheet.figure(
        _("Scheme of the truss, with its nodes and the lengths of its members"),
        partial(figures.scheme, data.scheme),
    )
    on_nodes = loads.on_nodes(sheet, given, data.B, d)
    sheet.section(_("Forces in the members"))
    found = forces.find(sheet, data, d, on_nodes)
    sheet.section(_("Check of the forces by hand"))
    return data, found, by_hand.confirm(sheet, data, found)


def _basis(sheet: Sheet, data: Data, found: Forces) -> Task:
    sheet.section(_("Design values and the gussets"))
    sheet.say(_("The members belong to group 2 of structures, and the gussets to group 1."))
    E = common.modulus(sheet, SECTIONS)
    label = _("responsibility factor for the first group of limit states")
    gamma_n = sheet.lookup(
        "gamma_n", data.responsibility.item.gamma_n1, label, DBN_RELIABILITY.table("5")
    )
    most = max(
        (each.N for each in found.bars.values() if not each.bar.in_chord),
        key=lambda N: abs(N.number),
    )
    P = sheet.formula(
        "P_max", abs(most) * gamma_n, kN, _("The greatest design force in the web is")
    )
    t_g = sheet.choose(
        GUSSET, trusses.gusset_thickness(P), _("All gussets get the thickness that is usual for it")
    )
    if t_g.number < trusses.gusset_thickness(P):
        sheet.remark(_("This is thinner than is usual for such a force."))
    band = common.band(sheet, data.gusset_steel, t_g.number)
    return Task(data, found, gamma_n, E, t_g, common.yield_resistance(sheet, band, "Ry_gusset"))


def _try_welds(
    sheet: Sheet, task: Task, leg: float, members: list[Sized], chords: list[Angle]
) -> None:
    welding, kind = seams.design(sheet, task, chords, leg), members[0].bar.kind
    (welds.of_chords if members[0].bar.in_chord else welds.of_web)(sheet, welding, members)
    if kind == "bottom":
        splice.design(sheet, welding, members[0].pair)


def _nodes(
    sheet: Sheet, sized: list[Sized], reaction: Quantity, welding: seams.Welding
) -> dict[Node, Joint]:
    sheet.section(_("Welds of the web's members"))
    of_web = welds.of_web(sheet, welding, sized)
    sheet.section(_("Welds of the chords"))
    of_chords = welds.of_chords(sheet, welding, sized)
    sheet.section(_("The support node"))
    plate = support.design(sheet, welding, reaction)
    sheet.section(_("Field splice"))
    bottom = next(each.pair for each in sized if each.bar.kind == "bottom")
    covers, at_splice = splice.design(sheet, welding, bottom)
    of_chords[Node(False, welding.task.data.scheme.middle)] = at_splice
    return nodes.shape(welding.task, sized, of_web, of_chords, (plate, covers))


def _draw_nodes(sheet: Sheet, data: Data, joints: dict[Node, Joint]) -> None:
    sheet.say(
        _(
            "The members' axes meet at the node, and their ends keep 50 mm from all other parts. A "
            "gusset is the least convex plate that holds the welds. Along each member, the heel's and "
            "the toe's welds are given as leg and length. The top chord is spliced like the bottom one."
        )
    )
    support, top, bottom = Node(False, 0), Node(True, 1), Node(False, 2)
    middle = Node(False, data.scheme.middle)
    for node, caption in (
        (support, _("The support node {node}", node=support.text)),
        (top, _("Node {node} of the top chord", node=top.text)),
        (bottom, _("Node {node} of the bottom chord", node=bottom.text)),
        (middle, _("The field splice, node {node}", node=middle.text)),
    ):
        sheet.figure(caption, partial(node_figures.node, joints[node]))
