"""3.5, item 3: the lengths of the welds that hold the web's members and the chords to the gussets."""

from calc.members.truss.figures.gussets import Weld
from calc.members.truss.task import NODES, HeelAndToe, Pair, Sized
from calc.members.truss.weld_legs import Leg, Welding
from calc.norms import welds
from calc.sections.trusses import Node
from calc.worksheet import Cure, Expr, Quantity, Sheet, Text, _, greatest, round_up, sqrt
from calc.worksheet.units import cm, kN, mm

_HEAD = (
    _("$k_f$ at the heel, mm"),
    _("$l$ at the heel, mm"),
    _("$k_f$ at the toe, mm"),
    _("$l$ at the toe, mm"),
)


def of_web(sheet: Sheet, welding: Welding, sized: list[Sized]) -> dict[str, HeelAndToe]:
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
            made = heel_and_toe(sheet, welding, each.bar.name, each.bar.title, each.pair, each.P)
        found[each.bar.name] = made
        rows.append((each.bar.text, each.pair.angle, each.P.bare, *made.cells))
    sheet.table(
        _("Welds of the web's members"), (_("Member"), _("Angle"), _("$P$, kN"), *_HEAD), rows
    )
    return found


def of_chords(sheet: Sheet, welding: Welding, sized: list[Sized]) -> dict[Node, HeelAndToe]:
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
            found[node] = heel_and_toe(sheet, welding, node.name, what, panels[0].pair, P)
        rows.append((node.text, panels[0].pair.angle, P.bare, *found[node].cells))
    sheet.table(_("Welds of the chords"), (_("Node"), _("Angle"), _("$P$, kN"), *_HEAD), rows)
    return found


def _passed(welding: Welding, node: Node, panels: list[Sized]) -> Expr:
    """What the chord passes to the gusset."""
    F, forces = welding.task.forces.F, [each.loaded.N for each in panels]
    if len(forces) == 1:
        # At midspan the two panels have the same force; at the end the top chord has none.
        return (F if node.place else F / 2) if node.top else abs(forces[0])
    left, right = (Quantity(N.number, N.unit, f"N_{i}", N.id) for i, N in enumerate(forces, 1))
    return sqrt((right - left) ** 2 + F**2) if node.top else abs(right - left)


def heel_and_toe(
    sheet: Sheet, welding: Welding, name: str, what: Text, pair: Pair, P: Quantity
) -> HeelAndToe:
    """The welds that pass the force `P` from a pair of angles to a gusset."""
    leg, cures = welding.at_heel(pair)
    rule = _("The heel gets the largest leg within 1.2 of the thinner part")
    k_heel = sheet.formula(f"kf_heel_{name}", leg.k_f, mm, rule, symbol="k_f")
    texts = (
        _("The two heel welds take 0.7 of the force, so each needs the design length"),
        _("{what}: length of the heel weld", what=what),
    )
    l_heel = length(sheet, welding, f"heel_{name}", leg, 0.7 * P / (2 * leg.q), texts, cures)

    leg, cures = welding.at_toe(pair)
    rule = _("The rounded toe gets the largest leg within 0.9 of the angle's thickness")
    k_toe = sheet.formula(f"kf_toe_{name}", leg.k_f, mm, rule, symbol="k_f")
    texts = (
        _("The two toe welds take the rest, so each needs the design length"),
        _("{what}: length of the toe weld", what=what),
    )
    l_toe = length(sheet, welding, f"toe_{name}", leg, 0.3 * P / (2 * leg.q), texts, cures)
    cells = (k_heel.bare, l_heel.bare, k_toe.bare, l_toe.bare)
    return HeelAndToe(Weld(k_heel.number, l_heel.number), Weld(k_toe.number, l_toe.number), cells)


def length(
    sheet: Sheet,
    welding: Welding,
    name: str,
    leg: Leg,
    required: Expr,
    texts: tuple[Text, Text],
    cures: tuple[Cure, ...],
) -> Quantity:
    """One weld, from its design length to that on the drawing. `texts` are its lead and its label."""
    shortest = welds.least_length(leg.k_f)
    needed = greatest(required, 4 * leg.k_f, 50 * mm) if required < shortest else required
    l_w = sheet.formula(f"lw_{name}", needed, cm, texts[0], NODES, symbol="l_w")
    check_length(sheet, welding, name, l_w, leg.k_f, texts[1], *cures)
    text = _("With 10 mm for its ends, and rounded up, it is made")
    return sheet.formula(f"l_{name}", round_up(l_w + welds.END_LOSS, 10 * mm), mm, text, symbol="l")


def check_length(
    sheet: Sheet,
    welding: Welding,
    name: str,
    l_w: Quantity,
    k_f: Quantity,
    label: Text,
    *cures: Cure,
) -> None:
    used = l_w / welds.greatest_length(welding.task.data.beta_f, k_f)
    text = _("A longer side weld than this would not work over its whole length")
    sheet.check(f"weld_{name}", used, label, text, cures=cures)
