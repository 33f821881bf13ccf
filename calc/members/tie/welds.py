"""Fillet welds along the heel and the toe of two angles on a gusset."""

from functools import partial

from calc.members.common.design_values import DesignValues, service_factor
from calc.members.tie import figures
from calc.members.tie.sizing import FORCE, Tie
from calc.norms import welds
from calc.norms.documents import BANNIKOV, DBN
from calc.sections.picking import at_most
from calc.worksheet import Amount, Expr, Quantity, Sheet, Text, _, figure_of, round_up
from calc.worksheet.units import ONE, cm, cm2, kN_cm2, mm

BETA_F = Amount("beta_f", "beta_f", ONE, _("penetration factor for the weld metal"), 0.5, 1.5)
BETA_Z = Amount("beta_z", "beta_z", ONE, _("penetration factor for the fusion boundary"), 0.5, 1.5)
LEG = Amount("kf", "k_f", mm, _("leg of the welds"), 3, 30, sizes=welds.LEGS)
INPUTS = (FORCE, BETA_F, BETA_Z)
CHOICES = (LEG,)

_step = partial(BANNIKOV.problem, 4)


def design(sheet: Sheet, values: DesignValues, tie: Tie, t_gusset: Quantity) -> None:
    sheet.say(
        _(
            "The angles of problem 1 are welded to a gusset, each along its heel and its toe. "
            "The task is to find the leg and the lengths of these fillet welds."
        )
    )
    with sheet.listing(_("Data for the welded joint")):
        N = sheet.input(FORCE)
        beta_f = sheet.input(BETA_F)
        beta_z = sheet.input(BETA_Z)
        sheet.recall(tie.angle, tie.t, values.R_un, values.gamma_n1)

    A_req = _required_area(sheet, values, N, beta_f, beta_z)
    A_heel, A_toe = _shares(sheet, A_req, tie.angle.item.equal)

    sheet.section(_("Leg and lengths"))
    k_max = sheet.formula(
        "kf_max",
        welds.greatest_leg(tie.t),
        mm,
        _("So as not to burn through the angle, the leg may be at most"),
        _step(5),
        symbol="k_f,max",
    )
    k_f = sheet.choose(
        LEG,
        _leg_by_rule(tie.t, A_heel, beta_f),
        _(
            "Both welds get one standard leg: the largest within 0.9$t$, which suits the rounded "
            "toe, or a larger one if the heel weld would be too long"
        ),
        BANNIKOV.table("В.2"),
    )
    sheet.check(
        "leg",
        k_f / k_max,
        LEG.label,
        _("We check the leg against its limit"),
        _step(5),
        cures=(sheet.less(LEG),),
    )
    _remark_on_leg(sheet, k_f, tie.t, welds.least_leg(t_gusset, values.R_yn, "manual"))
    heel_req = _design_length(
        sheet, "heel", A_heel / k_f, _("The heel weld needs the design length")
    )
    toe_req = _design_length(sheet, "toe", A_toe / k_f, _("The toe weld needs the design length"))
    _remark_on_lengths(sheet, heel_req, toe_req, beta_f, k_f)
    l_heel = _full_length(
        sheet,
        "heel",
        heel_req,
        _("We round up to 10 mm and add 10 mm for the weld's imperfect ends. Along the heel"),
    )
    l_toe = _full_length(sheet, "toe", toe_req, _("Likewise, along the toe"))

    sizes = (t_gusset.number, k_f.number, l_heel.number, l_toe.number)
    sheet.figure(_("The welded joint"), partial(figures.welded, tie.angle.item, *sizes))
    sheet.conclude(
        _(
            "Each angle is attached by fillet welds with a leg of {k_f}: {heel} long at the heel "
            "and {toe} at the toe.",
            k_f=k_f,
            heel=l_heel,
            toe=l_toe,
        )
    )


