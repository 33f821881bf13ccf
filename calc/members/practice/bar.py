"""3.1.1: a single angle under an axial force: its stability, and what it carries either way."""

from functools import partial

from calc.members.common import dbn_lookups, stability
from calc.members.common.angle_standards import standard_of
from calc.members.common.fields import STEEL
from calc.members.practice import figures, slenderness
from calc.members.practice.inputs import ANGLE, FACTORS, FORCE, LENGTH, MU, Factors
from calc.norms import buckling, trusses
from calc.norms.documents import DBN
from calc.sections.angles import Angle
from calc.worksheet import Citation, Named, Quantity, Sheet, Text, _, figure_of, within
from calc.worksheet.conditions import Inequalities
from calc.worksheet.units import ONE, cm, cm2, kN

INPUTS = (LENGTH, ANGLE, STEEL, FORCE, MU, *FACTORS)

_ONE_LEG = 0.75  # the code's γc for a compressed angle that is fixed by one leg


def solve(sheet: Sheet) -> Text:
    """Returns the answer."""
    sheet.say(
        _(
            "The task is to check a bar of one angle for buckling, and to find what it carries in "
            "tension and in compression."
        )
    )
    with sheet.listing(_("Data for the bar")):
        L, angle, grade = sheet.input(LENGTH), sheet.input(ANGLE), sheet.input(STEEL)
        N, mu = sheet.input(FORCE), sheet.input(MU)
        gamma = Factors(*map(sheet.input, FACTORS))
    drawing = partial(figures.bar, L, N, mu.number, angle.item)
    sheet.figure(_("Design scheme and section of the bar"), drawing)
    A, i = _section(sheet, angle)
    R_y = dbn_lookups.yield_resistance_at(sheet, grade.item.shapes, angle.item.t)  # item 2
    lambda_, lambda_bar = slenderness.plain_and_reduced(sheet, L, mu, i, R_y)  # item 3
    phi = stability.factor_by_formula(sheet, "", lambda_bar, "b")  # item 4
    used = _check_buckling(sheet, N, phi, A, R_y, gamma)
    stiff = _compare_slenderness(sheet, used, lambda_)
    N_t, N_c = _capacities(sheet, phi, A, R_y, gamma)
    answer = _compare(sheet, angle, N, N_t, N_c, gamma)
    if stiff:
        return answer
    return _("{answer} It is too slender to be used in compression without bracing.", answer=answer)


def _section(sheet: Sheet, angle: Named[Angle]) -> tuple[Quantity, Quantity]:
    """Item 1: the area and the least radius of gyration."""
    standard = standard_of(angle.item)
    with sheet.listing(_("Properties of the section {profile}", profile=angle)):
        A = sheet.lookup("A", angle.item.A * cm2, _("area of the section"), standard)
        label = _("least radius of gyration, about the axis $v$")
        i = sheet.lookup("i_min", angle.item.i_min * cm, label, standard)
    return A, i


def _check_buckling(
    sheet: Sheet, N: Quantity, phi: Quantity, A: Quantity, R_y: Quantity, gamma: Factors
) -> Quantity:
    """Item 5: the check."""
    used = sheet.check(
        "stability",
        N * gamma.n / (phi * A * R_y * gamma.c) <= 1,
        _("buckling of the bar"),
        _("We check the bar for buckling"),
        DBN.formula("8.3"),
        cures=(sheet.more(ANGLE),),
        symbol="alpha",
        of_given=True,
    )
    if gamma.c > _ONE_LEG:
        by_code = used * gamma.c / _ONE_LEG
        text = _(
            "If the angle is fixed by one leg, the code has $gamma_c$ = 0.75, and the utilisation is {u}.",
            u=figure_of(by_code),
        )
        sheet.stricter_check(by_code, text)
    return used


def _compare_slenderness(sheet: Sheet, used: Quantity, lambda_: Quantity) -> bool:
    """The stiffness, which the list of tasks in 3.1 names. Its example gives it no say in the answer."""
    limit, clause = buckling.column_slenderness_limit(within(used, 0.5, 1)), DBN.clause("13.4")
    text = _("We compare the slenderness with its limit in tension")
    _compare_with_verdict(sheet, lambda_ <= trusses.TENSION_SLENDERNESS, text, clause)
    if used < 0.5:
        text = _(
            "In compression the limit goes by the utilisation; as it is below 0.5, we take 0.5"
        )
    elif used > 1:
        text = _("In compression the limit goes by the utilisation; as it is above 1, we take 1")
    else:
        text = _("In compression the limit goes by the utilisation $alpha$")
    if _compare_with_verdict(sheet, lambda_ <= limit, text, clause):
        return True
    text = _("The guide's example does not check the slenderness, so it leaves the status alone.")
    sheet.stricter_check(lambda_ / limit, text)
    return False


def _compare_with_verdict(sheet: Sheet, holds: Inequalities, text: Text, clause: Citation) -> bool:
    outcome = _("the condition is met") if holds else _("the condition is not met")
    return sheet.compare(holds, text, clause, outcome=outcome)


def _capacities(
    sheet: Sheet, phi: Quantity, A: Quantity, R_y: Quantity, gamma: Factors
) -> tuple[Quantity, Quantity]:
    """Item 6: what the bar carries in tension and in compression."""
    text = _("In tension the bar carries")
    N_t = sheet.formula("N_t", A * R_y * gamma.c / gamma.n, kN, text, DBN.formula("8.1"))
    text = _("In compression it carries")
    return N_t, sheet.formula(
        "N_c", phi * A * R_y * gamma.c / gamma.n, kN, text, DBN.formula("8.3")
    )


def _compare(
    sheet: Sheet, angle: Named[Angle], N: Quantity, N_t: Quantity, N_c: Quantity, gamma: Factors
) -> Text:
    """Item 7: the two capacities, against the force and each other."""
    text = _("Over the given force it has the reserve") if N_c >= N else _("It falls short by")
    sheet.formula("reserve", N_c - N, kN, text, symbol="ΔN")
    sheet.formula("ratio", N_t / N_c, ONE, _("The two capacities have the ratio"), symbol="k_N")
    return _(
        "With the given {gamma_c:=}, a bar of the angle {angle} carries {N_c} in compression and "
        "{N_t} in tension, against a force of {N}.",
        gamma_c=gamma.c,
        angle=angle,
        N_c=N_c,
        N_t=N_t,
        N=N,
    )
