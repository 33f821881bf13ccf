"""A roof truss of paired angles: 3.3 to 3.5 of Luhchenko and Kulakov's guide, a chapter each."""

from functools import partial

from calc.members.common import steel_list
from calc.members.truss import (
    by_hand,
    forces,
    inputs,
    loads,
    nodes,
    parts,
    search,
    sections,
    spacers,
)
from calc.members.truss.choices import CHOICES, LEGS
from calc.members.truss.figures import schemes
from calc.members.truss.figures.gussets import Joint
from calc.members.truss.inputs import INPUTS
from calc.members.truss.task import FORCES, NODES, Data, Forces, Sized, Task, Truss
from calc.sections.trusses import PANEL, Node
from calc.worksheet import Quantity, Sheet, _, settles_choices
from calc.worksheet.units import m

__all__ = ["CHOICES", "INPUTS", "design"]


def design(sheet: Sheet, chapter: int) -> Truss:
    """`chapter` is the number of the first of its three chapters."""
    sheet.chapter("truss", _("Loads and forces of the roof truss"), str(chapter), new_page=False)
    data, found = _loads_and_forces(sheet)
    reaction = by_hand.confirm(sheet, data, found)

    title = _("Sections of the truss's members")
    sheet.chapter("sections", title, str(chapter + 1), new_page=False)
    task = sections.values_and_gussets(sheet, data, found)
    sized, counts, joints = _sections_and_nodes(sheet, task, reaction, chapter + 2)
    nodes.draw(sheet, task, joints)

    sheet.section(_("Steel of the truss"))
    cut = parts.of_truss(task, sized, joints, counts)
    mass = steel_list.tabulate(sheet, _("Steel list of one truss"), cut, NODES)
    sheet.say(_("The truss weighs {mass}.", mass=mass))
    return Truss(task, sized, joints, counts, cut)


def _loads_and_forces(sheet: Sheet) -> tuple[Data, Forces]:
    sheet.say(
        _(
            "The task is to design a roof truss of paired angles. The guide lists the steps but gives no "
            "method for them, so the method here is ordinary practice under the code."
        )
    )
    with sheet.listing(_("Data for the truss")):
        data, given = inputs.read_truss(sheet), inputs.read_loads(sheet)
    d = sheet.lookup("d", PANEL * m, _("length of a panel of the top chord, in plan"), FORCES)
    sheet.figure(
        _("Scheme of the truss, with its nodes and the lengths of its members"),
        partial(schemes.scheme, data.scheme),
    )
    on_nodes = loads.on_nodes(sheet, given, data.B, d)
    return data, forces.find(sheet, data, d, on_nodes)


@settles_choices
def _sections_and_nodes(
    sheet: Sheet, task: Task, reaction: Quantity, nodes_chapter: int
) -> tuple[list[Sized], dict[str, Quantity], dict[Node, Joint]]:
    """A weld that is too long gets a larger third leg if it can take one, or else a thicker angle."""
    third_leg = sheet.candidate(LEGS[-1], search.third_legs(task))
    sized = sections.design(sheet, task, third_leg)
    counts = spacers.count(sheet, sized)
    sheet.conclude(
        _(
            "The chords are {top} above and {bottom} below; the whole truss has {count} sizes of angle.",
            top=sized[0].pair.angle,
            bottom=next(each.pair.angle for each in sized if each.bar.kind == "bottom"),
            count=len({each.angle for each in sized}),
        )
    )
    sheet.chapter("nodes", _("Nodes of the truss"), str(nodes_chapter), new_page=False)
    return sized, counts, nodes.design(sheet, task, sized, reaction, third_leg)
