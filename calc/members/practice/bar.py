"""A single angle under an axial force: its stability, and what it carries either way."""

from functools import partial

from calc.members.common import stability
from calc.members.practice import common, figures
from calc.members.practice.common import ANGLE, FACTORS, FORCE, LENGTH, MU, STEEL
from calc.norms import buckling
from calc.norms.documents import DBN, LUHCHENKO
from calc.worksheet import Sheet, _, figure_of, within
from calc.worksheet.units import ONE, cm, cm2, kN

INPUTS = (LENGTH, ANGLE, STEEL, FORCE, MU, *FACTORS)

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
        N, mu, gamma_c, gamma_n = map(sheet.input, (FORCE, MU, *FACTORS))
    sheet.figure(_("Design scheme and section of the bar"), partial(figures.bar, L, N, angle.item))
    standard = common.standard_of(angle.item)
    with sheet.listing(_("Properties of the section {profile}", profile=angle)):
        A = sheet.lookup("A", angle.item.A * cm2, _("area of the section"), standard)
        label = _("least radius of gyration, about the axis $v$")
        i = sheet.lookup("i_min", angle.item.i_min * cm, label, standard)
    R_y = common.yield_resistance(sheet, common.band(sheet, grade, angle.item.t, shape=True))
    slenderness, lambda_bar = common.slenderness(sheet, L, mu, i, R_y, LUHCHENKO.clause("3.1.1"))
    phi = stability.factor_by_formula(sheet, "", lambda_bar, "b")
    used = sheet.check(
        "stability",
        N * gamma_n / (phi * A * R_y * gamma_c),
        _("buckling of the bar"),
        _("We check the bar for buckling"),
        DBN.formula("8.3"),
        cures=(sheet.more(ANGLE),),
        of_given=True,
    )
    limit = buckling.column_slenderness_limit(within(used, 0.5, 1))
    if slenderness > limit:
        text = _(
            "The guide does not check the slenderness; the code allows {limit}.",
            limit=figure_of(limit),
        )
        sheet.remark(text)
    if gamma_c > _ONE_LEG:
        text = _(
            "If the angle is fixed by one leg, the code has $gamma_c$ = 0.75, and the utilisation is {u}.",
            u=figure_of(used * gamma_c / _ONE_LEG),
        )
        sheet.remark(text)
    N_t = sheet.formula(
        "N_t", A * R_y * gamma_c / gamma_n, kN, _("In tension the bar carries"), DBN.formula("8.1")
    )
    N_c = sheet.formula(
        "N_c", phi * A * R_y * gamma_c / gamma_n, kN, _("In compression it carries")
    )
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
