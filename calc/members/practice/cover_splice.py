"""3.2.2: two strips joined by two cover plates, on bolts in double shear."""

from functools import partial

from calc.members.common import dbn_lookups
from calc.members.common.fields import BOLT_ACCURACY, BOLT_DIAMETER, BOLT_GRADE, STEEL
from calc.members.common.resistances import band_at
from calc.members.practice import figures
from calc.members.practice.inputs import FACTORS, STRIP_THICKNESS, STRIP_WIDTH
from calc.norms import bolts, steel
from calc.norms.documents import DBN, LUHCHENKO
from calc.worksheet import Amount, Number, Quantity, Sheet, _, figure_of, least
from calc.worksheet.units import ONE, kN, mm

COVER = Amount("t_cover", "t_c", mm, _("thickness of the cover plates"), 3, 60)
COUNT = Amount("n_total", "n", ONE, _("number of bolts in the whole joint"), 2, 100, whole=True)
_BOLTS = (BOLT_DIAMETER, BOLT_GRADE, BOLT_ACCURACY, COUNT)
INPUTS = (STRIP_WIDTH, STRIP_THICKNESS, COVER, STEEL, *_BOLTS, *FACTORS)

_SOURCE = LUHCHENKO.clause("3.2.2")


def solve(sheet: Sheet) -> None:
    sheet.say(
        _("The task is to find what a splice of two strips carries, on two cover plates and bolts.")
    )
    with sheet.listing(_("Data for the bolted splice")):
        b, t, t_c = map(sheet.input, (STRIP_WIDTH, STRIP_THICKNESS, COVER))
        grade, d_b = sheet.input(STEEL), sheet.input(BOLT_DIAMETER)
        strength, accuracy = sheet.input(BOLT_GRADE), sheet.input(BOLT_ACCURACY).key
        n, gamma_c, gamma_n = map(sheet.input, (COUNT, *FACTORS))
    if n.number % 2:
        text = _("The two sides of the joint have the same number of bolts, so the total is even.")
        sheet.refuse(text, sheet.more(COUNT))
    sizes = (b.number, t.number, t_c.number, d_b.number, int(n.number) // 2)
    sheet.figure(_("The bolted splice"), partial(figures.cover_splice, *sizes))
    band = band_at(sheet, grade.item.plates, t.number)
    R_bs, R_bp, A_b = _resistances(sheet, band, strength.item, accuracy, d_b)
    text = _("One side of the joint has bolts to the number of")
    n_b = sheet.formula("n_side", n / 2, ONE, text, symbol="n_b")
    N_bs = _in_shear(sheet, R_bs, A_b, gamma_c)
    factor = bolts.group_factor(accuracy) if n_b > 1 else 1
    N_bp = _in_bearing(sheet, R_bp, d_b, t, t_c, factor, gamma_c)
    N = _whole_joint(sheet, N_bs, N_bp, n_b, gamma_n)
    if factor < 1:
        by_code = figure_of(least(N_bs * factor, N_bp) * n_b / gamma_n, kN)
        sheet.remark(_("The code applies the factor 0.9 in shear too, which gives {N}.", N=by_code))
    sheet.remark(_("The net section of the strips needs a check as well; the guide makes none."))
    sheet.conclude(_("The bolts of the splice carry {N}.", N=N))


def _resistances(
    sheet: Sheet, band: steel.Band, of_bolt: Number, accuracy: str, d_b: Quantity
) -> tuple[Quantity, ...]:
    """Items 1 to 3: the resistances in shear and in bearing, and the bolt's area."""
    with sheet.listing(_("Resistances of the steel and the bolts")):
        R_bs = dbn_lookups.bolt_shear(sheet, of_bolt)
        R_bp = dbn_lookups.bolt_bearing(sheet, dbn_lookups.tensile_strength(sheet, band), accuracy)
        return R_bs, R_bp, dbn_lookups.bolt_area(sheet, d_b)


def _in_shear(sheet: Sheet, R_bs: Quantity, A_b: Quantity, gamma_c: Quantity) -> Quantity:
    """Items 5 and 6: what one bolt carries in shear."""
    n_s = sheet.lookup("n_s", 2, _("number of shear planes"), _SOURCE)
    gamma_bs = sheet.lookup("gamma_bs", 1, _("service factor of the joint in shear"), _SOURCE)
    N_bs = bolts.shear_capacity(R_bs, A_b, n_s, gamma_bs) * gamma_c
    return sheet.formula("N_bs", N_bs, kN, _("In shear, one bolt carries"), DBN.formula("16.12"))


def _in_bearing(
    sheet: Sheet,
    R_bp: Quantity,
    d_b: Quantity,
    t: Quantity,
    t_c: Quantity,
    factor: float,
    gamma_c: Quantity,
) -> Quantity:
    """Items 4 to 6: what one bolt carries in bearing."""
    text = _(
        "The bolt bears one way on the strip and the other on both covers. The thinner side has"
    )
    sum_t = sheet.formula("sum_t", least(t, 2 * t_c), mm, text, symbol="t_min")
    label = _("service factor of the joint in bearing")
    gamma_bp = sheet.lookup("gamma_bp", factor, label, DBN.table("16.4"))
    N_bp = bolts.bearing_capacity(R_bp, d_b, sum_t, gamma_bp) * gamma_c
    return sheet.formula("N_bp", N_bp, kN, _("In bearing, one bolt carries"))


def _whole_joint(
    sheet: Sheet, N_bs: Quantity, N_bp: Quantity, n_b: Quantity, gamma_n: Quantity
) -> Quantity:
    """Item 7: what the bolts of one side carry together."""
    text = _("The lesser capacity governs")
    N_b = sheet.formula("N_b", least(N_bs, N_bp), kN, text, symbol="N_b,min")
    return sheet.formula("N", N_b * n_b / gamma_n, kN, _("The whole joint carries"))
