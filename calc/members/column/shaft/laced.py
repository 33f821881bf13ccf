"""`girder` guide, 3.2: the shaft of two rolled branches joined by single angles.

Its items end at 8. The steps that a battened shaft has too are in `branches`.
"""

from functools import partial

from calc.members.column.choices import ANGLE, SCHEME, SLOPE
from calc.members.column.figures import shafts
from calc.members.column.figures.outlines import Branches
from calc.members.column.shaft import branches, search
from calc.members.column.shaft.branches import MaterialAxis
from calc.members.column.shaft.slenderness import first_trial
from calc.members.column.task import Branch, Laced, Shaft, Task
from calc.norms.documents import GOST_EQUAL_ANGLES, SNIP
from calc.sections.angles import Angle
from calc.worksheet import Quantity, Sheet, _, cos, least, settles_choices, sin, sqrt, tan
from calc.worksheet.units import ONE, cm, cm2, kN, mm

_STANDARD = GOST_EQUAL_ANGLES.whole()


def design(sheet: Sheet, task: Task) -> Shaft:
    """Item 1: the material axis."""
    sheet.section(_("Buckling about the material axis"), level=3)
    first_trial(sheet, task, task.steel.R_y, 60)
    branch = branches.choose_branch(sheet, task)
    axis = branches.check_material_axis(sheet, task, branch)
    sheet.section(_("Buckling about the free axis"), level=3)
    return _free_axis(sheet, task, branch, axis)


@settles_choices
def _free_axis(sheet: Sheet, task: Task, branch: Branch, axis: MaterialAxis) -> Shaft:
    """Items 3 to 6: the lacing's angle, and the width that is wanted with it."""
    lacing = sheet.under("lacing")
    rule = _("The lacing is of the lightest equal angle from L50×5 that passes")
    angle = lacing.choose(ANGLE, search.ANGLES, rule).item
    A_1 = lacing.lookup("A_1", angle.A * cm2, _("area of one diagonal"), _STANDARD)
    label = _("first estimate of the factor for the lacing's slope")
    k = lacing.lookup("k", 20, label, task.method.source)
    text = _("The lacing yields, which adds to the squared slenderness")
    s = lacing.formula("softness", k * axis.A / (2 * A_1), ONE, text, symbol="s")
    text = _("For equal stability about both axes, this must be below $lambda_x$²")
    label, cures = _("stiffness of the lacing"), (lacing.more(ANGLE),)
    share = lacing.check("stiffness", s / axis.lambda_x**2, label, text, cures=cures)
    b_req = branches.width_for_equal_stability(sheet, task, branch, axis, s) if share < 1 else None
    return _width_and_lacing(sheet, task, branch, axis, angle, A_1, b_req)


@settles_choices
def _width_and_lacing(
    sheet: Sheet,
    task: Task,
    branch: Branch,
    axis: MaterialAxis,
    angle: Angle,
    A_1: Quantity,
    b_req: Quantity | None,
) -> Shaft:
    """Items 2, 7 and 8, and then the code's checks of the shaft and of a diagonal."""
    lacing = sheet.under("lacing")
    rule = _("Struts are added only if a branch is too slender without them")
    struts = lacing.choose(SCHEME, search.SCHEMES, rule).key == "struts"
    rule = _("The diagonals slope at 50 to 60° to the branches, or at 45° with struts")
    alpha = lacing.choose(SLOPE, search.slopes(struts), rule)
    b, _gap, c = branches.choose_width(sheet, branch, b_req)
    text = _("Along a branch the nodes of the lacing are apart by")
    l = lacing.formula("l", (b if struts else 2 * b) / tan(alpha), mm, text)
    laced = Laced(branch, angle, A_1, alpha, struts, l)
    _check_branch(sheet, laced, axis)
    lambda_y = branches.free_slenderness(sheet, task, branch, axis, c)
    lambda_ef = _effective_slenderness(sheet, laced, axis.A, lambda_y)
    phi = branches.check_free_axis(sheet, task, branch, axis, lambda_ef, lacing.more(ANGLE))

    sheet.section(_("The lacing"), level=3)
    Q_fic = branches.fictitious_shear(sheet, task, branch, phi)
    _check_diagonal(lacing, task, laced, b, Q_fic)
    drawn = partial(shafts.laced, Branches(branch.profile.item, b.number), angle, l.number, struts)
    sheet.figure(_("The laced shaft and its section"), drawn)
    return branches.shaft(sheet, task, laced, b)


def _check_branch(sheet: Sheet, laced: Laced, axis: MaterialAxis) -> None:
    """Item 8: the slenderness of a branch between nodes."""
    text = _("Between them a branch has the slenderness")
    lambda_b = sheet.formula("lambda_b", laced.l / laced.branch.i_b, ONE, text)
    lacing = sheet.under("lacing")
    struts = [] if laced.struts else [lacing.more(SCHEME)]
    cures = (lacing.more(SLOPE), *struts, lacing.more(ANGLE))
    label, text = _("slenderness of a branch"), _("It may exceed neither 80 nor that of the column")
    sheet.check("branch", lambda_b / least(80, axis.lambda_x), label, text, cures=cures)


def _effective_slenderness(sheet: Sheet, laced: Laced, A: Quantity, lambda_y: Quantity) -> Quantity:
    """SNiP, table 7: the guide's k is only a first estimate of this factor."""
    text = _("For the check, the factor for the slope is the code's")
    factor = 10 / (sin(laced.alpha) ** 2 * cos(laced.alpha))
    alpha_1 = sheet.under("lacing").formula("alpha_1", factor, ONE, text, SNIP.table("7"))
    lambda_ef = sqrt(lambda_y**2 + alpha_1 * A / (2 * laced.A_1))
    return sheet.formula("lambda_ef", lambda_ef, ONE, _("The effective slenderness is"))


def _check_diagonal(sheet: Sheet, task: Task, laced: Laced, b: Quantity, Q_fic: Quantity) -> None:
    """The code's check of a diagonal in buckling, which the guide lacks."""
    alpha, R_y = laced.alpha, laced.branch.R_y
    label = _("least radius of gyration of the angle")
    i_min = sheet.lookup("i_min", laced.angle.i_min * cm, label, _STANDARD)
    text = _("The guide leaves the lacing unchecked. A diagonal has the slenderness")
    lambda_d = sheet.formula("lambda", b / (i_min * sin(alpha)), ONE, text)
    phi = task.method.buckling.factor(sheet, "", lambda_d, R_y, task.steel.E)
    text = _("Two faces share the shear force, so a diagonal is compressed by")
    N = sheet.formula("N", Q_fic / (2 * sin(alpha)), kN, text, symbol="N_d")
    label = _("service factor for an angle fixed by one leg")
    gamma_c = sheet.lookup("gamma_c", 0.75, label, SNIP.table("6*"))
    u = N / (phi * laced.A_1 * R_y * gamma_c)
    label, text = _("buckling of a diagonal"), _("We check the diagonal")
    sheet.check("buckling", u, label, text, cures=(sheet.more(ANGLE),))
