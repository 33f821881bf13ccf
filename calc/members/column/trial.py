"""The first trial of any shaft, and its limit of slenderness."""

from calc.members.column.task import TRIAL_SLENDERNESS, Task
from calc.norms import buckling
from calc.worksheet import Expr, Quantity, Sheet, _, least, within
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, cm, cm2


def requirements(sheet: Sheet, task: Task, R_y: Quantity, slenderness: float = 60) -> Quantity:
    """Returns the radius of gyration that is wanted."""
    lambda_0 = sheet.choose(
        TRIAL_SLENDERNESS,
        slenderness,
        _("The buckling factor depends on the section, so we start from a trial slenderness"),
    )
    phi_0 = task.method.buckling.factor(sheet, "_0", lambda_0, R_y, task.steel.E)
    sheet.formula(
        "A_req",
        task.N / (phi_0 * R_y),
        cm2,
        _("At that slenderness the section needs the area"),
    )
    return sheet.formula(
        "i_req", task.l_c / lambda_0, cm, _("It also needs the radius of gyration")
    )


def check_slenderness(
    sheet: Sheet, task: Task, slenderness: Expr, utilisation: Expr, cures: tuple[Cure, ...]
) -> None:
    limit, cap = (
        buckling.column_slenderness_limit(within(utilisation, 0.5, 1)),
        task.method.slenderness_cap,
    )
    lambda_u = sheet.formula(
        "lambda_u",
        least(limit, cap) if cap else limit,
        ONE,
        _("With the greater utilisation, taken between 0.5 and 1, the limit of slenderness is"),
    )
    text = _("We check the slenderness against it")
    sheet.check(
        "slenderness", slenderness / lambda_u, _("slenderness of the column"), text, cures=cures
    )
