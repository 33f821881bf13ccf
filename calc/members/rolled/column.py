"""Problem 2 of Bannikov's guide: a member in axial compression, of one rolled I-section."""

from dataclasses import dataclass
from functools import partial

from calc.members.common import from_range, rolled_section
from calc.members.common.design_values import DesignValues, say_if_past_table, service_factor
from calc.members.common.rolled_section import PROFILE, Plates
from calc.members.common.stability import factor_on_curve
from calc.members.rolled import search
from calc.members.rolled.figures import column_scheme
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
    figure_of,
    greatest,
    least,
    settles_choices,
    within,
)
from calc.worksheet.units import ONE, cm, cm2, kN, m

FORCE = Amount("N", "N_m", kN, _("design force"), 10, 20_000)
LENGTH_X = Amount("lx", "l_x", m, _("effective length about the axis $x$"), 0.5, 30)
LENGTH_Y = Amount("ly", "l_y", m, _("effective length about the axis $y$"), 0.5, 30)
INPUTS = (FORCE, LENGTH_X, LENGTH_Y)
CHOICES = (PROFILE,)

_ALLOWED_OVERSTRESS = 1.02
_WEB_CAP = 2.5
_item = partial(BANNIKOV.problem, 2)


@dataclass(frozen=True, slots=True)
class _Task:
    values: DesignValues
    N: Quantity
    l_x: Quantity
    l_y: Quantity
    gamma_c: Quantity


def design(sheet: Sheet, values: DesignValues) -> None:
    sheet.say(_("The task is to pick a rolled I-section for a column in axial compression."))
    with sheet.listing(_("Data for the member in compression")):
        N = sheet.input(FORCE)
        l_x = sheet.input(LENGTH_X)
        l_y = sheet.input(LENGTH_Y)
    sheet.say(
        _(
            "In centimetres, {l_x:symbol} = {x} and {l_y:symbol} = {y}.",
            l_x=l_x,
            l_y=l_y,
            x=figure_of(l_x, cm),
            y=figure_of(l_y, cm),
        )
    )
    caption = _("The column as pinned struts of its two effective lengths")
    sheet.figure(caption, partial(column_scheme, N, l_x, l_y))
    gamma_c, A_req = _required_area(sheet, values, N)
    profile = _pick_and_check(sheet, _Task(values, N, l_x, l_y, gamma_c), A_req)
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
    label = _("first estimate of the buckling factor")
    phi_0 = sheet.lookup("phi_0", 0.7, label, _item(1), symbol="phi_min,0")
    gamma_c = service_factor(sheet, 0.95, _("service factor for a column of a public building"))
    A_req = N * values.gamma_n1 / (phi_0 * values.R_y * gamma_c)
    text = _("For overall stability, the section needs the area")
    return gamma_c, sheet.formula("A_req", A_req, cm2, text, symbol="A_cal")


@settles_choices
def _pick_and_check(sheet: Sheet, task: _Task, A_req: Quantity) -> Named[Profile]:
    """Item 2: the section."""
    rule = _("We pick the I-section of the column series with the nearest larger area")
    checks = partial(_check_section, task=task)
    profile = from_range.pick(sheet, PROFILE, search.columns(A_req), rule, checks)
    checks(sheet, profile)
    return profile


def _check_section(sheet: Sheet, profile: Named[Profile], task: _Task) -> None:
    """Items 2 to 12, which are repeated with another section if a check fails."""
    names = ("A", "ix", "iy", *rolled_section.SIZES)
    A, i_x, i_y, *sizes = rolled_section.properties(sheet, profile.item, *names)
    plates = rolled_section.flat_parts(sheet, sizes)
    say_if_past_table(sheet, task.values, plates.t_f)
    caption = _("Section of the column, I-section {profile}", profile=profile)
    rolled_section.draw(sheet, profile.item, caption)

    lambda_max, lambda_bar = _slenderness(sheet, task.values, task.l_x / i_x, task.l_y / i_y)
    phi = _buckling_factor(sheet, lambda_bar)
    used = _check_buckling(sheet, task, phi, A)
    _check_slenderness(sheet, lambda_max, used)
    _check_flange(sheet, task.values, plates, lambda_bar)
    _check_web(sheet, task.values, plates, lambda_bar)


