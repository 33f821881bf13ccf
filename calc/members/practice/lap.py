"""A strip lapped on a plate, with an end weld and two side welds that carry its whole capacity."""

from functools import partial

from calc.members.practice import common, figures
from calc.members.practice.common import FACTORS, STEEL
from calc.norms import welds
from calc.norms.documents import DBN
from calc.sections.picking import at_most
from calc.worksheet import (
    Amount,
    Option,
    Sheet,
    _,
    figure_of,
    greatest,
    least,
    not_below_zero,
    round_up,
)
from calc.worksheet.units import cm, kN, kN_cm2, mm

_LEGS = tuple(leg for leg in welds.LEGS if leg <= 16)

WIDTH = Amount("b", "b", mm, _("width of the strip"), 20, 1000)
STRIP = Amount("t", "t", mm, _("thickness of the strip"), 3, 60)
PLATE = Amount("t_plate", "t_p", mm, _("thickness of the plate"), 3, 60)
ELECTRODE = Option("electrode", _("type of electrode"), welds.ELECTRODES)
LEG = Amount("kf", "k_f", mm, _("leg of the welds"), 3, 30, sizes=_LEGS)
LAP = Amount("L", "L", mm, _("length of the lap"), 10, 20_000, step=10)
INPUTS = (WIDTH, STRIP, PLATE, STEEL, ELECTRODE, *FACTORS)
CHOICES = (LEG, LAP)


def solve(sheet: Sheet) -> None:
    sheet.say(
        _(
            "The task is to find how far a strip must lap a plate, so that an end weld and two side "
            "welds, made by hand, carry all that the strip can."
        )
    )
    with sheet.listing(_("Data for the lap joint")):
        b, t, t_p = map(sheet.input, (WIDTH, STRIP, PLATE))
        grade, electrode = sheet.input(STEEL), sheet.input(ELECTRODE)
        gamma_c, gamma_n = map(sheet.input, FACTORS)
    band = common.band(sheet, grade, max(t.number, t_p.number))
    sheet.say(_("The steel's resistances go by the thicker of the two parts."))
    with sheet.listing(_("Resistances of the steel and the weld")):
        R_un, R_y = common.tensile_strength(sheet, band), common.yield_resistance(sheet, band)
        label = _("design resistance of the weld metal")
        R_wf = sheet.lookup(
            "Rwf", electrode.item, label, DBN.table("Д.2"), unit=kN_cm2, symbol="R_wf"
        )
    text = _("The design resistance of the fusion boundary is")
    R_wz = sheet.formula(
        "Rwz", welds.fusion_resistance(R_un), kN_cm2, text, DBN.table("7.3"), symbol="R_wz"
    )
    N = sheet.formula(
        "N",
        b * t * R_y * gamma_c / gamma_n,
        kN,
        _("In tension the strip carries"),
        DBN.formula("8.1"),
    )
    thinner = min(t, t_p, key=lambda each: each.number)
    k_max = sheet.formula(
        "kf_max",
        least(t, welds.greatest_leg(thinner)),
        mm,
        _("The leg may exceed neither the strip's edge nor 1.2 of the thinner part"),
        DBN.clause("16.1.5"),
        symbol="k_f,max",
    )
    k_f = sheet.choose(
        LEG, at_most(_LEGS, k_max.number), _("We need the largest standard leg within that")
    )
    text = _("We check the leg against its limit")
    sheet.check("leg", k_f / k_max, LEG.label, text, cures=(sheet.less(LEG),))

    in_metal, at_boundary = welds.penetration("manual", k_f.number)
    table = DBN.table("16.2")
    beta_f = sheet.lookup("beta_f", in_metal, _("penetration factor for the weld metal"), table)
    text = _("For the weld metal, the welds need the total length")
    l_wf = sheet.formula("l_wf", N * gamma_n / (beta_f * k_f * R_wf * gamma_c), cm, text)
    beta_z = sheet.lookup(
        "beta_z", at_boundary, _("penetration factor for the fusion boundary"), table
    )
    text = _("For the fusion boundary they need")
    l_wz = sheet.formula("l_wz", N * gamma_n / (beta_z * k_f * R_wz * gamma_c), cm, text)
    L_req = sheet.formula(
        "L_req",
        not_below_zero(greatest(l_wf, l_wz) - b, cm) / 2 + k_f,
        cm,
        _("Less the end weld, and with one leg for the imperfect end, each side weld needs"),
    )
    needed = greatest(L_req, 5 * thinner)
    rule = _("The lap is also at least five times the thinner part, in multiples of 10 mm")
    L = sheet.choose(LAP, round_up(needed, 10 * mm), rule)
    sheet.check("length", needed / L, LAP.label, _("We check the lap"), cures=(sheet.more(LAP),))
    longest = welds.greatest_length(beta_f, k_f)
    if L - k_f > longest:
        text = _(
            "The code counts no more of a side weld than {limit}; the guide does not check this.",
            limit=figure_of(longest, mm),
        )
        sheet.remark(text)
    sizes = (b.number, t.number, t_p.number, k_f.number, L.number)
    sheet.figure(_("The lap joint"), partial(figures.lap, *sizes))
    sheet.conclude(_("The strip laps the plate by {L}, with welds of leg {k_f}.", L=L, k_f=k_f))
