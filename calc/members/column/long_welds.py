"""5.3 and 5.4: four upright welds that pass a column's whole force, and set the height of a plate."""

from calc.members.column.task import Task
from calc.norms import welds
from calc.worksheet import Amount, Quantity, Sheet, Text, _, round_up
from calc.worksheet.steps import Cure
from calc.worksheet.units import cm, mm


def design(
    sheet: Sheet,
    task: Task,
    k_f: Quantity,
    b: Quantity,
    height: Amount,
    labels: tuple[Text, Text],
    larger_leg: tuple[Cure, ...],
    in_bending: Quantity | None = None,
) -> Quantity:
    """Returns the plate's height. `labels` name the checks of strength and of length.

    A plate that needs a height `in_bending` may be higher than its welds count for.
    """
    needed = task.N / (4 * task.weld.beta * k_f * task.weld_for_sizing)
    text = _("Each of the four welds needs the design length")
    l_req = sheet.formula("l_w_req", needed, cm, text)
    usual = round_up(l_req, 10 * mm) + welds.END_LOSS
    rule = None
    if (stiff := round_up(b / 2, 10 * mm)) > usual:
        usual, rule = stiff, _("For stiffness, the height is at least half the column's width")
    if in_bending and in_bending > usual:
        usual, rule = round_up(in_bending, 10 * mm), _("Bending asks for more than the welds do")
    h = sheet.choose(height, usual, rule)
    text = _("A weld has the design length")
    l_w = sheet.formula("l_w", h - welds.END_LOSS, cm, text)
    sheet.check("weld", l_w >= l_req, labels[0], text, cures=(sheet.more(height), *larger_leg))
    short = (l_req if in_bending else l_w) <= welds.greatest_length(task.weld.beta_f, k_f)
    cures = larger_leg if in_bending else (*larger_leg, sheet.less(height))
    text = _("We check the welds against their greatest length")
    sheet.check("weld_length", short, labels[1], text, cures=cures, unit=cm)
    return h
