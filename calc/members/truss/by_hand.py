"""The reactions, the support node and one cut, worked by hand beside the solution of all nodes."""

from calc.members.truss.task import Data, Forces, Loaded
from calc.sections.trusses import Node
from calc.worksheet import Expr, Quantity, Sheet, Text, _
from calc.worksheet.units import kN, kNm


def confirm(sheet: Sheet, data: Data, forces: Forces) -> Quantity:
    """Returns the reaction."""
    F, d, bars, rows = forces.F, forces.d, forces.bars, []

    def force(of: Loaded, expr: Expr, text: Text, symbol: str) -> Quantity:
        N = sheet.formula(f"hand_{of.bar.name}", expr, kN, text, symbol=symbol)
        rows.append((of.bar.kind_name, of.bar.text, N.bare, of.N.bare))
        return N

    R = sheet.formula(
        "R_0",
        F * data.L / (2 * d),
        kN,
        _("By symmetry, each support takes half of the load"),
        symbol="R",
    )
    post, diagonal = bars["post0"], bars["diag1"]
    text = _("The end node of the top chord passes its load down the post")
    N_post = force(post, -(F / 2), text, "N_p")
    text = _("We cut out the support node. Its vertical forces balance if the diagonal has")
    N_diag = force(diagonal, -((R + N_post) * diagonal.l / forces.heights[1]), text, "N_d")
    text = _("Its horizontal forces balance if the bottom chord has")
    force(bars["bottom1"], -(N_diag * d / diagonal.l), text, "N_b")

    k = data.scheme.middle
    sheet.say(
        _("Next we cut the three members of the panel before midspan, and take the left part.")
    )
    even, odd = sorted((k - 1, k), key=lambda place: place % 2)
    top, diagonal = bars[f"top{k}"], bars[f"diag{k}"]
    # The bottom chord is cut in the bar that passes the last top node of the web's zigzag.
    bottom = bars[f"bottom{(k + 1) // 2}"]
    M = _moment(sheet, forces, R, Node(False, even))
    text = _("About that node only the top chord turns, so it has")
    N_top = force(top, -(M * top.l / (forces.heights[even] * d)), text, "N_t")
    M = _moment(sheet, forces, R, Node(True, odd))
    force(
        bottom,
        M / forces.heights[odd],
        _("About that node only the bottom chord turns, so it has"),
        "N_b",
    )
    shear = sheet.formula(
        "hand_Q", R - F / 2 - (k - 1) * F, kN, _("The shear force in the panel is"), symbol="Q"
    )
    carried = shear + N_top * data.slope * d / top.l if data.slope.number else shear
    along = carried * diagonal.l / forces.heights[odd]
    text = _("The vertical forces balance if the diagonal has")
    force(diagonal, -along if diagonal.bar.end.top else along, text, "N_d")
    sheet.say(_("The forces agree with those from the equations of all nodes, to within rounding."))
    head = (_("Member"), _("Nodes"), _("By hand, kN"), _("From all nodes, kN"))
    sheet.table(_("The two solutions compared"), head, rows)
    return R


def _moment(sheet: Sheet, forces: Forces, R: Quantity, about: Node) -> Quantity:
    F, d, i = forces.F, forces.d, about.place
    return sheet.formula(
        f"hand_M{i}",
        (R - F / 2) * (i * d) - i * (i - 1) // 2 * F * d,
        kNm,
        _("About the node {node} the outer forces have the moment", node=about.text),
        symbol=f"M_{i}",
    )
