"""The girder guide's 2.3.1, and item 10 of its 3.3: how much of a section's strength is left unused."""

from calc.worksheet import Expr, Field, Quantity, Sheet, _
from calc.worksheet.units import percent


def show(sheet: Sheet, sigma: Quantity, strength: Expr, sizes: tuple[Field, ...]) -> None:
    """5 % is an aim and no check. `sizes` are those that make the section."""
    if sigma > strength:
        return
    small, outcome = (strength - sigma) / strength <= 5 * percent, None
    if small:
        outcome = _("the section is economical")
    elif all(sheet.pinned(size) is None for size in sizes):
        outcome = _("smaller standard sizes do not meet all the conditions")
    sheet.compare(small, _("The understress is"), outcome=outcome, unit=percent, symbol="Δ")
