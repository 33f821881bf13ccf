"""The support node: a milled end plate, welded to the gusset."""

from calc.members.practice import common
from calc.members.truss.figures.gussets import EndPlate
from calc.members.truss.seams import Welding
from calc.members.truss.task import NODES
from calc.norms import steel, welds
from calc.norms.documents import DBN
from calc.worksheet import Amount, Quantity, Sheet, _, greatest, round_up
from calc.worksheet.units import cm, kN, kN_cm2, mm

_PLATES = (20.0, 22.0, 25.0, 28.0, 30.0, 32.0, 36.0, 40.0)

PLATE = Amount("t_flange", "t_f", mm, _("thickness of the end plate"), 6, 60, sizes=_PLATES)
LEG = Amount("kf_support", "k_f", mm, _("leg of the end plate's welds"), 3, 30)
CHOICES = (PLATE, LEG)


def design(sheet: Sheet, welding: Welding, reaction: Quantity) -> EndPlate:
    task = welding.task
    text = _("With the responsibility factor, the reaction is")
    R = sheet.formula("R", task.gamma_n * reaction, kN, text, symbol="R_n")
    b = sheet.lookup("b_flange", 200 * mm, _("width of the end plate"), NODES, symbol="b_f")

    def with_plate(thickness: float) -> Quantity:
        rule = _(
            "The reaction passes through the plate's milled end. We need the thinnest that passes"
        )
        t = sheet.choose(PLATE, thickness, rule)
        band = common.band(sheet, task.data.gusset_steel, t.number)
        label = _("design resistance of a fitted end in bearing")
        R_u = sheet.lookup("Ru", band.R_u, label, DBN.table("Г.2"), unit=kN_cm2, symbol="R_u")
        text = _("We check the end in bearing")
        sheet.check(
            "bearing",
            R / (b * t * R_u),
            _("bearing of the end plate"),
            text,
            cures=(sheet.more(PLATE),),
        )
        return t

    def with_leg(leg: float) -> tuple[Quantity, Quantity]:
        rule = _(
            "Two welds join the plate to the gusset, with the largest leg within 1.2 of its thickness"
        )
        k_f = sheet.choose(LEG, leg, rule)
        text = _("Each needs the design length")
        l_w = sheet.formula("lw_support", R / (2 * k_f * welding.strength), cm, text, symbol="l_w")
        sheet.check(
            "weld_support",
            l_w / welds.greatest_length(task.data.beta_f, k_f),
            _("length of the end plate's welds"),
            _("A longer side weld than this would not work over its whole length"),
            cures=(sheet.more(LEG),),
        )
        return k_f, l_w

    t = sheet.search(PLATE, _PLATES, with_plate)
    limit = welds.greatest_leg(task.t_g)
    usual = welding.within(limit)[0].k_f.number
    legs = [usual, *(usual + more for more in range(2, 30, 2) if (usual + more) * mm <= limit)]
    k_f, l_w = sheet.search(LEG, legs, with_leg)
    needed = greatest(
        l_w + welds.END_LOSS, R / (steel.shear_resistance(task.R_y) * task.t_g), 250 * mm
    )
    text = _(
        "The gusset must hold these welds, bear the reaction in shear, and be at least 250 mm high"
    )
    h_req = sheet.formula("h_gusset_req", needed, mm, text, symbol="h_g,req")
    h = sheet.formula("h_gusset", round_up(h_req, 10 * mm), mm, _("We round it up"), symbol="h_g")
    sheet.say(_("The end plate stands out below the gusset by its own thickness."))
    return EndPlate(b.number, t.number, h.number, k_f.number)