def _slenderness(
    sheet: Sheet, values: DesignValues, about_x: Expr, about_y: Expr
) -> tuple[Quantity, Quantity]:
    """Items 3 and 4: the greater slenderness, and the reduced one."""
    sheet.section(_("Overall buckling"))
    lambda_x = sheet.formula("lambda_x", about_x, ONE, _("The slenderness about the axis $x$ is"))
    lambda_y = sheet.formula("lambda_y", about_y, ONE, _("The slenderness about the axis $y$ is"))
    text = _("The greater of the two is")
    lambda_max = sheet.formula("lambda_max", greatest(lambda_x, lambda_y), ONE, text)
    reduced = buckling.reduced(lambda_max, values.R_y, values.E)
    return lambda_max, sheet.formula("lambda_bar", reduced, ONE, _("The reduced slenderness is"))


def _buckling_factor(sheet: Sheet, lambda_bar: Quantity) -> Quantity:
    """Item 5: the buckling factor."""
    if lambda_bar <= buckling.ELASTIC_FROM:
        return factor_on_curve(sheet, "phi", lambda_bar, "b", symbol="phi_min")
    phi_t = factor_on_curve(sheet, "phi_table", lambda_bar, "b", symbol="phi")
    text = _("As $lambda_bar$ > 4.4, the factor may not exceed")
    elastic = buckling.elastic_phi(lambda_bar)
    limit = sheet.formula("phi_limit", elastic, ONE, text, _item(5), symbol="phi_max")
    text = _("We take the lesser value")
    return sheet.formula("phi", least(phi_t, limit), ONE, text, symbol="phi_min")


def _check_buckling(sheet: Sheet, task: _Task, phi: Quantity, A: Quantity) -> Quantity:
    """Item 6: overall buckling."""
    used = sheet.check(
        "stability",
        task.N * task.values.gamma_n1 / (phi * A * task.values.R_y * task.gamma_c) <= 1,
        _("overall buckling"),
        _("We check the overall stability"),
        _item(6),
        cures=(sheet.more(PROFILE),),
        limit=_ALLOWED_OVERSTRESS,
    )
    if 1 < used <= _ALLOWED_OVERSTRESS:
        text = _(
            "The guide accepts an overstress of up to 2 %. The code allows none, and by it a "
            "larger section is needed."
        )
        sheet.stricter_check(used, text)
    return used


def _check_slenderness(sheet: Sheet, lambda_max: Quantity, used: Quantity) -> None:
    """Items 7 and 8: the limit of slenderness, and its check."""
    sheet.section(_("Limit of slenderness"))
    if used > 2:  # not in the guide: it keeps the limit positive
        text = _("The left side of the stability condition is above 2, so we take")
    else:
        text = _("The factor $alpha$ is the left side of the stability condition, but at least 0.5")
    alpha = sheet.formula("alpha", within(used, 0.5, 2), ONE, text, _item(7))
    limit = buckling.column_slenderness_limit(alpha)
    text = _("The column's limit of slenderness is")
    lambda_u = sheet.formula("lambda_u", limit, ONE, text, _item(7))
    sheet.check(
        "slenderness",
        lambda_max <= lambda_u,
        _("slenderness"),
        _("We check the column's slenderness"),
        cures=(sheet.more(PROFILE),),
    )


def _check_flange(sheet: Sheet, values: DesignValues, plates: Plates, lambda_bar: Quantity) -> None:
    """Items 9 and 10: local buckling of the flange."""
    sheet.section(_("Local buckling"))
    if 0.8 <= lambda_bar <= 4:
        text = _("The limit of the flange's reduced slenderness is")
    else:
        text = _("For the flange's limit, $lambda_bar$ is held between 0.8 and 4")
    limit = buckling.column_flange_limit(lambda_bar)
    lambda_uf = sheet.formula("lambda_uf", limit, ONE, text, _item(9), symbol="lambda_bar_uf")
    rolled_section.check_flange(sheet, plates, lambda_uf, values.R_y, values.E)


def _check_web(sheet: Sheet, values: DesignValues, plates: Plates, lambda_bar: Quantity) -> None:
    """Items 11 and 12: local buckling of the web."""
    limit = buckling.column_web_limit(lambda_bar, cap=_WEB_CAP)
    if limit < _WEB_CAP:
        text = _("For {x:=}, the limit of the web's reduced slenderness is", x=lambda_bar)
    else:
        text = _("As 1.2 + 0.35$lambda_bar$ ≥ 2.5, the limit of the web's reduced slenderness is")
    lambda_uw = sheet.formula("lambda_uw", limit, ONE, text, _item(11), symbol="lambda_bar_uw")
    rolled_section.check_web(sheet, plates, lambda_uw, values.R_y, values.E)
