"""The lengths of a truss's members and their forces."""

from functools import partial

from calc.members.truss.figures import schemes as figures
from calc.members.truss.loads import NodeLoads
from calc.members.truss.task import FORCES, Data, Forces, Loaded
from calc.norms import trusses
from calc.sections.trusses import Bar, Node, Scheme
from calc.worksheet import Expr, Quantity, Sheet, _, sqrt, verbatim
from calc.worksheet.rounding import rounded
from calc.worksheet.units import kN, m


def unit_forces(scheme: Scheme) -> dict[str, float]:
    """Under 1 on each inner node of the top chord, and 0.5 on the end ones."""
    ends = (0, scheme.panels)
    forces = trusses.bar_forces(
        {node.name: scheme.at(node) for node in scheme.nodes},
        [(bar.start.name, bar.end.name) for bar in scheme.bars],
        (Node(False, 0).name, Node(False, scheme.panels).name),
        {node.name: 0.5 if node.place in ends else 1 for node in scheme.nodes if node.top},
    )
    return {bar.name: force for bar, force in zip(scheme.half, forces, strict=False)}


def find(sheet: Sheet, data: Data, d: Quantity, loads: NodeLoads) -> Forces:
    scheme = data.scheme
    sheet.say(
        _(
            "The nodes are taken as hinges. The two equations of equilibrium of every node are solved "
            "together, for a load of 1 on each inner node of the top chord and 0.5 on the end ones. "
            "These forces $n$ are then multiplied by the real loads. Tension is positive, and the "
            "right half mirrors the left."
        )
    )
    heights = _heights(sheet, data, d)
    unit, bars, rows = unit_forces(scheme), {}, []
    for bar in scheme.half:
        with sheet.folded(bar.title):
            length = _length(bar, data, d, heights)
            l = sheet.formula(f"l_{bar.name}", length, m, _("Its length is"), symbol="l")
            label = _("force under the unit load, from the equations of the nodes")
            n = sheet.lookup(f"n_{bar.name}", rounded(unit[bar.name]), label, FORCES, symbol="n")
            N_g, N_s, N = (
                sheet.formula(f"{name}_{bar.name}", n * load, kN, text, symbol=symbol)
                for name, symbol, load, text in (
                    ("Ng", "N_g", loads.F_g, _("The roof's weight gives it the force")),
                    ("Ns", "N_s", loads.F_s, _("Snow gives it")),
                    ("N", "N", loads.F, _("Both together give it")),
                )
            )
        bars[bar.name] = Loaded(bar, l, N)
        rows.append((bar.kind_name, bar.text, l.bare, n, N_g.bare, N_s.bare, N.bare))
    sheet.table(
        _("Forces in the members"),
        (
            _("Member"),
            _("Nodes"),
            _("$l$, m"),
            verbatim("$n$"),
            _("$N_g$, kN"),
            _("$N_s$, kN"),
            _("$N$, kN"),
        ),
        rows,
    )
    sheet.figure(
        _("Forces in the left half, in kN"),
        partial(
            figures.forces, scheme, {name: each.N.number for name, each in bars.items()}, loads.F
        ),
    )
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
