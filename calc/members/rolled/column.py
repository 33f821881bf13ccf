"""A member in axial compression, of one rolled I-section."""

from functools import partial

from calc.members.common import rolled_section
from calc.members.common.design_values import DesignValues, service_factor
from calc.members.common.figures.rolled import i_section
from calc.members.common.rolled_section import PROFILE
from calc.members.common.stability import factor_on_curve
from calc.norms import buckling
from calc.norms.documents import BANNIKOV
from calc.sections.beams import Profile, series
from calc.sections.picking import from_size
from calc.worksheet import Amount, Named, Quantity, Sheet, _, greatest, least, within
from calc.worksheet.units import ONE, cm2, kN, m

FORCE = Amount("N", "N_m", kN, _("design force"), 10, 20_000)
LENGTH_X = Amount("lx", "l_x", m, _("effective length about the axis $x$"), 0.5, 30)
LENGTH_Y = Amount("ly", "l_y", m, _("effective length about the axis $y$"), 0.5, 30)
INPUTS = (FORCE, LENGTH_X, LENGTH_Y)
CHOICES = (PROFILE,)

_BY_AREA = sorted(series("К"), key=lambda profile: profile.A)
_ALLOWED_OVERSTRESS = 1.02
_step = partial(BANNIKOV.problem, 2)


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
    R_y, gamma_n = values.R_y, values.gamma_n1

    sheet.section(_("Picking the section"))
    phi_0 = sheet.lookup("phi_0", 0.7, _("first estimate of the buckling factor"), _step(1))
    gamma_c = service_factor(sheet, 0.95, _("a column of a public building"))
    A_req = sheet.formula(
        "A_req",
        N * gamma_n / (phi_0 * R_y * gamma_c),
        cm2,
        _("Buckling governs a member in compression, and asks for the area"),
        _step(1),
    )

    def with_profile(name: str) -> Named[Profile]:
        profile = sheet.choose(
            PROFILE,
            name,
            _(
                "From series К we need the lightest section that has this area and passes every check"
            ),
        )
        A, i_x, i_y, *sizes = rolled_section.properties(
            sheet, profile.item, "A", "ix", "iy", *rolled_section.SIZES
        )
        plates = rolled_section.flat_parts(sheet, sizes, _step(2))
        sheet.figure(_("Section of the column"), partial(i_section, profile.item))

        sheet.section(_("Overall buckling"))
        lambda_x = sheet.formula(
            "lambda_x", l_x / i_x, ONE, _("The slenderness about the axis $x$ is"), _step(3)
        )
        lambda_y = sheet.formula(
            "lambda_y", l_y / i_y, ONE, _("The slenderness about the axis $y$ is"), _step(3)
        )
        lambda_max = sheet.formula(
            "lambda_max",
            greatest(lambda_x, lambda_y),
            ONE,
            _("The column would buckle in the plane where its slenderness is the greater"),
            _step(4),
        )
        lambda_bar = sheet.formula(
            "lambda_bar",
            buckling.reduced(lambda_max, R_y, values.E),
            ONE,
            _("The table of buckling factors is entered with the reduced slenderness"),
            _step(4),
        )
        phi = _buckling_factor(sheet, lambda_bar)
        u = sheet.check(
            "stability",
            N * gamma_n / (phi * A * R_y * gamma_c),
            _("overall buckling"),
            _("We find the utilisation $u$ in buckling; an overstress of up to 2 % is allowed"),
            _step(6),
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
        _check_slenderness(sheet, lambda_max, u)
        _check_plates(sheet, plates, lambda_bar, values)
        return profile

    large_enough = from_size(_BY_AREA, lambda profile: profile.A, A_req.number)
    profile = sheet.search(PROFILE, [profile.name for profile in large_enough], with_profile)
    sheet.conclude(
        _(
            "The column is an I-section {profile} in steel {steel}.",
            profile=profile,
            steel=values.steel,
        )
    )


def _buckling_factor(sheet: Sheet, lambda_bar: Quantity) -> Quantity:
    if lambda_bar <= buckling.ELASTIC_FROM:
        return factor_on_curve(sheet, "phi", lambda_bar, "b")
    phi_t = factor_on_curve(sheet, "phi_table", lambda_bar, "b", symbol="phi_t")
    return sheet.formula(
        "phi",
        least(phi_t, buckling.elastic_phi(lambda_bar)),
        ONE,
        _("Above $lambda_bar$ = 4.4 the column buckles elastically, which limits the factor"),
        _step(5),
    )


def _check_slenderness(sheet: Sheet, lambda_max: Quantity, u: Quantity) -> None:
    sheet.section(_("Limit of slenderness"))
    alpha = sheet.formula(
        "alpha",
        within(u, 0.5, 2),
        ONE,
        _("The limit depends on $alpha$, which is the utilisation taken as at least 0.5"),
        _step(7),
    )
    lambda_u = sheet.formula(
        "lambda_u",
        buckling.column_slenderness_limit(alpha),
        ONE,
        _("The greatest slenderness allowed in a column is"),
        _step(7),
    )
    sheet.check(
        "slenderness",
        lambda_max / lambda_u,
        _("slenderness"),
        _("We check the slenderness against it"),
        _step(8),
        cures=(sheet.more(PROFILE),),
    )


def _check_plates(
    sheet: Sheet, plates: rolled_section.Plates, lambda_bar: Quantity, values: DesignValues
) -> None:
    sheet.section(_("Local buckling"))
    lambda_uf = sheet.formula(
        "lambda_uf",
        buckling.column_flange_limit(lambda_bar),
        ONE,
        _(
            "With $lambda_bar$ held between 0.8 and 4, the limit of the flange's reduced slenderness is"
        ),
        _step(9),
        symbol="lambda_bar_uf",
    )
    rolled_section.check_flange(sheet, plates, lambda_uf, values.R_y, values.E, _step(10))
    lambda_uw = sheet.formula(
        "lambda_uw",
        buckling.column_web_limit(lambda_bar, cap=2.5),
        ONE,
        _("For {x:=}, the limit of the web's reduced slenderness, at most 2.5, is", x=lambda_bar),
        _step(11),
        symbol="lambda_bar_uw",
    )
    rolled_section.check_web(sheet, plates, lambda_uw, values.R_y, values.E, _step(12))
