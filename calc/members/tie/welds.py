"""Problem 4: fillet welds along the heel and the toe of two angles on a gusset."""

from functools import partial

from calc.members.common import dbn_lookups
from calc.members.common.design_values import DesignValues, service_factor
from calc.members.common.fields import BETA_F, BETA_Z
from calc.members.common.figures import paired_angles
from calc.members.tie import search
from calc.members.tie.task import FORCE, Tie
from calc.norms import welds
from calc.norms.documents import BANNIKOV
from calc.worksheet import Amount, Expr, Quantity, Sheet, _, figure_of, round_up
from calc.worksheet.units import ONE, cm, cm2, mm

LEG = Amount("kf", "k_f", mm, _("leg of the welds"), 3, 30, sizes=welds.LEGS)
INPUTS = (FORCE, BETA_F, BETA_Z)
CHOICES = (LEG,)

_item = partial(BANNIKOV.problem, 4)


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
    k_f = _leg(sheet, tie.t, A_heel, beta_f)
    _remark_on_leg(sheet, k_f, tie.t, welds.least_leg(t_gusset, values.R_yn, "manual"))
    l_heel, l_toe = _lengths(sheet, A_heel, A_toe, k_f, beta_f)
    sizes = (t_gusset.number, k_f.number, l_heel.number, l_toe.number)
    sheet.figure(_("The welded joint"), partial(paired_angles.welded, tie.angle.item, *sizes))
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
    """Items 1 and 2: the weaker section of a weld, and the area that it needs."""
    sheet.section(_("Area of the welds"))
    R_wf = dbn_lookups.weld_metal(sheet, welds.metal_resistance(values.steel.item))
    metal, boundary = beta_f * R_wf, beta_z * welds.fusion_resistance(values.R_un)
    text = _(
        "A weld may shear through its metal or its fusion boundary. Their strengths have the ratio"
    )
    ratio = sheet.formula("ratio", metal / boundary, ONE, text, _item(1), symbol="r")
    if ratio <= 1:
        weaker, text = metal, _("As $r$ ≤ 1, the weld metal governs. One angle needs welds of area")
    else:
        weaker = boundary
        text = _("As $r$ > 1, the fusion boundary governs. One angle needs welds of area")
    gamma_c = service_factor(sheet, 0.8, _("a lattice member of a welded truss"))
    return sheet.formula(
        "A_req", N * values.gamma_n1 / (2 * weaker * gamma_c), cm2, text, _item(2), symbol="A_w"
    )


def _shares(sheet: Sheet, A_req: Quantity, equal: bool) -> tuple[Quantity, Quantity]:
    """Items 3 and 4: the parts of that area at the heel and at the toe."""
    heel, toe = (0.7, 0.3) if equal else (0.65, 0.35)
    K_heel = sheet.lookup("K_heel", heel, _("share of the force at the heel"), _item(3))
    text = _(
        "The centroid lies nearer the heel, so the heel weld takes the larger part of this area"
    )
    A_heel = sheet.formula("A_heel", K_heel * A_req, cm2, text, _item(4), symbol="A_w,heel")
    K_toe = sheet.lookup("K_toe", toe, _("share of the force at the toe"), _item(3))
    text = _("The toe weld takes the rest")
    return A_heel, sheet.formula("A_toe", K_toe * A_req, cm2, text, _item(4), symbol="A_w,toe")


def _leg(sheet: Sheet, t: Quantity, A_heel: Quantity, beta_f: Quantity) -> Quantity:
    """Item 5: the leg."""
    sheet.section(_("Leg and lengths"))
    text = _("So as not to burn through the angle, the leg may be at most")
    k_max = sheet.formula("kf_max", welds.greatest_leg(t), mm, text, _item(5), symbol="k_f,max")
    rule = _(
        "Both welds get one standard leg: the largest within 0.9$t$, which suits the rounded "
        "toe, or a larger one if the heel weld would be too long"
    )
    k_f = sheet.choose(LEG, search.leg(t, A_heel, beta_f), rule, BANNIKOV.table("В.2"))
    text = _("We check the leg against its limit")
    sheet.check("leg", k_f / k_max, LEG.label, text, _item(5), cures=(sheet.less(LEG),))
    return k_f


def _lengths(
    sheet: Sheet, A_heel: Quantity, A_toe: Quantity, k_f: Quantity, beta_f: Quantity
) -> tuple[Quantity, Quantity]:
    """Item 6: the lengths along the heel and the toe."""
    text = _("The heel weld needs the design length")
    heel = sheet.formula("l_heel_req", A_heel / k_f, cm, text, _item(6), symbol="l_w,heel")
    text = _("The toe weld needs the design length")
    toe = sheet.formula("l_toe_req", A_toe / k_f, cm, text, _item(6), symbol="l_w,toe")
    _remark_on_lengths(sheet, heel, toe, beta_f, k_f)
    text = _("We round up to 10 mm and add 10 mm for the weld's imperfect ends. Along the heel")
    l_heel = sheet.formula("l_heel", round_up(heel, 10 * mm) + welds.END_LOSS, mm, text, _item(6))
    text = _("Likewise, along the toe")
    l_toe = sheet.formula("l_toe", round_up(toe, 10 * mm) + welds.END_LOSS, mm, text, _item(6))
    return l_heel, l_toe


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
