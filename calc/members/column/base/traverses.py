"""The traverses of a column's base, and the diaphragms between them."""

from calc.members.column import long_welds
from calc.members.column.choices import (
    DIAPHRAGMS,
    PLATE_LEG,
    TRAVERSE,
    TRAVERSE_HEIGHT,
    TRAVERSE_LEG,
)
from calc.members.column.task import DIAPHRAGM, Plate, Shaft, Task
from calc.members.common import resistances
from calc.norms import statics, welds
from calc.sections.picking import at_least, at_most
from calc.worksheet import Quantity, Sheet, _, greatest, least, round_down, sqrt
from calc.worksheet.units import cm, kN, kN_cm, kNcm, mm


def by_welds(
    sheet: Sheet, task: Task, shaft: Shaft, t: Quantity, h_req: Quantity | None = None
) -> tuple[Quantity, Quantity]:
    """5.3: the leg of the traverses' upright welds, and the height that these need."""
    thinner = min(t, shaft.t_f, key=lambda size: size.number)
    rule = _(
        "Four upright welds pass the force to the traverses. Their leg is 1.2 of the thinner part"
    )
    k_f = sheet.choose(TRAVERSE_LEG, round_down(welds.greatest_leg(thinner), 1 * mm), rule)
    least_leg = task.steel.code.least_leg(greatest(t, shaft.t_f), task.steel.R_yn, "manual")
    resistances.remark_on_leg(sheet, k_f, least_leg, thinner)
    cures = [sheet.more(TRAVERSE_LEG)]
    if sheet.pinned(TRAVERSE_LEG) is None and sheet.pinned(TRAVERSE_HEIGHT) is None:
        cures += [sheet.more(TRAVERSE), *shaft.larger]
    labels = (_("welds of the traverses"), _("length of the traverses' welds"))
    h = long_welds.design(sheet, task, k_f, shaft.b, TRAVERSE_HEIGHT, labels, tuple(cures), h_req)
    return k_f, h


def by_bending(
    sheet: Sheet, task: Task, shaft: Shaft, plate: Plate, t: Quantity
) -> tuple[Quantity, Quantity]:
    """`grid` guide, 5.3: as `by_welds`, with a traverse also taken as a beam with overhangs."""
    text = _("The pressure under half of the plate loads a traverse with")
    q = sheet.formula("q", plate.sigma * plate.B / 2, kN_cm, text, symbol="q_t")
    l = sheet.formula("l", shaft.length, mm, _("Its welds to the shaft are apart by"), symbol="l_t")
    d_1 = sheet.formula("d1", (plate.L - l) / 2, mm, _("It overhangs the shaft by"), symbol="d_1")
    overhang = q * d_1**2 / 2
    span = statics.midspan_moment(q, l) - overhang
    text = _("Of the moments at the overhang and in the span, the greater is")
    M = sheet.formula("M", greatest(overhang, span), kNcm, text, symbol="M_t")
    text = _("In bending it needs the height")
    h_req = sheet.formula("h_req", sqrt(6 * M / (t * shaft.R_y)), mm, text, symbol="h_t,req")
    k_f, h = by_welds(sheet, task, shaft, t, h_req)
    label, text = _("bending of the traverses"), _("We check the strength in bending")
    cures = (sheet.more(TRAVERSE_HEIGHT), sheet.more(TRAVERSE))
    sheet.check("bending", (h_req / h) ** 2, label, text, cures=cures)
    _welds_to_plate(sheet, task, plate, t, q, d_1)
    return k_f, h


def _welds_to_plate(
    sheet: Sheet, task: Task, plate: Plate, t: Quantity, q: Quantity, d_1: Quantity
) -> None:
    """`grid` guide, 5.3: the welds along a traverse's foot."""
    text = _("Its welds to the plate, outside and at both overhangs, have the design length")
    l_w = sheet.formula("l_w_plate", plate.L + 2 * d_1 - 3 * cm, cm, text, symbol="l_w,p")
    needed = q * plate.L / (task.weld.beta * l_w * task.weld.R_w)
    k_req = sheet.formula("k_f_plate_req", needed, mm, _("They need the leg"), symbol="k_f,req")
    least_leg = task.steel.code.least_leg(greatest(plate.t, t), task.steel.R_yn, "manual")
    leg = at_least(welds.LEGS, max(k_req.number, least_leg.number))
    # While the traverse can still be thickened, it is that which gives room for a larger leg.
    thickens = sheet.pinned(TRAVERSE) is None and t.number < task.method.base.traverses[-1]
    if thickens:
        leg = min(leg, at_most(welds.LEGS, welds.greatest_leg(t).to(mm)))
    rule = _("The leg is no less than the required one or the least one")
    k_f = sheet.choose(PLATE_LEG, leg, rule, task.steel.code.legs)
    resistances.remark_on_leg(sheet, k_f, least_leg, t)
    thicker = [sheet.more(TRAVERSE)] * (thickens and sheet.pinned(PLATE_LEG) is None)
    label, text = _("welds of the traverses to the plate"), _("We check the welds")
    sheet.check("weld_plate", k_req / k_f, label, text, cures=(sheet.more(PLATE_LEG), *thicker))


def diaphragms(sheet: Sheet, task: Task, plate: Plate, t_t: Quantity, h_t: Quantity) -> float:
    """`grid` guide, formula 5.27: the diaphragms' height, which it returns in mm."""
    spacing, length = plate.panel
    text = _("A diaphragm, 10 mm thick, takes from its strip of the plate the force")
    N = sheet.formula("N_dia", plate.sigma * length * (spacing + DIAPHRAGM), kN, text, symbol="N_d")
    leg = round_down(welds.greatest_leg(least(t_t, DIAPHRAGM)), 1 * mm)
    k_f = sheet.formula("k_f_dia", leg, mm, _("Its two upright welds have the leg"), symbol="k_f")
    l_w = N / (2 * task.weld.beta * k_f * task.weld.R_w)
    h = sheet.formula("h_dia", l_w + welds.END_LOSS, mm, _("They set its height"), symbol="h_d")
    label, text = _("height of the diaphragms"), _("It may not exceed that of the traverses")
    cures = (sheet.under("traverse").more(TRAVERSE_HEIGHT), sheet.more(DIAPHRAGMS))
    sheet.check("diaphragm", h / h_t, label, text, cures=cures)
    return min(-(-h.number // 10) * 10, h_t.number)
