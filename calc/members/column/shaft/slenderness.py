"""The first trial of any shaft, and its limit of slenderness."""

from calc.members.column.choices import TRIAL_SLENDERNESS
from calc.members.column.task import Task
from calc.norms import buckling
from calc.worksheet import Expr, Quantity, Sheet, _, least, within
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, cm, cm2


def first_trial(sheet: Sheet, task: Task, R_y: Quantity, usual: float) -> Quantity:
    """5.2.1: the area wanted at a trial slenderness, and the radius of gyration, which it returns."""
    rule = _("The buckling factor depends on the section, so we start from a trial slenderness")
    lambda_0 = sheet.choose(TRIAL_SLENDERNESS, usual, rule)
    phi_0 = task.method.buckling.factor(sheet, "_0", lambda_0, R_y, task.steel.E)
    text = _("At that slenderness the section needs the area")
    sheet.formula("A_req", task.N / (phi_0 * R_y), cm2, text)
    text = _("It also needs the radius of gyration")
    return sheet.formula("i_req", task.l_c / lambda_0, cm, text)


def check_slenderness(
    sheet: Sheet, task: Task, slenderness: Expr, utilisation: Expr, cures: tuple[Cure, ...]
) -> None:
    """5.2.2: the limit λu = 180 − 60α."""
    limit = buckling.column_slenderness_limit(within(utilisation, 0.5, 1))
    cap = task.method.slenderness_cap
    text = _("With the greater utilisation, taken between 0.5 and 1, the limit of slenderness is")
    lambda_u = sheet.formula("lambda_u", least(limit, cap) if cap else limit, ONE, text)
    label, text = _("slenderness of the column"), _("We check the slenderness against it")
    sheet.check("slenderness", slenderness / lambda_u, label, text, cures=cures)
