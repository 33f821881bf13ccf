"""The shaft of a column of two rolled branches joined by battens."""

from functools import partial

from calc.members.column import battens, branches, detailing
from calc.members.column.figures import details as figures
from calc.members.column.task import (
    BATTEN,
    BATTEN_DEPTH,
    CLEAR_LENGTH,
    WIDTH,
    Battens,
    Branch,
    Shaft,
    Task,
)
from calc.sections.plates import inertia
from calc.worksheet import (
    Quantity,
    Sheet,
    _,
    least,
    round_up,
    sqrt,
)
from calc.worksheet.units import ONE, cm4, mm


def free_axis(sheet: Sheet, task: Task, branch: Branch, axis: branches.MaterialAxis) -> Shaft:
    lambda_b0 = sheet.formula(
        "lambda_b0",
        least(30, axis.slenderness / sqrt(2)),
        ONE,
        _("Between battens a branch gets the trial slenderness"),
    )
    lambda_y = sheet.formula(
        "lambda_y_req",
        sqrt(axis.slenderness**2 - lambda_b0**2),
        ONE,
        _("To be equally stable about both axes, the shaft needs the slenderness"),
    )

    def with_width(width: float) -> Shaft:
        b, gap, c = branches.set_apart(sheet, branch, width)
        plates = sheet.part("batten")
        d = plates.choose(
            BATTEN_DEPTH,
            round_up(task.method.battened.depth * b, 10 * mm),
            _("The battens are about {share}$b$ deep", share=task.method.battened.depth),
        )

        def with_batten(thickness: float) -> Shaft:
            made = battens.sizes(plates, task, branch, d, thickness, gap, lambda_b0)
            outline = figures.Branches(branch.profile.item, b.number)
            sheet.figure(
                _("Section of the column"),
                partial(figures.section, outline, made.t.number, made.length.number),
            )
            l = plates.formula("l", made.l_b + d, mm, _("The axes of the battens are apart by"))
            lambda_ef = _reduced_slenderness(sheet, task, branch, made, axis.A, c, l)
            phi = branches.check_free_axis(
                sheet, task, branch, axis, lambda_ef, plates.less(CLEAR_LENGTH)
            )
            sheet.section(_("The battens"), level=3)
            Q_fic = branches.fictitious_shear(sheet, task, branch, phi)
            leg = battens.check(plates, task, branch, made, outline, Q_fic, (c, l))
            return branches.shaft(
                sheet,
                task,
                branch,
                b,
                partial(detailing.battens, plates, task, outline, made, leg),
                made.d,
            )

        return plates.search(BATTEN, battens.thicknesses(plates, task, d), with_batten)

    return sheet.search(WIDTH, branches.widths(sheet, task, branch, axis.A, lambda_y), with_width)


def _reduced_slenderness(
    sheet: Sheet, task: Task, branch: Branch, made: Battens, A: Quantity, c: Quantity, l: Quantity
) -> Quantity:
    plates = sheet.part("batten")
    lambda_y = branches.free_slenderness(sheet, task, branch, A, c)
    lambda_b = sheet.formula(
        "lambda_b", made.l_b / branch.i_b, ONE, _("Between battens a branch has the slenderness")
    )
    sheet.check(
        "branch",
        lambda_b / 40,
        _("slenderness of a branch"),
        _("It may be at most 40"),
        cures=(plates.less(CLEAR_LENGTH),),
    )
    I_s = plates.formula(
        "I", inertia(made.t, made.d), cm4, _("A batten has the moment of inertia"), symbol="I_s"
    )
    n = plates.formula(
        "stiffness",
        I_s * l / (branch.I_b * c),
        ONE,
        _("The stiffnesses of batten and branch, each over its length, have the ratio"),
        symbol="n_s",
    )
    if n >= 5:
        of_branch, text = (
            lambda_b**2,
            _("As $n_s$ ≥ 5, the battens count as rigid, and the effective slenderness is"),
        )
    else:
        of_branch = 0.82 * (1 + 1 / n) * lambda_b**2
        text = _("As $n_s$ < 5, the battens' bending adds to the effective slenderness")
    return sheet.formula("lambda_ef", sqrt(lambda_y**2 + of_branch), ONE, text)
