"""The head of a column: a plate on a milled end, with a rib between the branches."""

from dataclasses import dataclass
from functools import partial

from calc.members.column import long_welds
from calc.members.column.figures import details as figures
from calc.members.column.task import Shaft, Task
from calc.members.common import resistances
from calc.norms import steel, welds
from calc.sections.picking import at_least, from_size
from calc.sections.plates import THICKNESSES
from calc.worksheet import Amount, Quantity, Sheet, _, figure_of
from calc.worksheet.rounding import flooring
from calc.worksheet.units import MPa, mm

PLATE = Amount("t", "t_h", mm, _("thickness of the head plate"), 6, 100, sizes=THICKNESSES)
RIB = Amount("t_rib", "t_v", mm, _("thickness of the head's rib"), 6, 100, sizes=THICKNESSES)
LEG = Amount("k_f", "k_f", mm, _("leg of the rib's welds"), 3, 30)
HEIGHT = Amount("h_rib", "h_v", mm, _("height of the head's rib"), 50, 3000, step=10)
CHOICES = (PLATE, RIB, LEG, HEIGHT)

_MARGIN = 40 * mm


@dataclass(frozen=True, slots=True)
class Head:
    L: Quantity
    B: Quantity
    t: Quantity
    t_rib: Quantity
    h_rib: Quantity
    sizes: figures.HeadSizes


def design(sheet: Sheet, task: Task, shaft: Shaft, b_rib: Quantity) -> Head:
    """`b_rib` is the width of the girders' support ribs."""
    plates = task.steel.grade.item.plates
    t = sheet.choose(
        PLATE,
        25,
        _("The plate lies on the shaft's milled end, so its thickness is a matter of detailing"),
    )

    L = sheet.formula(
        "L",
        shaft.length + _MARGIN,
        mm,
        _("It overhangs the shaft by 20 mm all round. Its length is"),
        symbol="L_h",
    )
    B = sheet.formula("B", shaft.between_traverses + _MARGIN, mm, _("Its width is"), symbol="B_h")
    l_ef = sheet.formula(
        "l_ef",
        b_rib + 2 * t,
        mm,
        _("The girders' ribs press through the plate on an upright rib, over the length"),
    )
    if l_ef > shaft.outline.rib_length * mm:
        sheet.remark(_("This is longer than the rib itself; the guide does not check that."))

    rule = _("We need the thinnest standard plate that passes")
    if thinness := task.method.head_rib_thinness:
        rule = _(
            "It is the thinnest standard plate that passes, from 1/{n} of its width", n=thinness
        )

    def with_rib(thickness: float) -> Head:
        band = steel.band_of(plates, max(thickness, resistances.PLATE_THICKNESS))
        t_req = sheet.formula(
            "t_rib_req",
            task.N / (l_ef * resistances.end_bearing(sheet, task.steel.code, band.R_un)),
            mm,
            _("In bearing the rib needs the thickness"),
            symbol="t_v,req",
        )
        t_rib = sheet.choose(
            RIB,
            thickness,
            rule,
            task.steel.code.plates,
        )
        resistances.band_at(sheet, plates, t_rib.number)
        sheet.check(
            "bearing",
            t_req / t_rib,
            _("bearing of the head's rib"),
            _("We check the end in bearing"),
            cures=(sheet.more(RIB), sheet.more(PLATE)),
        )
        k_f, h = _welds(sheet, task, shaft)
        R_s = resistances.shear_resistance(
            sheet, task.steel.code, resistances.yield_resistance(sheet, task.steel.code, band)
        )
        tau = sheet.formula(
            "tau", task.N / (2 * h * t_rib), MPa, _("The rib is sheared along its welds")
        )
        sheet.check(
            "shear",
            tau / R_s,
            _("shear in the head's rib"),
            _("We check the strength in shear"),
            cures=(sheet.more(RIB), sheet.more(HEIGHT)),
        )
        in_webs = task.N / (2 * shaft.webs * h * shaft.t_w * steel.shear_resistance(shaft.R_y))
        sheet.remark(
            _(
                "The code also checks the shaft's webs in shear along the rib. Their utilisation is "
                "{u}; above 1 they need a thicker insert.",
                u=figure_of(in_webs),
            )
        )
        sizes = figures.HeadSizes(L.number, B.number, t.number, t_rib.number, h.number, k_f.number)
        sheet.figure(_("The head of the column"), partial(shaft.outline.head, sizes))
        return Head(L, B, t, t_rib, h, sizes)

    R_p = steel.end_bearing_resistance(steel.band_of(plates, resistances.PLATE_THICKNESS).R_un)[0]
    thinnest = figure_of(task.N / (l_ef * R_p), mm).number
    if thinness:
        width = shaft.outline.rib_length / (2 if shaft.webs == 1 else 1)
        thinnest = max(thinnest, width / thinness)
    return sheet.search(RIB, from_size(task.steel.code.thicknesses, float, thinnest), with_rib)


def _welds(sheet: Sheet, task: Task, shaft: Shaft) -> tuple[Quantity, Quantity]:
    t_w = shaft.t_w
    usual = flooring(welds.greatest_leg(t_w).to(mm) + 0.5)

    def with_leg(leg: float) -> tuple[Quantity, Quantity]:
        rule = _(
            "Four welds join the rib to the webs. Their leg is about 1.2$t_w$, or more if they "
            "would be too long"
        )
        k_f = sheet.choose(LEG, leg, rule)
        if k_f.number > usual:
            insert = at_least(task.steel.code.thicknesses, k_f.number / 1.2) * mm
            sheet.say(
                _(
                    "For such a leg, the top of each web is replaced by an insert {t} thick.",
                    t=insert,
                )
            )
        else:
            resistances.remark_on_leg(
                sheet, k_f, task.steel.code.least_leg(t_w, task.steel.R_yn, "manual"), t_w
            )
        labels = (_("welds of the head's rib"), _("length of the rib's welds"))
        return k_f, long_welds.design(sheet, task, k_f, shaft.b, HEIGHT, labels, (sheet.more(LEG),))

    return sheet.search(
        LEG, [float(leg) for leg in range(usual, max(usual, int(LEG.high)) + 1)], with_leg
    )
