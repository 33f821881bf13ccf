"""5.4: the head of a column, a plate on a milled end with a rib under it."""

from functools import partial

from calc.members.column import long_welds, search
from calc.members.column.choices import HEAD_PLATE, RIB, RIB_HEIGHT, RIB_LEG
from calc.members.column.figures import ends
from calc.members.column.task import Head, Shaft, Task
from calc.members.common import resistances
from calc.norms import steel, welds
from calc.sections.picking import at_least
from calc.worksheet import Quantity, Sheet, _, figure_of, settles_choices
from calc.worksheet.rounding import flooring
from calc.worksheet.units import MPa, mm

_MARGIN = 40 * mm


@settles_choices
def design(sheet: Sheet, task: Task, shaft: Shaft, b_rib: Quantity) -> Head:
    """`b_rib` is the width of the girders' support ribs."""
    L, B, t = _plate(sheet, shaft)
    t_rib, band = _rib_in_bearing(sheet, task, shaft, b_rib, t)
    k_f, h = _welds(sheet, task, shaft)
    _check_shear(sheet, task, shaft, band, t_rib, h)
    sizes = ends.HeadSizes(L.number, B.number, t.number, t_rib.number, h.number, k_f.number)
    sheet.figure(_("The head of the column"), partial(ends.head, shaft.outline, sizes))
    return Head(L, B, t, t_rib, h, sizes)


def _plate(sheet: Sheet, shaft: Shaft) -> tuple[Quantity, Quantity, Quantity]:
    """5.4, item 1: the plate's length, width and thickness."""
    rule = _("The plate lies on the shaft's milled end, so its thickness is a matter of detailing")
    t = sheet.choose(HEAD_PLATE, 25, rule)
    text = _("It overhangs the shaft by 20 mm all round. Its length is")
    L = sheet.formula("L", shaft.length + _MARGIN, mm, text, symbol="L_h")
    B = sheet.formula("B", shaft.between_traverses + _MARGIN, mm, _("Its width is"), symbol="B_h")
    return L, B, t


def _rib_in_bearing(
    sheet: Sheet, task: Task, shaft: Shaft, b_rib: Quantity, t: Quantity
) -> tuple[Quantity, steel.Band]:
    """5.4, item 2: the rib's thickness, and the steel's band at that thickness."""
    code, bands = task.steel.code, task.steel.grade.item.plates
    text = _("The girders' ribs press through the plate on an upright rib, over the length")
    l_ef = sheet.formula("l_ef", b_rib + 2 * t, mm, text)
    if l_ef > shaft.outline.rib_length * mm:
        sheet.remark(_("This is longer than the rib itself; the guide does not check that."))
    best = steel.end_bearing_resistance(steel.band_of(bands, resistances.PLATE_THICKNESS).R_un)[0]
    thickness = sheet.candidate(RIB, search.ribs(task, shaft, task.N / (l_ef * best)))
    band = steel.band_of(bands, max(thickness, resistances.PLATE_THICKNESS))
    R_p = resistances.end_bearing(sheet, code, band.R_un)
    text = _("In bearing the rib needs the thickness")
    t_req = sheet.formula("t_rib_req", task.N / (l_ef * R_p), mm, text, symbol="t_v,req")
    rule = _("We need the thinnest standard plate that passes")
    if n := task.method.head_rib_thinness:
        rule = _("It is the thinnest standard plate that passes, from 1/{n} of its width", n=n)
    t_rib = sheet.choose(RIB, thickness, rule, code.plates)
    resistances.band_at(sheet, bands, t_rib.number)
    label, text = _("bearing of the head's rib"), _("We check the end in bearing")
    cures = (sheet.more(RIB), sheet.more(HEAD_PLATE))
    sheet.check("bearing", t_req / t_rib, label, text, cures=cures)
    return t_rib, band


@settles_choices
def _welds(sheet: Sheet, task: Task, shaft: Shaft) -> tuple[Quantity, Quantity]:
    """5.4, item 2: the leg of the rib's welds, and the height that they need."""
    code, t_w = task.steel.code, shaft.t_w
    usual = flooring(welds.greatest_leg(t_w).to(mm) + 0.5)
    rule = _(
        "Four welds join the rib to the webs. Their leg is about 1.2$t_w$, or more if they "
        "would be too long"
    )
    k_f = sheet.choose(RIB_LEG, search.rib_legs(usual), rule)
    if k_f.number > usual:
        t = at_least(code.thicknesses, k_f.number / 1.2) * mm
        sheet.say(_("For such a leg, the top of each web is replaced by an insert {t} thick.", t=t))
    else:
        resistances.remark_on_leg(sheet, k_f, code.least_leg(t_w, task.steel.R_yn, "manual"), t_w)
    labels = (_("welds of the head's rib"), _("length of the rib's welds"))
    cures = (sheet.more(RIB_LEG),)
    return k_f, long_welds.design(sheet, task, k_f, shaft.b, RIB_HEIGHT, labels, cures)


def _check_shear(
    sheet: Sheet, task: Task, shaft: Shaft, band: steel.Band, t_rib: Quantity, h: Quantity
) -> None:
    """5.4, item 2: the rib in shear."""
    R_y = resistances.yield_resistance(sheet, task.steel.code, band)
    R_s = resistances.shear_resistance(sheet, task.steel.code, R_y)
    text = _("The rib is sheared along its welds")
    tau = sheet.formula("tau", task.N / (2 * h * t_rib), MPa, text)
    label, text = _("shear in the head's rib"), _("We check the strength in shear")
    sheet.check("shear", tau / R_s, label, text, cures=(sheet.more(RIB), sheet.more(RIB_HEIGHT)))
    in_webs = task.N / (2 * shaft.webs * h * shaft.t_w * steel.shear_resistance(shaft.R_y))
    text = _(
        "The code also checks the shaft's webs in shear along the rib. Their utilisation is "
        "{u}; above 1 they need a thicker insert.",
        u=figure_of(in_webs),
    )
    sheet.remark(text)
