"""Ordinary bolts through two angles and a gusset."""

from dataclasses import dataclass
from functools import partial

from calc.members.common.design_values import DesignValues, service_factor
from calc.members.tie import figures
from calc.members.tie.bolt_count import COUNT, choose_count, count_for
from calc.members.tie.sizing import FORCE, Tie
from calc.norms import bolts
from calc.norms.documents import BANNIKOV, DBN
from calc.sections.picking import at_least, at_most
from calc.worksheet import Amount, Expr, Option, Quantity, Sheet, _, figure_of, greatest, least
from calc.worksheet.units import kN, kN_cm2, mm

_DIAMETERS = tuple(bolts.BOLTS)
_PLATES = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40)

GRADE = Option("grade", _("strength class of the bolts"), bolts.SHEAR_RESISTANCES)
ACCURACY = Option("accuracy", _("accuracy class of the bolts"), bolts.ACCURACIES)
DIAMETER = Amount("db", "d_b", mm, _("bolt diameter"), 16, 48, sizes=_DIAMETERS, listed_only=True)
GUSSET = Amount("t_gusset", "t_g", mm, _("thickness of the gusset"), 4, 60, sizes=_PLATES)
INPUTS = (FORCE, GRADE, ACCURACY)
CHOICES = (DIAMETER, GUSSET, COUNT)

_step = partial(BANNIKOV.problem, 5)


@dataclass(frozen=True, slots=True)
class Bolting:
    d_b: Quantity
    A_b: Quantity
    gap: Quantity
    accuracy: bolts.Accuracy
    t_gusset: Quantity


def gusset_ahead(sheet: Sheet, tie: Tie) -> Quantity:
    """The gusset that this joint will have; the welded joint, worked before it, has the same."""
    return sheet.foresee(GUSSET, _gusset_by_rule(tie))


def design(sheet: Sheet, values: DesignValues, tie: Tie) -> Bolting:
    sheet.say(
        _(
            "The angles of problem 1 are joined to a gusset by ordinary bolts, in the holes placed "
            "there. The task is to find the size and the number of the bolts."
        )
    )
    with sheet.listing(_("Data for the bolted joint")):
        N = sheet.input(FORCE)
        grade = sheet.input(GRADE)
        accuracy = sheet.input(ACCURACY)
        sheet.recall(tie.angle, tie.t, tie.d, values.gamma_n1)

    d_b, gap = _diameter(sheet, tie.d, accuracy.item)
    t_gusset = _gusset(sheet, tie)

    sheet.section(_("Capacity of one bolt"))
    R_bs = sheet.lookup(
        "Rbs",
        grade.item,
        _("design resistance of the bolt in shear"),
        DBN.table("Д.4"),
        unit=kN_cm2,
        symbol="R_bs",
    )
    A_b = sheet.lookup(
        "Ab",
        bolts.BOLTS[d_b.number].A_b,
        _("gross area of the bolt"),
        DBN.table("Д.8"),
        symbol="A_b",
    )
    n_s = sheet.lookup("n_s", 2, _("number of shear planes"), _step(3))
    gamma_b = sheet.lookup("gamma_b", 1, _("service factor of the joint"), DBN.table("16.4"))
    gamma_c = service_factor(sheet, 1.05, _("a member of a bolted truss"))
    N_bs = sheet.formula(
        "N_bs",
        bolts.shear_capacity(R_bs, A_b, n_s, gamma_b) * gamma_c,
        kN,
        _("A bolt is sheared on both faces of the gusset, and carries"),
        _step(3),
    )
    t_min = sheet.formula(
        "t_min",
        least(t_gusset, 2 * tie.t),
        mm,
        _(
            "The bolt bears one way on the gusset and the other on both angles. The thinner side has"
        ),
        _step(4),
    )
    R_bp = sheet.lookup(
        "Rbp",
        bolts.bearing_resistance(values.R_un, accuracy.key),
        _("design resistance of the steel in bearing under a bolt"),
        DBN.table("Д.5"),
        unit=kN_cm2,
        symbol="R_bp",
    )
    N_bp = sheet.formula(
        "N_bp",
        bolts.bearing_capacity(R_bp, d_b, t_min, gamma_b) * gamma_c,
        kN,
        _("In bearing, one bolt carries"),
        _step(4),
    )
    N_b = sheet.formula(
        "N_b", least(N_bs, N_bp), kN, _("The lesser capacity governs"), _step(5), symbol="N_b,min"
    )

    sheet.section(_("Number of bolts"))
    force = N * values.gamma_n1
    n = choose_count(sheet, force / N_b, tie, _step(5))

    in_shear = bolts.group_factor(accuracy.key)
    spacing = bolts.spacing_factor((tie.S_2 / tie.d).value, (tie.S_1 / tie.d).value, values.R_yn)
    by_code = least(
        bolts.shear_capacity(R_bs, A_b, n_s, in_shear),
        bolts.bearing_capacity(R_bp, d_b, t_min, in_shear * spacing),
    )
    sheet.remark(
        _(
            "The code keeps $gamma_c$ = 1.05 for the net section and gives bolts $gamma_c$ = 1, with "
            "$gamma_b$ = {shear} in shear and {bearing} in bearing. By it, one bolt carries {N_b}, "
            "and the number of bolts needed is {n}.",
            shear=in_shear,
            bearing=round(in_shear * spacing, 3),
            N_b=figure_of(by_code, kN),
            n=count_for(force / by_code, tie),
        )
    )

    note = _("bolts M{d_b}, class {grade}; {n} in all", d_b=d_b.number, grade=grade, n=n)
    sheet.figure(
        _("The joint on ordinary bolts"),
        partial(figures.bolted, tie.angle.item, tie.holes, int(n.number), t_gusset.number, note),
    )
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
    d_b = sheet.choose(DIAMETER, _diameter_by_rule(d.number, accuracy), rule, DBN.table("Д.8"))
    gap = sheet.formula(
        "gap", d - d_b, mm, _("The gap between hole and bolt is"), _step(1), symbol="delta"
    )
    sheet.check(
        "fit",
        d_b / d if close_fitting else greatest((d_b + low) / d, d / (d_b + high)),
        _("fit of the bolt in its hole"),
        _("We check that the bolt suits the hole"),
        _step(1),
        cures=(sheet.less(DIAMETER) if gap < low else sheet.more(DIAMETER),),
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


def _diameter_by_rule(d: float, accuracy: bolts.Accuracy) -> float:
    fitting = [
        size for size in _DIAMETERS if accuracy.least_gap <= d - size <= accuracy.greatest_gap
    ]
    if not fitting:
        return at_most(_DIAMETERS, d)
    return max(fitting, key=lambda size: (bolts.BOLTS[size].preferred, size))


def _least_gusset(tie: Tie) -> Expr:
    return tie.t + 2 * mm


def _gusset_by_rule(tie: Tie) -> float:
    return at_least(_PLATES, _least_gusset(tie).to(mm))


def _gusset(sheet: Sheet, tie: Tie) -> Quantity:
    sheet.section(_("Gusset"))
    t_gusset = sheet.choose(
        GUSSET,
        _gusset_by_rule(tie),
        _("The gusset is a standard plate at least 2 mm thicker than the angles"),
        _step(4),
    )
    sheet.check(
        "gusset",
        _least_gusset(tie) / t_gusset,
        GUSSET.label,
        _("We check its thickness"),
        _step(4),
        cures=(sheet.more(GUSSET),),
    )
    return t_gusset
