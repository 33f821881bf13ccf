"""5.2: the shaft of two rolled branches joined by battens.

The steps that a laced shaft has too are in `branches`.
"""

from functools import partial

from calc.members.column.choices import BATTEN, BATTEN_DEPTH, BATTEN_LEG, CLEAR_LENGTH
from calc.members.column.figures import shafts
from calc.members.column.figures.outlines import Branches
from calc.members.column.shaft import branches, search
from calc.members.column.shaft.slenderness import first_trial
from calc.members.column.task import Battened, Battens, Branch, Shaft, Task
from calc.members.common import resistances
from calc.norms import welds
from calc.sections.plates import inertia
from calc.worksheet import (
    Expr,
    Quantity,
    Sheet,
    _,
    figure_of,
    greatest,
    least,
    round_down,
    round_up,
    settles_choices,
    sqrt,
)
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, MPa, cm4, kN, kNcm, mm

_LAP = 50 * mm


def design(sheet: Sheet, task: Task) -> Shaft:
    """5.2.1, and 5.2.2 as far as the width that is wanted."""
    sheet.section(_("Buckling about the material axis"), level=3)
    first_trial(sheet, task, task.steel.R_y, 60)
    branch = branches.choose_branch(sheet, task)
    axis = branches.check_material_axis(sheet, task, branch)

    sheet.section(_("Buckling about the free axis"), level=3)
    text = _("Between battens a branch gets the trial slenderness")
    lambda_b0 = sheet.formula("lambda_b0", least(30, axis.lambda_x / sqrt(2)), ONE, text)
    b_req = branches.width_for_equal_stability(sheet, task, branch, axis, lambda_b0**2)
    return _width_and_battens(sheet, task, branch, axis, lambda_b0, b_req)


@settles_choices
def _width_and_battens(
    sheet: Sheet,
    task: Task,
    branch: Branch,
    axis: branches.MaterialAxis,
    lambda_b0: Quantity,
    b_req: Quantity,
) -> Shaft:
    """The rest of 5.2.2, and 5.2.3, whose checks may turn the width or the battens down."""
    plates = sheet.under("batten")
    b, gap, c = branches.choose_width(sheet, branch, b_req)
    battens = _choose_battens(plates, task, branch, b, gap, lambda_b0)
    outline = Branches(branch.profile.item, b.number)
    d, t, length, l_b = (size.number for size in battens)
    sheet.figure(_("Section of the column"), partial(shafts.battened_section, outline, t, length))
    l = plates.formula("l", battens.l_b + battens.d, mm, _("The axes of the battens are apart by"))
    lambda_y = branches.free_slenderness(sheet, task, branch, axis, c)
    lambda_b = _check_branch(sheet, branch, battens)
    n = _stiffness_ratio(plates, branch, battens, c, l)
    lambda_ef = _effective_slenderness(sheet, lambda_y, lambda_b, n)
    phi = branches.check_free_axis(sheet, task, branch, axis, lambda_ef, plates.less(CLEAR_LENGTH))

    sheet.section(_("The battens"), level=3)
    Q_fic = branches.fictitious_shear(sheet, task, branch, phi)
    F, M = _forces_in_batten(plates, Q_fic, c, l)
    _check_bending(plates, branch, battens, M)
    k_f = _welds(plates, task, branch, battens, F, M)
    drawn = partial(shafts.battens, outline, d, t, length, l_b, k_f.number)
    sheet.figure(_("Battens on the shaft"), drawn)
    return branches.shaft(sheet, task, Battened(branch, battens, k_f), b)


def _choose_battens(
    sheet: Sheet, task: Task, branch: Branch, b: Quantity, gap: Quantity, lambda_b0: Quantity
) -> Battens:
    """5.2.2: the battens' depth, thickness and length, and the clear distance between them."""
    method = task.method.battened
    rule = _("The battens are about {share}$b$ deep", share=method.depth)
    d = sheet.choose(BATTEN_DEPTH, round_up(method.depth * b, 10 * mm), rule)
    rule = _(
        "They are at least 6 mm and $d_s$/{n} thick, and no thinner than their welds",
        n=method.thinness,
    )
    t = sheet.choose(BATTEN, search.battens(sheet, task, d), rule, task.steel.code.plates)
    lap = least(_LAP, round_down(branch.b_f - 10 * mm, 10 * mm)).to(mm) * mm
    text = _("With a lap of {lap} on each branch, their length is", lap=lap)
    length = sheet.formula("length", gap + 2 * lap, mm, text, symbol="b_s")
    clear = greatest(round_down(lambda_b0 * branch.i_b, 10 * mm), 10 * mm)
    rule = _("The clear distance between them is $lambda_b0$·$i_b$, down to 10 mm")
    return Battens(d, t, length, sheet.choose(CLEAR_LENGTH, clear, rule))


