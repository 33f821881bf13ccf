"""The traverses of a column's base, and the diaphragms between them."""

from calc.members.column import long_welds
from calc.members.column.base_plate import DIAPHRAGM, DIAPHRAGMS, Plate
from calc.members.column.task import Shaft, Task
from calc.members.common import resistances
from calc.norms import statics, welds
from calc.sections.picking import at_least, at_most
from calc.sections.plates import THICKNESSES
from calc.worksheet import Amount, Quantity, Sheet, _, greatest, least, round_down, sqrt
from calc.worksheet.units import cm, kN, kN_cm, kNcm, mm

TRAVERSE = Amount("t", "t_t", mm, _("thickness of the traverses"), 4, 40, sizes=THICKNESSES)
LEG = Amount("k_f", "k_f", mm, _("leg of the traverses' welds"), 3, 30)
HEIGHT = Amount("h", "h_t", mm, _("height of the traverses"), 50, 3000, step=10)
CHOICES = (TRAVERSE, LEG, HEIGHT)
PLATE_LEG = Amount(
    "k_f_plate", "k_f,p", mm, _("leg of the welds to the base plate"), 3, 30, sizes=welds.LEGS
)


def design(
    sheet: Sheet, task: Task, shaft: Shaft, plate: Plate, t: Quantity
) -> tuple[Quantity, Quantity]:
    """The leg of their upright welds, and their height."""
    if not task.method.base.checks_traverses:
        return _height(sheet, task, shaft, t)
    text = _("The pressure under half of the plate loads a traverse with")
    q = sheet.formula("q", plate.sigma * plate.B / 2, kN_cm, text, symbol="q_t")
    l = sheet.formula("l", shaft.length, mm, _("Its welds to the shaft are apart by"), symbol="l_t")
    d_1 = sheet.formula("d1", (plate.L - l) / 2, mm, _("It overhangs the shaft by"), symbol="d_1")
    overhang = q * d_1**2 / 2
    M = sheet.formula(
        "M",
        greatest(overhang, statics.midspan_moment(q, l) - overhang),
        kNcm,
        _("Of the moments at the overhang and in the span, the greater is"),
        symbol="M_t",
    )
    text = _("In bending it needs the height")
    h_req = sheet.formula("h_req", sqrt(6 * M / (t * shaft.R_y)), mm, text, symbol="h_t,req")
    k_f, h = _height(sheet, task, shaft, t, h_req)
    sheet.check(
        "bending",
        (h_req / h) ** 2,
        _("bending of the traverses"),
        _("We check the strength in bending"),
        cures=(sheet.more(HEIGHT), sheet.more(TRAVERSE)),
    )
    _welds_to_plate(sheet, task, plate, t, q, d_1)
    return k_f, h


def _height(
    sheet: Sheet, task: Task, shaft: Shaft, t: Quantity, in_bending: Quantity | None = None
) -> tuple[Quantity, Quantity]:
    thinner = min(t, shaft.t_f, key=lambda size: size.number)
    k_f = sheet.choose(
        LEG,
        round_down(welds.greatest_leg(thinner), 1 * mm),
        _(
            "Four upright welds pass the force to the traverses. Their leg is 1.2 of the thinner part"
        ),
    )
    resistances.remark_on_leg(
        sheet,
        k_f,
        task.steel.code.least_leg(greatest(t, shaft.t_f), task.steel.R_yn, "manual"),
        thinner,
    )
    cures = [sheet.more(LEG)]
    if sheet.pinned(LEG) is None and sheet.pinned(HEIGHT) is None:
        cures += [sheet.more(TRAVERSE), *shaft.larger]
    labels = (_("welds of the traverses"), _("length of the traverses' welds"))
    return k_f, long_welds.design(
        sheet, task, k_f, shaft.b, HEIGHT, labels, tuple(cures), in_bending
    )


def _welds_to_plate(
    sheet: Sheet, task: Task, plate: Plate, t: Quantity, q: Quantity, d_1: Quantity
) -> None:
    text = _("Its welds to the plate, outside and at both overhangs, have the design length")
    l_w = sheet.formula("l_w_plate", plate.L + 2 * d_1 - 3 * cm, cm, text, symbol="l_w,p")
    k_req = sheet.formula(
        "k_f_plate_req",
        q * plate.L / (task.weld.beta * l_w * task.weld.R_w),
        mm,
        _("They need the leg"),
        symbol="k_f,req",
    )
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
    sheet.check(
        "weld_plate",
        k_req / k_f,
        _("welds of the traverses to the plate"),
        _("We check the welds"),
        cures=(sheet.more(PLATE_LEG), *thicker),
    )


def diaphragms(sheet: Sheet, task: Task, plate: Plate, t_t: Quantity, h_t: Quantity) -> float:
    """Returns their height, in mm."""
    spacing, length = plate.panel
    N = sheet.formula(
        "N_dia",
        plate.sigma * length * (spacing + DIAPHRAGM),
        kN,
        _("A diaphragm, 10 mm thick, takes from its strip of the plate the force"),
        symbol="N_d",
    )
    leg = round_down(welds.greatest_leg(least(t_t, DIAPHRAGM)), 1 * mm)
    k_f = sheet.formula("k_f_dia", leg, mm, _("Its two upright welds have the leg"), symbol="k_f")
    h = sheet.formula(
        "h_dia",
        N / (2 * task.weld.beta * k_f * task.weld.R_w) + welds.END_LOSS,
        mm,
        _("They set its height"),
        symbol="h_d",
    )
    sheet.check(
        "diaphragm",
        h / h_t,
        _("height of the diaphragms"),
        _("It may not exceed that of the traverses"),
        cures=(sheet.part("traverse").more(HEIGHT), sheet.more(DIAPHRAGMS)),
    )
    return min(-(-h.number // 10) * 10, h_t.number)
