"""`girder` guide, 3.3, item 10: how much of a shaft's strength is left unused."""

from calc.members.column.task import Task
from calc.worksheet import Field, Quantity, Sheet, _
from calc.worksheet.units import percent


def show(
    sheet: Sheet, task: Task, sigma: Quantity, R_y: Quantity, sizes: tuple[Field, ...]
) -> None:
    """5 % is an aim and no check. `sizes` are those that make the section."""
    strength = R_y * task.steel.gamma_c
    if not task.method.shows_understress or sigma > strength:
        return
    small, outcome = (strength - sigma) / strength <= 5 * percent, None
    if small:
        outcome = _("the section is economical")
    elif all(sheet.pinned(size) is None for size in sizes):
        outcome = _("a smaller section does not pass")
    text = _("The column's understress is")
    sheet.compare(small, text, outcome=outcome, unit=percent, symbol="Δ")
