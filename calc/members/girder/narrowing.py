"""4.5 and 4.6: narrower flanges towards the supports, and the stresses where they change."""

from dataclasses import replace
from functools import partial

from calc.members.common.design_code import PLATE_RANGE
from calc.members.girder import loads, search
from calc.members.girder.choices import CHANGE_AT, FLANGE, FLANGE_WIDTH, NARROW_WIDTH, WEB
from calc.members.girder.figures import plates
from calc.members.girder.strength import check_shear, inertia_with
from calc.members.girder.task import Narrowing, Section, Task
from calc.norms import girders, statics
from calc.sections.plates import inertia
from calc.worksheet import Expr, Quantity, Sheet, Text, _, greatest, not_below_zero
from calc.worksheet.rounding import flooring
from calc.worksheet.units import MPa, cm3, cm4, kN, kNm, m, mm


def design(sheet: Sheet, task: Task, s: Section) -> Narrowing:
    find = _place_from_width if task.method.change.width_first else _width_from_place
    narrowed = find(sheet, task, s)
    sizes = (task.L.to(mm), narrowed.x_1.to(mm), s.b_f.number, s.plates(narrowed.b_f1))
    caption = _("Change of section: a flange in plan, and the changed section")
    sheet.figure(caption, partial(plates.narrowing, *sizes))
    return narrowed


def usual_place(sheet: Sheet, L: Quantity) -> float:
    """4.5, c: a sixth of the span, in metres, to the nearest 0.1 m."""
    x_1 = sheet.foresee(CHANGE_AT, flooring(L.number / 6 * 10 + 0.5) / 10)
    if x_1 >= L / 2:
        sheet.refuse(_("The section must change before midspan."), sheet.less(CHANGE_AT))
    return x_1.number


def _width_from_place(sheet: Sheet, task: Task, s: Section) -> Narrowing:
    """4.5: the flange is as wide as the moment at the usual place asks."""
    rule = _("The moment falls towards the supports, so the flanges narrow about $L$/6 from them")
    x_1 = sheet.choose(CHANGE_AT, usual_place(sheet, task.L), rule)
    M_1 = loads.moment_at(sheet, task, x_1, "M1", "M_1")
    Q_1 = _shear_force(sheet, task, x_1)
    text = _("The flange's butt weld is inspected and as strong as the steel, so the section needs")
    W_req = sheet.formula("W1_req", M_1 / task.steel.R_y, cm3, text, symbol="W_1,req")
    width = 2 * (W_req * s.h / 2 - inertia(s.t_w, s.h_w)) / (s.h_f**2 * s.t_f)
    text = _("Less the web's part, this takes flanges of the width")
    b_req = sheet.formula("b_f1_req", not_below_zero(width, mm), mm, text)
    rule = _("The narrowed flange is also at least $b_f$/2 and $h$/10 wide")
    b_f1, I_x1 = _narrowed_flange(sheet, task, s, greatest(b_req, _least_width(s)), rule)
    wider = (FLANGE_WIDTH, FLANGE) if b_f1 >= s.b_f else ()
    sheet.check(
        "bending1",
        M_1 * s.h / (2 * I_x1 * task.steel.R_y),
        _("bending of the changed section"),
        _("We check the strength in bending"),
        cures=(sheet.more(NARROW_WIDTH), sheet.less(CHANGE_AT), *map(sheet.more, wider)),
    )
    return Narrowing(x_1, M_1, Q_1, b_f1, I_x1)


def _place_from_width(sheet: Sheet, task: Task, s: Section) -> Narrowing:
    """The grid guide's 4.3: the narrowest flange runs as far as it carries the moment."""
    rule = _("The flanges narrow towards the supports, to no less than $b_f$/2 and $h$/10")
    b_f1, I_x1 = _narrowed_flange(sheet, task, s, _least_width(s), rule)
    W_1 = sheet.formula("W1", 2 * I_x1 / s.h, cm3, _("Its section modulus is"), symbol="W_1")
    text = _(
        "The flange's butt weld is inspected and as strong as the steel, so the section carries"
    )
    M_1 = sheet.formula("M1", W_1 * task.steel.R_y, kNm, text, symbol="M_1")
    if M_1 >= task.M:
        x, text = task.L / 2, _("That is enough even at midspan, so the section runs as far as")
    else:
        x = statics.place_of_moment(M_1, task.M, task.L)
        text = _("The section changes where the moment reaches this, at")
    x_1 = sheet.formula("x1", x, m, text, symbol="x_1")
    return Narrowing(x_1, M_1, _shear_force(sheet, task, x_1), b_f1, I_x1)


