"""Problem 5: ordinary bolts through two angles and a gusset."""

from functools import partial
from typing import NamedTuple

from calc.members.common import dbn_lookups
from calc.members.common.design_values import DesignValues, service_factor
from calc.members.common.fields import BOLT_ACCURACY, BOLT_COUNT, BOLT_DIAMETER, BOLT_GRADE
from calc.members.common.figures import paired_angles
from calc.members.tie import search
from calc.members.tie.bolt_count import choose_count, count_for
from calc.members.tie.task import FORCE, Bolting, Tie
from calc.norms import bolts
from calc.norms.documents import BANNIKOV, DBN
from calc.sections.picking import at_least
from calc.worksheet import Amount, Expr, Quantity, Sheet, _, figure_of, greatest, least
from calc.worksheet.units import kN, mm

_PLATES = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40)

GUSSET = Amount("t_gusset", "t_g", mm, _("thickness of the gusset"), 4, 60, sizes=_PLATES)
INPUTS = (FORCE, BOLT_GRADE, BOLT_ACCURACY)
CHOICES = (BOLT_DIAMETER, GUSSET, BOLT_COUNT)

_item = partial(BANNIKOV.problem, 5)


class _Capacity(NamedTuple):
    N: Quantity
    gamma_b: Quantity
    gamma_c: Quantity
    bare: Expr  # with neither factor


def design(sheet: Sheet, values: DesignValues, tie: Tie) -> Bolting:
    sheet.say(
        _(
            "The angles of problem 1 are joined to a gusset by ordinary bolts, in the holes placed "
            "there. The task is to find the size and the number of the bolts."
        )
    )
    with sheet.listing(_("Data for the bolted joint")):
        N = sheet.input(FORCE)
        grade = sheet.input(BOLT_GRADE)
        accuracy = sheet.input(BOLT_ACCURACY)
        sheet.recall(tie.angle, tie.t, tie.d, values.gamma_n1)

    d_b, gap = _diameter(sheet, tie.d, accuracy.item)
    t_gusset = _gusset(sheet, tie)
    sheet.section(_("Capacity of one bolt"))
    R_bs = dbn_lookups.bolt_shear(sheet, grade.item)  # item 2
    A_b = dbn_lookups.bolt_area(sheet, d_b)
    shear = _in_shear(sheet, R_bs, A_b)
    bearing = _in_bearing(sheet, values.R_un, accuracy.key, d_b, least(t_gusset, 2 * tie.t), shear)
    n = _count(sheet, tie, N * values.gamma_n1, shear.N, bearing.N)
    _remark_on_code(sheet, values, tie, N, accuracy.key, shear.bare, bearing.bare)

    note = _("bolts M{d_b}, class {grade}; {n} in all", d_b=d_b.number, grade=grade, n=n)
    joint = (tie.angle.item, tie.holes, int(n.number), t_gusset.number, note)
    sheet.figure(_("The joint on ordinary bolts"), partial(paired_angles.bolted, *joint))
    sheet.conclude(
        _(
            "The joint has bolts M{d_b} of strength class {grade} and accuracy class {accuracy}, "
            "{n} in all, and a gusset {t} thick.",
            d_b=d_b.number,
            grade=grade,
            accuracy=accuracy,
            n=n,
            t=t_gusset,
        )
    )
    return Bolting(d_b, A_b, gap, accuracy.item, t_gusset)


def _diameter(sheet: Sheet, d: Quantity, accuracy: bolts.Accuracy) -> tuple[Quantity, Quantity]:
    """Item 1: the bolt, and its gap in the hole."""
    sheet.section(_("Bolt diameter"))
    low, high = accuracy.least_gap * mm, accuracy.greatest_gap * mm
    close_fitting = not accuracy.least_gap
    if close_fitting:
        rule = _("A bolt of class A fits its hole closely: we need the largest that enters it")
    else:
        rule = _(
            "A bolt of class {name} is from {low} to {high} thinner than its hole. We need the largest "
            "such size, a preferred one if there is one",
            name=accuracy.name,
            low=low.number,
            high=high,
        )
    d_b = sheet.choose(
        BOLT_DIAMETER, search.bolt_diameter(d.number, accuracy), rule, DBN.table("Д.8")
    )
    text = _("The gap between hole and bolt is")
    gap = sheet.formula("gap", d - d_b, mm, text, _item(1), symbol="delta")
    sheet.check(
        "fit",
        d_b / d if close_fitting else greatest((d_b + low) / d, d / (d_b + high)),
        _("fit of the bolt in its hole"),
        _("We check that the bolt suits the hole"),
        _item(1),
        cures=(sheet.less(BOLT_DIAMETER) if gap < low else sheet.more(BOLT_DIAMETER),),
    )
    if close_fitting and gap > high:
        sheet.remark(
            _(
                "Class A allows a gap of only {limit}, which this bolt does not have in a hole of "
                "{d}. The holes of this joint are therefore drilled to the bolt; $d$ still sets "
                "the net area and the spacing.",
                limit=high,
                d=d,
            )
        )
    return d_b, gap


