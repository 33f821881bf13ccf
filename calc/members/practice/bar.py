"""3.1.1: a single angle under an axial force: its stability, and what it carries either way."""

from functools import partial

from calc.members.common import dbn_lookups, stability
from calc.members.common.angle_standards import standard_of
from calc.members.common.fields import STEEL
from calc.members.practice import figures, slenderness
from calc.members.practice.inputs import ANGLE, FACTORS, FORCE, LENGTH, MU, Factors
from calc.norms import buckling
from calc.norms.documents import DBN, LUHCHENKO
from calc.sections.angles import Angle
from calc.worksheet import Named, Quantity, Sheet, _, figure_of, within
from calc.worksheet.units import ONE, cm, cm2, kN

INPUTS = (LENGTH, ANGLE, STEEL, FORCE, MU, *FACTORS)

_SOURCE = LUHCHENKO.clause("3.1.1")
_ONE_LEG = 0.75  # the code's γc for a compressed angle that is fixed by one leg


def solve(sheet: Sheet) -> None:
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
    sheet.figure(_("Design scheme and section of the bar"), partial(figures.bar, L, N, angle.item))
    A, i = _section(sheet, angle)
    R_y = dbn_lookups.yield_resistance_at(sheet, grade.item.shapes, angle.item.t)  # item 2
    lambda_, lambda_bar = slenderness.plain_and_reduced(sheet, L, mu, i, R_y, _SOURCE)  # item 3
    phi = stability.factor_by_formula(sheet, "", lambda_bar, "b")  # item 4
    used = _check_buckling(sheet, N, phi, A, R_y, gamma)
    _remark_on_code(sheet, used, lambda_, gamma)
    N_t, N_c = _capacities(sheet, phi, A, R_y, gamma)
    _compare(sheet, N, N_t, N_c)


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
    return sheet.check(
        "stability",
        N * gamma.n / (phi * A * R_y * gamma.c),
        _("buckling of the bar"),
        _("We check the bar for buckling"),
        DBN.formula("8.3"),
        cures=(sheet.more(ANGLE),),
        of_given=True,
    )


def _remark_on_code(sheet: Sheet, used: Quantity, lambda_: Quantity, gamma: Factors) -> None:
    limit = buckling.column_slenderness_limit(within(used, 0.5, 1))
    if lambda_ > limit:
        text = _(
            "The guide does not check the slenderness; the code allows {limit}.",
            limit=figure_of(limit),
        )
        sheet.remark(text)
    if gamma.c > _ONE_LEG:
        text = _(
            "If the angle is fixed by one leg, the code has $gamma_c$ = 0.75, and the utilisation is {u}.",
            u=figure_of(used * gamma.c / _ONE_LEG),
        )
        sheet.remark(text)


def _capacities(
    sheet: Sheet, phi: Quantity, A: Quantity, R_y: Quantity, gamma: Factors
) -> tuple[Quantity, Quantity]:
    """Item 6: what the bar carries in tension and in compression."""
    text = _("In tension the bar carries")
    N_t = sheet.formula("N_t", A * R_y * gamma.c / gamma.n, kN, text, DBN.formula("8.1"))
    text = _("In compression it carries")
    return N_t, sheet.formula("N_c", phi * A * R_y * gamma.c / gamma.n, kN, text)


def _compare(sheet: Sheet, N: Quantity, N_t: Quantity, N_c: Quantity) -> None:
    """Item 7: the two capacities, against the force and each other."""
    text = _("Over the given force it has the reserve") if N_c >= N else _("It falls short by")
    sheet.formula("reserve", N_c - N, kN, text, symbol="N_r")
    ratio = sheet.formula(
        "ratio", N_t / N_c, ONE, _("The two capacities have the ratio"), symbol="r"
    )
    sheet.conclude(
        _(
            "The bar carries {N_c} in compression, and {ratio} times that in tension: {N_t}.",
            N_c=N_c,
            ratio=ratio,
            N_t=N_t,
        )
    )
