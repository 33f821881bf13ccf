"""Problem 2 of Bannikov's guide: a member in axial compression, of one rolled I-section."""

from functools import partial

from calc.members.common import rolled_section
from calc.members.common.design_values import DesignValues, service_factor
from calc.members.common.figures.rolled import i_section
from calc.members.common.rolled_section import PROFILE, Plates
from calc.members.common.stability import factor_on_curve
from calc.members.rolled import search
from calc.norms import buckling
from calc.norms.documents import BANNIKOV
from calc.sections.beams import Profile
from calc.worksheet import (
    Amount,
    Expr,
    Named,
    Quantity,
    Sheet,
    _,
    greatest,
    least,
    settles_choices,
    within,
)
from calc.worksheet.units import ONE, cm2, kN, m

FORCE = Amount("N", "N_m", kN, _("design force"), 10, 20_000)
LENGTH_X = Amount("lx", "l_x", m, _("effective length about the axis $x$"), 0.5, 30)
LENGTH_Y = Amount("ly", "l_y", m, _("effective length about the axis $y$"), 0.5, 30)
INPUTS = (FORCE, LENGTH_X, LENGTH_Y)
CHOICES = (PROFILE,)

_ALLOWED_OVERSTRESS = 1.02
_item = partial(BANNIKOV.problem, 2)


def design(sheet: Sheet, values: DesignValues) -> None:
    sheet.say(
        _(
            "A column carries an axial compressive force. The task is to pick a rolled I-section "
            "of the column series that does not buckle, as a whole or in its parts."
        )
    )
    with sheet.listing(_("Data for the member in compression")):
        N = sheet.input(FORCE)
        l_x = sheet.input(LENGTH_X)
        l_y = sheet.input(LENGTH_Y)
        sheet.recall(values.steel, values.R_y, values.gamma_n1)
    gamma_c, A_req = _required_area(sheet, values, N)
    profile = _pick_and_check(sheet, values, N, l_x, l_y, gamma_c, A_req)
    sheet.conclude(
        _(
            "The column is an I-section {profile} in steel {steel}.",
            profile=profile,
            steel=values.steel,
        )
    )


def _required_area(sheet: Sheet, values: DesignValues, N: Quantity) -> tuple[Quantity, Quantity]:
    """Item 1: the service factor, and the area that the column needs."""
    sheet.section(_("Picking the section"))
    phi_0 = sheet.lookup("phi_0", 0.7, _("first estimate of the buckling factor"), _item(1))
    gamma_c = service_factor(sheet, 0.95, _("a column of a public building"))
    A_req = N * values.gamma_n1 / (phi_0 * values.R_y * gamma_c)
    text = _("Buckling governs a member in compression, and asks for the area")
    return gamma_c, sheet.formula("A_req", A_req, cm2, text, _item(1))


@settles_choices
def _pick_and_check(
    sheet: Sheet,
    values: DesignValues,
    N: Quantity,
    l_x: Quantity,
    l_y: Quantity,
    gamma_c: Quantity,
    A_req: Quantity,
) -> Named[Profile]:
    """Item 2: the section. The items from here on are repeated with the next one if a check fails."""
    rule = _("From series К we need the lightest section that has this area and passes every check")
    profile = sheet.choose(PROFILE, search.columns(A_req), rule)
    names = ("A", "ix", "iy", *rolled_section.SIZES)
    A, i_x, i_y, *sizes = rolled_section.properties(sheet, profile.item, *names)
    plates = rolled_section.flat_parts(sheet, sizes, _item(2))
    sheet.figure(_("Section of the column"), partial(i_section, profile.item))

    lambda_max, lambda_bar = _slenderness(sheet, values, l_x / i_x, l_y / i_y)
    phi = _buckling_factor(sheet, lambda_bar)
    u = _check_buckling(sheet, values, N, phi, A, gamma_c)
    _check_slenderness(sheet, lambda_max, u)
    _check_flange(sheet, values, plates, lambda_bar)
    _check_web(sheet, values, plates, lambda_bar)
    return profile


