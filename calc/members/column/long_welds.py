"""5.3 and 5.4: four upright welds that pass a column's whole force, and set the height of a plate."""

from calc.members.column.task import Task
from calc.norms import welds
from calc.worksheet import Amount, Quantity, Sheet, Text, _, greatest, round_up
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
    text = _("Each of the four welds needs the design length")
    l_w = sheet.formula("l_w_req", task.N / (4 * task.weld.beta * k_f * task.weld.R_w), cm, text)
    usual = greatest(round_up(l_w, 10 * mm) + welds.END_LOSS, round_up(b / 2, 10 * mm))
    rule = _("The plate is 10 mm higher than that, and for stiffness at least $b$/2")
    if in_bending and in_bending > usual:
        usual, rule = round_up(in_bending, 10 * mm), _("Bending asks for more than the welds do")
    h = sheet.choose(height, usual, rule)
    length = h - welds.END_LOSS
    cures = (sheet.more(height), *larger_leg)
    sheet.check("weld", l_w / length, labels[0], _("We check the welds"), cures=cures)
    u = (l_w if in_bending else length) / welds.greatest_length(task.weld.beta_f, k_f)
    text = _("A longer side weld than this would not work over its whole length")
    cures = larger_leg if in_bending else (*larger_leg, sheet.less(height))
    sheet.check("weld_length", u, labels[1], text, cures=cures)
    return h
