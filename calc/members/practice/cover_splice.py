"""Two strips joined by two cover plates, on bolts in double shear."""

from functools import partial

from calc.members.practice import common, figures
from calc.members.practice.common import FACTORS, STEEL
from calc.members.practice.lap import STRIP, WIDTH
from calc.members.tie.bolts import ACCURACY, DIAMETER, GRADE
from calc.norms import bolts
from calc.norms.documents import DBN, LUHCHENKO
from calc.worksheet import Amount, Sheet, _, figure_of, least
from calc.worksheet.units import ONE, kN, kN_cm2, mm

COVER = Amount("t_cover", "t_c", mm, _("thickness of the cover plates"), 3, 60)
COUNT = Amount("n_total", "n", ONE, _("number of bolts in the whole joint"), 2, 100, whole=True)
INPUTS = (WIDTH, STRIP, COVER, STEEL, DIAMETER, GRADE, ACCURACY, COUNT, *FACTORS)

_SOURCE = LUHCHENKO.clause("3.2.2")


def solve(sheet: Sheet) -> None:
    sheet.say(
        _("The task is to find what a splice of two strips carries, on two cover plates and bolts.")
    )
    with sheet.listing(_("Data for the bolted splice")):
        b, t, t_c = map(sheet.input, (WIDTH, STRIP, COVER))
        grade, d_b = sheet.input(STEEL), sheet.input(DIAMETER)
        strength, accuracy = sheet.input(GRADE), sheet.input(ACCURACY).key
        n, gamma_c, gamma_n = map(sheet.input, (COUNT, *FACTORS))
    if n.number % 2:
        text = _("The two sides of the joint have the same number of bolts, so the total is even.")
        sheet.refuse(text, sheet.more(COUNT))
    sizes = (b.number, t.number, t_c.number, d_b.number, int(n.number) // 2)
    sheet.figure(_("The bolted splice"), partial(figures.cover_splice, *sizes))
    band = common.band(sheet, grade, t.number)
    with sheet.listing(_("Resistances of the steel and the bolts")):
        label = _("design resistance of the bolt in shear")
        R_bs = sheet.lookup(
            "Rbs", strength.item, label, DBN.table("Д.4"), unit=kN_cm2, symbol="R_bs"
        )
        R_un = common.tensile_strength(sheet, band)
        label = _("design resistance of the steel in bearing under a bolt")
        bearing = bolts.bearing_resistance(R_un, accuracy)
        R_bp = sheet.lookup("Rbp", bearing, label, DBN.table("Д.5"), unit=kN_cm2, symbol="R_bp")
        area = bolts.BOLTS[d_b.number].A_b
        A_b = sheet.lookup("Ab", area, _("gross area of the bolt"), DBN.table("Д.8"), symbol="A_b")
    n_b = sheet.formula(
        "n_side", n / 2, ONE, _("One side of the joint has bolts to the number of"), symbol="n_b"
    )
    n_s = sheet.lookup("n_s", 2, _("number of shear planes"), _SOURCE)
    gamma_bs = sheet.lookup("gamma_bs", 1, _("service factor of the joint in shear"), _SOURCE)
    in_shear = bolts.shear_capacity(R_bs, A_b, n_s, gamma_bs) * gamma_c
    N_bs = sheet.formula(
        "N_bs", in_shear, kN, _("In shear, one bolt carries"), DBN.formula("16.12")
    )
    text = _(
        "The bolt bears one way on the strip and the other on both covers. The thinner side has"
    )
    sum_t = sheet.formula("sum_t", least(t, 2 * t_c), mm, text, symbol="t_min")
    factor = bolts.group_factor(accuracy) if n_b > 1 else 1
    gamma_bp = sheet.lookup(
        "gamma_bp", factor, _("service factor of the joint in bearing"), DBN.table("16.4")
    )
    in_bearing = bolts.bearing_capacity(R_bp, d_b, sum_t, gamma_bp) * gamma_c
    N_bp = sheet.formula("N_bp", in_bearing, kN, _("In bearing, one bolt carries"))
    N_b = sheet.formula(
        "N_b", least(N_bs, N_bp), kN, _("The lesser capacity governs"), symbol="N_b,min"
    )
    N = sheet.formula("N", N_b * n_b / gamma_n, kN, _("The whole joint carries"))
    if factor < 1:
        by_code = figure_of(least(N_bs * factor, N_bp) * n_b / gamma_n, kN)
        sheet.remark(_("The code applies the factor 0.9 in shear too, which gives {N}.", N=by_code))
    sheet.remark(_("The net section of the strips needs a check as well; the guide makes none."))
    sheet.conclude(_("The bolts of the splice carry {N}.", N=N))
