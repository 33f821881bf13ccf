"""The welds of every member of the web, and of the chords at every node."""

from calc.members.truss import seams
from calc.members.truss.seams import Seams, Welding
from calc.members.truss.task import Sized
from calc.sections.trusses import Node
from calc.worksheet import Expr, Quantity, Sheet, _, sqrt
from calc.worksheet.units import kN


def of_web(sheet: Sheet, welding: Welding, sized: list[Sized]) -> dict[str, Seams]:
    found, rows = {}, []
    web = [each for each in sized if not each.bar.in_chord]
    sheet.say(
        _(
            "Each angle is welded along its heel and its toe. We write out the support diagonal, with "
            "{P:=}; the others are found in the same way.",
            P=web[0].P,
        )
    )
    for each in web:
        with sheet.folded(None if each is web[0] else each.bar.title):
            made = seams.heel_and_toe(
                sheet, welding, each.bar.name, each.bar.title, each.pair, each.P
            )
        found[each.bar.name] = made
        rows.append((each.bar.text, each.pair.angle, each.P.bare, *made.cells))
    sheet.table(
        _("Welds of the web's members"), (_("Member"), _("Angle"), _("$P$, kN"), *seams.HEAD), rows
    )
    return found


def of_chords(sheet: Sheet, welding: Welding, sized: list[Sized]) -> dict[Node, Seams]:
    """All nodes of the left half but the splice."""
    task, middle = welding.task, welding.task.data.scheme.middle
    sheet.say(
        _(
            "A chord is welded to a gusset in the same way, for the difference of the forces in its two "
            "panels together with the load on the node."
        )
    )
    found, rows = {}, []
    for node in task.data.scheme.nodes:
        if node.place > middle or node == Node(False, middle):
            continue
        panels = [
            each for each in sized if each.bar.in_chord and node in (each.bar.start, each.bar.end)
        ]
        if not panels:
            continue
        what = _("node {node}", node=node.text)
        with sheet.folded(what):
            force = task.gamma_n * _passed(welding, node, panels)
            P = sheet.formula(
                f"P_{node.name}", force, kN, _("The welds are designed for"), symbol="P"
            )
            found[node] = seams.heel_and_toe(sheet, welding, node.name, what, panels[0].pair, P)
        rows.append((node.text, panels[0].pair.angle, P.bare, *found[node].cells))
    sheet.table(_("Welds of the chords"), (_("Node"), _("Angle"), _("$P$, kN"), *seams.HEAD), rows)
    return found


def _passed(welding: Welding, node: Node, panels: list[Sized]) -> Expr:
    """What the chord passes to the gusset."""
    F, forces = welding.task.forces.F, [each.loaded.N for each in panels]
    if len(forces) == 1:
        # At midspan the two panels have the same force; at the end the top chord has none.
        return (F if node.place else F / 2) if node.top else abs(forces[0])
    left, right = (Quantity(N.number, N.unit, f"N_{i}", N.id) for i, N in enumerate(forces, 1))
    return sqrt((right - left) ** 2 + F**2) if node.top else abs(right - left)