def _gusset(sheet: Sheet, tie: Tie) -> Quantity:
    """Item 4 needs the gusset's thickness; the note settles it first."""
    sheet.section(_("Gusset"))
    rule = _("The gusset is a standard plate at least 2 mm thicker than the angles")
    t_g = sheet.choose(GUSSET, at_least(_PLATES, _least_gusset(tie).to(mm)), rule, _item(4))
    used, text = _least_gusset(tie) / t_g, _("We check its thickness")
    sheet.check("gusset", used, GUSSET.label, text, _item(4), cures=(sheet.more(GUSSET),))
    return t_g


def gusset_ahead(sheet: Sheet, tie: Tie) -> Quantity:
    """The gusset that this joint will have; the welded joint, worked before it, has the same."""
    return sheet.foresee(GUSSET, at_least(_PLATES, _least_gusset(tie).to(mm)))


def _least_gusset(tie: Tie) -> Expr:
    return tie.t + 2 * mm


def _in_shear(sheet: Sheet, R_bs: Quantity, A_b: Quantity) -> _Capacity:
    """Item 3: what one bolt carries in shear."""
    n_s = sheet.lookup("n_s", 2, _("number of shear planes"), _item(3))
    gamma_b = sheet.lookup("gamma_b", 1, _("service factor of the joint"), DBN.table("16.4"))
    gamma_c = service_factor(sheet, 1.05, _("a member of a bolted truss"))
    capacity = bolts.shear_capacity(R_bs, A_b, n_s, gamma_b) * gamma_c
    text = _("A bolt is sheared on both faces of the gusset, and carries")
    N_bs = sheet.formula("N_bs", capacity, kN, text, _item(3))
    return _Capacity(N_bs, gamma_b, gamma_c, bolts.shear_capacity(R_bs, A_b, n_s, 1))


def _in_bearing(
    sheet: Sheet, R_un: Quantity, accuracy: str, d_b: Quantity, thinner: Expr, shear: _Capacity
) -> _Capacity:
    """Item 4: what one bolt carries in bearing, with the same service factors."""
    text = _(
        "The bolt bears one way on the gusset and the other on both angles. The thinner side has"
    )
    t_min = sheet.formula("t_min", thinner, mm, text, _item(4))
    R_bp = dbn_lookups.bolt_bearing(sheet, R_un, accuracy)
    capacity = bolts.bearing_capacity(R_bp, d_b, t_min, shear.gamma_b) * shear.gamma_c
    N_bp = sheet.formula("N_bp", capacity, kN, _("In bearing, one bolt carries"), _item(4))
    return shear._replace(N=N_bp, bare=bolts.bearing_capacity(R_bp, d_b, t_min, 1))


def _count(sheet: Sheet, tie: Tie, force: Expr, N_bs: Quantity, N_bp: Quantity) -> Quantity:
    """Item 5: the number of bolts."""
    text = _("The lesser capacity governs")
    N_b = sheet.formula("N_b", least(N_bs, N_bp), kN, text, _item(5), symbol="N_b,min")
    sheet.section(_("Number of bolts"))
    return choose_count(sheet, force / N_b, tie, _item(5))


def _remark_on_code(
    sheet: Sheet, values: DesignValues, tie: Tie, N: Quantity, accuracy: str, N_bs: Expr, N_bp: Expr
) -> None:
    in_shear = bolts.group_factor(accuracy)
    spacing = bolts.spacing_factor((tie.S_2 / tie.d).value, (tie.S_1 / tie.d).value, values.R_yn)
    by_code = least(N_bs * in_shear, N_bp * (in_shear * spacing))
    sheet.remark(
        _(
            "The code keeps $gamma_c$ = 1.05 for the net section and gives bolts $gamma_c$ = 1, with "
            "$gamma_b$ = {shear} in shear and {bearing} in bearing. By it, one bolt carries {N_b}, "
            "and the number of bolts needed is {n}.",
            shear=in_shear,
            bearing=round(in_shear * spacing, 3),
            N_b=figure_of(by_code, kN),
            n=count_for(N * values.gamma_n1 / by_code, tie),
        )
    )