def _shear_force(sheet: Sheet, task: Task, x_1: Quantity) -> Quantity:
    Q = not_below_zero(statics.shear_at(task.q, task.L, x_1), kN)
    return sheet.formula("Q1", Q, kN, _("The shear force there is"), symbol="Q_1")


def _least_width(s: Section) -> Expr:
    return greatest(s.b_f / 2, s.h / 10)


def _narrowed_flange(
    sheet: Sheet, task: Task, s: Section, least: Expr, rule: Text
) -> tuple[Quantity, Quantity]:
    """Its width, and the moment of inertia of the changed section."""
    b_f1 = sheet.choose(NARROW_WIDTH, search.narrow_widths(s, least), rule, PLATE_RANGE)
    if b_f1 > s.b_f:
        text = _("The narrowed flange cannot be wider than the full one, {b}.", b=s.b_f)
        sheet.refuse(text, sheet.less(NARROW_WIDTH), sheet.more(FLANGE_WIDTH))
    if b_f1 < _least_width(s):
        sheet.remark(_("This width is outside the recommended proportions."))
    if b_f1 >= s.b_f:
        sheet.say(_("This is the full width, so the flanges run unchanged along the girder."))
    text = _("The changed section has the moment of inertia")
    return b_f1, sheet.formula("I_x1", inertia_with(task, s, b_f1), cm4, text)


def check_with_mean_shear(sheet: Sheet, task: Task, s: Section, narrowed: Narrowing) -> None:
    """4.6: the reduced stress where the section changes."""
    sigma = _normal_stress(sheet, s, narrowed)
    text = _("The mean shear stress is")
    tau = sheet.formula("tau1", narrowed.Q_1 / (s.t_w * s.h_w), MPa, text, symbol="tau_1")
    _check_reduced_stress(sheet, task, sigma, tau)


def check_with_exact_shear(sheet: Sheet, task: Task, s: Section, narrowed: Narrowing) -> Narrowing:
    """The grid guide's 4.4: the same by Q·S/(I·t), and then the shear at the support."""
    sigma = _normal_stress(sheet, s, narrowed)
    S_f1 = flange_moment(sheet, s, narrowed)
    at_edge = girders.shear_stress(narrowed.Q_1, S_f1, narrowed.I_x1, s.t_w)
    text = _("The shear stress at the edge of the web is")
    tau = sheet.formula("tau1", at_edge, MPa, text, symbol="tau_1")
    _check_reduced_stress(sheet, task, sigma, tau)
    text = _("At the support, half of the section has the first moment")
    S_1 = sheet.formula("S_1", S_f1 + s.t_w * s.h_w**2 / 8, cm3, text)
    at_axis = girders.shear_stress(task.Q, S_1, narrowed.I_x1, s.t_w)
    check_shear(sheet, task, at_axis, _("The greatest shear stress there is"))
    return replace(narrowed, S_f1=S_f1)


def _normal_stress(sheet: Sheet, s: Section, narrowed: Narrowing) -> Quantity:
    sigma = girders.stress_at_flange(narrowed.M_1, s.h_w, narrowed.I_x1)
    text = _(
        "Where the section changes, both stresses are high at the edge of the web. The normal one is"
    )
    return sheet.formula("sigma1", sigma, MPa, text, symbol="sigma_1")


def flange_moment(sheet: Sheet, s: Section, narrowed: Narrowing) -> Quantity:
    """Worked here, unless the note has it already."""
    text = _("About the neutral axis, a narrowed flange has the first moment")
    return narrowed.S_f1 or sheet.formula("S_f1", narrowed.b_f1 * s.t_f * s.h_f / 2, cm3, text)


def _check_reduced_stress(sheet: Sheet, task: Task, sigma: Quantity, tau: Quantity) -> None:
    text = _("Together they give the reduced stress")
    reduced = sheet.formula("sigma_red", girders.reduced_stress(sigma, tau), MPa, text)
    sheet.check(
        "reduced",
        reduced / (1.15 * task.steel.R_y),
        _("reduced stress"),
        _("Being local, it may exceed the resistance by 15 %"),
        cures=(sheet.more(NARROW_WIDTH), sheet.more(WEB)),
    )
