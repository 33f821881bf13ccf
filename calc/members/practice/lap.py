"""3.2.1: a strip lapped on a plate, with an end weld and two side welds as strong as itself."""

from functools import partial

from calc.members.common import dbn_lookups
from calc.members.common.fields import BETA_F, BETA_Z, STEEL
from calc.members.common.resistances import band_at
from calc.members.practice import figures
from calc.members.practice.inputs import FACTORS, STRIP_THICKNESS, STRIP_WIDTH
from calc.norms import steel, welds
from calc.norms.documents import DBN
from calc.sections.picking import at_most
from calc.worksheet import (
    Amount,
    Expr,
    Number,
    Option,
    Quantity,
    Sheet,
    Text,
    _,
    greatest,
    least,
    not_below_zero,
    round_up,
)
from calc.worksheet.units import cm, kN, kN_cm2, mm

_LEGS = tuple(leg for leg in welds.LEGS if leg <= 16)

PLATE = Amount("t_plate", "t_l", mm, _("thickness of the plate"), 3, 60)
ELECTRODE = Option("electrode", _("type of electrode"), welds.ELECTRODES)
LEG = Amount("kf", "k_f", mm, _("leg of the welds"), 3, 30, sizes=_LEGS)
LAP = Amount("L", "L", mm, _("length of the lap"), 10, 20_000, step=10)
INPUTS = (STRIP_WIDTH, STRIP_THICKNESS, PLATE, STEEL, ELECTRODE, *FACTORS)
CHOICES = (LEG, LAP)


def solve(sheet: Sheet) -> Text:
    """Returns the answer."""
    sheet.say(
        _(
            "The task is to find how far a strip must lap a plate, so that an end weld and two side "
            "welds, made by hand, carry all that the strip can."
        )
    )
    with sheet.listing(_("Data for the lap joint")):
        b, t, t_p = map(sheet.input, (STRIP_WIDTH, STRIP_THICKNESS, PLATE))
        grade, electrode = sheet.input(STEEL), sheet.input(ELECTRODE)
        gamma_c, gamma_n = map(sheet.input, FACTORS)
    thicker = max(t.number, t_p.number)
    R_y, R_wf, R_wz = _resistances(sheet, grade.item, thicker, electrode.item)
    N = _capacity(sheet, b, t, R_y, gamma_c, gamma_n)
    thinner = min(t, t_p, key=lambda each: each.number)
    k_f = _leg(sheet, t, thinner)
    beta_f, l_w = _weld_length(sheet, N * gamma_n, k_f, R_wf, R_wz, gamma_c)
    side = not_below_zero(l_w - b, cm) / 2
    L = _lap(sheet, side, k_f, thinner)
    _check_side_welds(sheet, side, beta_f, k_f)
    sizes = (b.number, t.number, t_p.number, k_f.number, L.number)
    sheet.say(_("We detail the joint to these sizes."))
    sheet.figure(_("The lap joint"), partial(figures.lap, *sizes))
    return _("The strip laps the plate by {L}, with welds of leg {k_f}.", L=L, k_f=k_f)


def _resistances(
    sheet: Sheet, grade: steel.Grade, t: float, of_electrode: Number
) -> tuple[Quantity, ...]:
    """Items 1 and 3: of the steel, the weld metal and the fusion boundary."""
    band = band_at(sheet, grade.plates, t)
    sheet.say(_("The steel's resistances go by the thicker of the two parts."))
    with sheet.listing(_("Resistances of the steel and the weld")):
        R_un = dbn_lookups.tensile_strength(sheet, band, t)
        R_y = dbn_lookups.yield_resistance(sheet, band, t)
        R_wf = dbn_lookups.weld_metal(sheet, of_electrode)
    R_wz, text = welds.fusion_resistance(R_un), _("The design resistance of the fusion boundary is")
    return R_y, R_wf, sheet.formula("Rwz", R_wz, kN_cm2, text, DBN.table("7.3"), symbol="R_wz")


def _capacity(
    sheet: Sheet, b: Quantity, t: Quantity, R_y: Quantity, gamma_c: Quantity, gamma_n: Quantity
) -> Quantity:
    """Item 2: what the strip carries."""
    text = _("In tension the strip carries")
    return sheet.formula("N", b * t * R_y * gamma_c / gamma_n, kN, text, DBN.formula("8.1"))


def _leg(sheet: Sheet, t: Quantity, thinner: Quantity) -> Quantity:
    """Item 4: the largest leg."""
    limit = least(t, welds.greatest_leg(thinner))
    text = _("The leg may exceed neither the strip's edge nor 1.2 of the thinner part")
    k_max = sheet.formula("kf_max", limit, mm, text, DBN.clause("16.1.5"), symbol="k_f,max")
    k_f = sheet.choose(LEG, at_most(_LEGS, k_max.number))
    text = _("We check the leg against its limit")
    sheet.check("leg", k_f <= k_max, LEG.label, text, cures=(sheet.less(LEG),))
    return k_f


def _weld_length(
    sheet: Sheet, force: Expr, k_f: Quantity, R_wf: Quantity, R_wz: Quantity, gamma_c: Quantity
) -> tuple[Quantity, Expr]:
    """Items 5 and 6: the factor beta_f, and the greater of the two total lengths."""
    in_metal, at_boundary = welds.penetration("manual", k_f.number)
    beta_f = sheet.lookup("beta_f", in_metal, BETA_F.label, DBN.table("16.2"))
    text = _("For the weld metal, the welds need the total length")
    l_wf = sheet.formula(
        "l_wf", force / (beta_f * k_f * R_wf * gamma_c), cm, text, DBN.formula("16.2")
    )
    beta_z = sheet.lookup("beta_z", at_boundary, BETA_Z.label, DBN.table("16.2"))
    text = _("For the fusion boundary they need")
    l_wz = sheet.formula(
        "l_wz", force / (beta_z * k_f * R_wz * gamma_c), cm, text, DBN.formula("16.3")
    )
    return beta_f, greatest(l_wf, l_wz)


def _lap(sheet: Sheet, side: Expr, k_f: Quantity, thinner: Quantity) -> Quantity:
    """Item 7: the length of the lap, for side welds of this design length."""
    text = _("By the greater length, less the end weld and with a leg for the ends, the lap needs")
    needed = L_req = sheet.formula("L_req", side + k_f, cm, text)
    # The guide is silent on the code's least lap.
    if L_req < 5 * thinner:
        text = _("The lap must also be at least five times the thinner part")
        needed = sheet.formula("L_min", 5 * thinner, mm, text)
    L = sheet.choose(LAP, round_up(needed, 10 * mm))
    sheet.check(
        "length",
        L >= needed,
        LAP.label,
        _("We check the lap"),
        cures=(sheet.more(LAP),),
        unit=mm,
        in_guide=needed is L_req or bool(L < L_req),
    )
    return L


def _check_side_welds(sheet: Sheet, side: Expr, beta_f: Quantity, k_f: Quantity) -> None:
    """Not in the guide. A weld past the code's limit would not carry what item 6 counts on."""
    sheet.check(
        "side_weld",
        side <= welds.greatest_length(beta_f, k_f),
        _("length of the side welds"),
        _("We check the design length of a side weld against its limit"),
        cures=(sheet.more(LEG), sheet.more(PLATE)),
        unit=cm,
        in_guide=False,
    )
