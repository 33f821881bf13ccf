"""3.3, items 1 and 5: the lengths of a truss's members and their forces."""

from functools import partial

from calc.members.truss.figures import schemes
from calc.members.truss.task import Data, Forces, Loaded, NodeLoads
from calc.norms import trusses
from calc.sections.trusses import Bar, Node, Scheme
from calc.worksheet import Expr, Quantity, Sheet, _, sqrt, verbatim
from calc.worksheet.rounding import rounded
from calc.worksheet.units import ONE, kN, m

_HEAD = (
    *(_("Member"), _("Nodes"), _("$l$, m"), verbatim("$N_bar$")),
    *(_("$N_g$, kN"), _("$N_s$, kN"), _("$N$, kN")),
)


def under_unit_load(sheet: Sheet, scheme: Scheme) -> dict[str, float]:
    """Item 1: the forces under 1 on each inner node of the top chord, and 0.5 on the end ones."""
    sheet.section(_("Forces under a unit load"))
    sheet.say(
        _(
            "We take the nodes as hinges, and put a force of 1 on each inner node of the top chord "
            "and 0.5 on the end ones. The forces $N_bar$ follow from the equilibrium of the nodes. "
            "Tension is positive, and the right half mirrors the left."
        )
    )
    ends = (0, scheme.panels)
    forces = trusses.bar_forces(
        {node.name: scheme.at(node) for node in scheme.nodes},
        [(bar.start.name, bar.end.name) for bar in scheme.bars],
        (Node(False, 0).name, Node(False, scheme.panels).name),
        {node.name: 0.5 if node.place in ends else 1 for node in scheme.nodes if node.top},
    )
    unit = {bar.name: rounded(force) for bar, force in zip(scheme.half, forces, strict=False)}
    drawing = partial(schemes.forces, scheme, unit, Quantity(1, ONE, "F"))
    sheet.figure(_("Forces in the left half under a unit load"), drawing)
    return unit


def find(sheet: Sheet, data: Data, d: Quantity, unit: dict[str, float], loads: NodeLoads) -> Forces:
    """Item 5: the table of forces."""
    sheet.section(_("Forces in the members"))
    scheme = data.scheme
    sheet.say(
        _(
            "The forces from the roof and from snow are $N_g$ = $N_bar$·$F_g$ and $N_s$ = "
            "$N_bar$·$F_s$. The design force $N$ is their sum."
        )
    )
    heights = _heights(sheet, data, d)
    bars, rows = {}, []
    for bar in scheme.half:
        with sheet.folded(bar.title):
            length = _length(bar, data, d, heights)
            l = sheet.formula(f"l_{bar.name}", length, m, _("Its length is"), symbol="l")
            label = _("force under the unit load, from the equations of the nodes")
            n = sheet.lookup(f"n_{bar.name}", unit[bar.name], label, None, symbol="N_bar")
            text = _("The roof's weight gives it the force")
            N_g = sheet.formula(f"Ng_{bar.name}", n * loads.F_g, kN, text, symbol="N_g")
            text = _("Snow gives it")
            N_s = sheet.formula(f"Ns_{bar.name}", n * loads.F_s, kN, text, symbol="N_s")
            text = _("Both together give it")
            N = sheet.formula(f"N_{bar.name}", n * loads.F, kN, text, symbol="N")
        bars[bar.name] = Loaded(bar, l, N)
        rows.append((bar.kind_name, bar.text, l.bare, n, N_g.bare, N_s.bare, N.bare))
    sheet.table(_("Forces in the members"), _HEAD, rows)
    in_bars = {name: each.N.number for name, each in bars.items()}
    drawing = partial(schemes.forces, scheme, in_bars, loads.F)
    sheet.figure(_("Forces in the left half, in kN"), drawing)
    return Forces(loads.F, d, heights, bars)


def _heights(sheet: Sheet, data: Data, d: Quantity) -> list[Quantity]:
    places = range(1, data.scheme.middle + 1)
    if not data.slope.number:
        return [data.h_0, *(data.h_0 for _place in places)]
    with sheet.folded(_("the depth of the truss at its nodes")):
        return [data.h_0] + [
            sheet.formula(
                f"h_{i}",
                data.h_0 + data.slope * (i * d),
                m,
                _("At the node {node} it is", node=Node(True, i).text),
            )
            for i in places
        ]


def _length(bar: Bar, data: Data, d: Quantity, heights: list[Quantity]) -> Expr:
    if bar.kind == "post":
        return heights[bar.number]
    if bar.kind == "diag":
        return sqrt(d**2 + heights[(bar.start if bar.start.top else bar.end).place] ** 2)
    if bar.kind == "top" and data.slope.number:
        return d * sqrt(1 + data.slope**2)
    return d if bar.end.place - bar.start.place == 1 else 2 * d
