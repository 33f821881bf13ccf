"""Problem 3 of Bannikov's guide: a simply supported rolled beam, designed elastically."""

from dataclasses import dataclass
from functools import partial

from calc.members.common import deflection, from_range, rolled_section
from calc.members.common.design_values import DesignValues, say_if_past_table, service_factor
from calc.members.common.figures.schemes import simple_beam
from calc.members.common.rolled_section import PROFILE
from calc.members.rolled import search
from calc.norms import statics, steel
from calc.norms.documents import BANNIKOV, DBN, DSTU_DEFLECTIONS
from calc.sections.beams import Profile
from calc.worksheet import Amount, Named, Quantity, Sheet, _, figure_of, settles_choices
from calc.worksheet.units import ONE, cm, cm3, kN, kN_cm, kN_cm2, kN_m, kNcm, m

LOAD = Amount("q0", "q_0", kN_m, _("characteristic load"), 1, 500)
LOAD_FACTOR = Amount("gamma_fm", "gamma_fm", ONE, _("load factor for the ultimate value"), 1, 2)
SPAN = Amount("l", "l", m, _("span"), 3, 12)
INPUTS = (LOAD, LOAD_FACTOR, SPAN)
CHOICES = (PROFILE,)

_item = partial(BANNIKOV.problem, 3)


@dataclass(frozen=True, slots=True)
class _Task:
    values: DesignValues
    l: Quantity
    q_e: Quantity
    Q: Quantity
    gamma_c: Quantity
    W_req: Quantity


def design(sheet: Sheet, values: DesignValues) -> None:
    sheet.say(
        _(
            "The task is to pick a rolled I-section for a simply supported beam. Its own weight is "
            "part of the load, and it is held against lateral buckling."
        )
    )
    with sheet.listing(_("Data for the member in bending")):
        q_0 = sheet.input(LOAD)
        gamma_fm = sheet.input(LOAD_FACTOR)
        l = sheet.input(SPAN)
    text = _(
        "The formulas take {q_0:=} = {q} and {l:=} = {span}.",
        q_0=q_0,
        q=figure_of(q_0, kN_cm),
        l=l,
        span=figure_of(l, cm),
    )
    sheet.say(text)
    q_m, q_e = _loads(sheet, values, q_0, gamma_fm)
    M, Q = _forces(sheet, q_m, l)
    gamma_c, W_req = _required_modulus(sheet, values, M)
    profile = _pick_and_check(sheet, _Task(values, l, q_e, Q, gamma_c, W_req))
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
    """Item 1: the ultimate and the service value of the load."""
    sheet.section(_("Loads and forces"))
    text = _("The ultimate value of the load is")
    q_m = sheet.formula("q_m", gamma_fm * q_0 * values.gamma_n1, kN_cm, text)
    gamma_fe = sheet.lookup("gamma_fe", 1, _("load factor for the service value"), _item(1))
    text = _("The service value of the load is")
    return q_m, sheet.formula("q_e", gamma_fe * q_0 * values.gamma_n2, kN_cm, text)


def _forces(sheet: Sheet, q_m: Quantity, l: Quantity) -> tuple[Quantity, Quantity]:
    """The moment of item 2, and the shear force of item 4."""
    text = _("The beam's greatest bending moment is")
    M = sheet.formula("M", statics.midspan_moment(q_m, l), kNcm, text, symbol="M_max")
    text = _("The beam's greatest shear force is")
    Q = sheet.formula("Q", statics.support_shear(q_m, l), kN, text, symbol="Q_max")
    sheet.say(_("We draw the diagrams of these forces."))
    caption = _("Design scheme of the beam and its diagrams")
    sheet.figure(caption, partial(simple_beam, l, q_m, M, Q))
    return M, Q