def _slenderness(
    sheet: Sheet, values: DesignValues, about_x: Expr, about_y: Expr
) -> tuple[Quantity, Quantity]:
    """Items 3 and 4: the greater slenderness, and the reduced one."""
    sheet.section(_("Overall buckling"))
    text = _("The slenderness about the axis $x$ is")
    lambda_x = sheet.formula("lambda_x", about_x, ONE, text, _item(3))
    text = _("The slenderness about the axis $y$ is")
    lambda_y = sheet.formula("lambda_y", about_y, ONE, text, _item(3))
    text = _("The column would buckle in the plane where its slenderness is the greater")
    lambda_max = sheet.formula("lambda_max", greatest(lambda_x, lambda_y), ONE, text, _item(4))
    reduced = buckling.reduced(lambda_max, values.R_y, values.E)
    text = _("The table of buckling factors is entered with the reduced slenderness")
    return lambda_max, sheet.formula("lambda_bar", reduced, ONE, text, _item(4))


def _buckling_factor(sheet: Sheet, lambda_bar: Quantity) -> Quantity:
    """Item 5: the buckling factor."""
    if lambda_bar <= buckling.ELASTIC_FROM:
        return factor_on_curve(sheet, "phi", lambda_bar, "b")
    phi_t = factor_on_curve(sheet, "phi_table", lambda_bar, "b", symbol="phi_t")
    text = _("Above $lambda_bar$ = 4.4 the column buckles elastically, which limits the factor")
    return sheet.formula("phi", least(phi_t, buckling.elastic_phi(lambda_bar)), ONE, text, _item(5))


def _check_buckling(
    sheet: Sheet, values: DesignValues, N: Quantity, phi: Quantity, A: Quantity, gamma_c: Quantity
) -> Quantity:
    """Item 6: overall buckling."""
    u = sheet.check(
        "stability",
        N * values.gamma_n1 / (phi * A * values.R_y * gamma_c),
        _("overall buckling"),
        _("We find the utilisation $u$ in buckling; an overstress of up to 2 % is allowed"),
        _item(6),
        cures=(sheet.more(PROFILE),),
        limit=_ALLOWED_OVERSTRESS,
        symbol="u",
    )
    if 1 < u <= _ALLOWED_OVERSTRESS:
        sheet.remark(
            _(
                "The guide accepts this overstress. The code allows none: by it, {u:=} fails "
                "and the next section is needed.",
                u=u,
            )
        )
    return u


def _check_slenderness(sheet: Sheet, lambda_max: Quantity, u: Quantity) -> None:
    """Items 7 and 8: the limit of slenderness, and its check."""
    sheet.section(_("Limit of slenderness"))
    text = _("The limit depends on $alpha$, which is the utilisation taken as at least 0.5")
    alpha = sheet.formula("alpha", within(u, 0.5, 2), ONE, text, _item(7))
    limit = buckling.column_slenderness_limit(alpha)
    text = _("The greatest slenderness allowed in a column is")
    lambda_u = sheet.formula("lambda_u", limit, ONE, text, _item(7))
    sheet.check(
        "slenderness",
        lambda_max / lambda_u,
        _("slenderness"),
        _("We check the slenderness against it"),
        _item(8),
        cures=(sheet.more(PROFILE),),
    )


def _check_flange(sheet: Sheet, values: DesignValues, plates: Plates, lambda_bar: Quantity) -> None:
    """Items 9 and 10: local buckling of the flange."""
    sheet.section(_("Local buckling"))
    limit = buckling.column_flange_limit(lambda_bar)
    text = _(
        "With $lambda_bar$ held between 0.8 and 4, the limit of the flange's reduced slenderness is"
    )
    lambda_uf = sheet.formula("lambda_uf", limit, ONE, text, _item(9), symbol="lambda_bar_uf")
    rolled_section.check_flange(sheet, plates, lambda_uf, values.R_y, values.E, _item(10))


def _check_web(sheet: Sheet, values: DesignValues, plates: Plates, lambda_bar: Quantity) -> None:
    """Items 11 and 12: local buckling of the web."""
    limit = buckling.column_web_limit(lambda_bar, cap=2.5)
    text = _("For {x:=}, the limit of the web's reduced slenderness, at most 2.5, is", x=lambda_bar)
    lambda_uw = sheet.formula("lambda_uw", limit, ONE, text, _item(11), symbol="lambda_bar_uw")
    rolled_section.check_web(sheet, plates, lambda_uw, values.R_y, values.E, _item(12))
