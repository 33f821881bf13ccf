"""3.5, item 4: the support node, a milled end plate, welded to the gusset."""

from calc.members.common.resistances import band_at
from calc.members.truss import search, weld_lengths
from calc.members.truss.choices import END_PLATE, SUPPORT_LEG
from calc.members.truss.figures.gussets import EndPlate
from calc.members.truss.task import NODES, Task
from calc.members.truss.weld_legs import Welding
from calc.norms import steel, welds
from calc.norms.documents import DBN
from calc.worksheet import Quantity, Sheet, _, greatest, round_up, settles_choices
from calc.worksheet.units import cm, kN, kN_cm2, mm


def design(sheet: Sheet, welding: Welding, reaction: Quantity) -> EndPlate:
    task = welding.task
    text = _("With the responsibility factor, the reaction is")
    R = sheet.formula("R", task.gamma_n * reaction, kN, text, symbol="R_n")
    b = sheet.lookup("b_flange", 200 * mm, _("width of the end plate"), NODES, symbol="b_f")
    t = _end_plate(sheet, task, R, b)
    k_f, l_w = _welds(sheet, welding, R)
    h = _gusset_height(sheet, task, R, l_w)
    sheet.say(_("The end plate stands out below the gusset by its own thickness."))
    return EndPlate(b.number, t.number, h.number, k_f.number)


@settles_choices
def _end_plate(sheet: Sheet, task: Task, R: Quantity, b: Quantity) -> Quantity:
    rule = _("The reaction passes through the plate's milled end. We need the thinnest that passes")
    t = sheet.choose(END_PLATE, END_PLATE.sizes, rule)
    band = band_at(sheet, task.data.gusset_steel.item.plates, t.number)
    label = _("design resistance of a fitted end in bearing")
    R_u = sheet.lookup("Ru", band.R_u, label, DBN.table("Г.2"), unit=kN_cm2, symbol="R_u")
    label, text = _("bearing of the end plate"), _("We check the end in bearing")
    sheet.check("bearing", R / (b * t * R_u), label, text, cures=(sheet.more(END_PLATE),))
    return t


@settles_choices
def _welds(sheet: Sheet, welding: Welding, R: Quantity) -> tuple[Quantity, Quantity]:
    """Their leg and design length."""
    limit = welds.greatest_leg(welding.task.t_g)
    legs = search.support_legs(welding.within(limit)[0].k_f.number, limit)
    rule = _(
        "Two welds join the plate to the gusset, with the largest leg within 1.2 of its thickness"
    )
    k_f = sheet.choose(SUPPORT_LEG, legs, rule)
    text = _("Each needs the design length")
    l_w = sheet.formula("lw_support", R / (2 * k_f * welding.strength), cm, text, symbol="l_w")
    label = _("length of the end plate's welds")
    weld_lengths.check_length(sheet, welding, "support", l_w, k_f, label, sheet.more(SUPPORT_LEG))
    return k_f, l_w


def _gusset_height(sheet: Sheet, task: Task, R: Quantity, l_w: Quantity) -> Quantity:
    needed = greatest(
        l_w + welds.END_LOSS, R / (steel.shear_resistance(task.R_y) * task.t_g), 250 * mm
    )
    text = _(
        "The gusset must hold these welds, bear the reaction in shear, and be at least 250 mm high"
    )
    h_req = sheet.formula("h_gusset_req", needed, mm, text, symbol="h_g,req")
    return sheet.formula(
        "h_gusset", round_up(h_req, 10 * mm), mm, _("We round it up"), symbol="h_g"
    )
