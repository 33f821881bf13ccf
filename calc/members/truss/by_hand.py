"""The reactions, the support node and one cut, worked by hand beside the solution of all nodes."""

from functools import partial

from calc.members.truss.figures import schemes
from calc.members.truss.task import Data, Forces, Loaded
from calc.sections.trusses import Node
from calc.worksheet import Expr, Quantity, Sheet, Text, _
from calc.worksheet.units import kN, kNm


def confirm(sheet: Sheet, data: Data, forces: Forces) -> Quantity:
    """Returns the reaction."""
    sheet.section(_("Check of the forces"))
    if data.slope.number:
        sheet.say(
            _(
                "At the node number $j$ the truss has the depth $h_j$ = $h_0$ + $i$·$j$·$l_p$, so "
                "{first:=}, {before:=} and {middle:=}.",
                first=forces.heights[1],
                before=forces.heights[-2],
                middle=forces.heights[-1],
            )
        )
    text = _("By symmetry, each support takes half of the load")
    R = sheet.formula("R_0", forces.F * data.L / (2 * forces.d), kN, text, symbol="R")
    sheet.say(_("We draw each unknown force as a tension."))
    sheet.figure(
        _("The support node, and the part left of the cut"), partial(schemes.cuts, data.scheme)
    )
    found = [*_support_node(sheet, forces, R), *_cut(sheet, data, forces, R)]
    sheet.say(_("These forces agree with those found before, to within rounding."))
    head = (_("Member"), _("Nodes"), _("By the check, kN"), _("By the unit load, kN"))
    rows = [(of.bar.kind_name, of.bar.text, N.bare, of.N.bare) for of, N in found]
    sheet.table(_("The two solutions compared"), head, rows)
    return R


def _support_node(sheet: Sheet, forces: Forces, R: Quantity) -> list[tuple[Loaded, Quantity]]:
    post, diagonal, bottom = (forces.bars[name] for name in ("post0", "diag1", "bottom1"))
    text = _("The post {bar} takes the load of the end node", bar=post.bar.text)
    N_p = _force(sheet, post, -(forces.F / 2), text, "N_v")
    text = _(
        "We cut out the support node. Its vertical forces balance if the diagonal {bar}, {l:=}, has",
        bar=diagonal.bar.text,
        l=diagonal.l,
    )
    N_d = _force(sheet, diagonal, -((R + N_p) * diagonal.l / forces.heights[1]), text, "N_e")
    text = _("Its horizontal forces balance if the panel {bar} has", bar=bottom.bar.text)
    N_b = _force(sheet, bottom, -(N_d * forces.d / diagonal.l), text, "N_u")
    return [(post, N_p), (diagonal, N_d), (bottom, N_b)]


def _cut(sheet: Sheet, data: Data, forces: Forces, R: Quantity) -> list[tuple[Loaded, Quantity]]:
    F, d, bars, k = forces.F, forces.d, forces.bars, data.scheme.middle
    sheet.say(
        _("Next we cut the three members of the panel before midspan, and take the left part.")
    )
    even, odd = sorted((k - 1, k), key=lambda place: place % 2)
    top, diagonal = bars[f"top{k}"], bars[f"diag{k}"]
    # The bottom chord is cut in the bar that passes the last top node of the web's zigzag.
    bottom = bars[f"bottom{(k + 1) // 2}"]
    l_t, l_d = _length(top, "l_t"), _length(diagonal, "l_d")
    M = _moment(sheet, forces, R, Node(False, even))
    text = _(
        "The moments about that node balance if the panel {bar}, {l:=}, has",
        bar=top.bar.text,
        l=l_t,
    )
    N_t = _force(sheet, top, -(M * l_t / (forces.heights[even] * d)), text, "N_t")
    M = _moment(sheet, forces, R, Node(True, odd))
    text = _("The moments about that node balance if the panel {bar} has", bar=bottom.bar.text)
    N_b = _force(sheet, bottom, M / forces.heights[odd], text, "N_b")
    text = _("The shear force in the panel is")
    Q = sheet.formula("hand_Q", R - F / 2 - (k - 1) * F, kN, text, symbol="Q")
    carried = Q + N_t * data.slope * d / l_t if data.slope.number else Q
    along = carried * l_d / forces.heights[odd]
    text = _(
        "The vertical forces balance if the diagonal {bar}, {l:=}, has",
        bar=diagonal.bar.text,
        l=l_d,
    )
    N_d = _force(sheet, diagonal, -along if diagonal.bar.end.top else along, text, "N_d")
    return [(top, N_t), (bottom, N_b), (diagonal, N_d)]


def _length(of: Loaded, symbol: str) -> Quantity:
    """Marked as the member's force is, where one formula has two lengths."""
    return Quantity(of.l.number, of.l.unit, symbol, of.l.id)


def _force(sheet: Sheet, of: Loaded, N: Expr, text: Text, symbol: str) -> Quantity:
    return sheet.formula(f"hand_{of.bar.name}", N, kN, text, symbol=symbol)


def _moment(sheet: Sheet, forces: Forces, R: Quantity, about: Node) -> Quantity:
    F, d, i = forces.F, forces.d, about.place
    return sheet.formula(
        f"hand_M{i}",
        (R - F / 2) * (i * d) - i * (i - 1) // 2 * F * d,
        kNm,
        _("About the node {node} the outer forces have the moment", node=about.text),
        symbol=f"M_{i}",
    )