def _required_area(
    sheet: Sheet, values: DesignValues, N: Quantity, beta_f: Quantity, beta_z: Quantity
) -> Quantity:
    sheet.section(_("Area of the welds"))
    R_wf = sheet.lookup(
        "Rwf",
        welds.metal_resistance(values.steel.item),
        _("design resistance of the weld metal"),
        DBN.table("Д.2"),
        unit=kN_cm2,
        symbol="R_wf",
    )
    metal, boundary = beta_f * R_wf, beta_z * welds.fusion_resistance(values.R_un)
    ratio = sheet.formula(
        "ratio",
        metal / boundary,
        ONE,
        _(
            "A weld may shear through its metal or its fusion boundary. Their strengths have the ratio"
        ),
        _step(1),
        symbol="r",
    )
    if ratio <= 1:
        weaker, text = metal, _("As $r$ ≤ 1, the weld metal governs. One angle needs welds of area")
    else:
        weaker = boundary
        text = _("As $r$ > 1, the fusion boundary governs. One angle needs welds of area")
    gamma_c = service_factor(sheet, 0.8, _("a lattice member of a welded truss"))
    return sheet.formula(
        "A_req", N * values.gamma_n1 / (2 * weaker * gamma_c), cm2, text, _step(2), symbol="A_w"
    )


def _shares(sheet: Sheet, A_req: Quantity, equal: bool) -> tuple[Quantity, Quantity]:
    heel, toe = (0.7, 0.3) if equal else (0.65, 0.35)
    K_heel = sheet.lookup("K_heel", heel, _("share of the force at the heel"), _step(3))
    A_heel = sheet.formula(
        "A_heel",
        K_heel * A_req,
        cm2,
        _("The centroid lies nearer the heel, so the heel weld takes the larger part of this area"),
        _step(4),
        symbol="A_w,heel",
    )
    K_toe = sheet.lookup("K_toe", toe, _("share of the force at the toe"), _step(3))
    A_toe = sheet.formula(
        "A_toe", K_toe * A_req, cm2, _("The toe weld takes the rest"), _step(4), symbol="A_w,toe"
    )
    return A_heel, A_toe


def _leg_by_rule(t: Quantity, A_heel: Quantity, beta_f: Quantity) -> float:
    usual = at_most(welds.LEGS, welds.greatest_leg_at_rounded_edge(t).to(mm))
    allowed = (k * mm for k in welds.LEGS if k >= usual and k * mm <= welds.greatest_leg(t))
    return next(
        (k.number for k in allowed if A_heel / k <= welds.greatest_length(beta_f, k)), usual
    )


def _design_length(sheet: Sheet, side: str, length: Expr, text: Text) -> Quantity:
    return sheet.formula(f"l_{side}_req", length, cm, text, _step(6), symbol=f"l_w,{side}")


def _full_length(sheet: Sheet, side: str, required: Quantity, text: Text) -> Quantity:
    length = round_up(required, 10 * mm) + welds.END_LOSS
    return sheet.formula(f"l_{side}", length, mm, text, _step(6))


def _remark_on_leg(sheet: Sheet, k_f: Quantity, t: Quantity, least: Expr) -> None:
    at_toe = welds.greatest_leg_at_rounded_edge(t)
    if k_f > at_toe:
        sheet.remark(
            _(
                "Along the rounded toe the code allows a leg of at most 0.9$t$ = {limit}; the "
                "guide does not check this.",
                limit=figure_of(at_toe, mm),
            )
        )
    if k_f < least:
        sheet.remark(
            _(
                "For manual welding to this gusset, table 16.1 of the code asks for a leg of at "
                "least {limit}; the guide does not check this.",
                limit=least,
            )
        )


def _remark_on_lengths(
    sheet: Sheet, heel: Quantity, toe: Quantity, beta_f: Quantity, k_f: Quantity
) -> None:
    longest, shortest = welds.greatest_length(beta_f, k_f), welds.least_length(k_f)
    if heel > longest:
        sheet.remark(
            _(
                "The code counts no more of a side weld than 85$beta_f$$k_f$ = {limit}, and the "
                "heel weld is longer; the guide does not check this.",
                limit=figure_of(longest, cm),
            )
        )
    if round_up(toe, 10 * mm) < shortest:
        sheet.remark(
            _(
                "The code asks for a design length of at least 4$k_f$ and 50 mm, here {limit}, and "
                "the toe weld is shorter; the guide does not check this.",
                limit=figure_of(shortest, cm),
            )
        )
