"""5.5 (and `girder` guide, 3.4): setting the shaft out between its base and its head."""

from functools import partial

from calc.members.column.choices import RIB_HEIGHT, TRAVERSE_HEIGHT
from calc.members.column.figures import shafts
from calc.members.column.figures.shafts import BattenRow, Infill, Lacing, Stiffeners
from calc.members.column.task import Base, Battened, Detail, Head, Laced, Shaft, Task, Welded
from calc.worksheet import (
    Expr,
    Quantity,
    Sheet,
    _,
    ceil,
    floor,
    greatest,
    least,
    not_below_zero,
    round_up,
    sin,
    tan,
)
from calc.worksheet.units import ONE, m, mm


def design(sheet: Sheet, task: Task, shaft: Shaft, base: Base, head: Head, rho: Quantity) -> Detail:
    _check_room(sheet, task, shaft, base, head)
    kind, length = shaft.kind, task.l_c - base.t - head.t
    free = task.l_c - base.t - base.h_traverse - head.t
    infill: Infill
    match kind:
        case Battened():
            infill, joining = _battens(sheet.under("batten"), kind, free, rho)
            mass = 2 * kind.branch.mass * length + joining
        case Laced():
            infill, joining = _lacing(sheet.under("lacing"), kind, shaft.b, free, rho)
            mass = 2 * kind.branch.mass * length + joining
        case Welded():
            infill, mass = _stiffeners(sheet, task, shaft, kind), rho * kind.A * length
    along = shafts.Along.of(task.l_c.to(mm), base.sizes, head.sizes)
    drawn = partial(shafts.elevation, shaft.outline, along, infill)
    sheet.figure(_("The column along its length, laid on its side"), drawn)
    diaphragms = _diaphragms(sheet, task) if task.method.diaphragms and shaft.webs == 2 else 0
    return Detail(mass, infill, diaphragms)


def _check_room(sheet: Sheet, task: Task, shaft: Shaft, base: Base, head: Head) -> None:
    under_head: Expr = head.h_rib
    if isinstance(shaft.kind, Battened):
        under_head = greatest(head.h_rib, shaft.kind.battens.d)
    u = (base.t + base.h_traverse + head.t + under_head) / task.l_c
    text = _("The base and the head must fit within the column's length")
    cures = (sheet.under("traverse").less(TRAVERSE_HEIGHT), sheet.under("head").less(RIB_HEIGHT))
    sheet.check("length", u, _("room for the base and the head"), text, cures=cures)


def _free_length(sheet: Sheet, free: Expr) -> Quantity:
    text = _("Between the traverses and the head plate, the shaft has the length")
    return sheet.formula("l_free", not_below_zero(free, mm), mm, text, symbol="l_0")


def _battens(sheet: Sheet, shaft: Battened, free: Expr, rho: Quantity) -> tuple[BattenRow, Expr]:
    """5.5: the number of battens and the distance between them. Returns them with their mass."""
    (d, t, length, l_b), l_0 = shaft.battens, _free_length(sheet, free)
    sheet.formula("n_req", l_0 / (d + l_b), ONE, _("Each face needs battens to the number of"))
    whole = ceil(l_0 / (d + l_b))
    n = sheet.formula("n", whole if whole >= 1 else greatest(whole, 1), ONE, _("We round it up"))
    text = _("Evenly spaced, they leave the clear distance")
    even = sheet.formula("l_b_final", not_below_zero(l_0 / n - d, mm), mm, text, symbol="l_b,m")
    if even.number == 0:
        sheet.say(_("The column is so short that the battens merge into one plate on each face."))
        spacing = even
    else:
        # Rounded up, so that the remainder is the shortest bay and none is longer than designed.
        step = least(round_up(even, 10 * mm), l_b)
        if l_0 - n * d - (n - 1) * step < 0 * mm:
            step = even
        spacing = sheet.formula("l_b_set", step, mm, _("They are set out at"), symbol="l_b,s")
        rest = not_below_zero(l_0 - n * d - (n - 1) * spacing, mm)
        text = _("The lowest bay takes the remainder")
        sheet.formula("l_b_first", rest, mm, text, symbol="l_b,1")
    count, leg = int(n.number), shaft.k_f.number
    row = BattenRow(d.number, length.number, spacing.number, count, t.number, leg)
    return row, 2 * n * rho * d * length * t


def _lacing(
    sheet: Sheet, shaft: Laced, b: Quantity, free: Expr, rho: Quantity
) -> tuple[Lacing, Expr]:
    """The number of diagonals. Returns them with their mass."""
    alpha, struts, l_0 = shaft.alpha, shaft.struts, _free_length(sheet, free)
    text = _("The number of diagonals on each face is")
    n = sheet.formula("n", floor(l_0 * tan(alpha) / b), ONE, text)
    bar = b / sin(alpha) + b if struts else b / sin(alpha)
    rise = round(shaft.l.number if struts else shaft.l.number / 2)
    return Lacing(shaft.angle, rise, int(n.number), struts), 2 * n * rho * shaft.A_1 * bar


def _stiffeners(sheet: Sheet, task: Task, shaft: Shaft, welded: Welded) -> Stiffeners:
    """The flange welds of a solid shaft, and the stiffeners of its web."""
    code, thicker = task.steel.code, max(shaft.t_f.number, shaft.t_w.number) * mm
    least_leg = code.least_leg(thicker, task.steel.R_yn, "mechanised")
    label = _("leg of the automatic flange welds, which is the least allowed")
    leg = sheet.lookup("k_f_min", least_leg, label, code.legs, symbol="k_f").number
    if welded.lambda_bar_w >= 2.2:
        text = _("So slender a web gets pairs of stiffeners, at most 3$h_w$ apart. Their number is")
        count = greatest(ceil(task.l_c / (3 * welded.h_w)) - 1, 2)
        pairs = sheet.formula("stiffeners", count, ONE, text, symbol="n_s")
        return Stiffeners(int(pairs.number), leg)
    sheet.say(_("The web is stocky enough to need no transverse stiffeners."))
    return Stiffeners(0, leg)


def _diaphragms(sheet: Sheet, task: Task) -> int:
    """`girder` guide, 3.4: the diaphragms of a shaft of two branches."""
    text = _("Diaphragms 10 mm thick, at most 4 m apart, keep the section's shape. Their number is")
    count = greatest(ceil(task.l_c / (4 * m)) - 1, 2)
    return int(sheet.formula("diaphragms", count, ONE, text, symbol="n_d").number)
