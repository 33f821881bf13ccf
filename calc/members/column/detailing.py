"""Setting the battens out along the finished column."""

from functools import partial

from calc.members.column.parts import Battens, Ends, Task
from calc.members.figures import column as figures
from calc.worksheet import Expr, Quantity, Sheet, _, ceil, greatest, least, not_below_zero, round_up
from calc.worksheet.units import ONE, mm


def free_length(sheet: Sheet, task: Task, ends: Ends) -> Quantity:
    return sheet.formula(
        "l_free",
        not_below_zero(task.l_c - ends.base_plate - ends.traverse - ends.head_plate, mm),
        mm,
        _("Between the traverses and the head plate, the shaft has the length"),
        symbol="l_0",
    )


def battens(
    sheet: Sheet, task: Task, outline: figures.Branches, made: Battens, ends: Ends, rho: Quantity
) -> Expr:
    """Returns their mass."""
    free = free_length(sheet, task, ends)
    sheet.formula(
        "n_req", free / (made.d + made.l_b), ONE, _("Each face needs battens to the number of")
    )
    whole = ceil(free / (made.d + made.l_b))
    n = sheet.formula("n", whole if whole >= 1 else greatest(whole, 1), ONE, _("We round it up"))
    l_b = sheet.formula(
        "l_b_final",
        not_below_zero(free / n - made.d, mm),
        mm,
        _("Evenly spaced, they leave the clear distance"),
        symbol="l_b,m",
    )
    if l_b.number == 0:
        sheet.say(_("The column is so short that the battens merge into one plate on each face."))
        typical = 0.0
    else:
        # Rounded up, so that the remainder is the shortest bay and none is longer than designed.
        step = least(round_up(l_b, 10 * mm), made.l_b)
        if free - n * made.d - (n - 1) * step < 0 * mm:
            step = l_b
        spacing = sheet.formula("l_b_set", step, mm, _("They are set out at"), symbol="l_b,s")
        sheet.formula(
            "l_b_first",
            not_below_zero(free - n * made.d - (n - 1) * spacing, mm),
            mm,
            _("The lowest bay takes the remainder"),
            symbol="l_b,1",
        )
        typical = spacing.number
    chain = figures.Chain(
        task.l_c.to(mm),
        ends.base_plate.number,
        ends.traverse.number,
        made.d.number,
        typical,
        int(n.number),
        ends.head_plate.number,
    )
    sheet.figure(
        _("The column along its length, laid on its side"),
        partial(
            figures.elevation,
            outline,
            chain,
            ends.base_length,
            ends.head_length,
            made.length.number,
        ),
    )
    return 2 * n * rho * made.d * made.length * made.t