def _required_modulus(sheet: Sheet, values: DesignValues, M: Quantity) -> tuple[Quantity, Quantity]:
    """Item 2: the service factor, and the section modulus."""
    sheet.section(_("Picking the section"))
    gamma_c = service_factor(sheet, 0.9, _("service factor for a beam of solid section"))
    text = _("For strength in normal stress, the section needs the modulus")
    return gamma_c, sheet.formula("W_req", M / (values.R_y * gamma_c), cm3, text, symbol="W_cal")


@settles_choices
def _pick_and_check(sheet: Sheet, task: _Task) -> Named[Profile]:
    """Item 3: the section."""
    rule = _("We pick the I-section of the beam series with the nearest larger modulus")
    checks = partial(_check_section, task=task)
    profile = from_range.pick(sheet, PROFILE, search.beams(task.W_req), rule, checks)
    checks(sheet, profile)
    return profile


def _check_section(sheet: Sheet, profile: Named[Profile], task: _Task) -> None:
    """Items 3 to 7, which are repeated with another section if a check fails."""
    names = ("Wx", "Ix", "Sx", *rolled_section.SIZES)
    W_x, I_x, S_x, *sizes = rolled_section.properties(sheet, profile.item, *names)
    plates = rolled_section.flat_parts(sheet, sizes)
    say_if_past_table(sheet, task.values, plates.t_f)
    caption = _("Section of the beam, I-section {profile}", profile=profile)
    rolled_section.draw(sheet, profile.item, caption)

    _check_bending(sheet, task.W_req, W_x)
    _check_shear(sheet, task, S_x, I_x, plates.t_w)
    _check_plates(sheet, plates, task.values)
    _check_deflection(sheet, task, I_x)


def _check_bending(sheet: Sheet, W_req: Quantity, W_x: Quantity) -> None:
    """Item 3: the guide picks the section by this, and a pinned one is held to it too."""
    sheet.section(_("Strength"))
    label, text = _("strength in bending"), _("We check the strength in normal stress")
    sheet.check("strength", W_x >= W_req, label, text, cures=(sheet.more(PROFILE),))


def _check_shear(sheet: Sheet, task: _Task, S_x: Quantity, I_x: Quantity, t_w: Quantity) -> None:
    """Item 4: strength by the shear stress."""
    R_s = sheet.formula(
        "Rs",
        steel.shear_resistance(task.values.R_y),
        kN_cm2,
        _("The design resistance of the steel in shear is"),
        DBN.table("7.1"),
        symbol="R_s",
    )
    sheet.check(
        "shear",
        task.Q * S_x / (I_x * t_w * R_s * task.gamma_c) <= 1,
        _("strength in shear"),
        _("We check the strength in shear stress"),
        cures=(sheet.more(PROFILE),),
    )


def _check_plates(sheet: Sheet, plates: rolled_section.Plates, values: DesignValues) -> None:
    """Items 5 and 6: local buckling of the flange and of the web."""
    sheet.section(_("Local buckling"))
    lambda_uf = sheet.lookup(
        "lambda_uf", 0.5, _("limit for the flange of a beam"), _item(5), symbol="lambda_bar_uf"
    )
    rolled_section.check_flange(sheet, plates, lambda_uf, values.R_y, values.E)
    lambda_uw = sheet.lookup(
        "lambda_uw", 3.2, _("limit for the web of a beam"), _item(6), symbol="lambda_bar_uw"
    )
    rolled_section.check_web(sheet, plates, lambda_uw, values.R_y, values.E)


def _check_deflection(sheet: Sheet, task: _Task, I_x: Quantity) -> None:
    """Item 7: stiffness."""
    sheet.section(_("Stiffness"))
    if task.l <= 6 * m:
        n_0, text = 200, _("A span of 3 to 6 m inclusive may deflect by 1/200 of itself.")
    else:
        n_0, text = 250, _("A span above 6 m may deflect by 1/250 of itself.")
    sheet.say(text)
    deflection.check(
        sheet,
        statics.deflection(task.q_e, task.l, task.values.E, I_x),
        task.l,
        n_0,
        _("deflection"),
        (sheet.more(PROFILE),),
        (None, DSTU_DEFLECTIONS.table("1")),
    )
