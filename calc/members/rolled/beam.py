"""A simply supported rolled beam, designed elastically."""

from functools import partial

from calc.members.common import deflection, rolled_section
from calc.members.common.design_values import DesignValues, service_factor
from calc.members.common.figures.rolled import i_section
from calc.members.common.figures.schemes import simple_beam
from calc.members.common.rolled_section import PROFILE
from calc.members.rolled import search
from calc.norms import statics, steel
from calc.norms.documents import BANNIKOV, DBN, DSTU_DEFLECTIONS
from calc.sections.beams import Profile
from calc.worksheet import Amount, Named, Quantity, Sheet, _, settles_choices
from calc.worksheet.units import ONE, cm3, kN, kN_cm, kN_cm2, kN_m, kNcm, m

LOAD = Amount("q0", "q_0", kN_m, _("characteristic load"), 1, 500)
LOAD_FACTOR = Amount("gamma_fm", "gamma_fm", ONE, _("load factor for the ultimate value"), 1, 2)
SPAN = Amount("l", "l", m, _("span"), 3, 12)
INPUTS = (LOAD, LOAD_FACTOR, SPAN)
CHOICES = (PROFILE,)

_step = partial(BANNIKOV.problem, 3)


def design(sheet: Sheet, values: DesignValues) -> None:
    sheet.say(
        _(
            "A simply supported beam carries a uniform load, which includes its own weight, and is "
            "held against lateral buckling. The task is to pick a rolled I-section of the beam series."
        )
    )
    with sheet.listing(_("Data for the member in bending")):
        q_0 = sheet.input(LOAD)
        gamma_fm = sheet.input(LOAD_FACTOR)
        l = sheet.input(SPAN)
        sheet.recall(values.steel, values.R_y, values.gamma_n1, values.gamma_n2)

    sheet.section(_("Loads and forces"))
    q_m, q_e = _loads(sheet, values, q_0, gamma_fm)
    M, Q = _forces(sheet, q_m, l)
    sheet.section(_("Picking the section"))
    gamma_c, W_req = _required_modulus(sheet, values, M)
    profile = _checked_section(sheet, values, gamma_c, W_req, Q, q_e, l)
    sheet.conclude(
        _(
            "The beam is an I-section {profile} in steel {steel}.",
            profile=profile,
            steel=values.steel,
        )
    )


def _loads(
    sheet: Sheet, values: DesignValues, q_0: Quantity, gamma_fm: Quantity
) -> tuple[Quantity, Quantity]:
    """Problem 3, step 1: the ultimate and the service value of the load."""
    text = _("Strength is checked under the ultimate value of the load")
    q_m = sheet.formula("q_m", gamma_fm * q_0 * values.gamma_n1, kN_cm, text, _step(1))
    gamma_fe = sheet.lookup("gamma_fe", 1, _("load factor for the service value"), _step(1))
    text = _("Deflection is checked under its service value")
    q_e = sheet.formula("q_e", gamma_fe * q_0 * values.gamma_n2, kN_cm, text, _step(1))
    return q_m, q_e


def _forces(sheet: Sheet, q_m: Quantity, l: Quantity) -> tuple[Quantity, Quantity]:
    """The moment of step 2, and the shear force of step 4."""
    text = _("The bending moment is greatest at midspan")
    M = sheet.formula("M", statics.midspan_moment(q_m, l), kNcm, text, _step(2), symbol="M_max")
    text = _("The shear force is greatest at the supports")
    Q = sheet.formula("Q", statics.support_shear(q_m, l), kN, text, _step(4), symbol="Q_max")
    caption = _("Design scheme of the beam and its diagrams")
    sheet.figure(caption, partial(simple_beam, l, q_m, M, Q))
    return M, Q


def _required_modulus(sheet: Sheet, values: DesignValues, M: Quantity) -> tuple[Quantity, Quantity]:
    """Step 2: the service factor, and the section modulus."""
    gamma_c = service_factor(sheet, 0.9, _("a beam of solid section"))
    text = _("To keep the normal stress within the resistance, the beam needs the section modulus")
    return gamma_c, sheet.formula("W_req", M / (values.R_y * gamma_c), cm3, text, _step(2))


@settles_choices
def _checked_section(
    sheet: Sheet,
    values: DesignValues,
    gamma_c: Quantity,
    W_req: Quantity,
    Q: Quantity,
    q_e: Quantity,
    l: Quantity,
) -> Named[Profile]:
    """Step 3: a section from the range, which steps 3 to 7 then check."""
    profile = sheet.choose(
        PROFILE,
        search.beams(W_req),
        _(
            "From series Б we need the section with the nearest larger modulus that passes every check"
        ),
    )
    W_x, I_x, S_x, *sizes = rolled_section.properties(
        sheet, profile.item, "Wx", "Ix", "Sx", *rolled_section.SIZES
    )
    plates = rolled_section.flat_parts(sheet, sizes, _step(3))
    sheet.figure(_("Section of the beam"), partial(i_section, profile.item))

    sheet.section(_("Strength"))
    _check_bending(sheet, W_req, W_x)
    _check_shear(sheet, values, gamma_c, Q, S_x, I_x, plates.t_w)
    _check_plates(sheet, plates, values)
    _check_deflection(sheet, q_e, l, values.E, I_x)
    return profile


def _check_bending(sheet: Sheet, W_req: Quantity, W_x: Quantity) -> None:
    """Step 3: strength by the normal stress."""
    sheet.check(
        "strength",
        W_req / W_x,
        _("strength in bending"),
        _("The normal stress is within the resistance if the section has the modulus required"),
        _step(3),
        cures=(sheet.more(PROFILE),),
    )


def _check_shear(
    sheet: Sheet,
    values: DesignValues,
    gamma_c: Quantity,
    Q: Quantity,
    S_x: Quantity,
    I_x: Quantity,
    t_w: Quantity,
) -> None:
    """Step 4: strength by the shear stress."""
    R_s = sheet.formula(
        "Rs",
        steel.shear_resistance(values.R_y),
        kN_cm2,
        _("The design resistance of the steel in shear is"),
        DBN.table("7.1"),
        symbol="R_s",
    )
    sheet.check(
        "shear",
        Q * S_x / (I_x * t_w * R_s * gamma_c),
        _("strength in shear"),
        _("We check the shear stress in the web at the support"),
        _step(4),
        cures=(sheet.more(PROFILE),),
    )


def _check_plates(sheet: Sheet, plates: rolled_section.Plates, values: DesignValues) -> None:
    """Steps 5 and 6: local buckling of the flange and of the web."""
    sheet.section(_("Local buckling"))
    lambda_uf = sheet.lookup(
        "lambda_uf", 0.5, _("limit for the flange of a beam"), _step(5), symbol="lambda_bar_uf"
    )
    rolled_section.check_flange(sheet, plates, lambda_uf, values.R_y, values.E, _step(5))
    lambda_uw = sheet.lookup(
        "lambda_uw", 3.2, _("limit for the web of a beam"), _step(6), symbol="lambda_bar_uw"
    )
    rolled_section.check_web(sheet, plates, lambda_uw, values.R_y, values.E, _step(6))


def _check_deflection(sheet: Sheet, q_e: Quantity, l: Quantity, E: Quantity, I_x: Quantity) -> None:
    """Step 7: stiffness."""
    sheet.section(_("Stiffness"))
    deflection.check(
        sheet,
        statics.deflection(q_e, l, E, I_x),
        l,
        200 if l <= 6 * m else 250,
        _("deflection"),
        (sheet.more(PROFILE),),
        (_step(7), DSTU_DEFLECTIONS.table("1")),
    )
