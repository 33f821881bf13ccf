"""Setting battens and stiffeners out along the finished column."""

from functools import partial

from calc.members.column.figures import details as figures
from calc.members.column.figures import shafts
from calc.members.column.task import Battens, Detail, Ends, Task
from calc.members.common.figures.welded import Plates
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
    sheet: Sheet,
    task: Task,
    outline: figures.Branches,
    made: Battens,
    leg: float,
    ends: Ends,
    rho: Quantity,
) -> Detail:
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
    row = shafts.Battens(
        made.d.number, made.length.number, typical, int(n.number), made.t.number, leg
    )
    sheet.figure(
        _("The column along its length, laid on its side"),
        partial(shafts.battened_elevation, outline, along(task, ends), row),
    )
    return Detail(2 * n * rho * made.d * made.length * made.t, row)


def solid(
    sheet: Sheet,
    task: Task,
    section: Plates,
    web: tuple[Quantity, Quantity, Expr],
    ends: Ends,
    rho: Quantity,
) -> Detail:
    """`web` is its depth, the shaft's area and the web's reduced slenderness."""
    (h_w, A, slenderness), code = web, task.steel.code
    leg = sheet.lookup(
        "k_f_min",
        code.least_leg(max(section.t_f, section.t_w) * mm, task.steel.R_yn, "mechanised"),
        _("leg of the automatic flange welds, which is the least allowed"),
        code.legs,
        symbol="k_f",
    )
    pairs = 0
    if slenderness >= 2.2:
        text = _("So slender a web gets pairs of stiffeners, at most 3$h_w$ apart. Their number is")
        count = greatest(ceil(task.l_c / (3 * h_w)) - 1, 2)
        pairs = int(sheet.formula("stiffeners", count, ONE, text, symbol="n_s").number)
    else:
        sheet.say(_("The web is stocky enough to need no transverse stiffeners."))
    sheet.figure(
        _("The column along its length, laid on its side"),
        partial(shafts.solid_elevation, figures.Solid(section), along(task, ends), pairs),
    )
    mass = rho * A * (task.l_c - ends.base_plate - ends.head_plate)
    return Detail(mass, shafts.Stiffeners(pairs, leg.number))


def along(task: Task, ends: Ends) -> shafts.Along:
    plates = (ends.base_plate, ends.traverse, ends.head_plate)
    t_p, h_t, t_h = (size.number for size in plates)
    return shafts.Along(task.l_c.to(mm), t_p, h_t, t_h, ends.base_length, ends.head_length)