def _check_branch(sheet: Sheet, branch: Branch, battens: Battens) -> Quantity:
    """5.2.2: the slenderness of a branch between battens."""
    text = _("Between battens a branch has the slenderness")
    lambda_b = sheet.formula("lambda_b", battens.l_b / branch.i_b, ONE, text)
    label, text = _("slenderness of a branch"), _("It may be at most 40")
    closer = sheet.under("batten").less(CLEAR_LENGTH)
    sheet.check("branch", lambda_b / 40, label, text, cures=(closer,))
    return lambda_b


def _stiffness_ratio(
    sheet: Sheet, branch: Branch, battens: Battens, c: Quantity, l: Quantity
) -> Quantity:
    """5.2.2: the ratio n of a batten's stiffness to a branch's."""
    text = _("A batten has the moment of inertia")
    I_s = sheet.formula("I", inertia(battens.t, battens.d), cm4, text, symbol="I_s")
    text = _("The stiffnesses of batten and branch, each over its length, have the ratio")
    return sheet.formula("stiffness", I_s * l / (branch.I_b * c), ONE, text, symbol="n_s")


def _effective_slenderness(
    sheet: Sheet, lambda_y: Quantity, lambda_b: Quantity, n: Quantity
) -> Quantity:
    """5.2.2: the effective slenderness about the free axis."""
    if n >= 5:
        of_branch = lambda_b**2
        text = _("As $n_s$ ≥ 5, the battens count as rigid, and the effective slenderness is")
    else:
        of_branch = 0.82 * (1 + 1 / n) * lambda_b**2
        text = _("As $n_s$ < 5, the battens' bending adds to the effective slenderness")
    return sheet.formula("lambda_ef", sqrt(lambda_y**2 + of_branch), ONE, text)


def _forces_in_batten(
    sheet: Sheet, Q_fic: Quantity, c: Quantity, l: Quantity
) -> tuple[Quantity, Quantity]:
    """5.2.3: the shear force and the moment in one batten."""
    text = _("Two faces share it, so one batten is sheared by")
    F = sheet.formula("F", Q_fic * l / (2 * c), kN, text, symbol="F_s")
    return F, sheet.formula("M", Q_fic * l / 4, kNcm, _("At its ends it is bent by"), symbol="M_s")


def _check_bending(sheet: Sheet, branch: Branch, battens: Battens, M: Quantity) -> None:
    """5.2.3: a batten's strength in bending."""
    u = 6 * M / (battens.t * battens.d**2 * branch.R_y)
    label, text = _("bending of a batten"), _("We check the strength in bending")
    sheet.check("bending", u, label, text, cures=(sheet.more(BATTEN), sheet.more(BATTEN_DEPTH)))


@settles_choices
def _welds(
    sheet: Sheet, task: Task, branch: Branch, battens: Battens, F: Quantity, M: Quantity
) -> Quantity:
    """5.2.3, items а to д: the welds of a batten. Returns their leg."""
    d, t, R_w = battens.d, battens.t, task.weld.R_w
    l_w, text = d, _("Moment and force give a weld as long as the batten is deep the stress")
    if task.method.battened.weld_loses_ends:
        l_w = sheet.formula("l_w", d - welds.END_LOSS, mm, _("A weld has the design length"))
        text = _("Moment and force give it the stress")
    least_leg = task.steel.code.least_leg(greatest(t, branch.t_f), task.steel.R_yn, "manual")
    legs = search.batten_legs(least_leg, t)
    rule = _("The battens are welded by hand, with the least leg that passes")
    k_f = sheet.choose(BATTEN_LEG, legs, rule)
    resistances.remark_on_leg(sheet, k_f, least_leg, t)
    throat = task.weld.beta * k_f
    tau = sheet.formula("tau_w", _weld_stress(F, M, throat, l_w), MPa, text)
    cures: tuple[Cure, ...] = (sheet.more(BATTEN_LEG), sheet.more(BATTEN_DEPTH))
    if sheet.pinned(BATTEN_LEG) is None and k_f.number >= legs[-1]:
        cures += (sheet.more(BATTEN),)
    sheet.check("weld", tau / R_w, _("welds of a batten"), _("We check the welds"), cures=cures)
    if l_w is d:
        u = figure_of(_weld_stress(F, M, throat, d - welds.END_LOSS) / R_w, ONE)
        text = _("The code takes the weld 10 mm shorter, which gives a utilisation of {u}.", u=u)
        sheet.remark(text)
    return k_f


def _weld_stress(F: Quantity, M: Quantity, throat: Expr, l_w: Expr) -> Expr:
    return sqrt((6 * M / (throat * l_w**2)) ** 2 + (F / (throat * l_w)) ** 2)
