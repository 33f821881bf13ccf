"""Narrower flanges towards the supports, and the stresses where they change."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TypeVar

from calc.members.common.design_code import PLATE_RANGE
from calc.members.girder.figures import plates as figures
from calc.members.girder.strength import check_shear, inertia_with
from calc.members.girder.task import (
    CHANGE_AT,
    FLANGE,
    FLANGE_WIDTH,
    NARROW_WIDTH,
    WEB,
    Narrowing,
    Section,
    Task,
)
from calc.norms import girders, statics
from calc.sections.picking import from_size
from calc.sections.plates import WIDTHS, inertia
from calc.worksheet import Expr, Quantity, Sheet, Text, _, greatest, not_below_zero
from calc.worksheet.rounding import flooring
from calc.worksheet.units import MPa, cm3, cm4, kN, kNm, m, mm

R = TypeVar("R")


def design(sheet: Sheet, task: Task, s: Section, go_on: Callable[[Narrowing], R]) -> R:
    def with_change(narrowed: Narrowing, M_1: Quantity, Q_1: Quantity) -> R:
        sizes = (task.L.to(mm), narrowed.x_1.to(mm), s.b_f.number, s.plates(narrowed.b_f1))
        sheet.figure(
            _("Change of section: a flange in plan, and the changed section"),
            partial(figures.narrowing, *sizes),
        )
        return go_on(_check_stresses(sheet, task, s, narrowed, M_1, Q_1))

    find = _from_width if task.method.change.width_first else _from_place
    return find(sheet, task, s, with_change)


def usual_place(sheet: Sheet, L: Quantity) -> float:
    """Where the section changes, in metres: a sixth of the span, to the nearest 0.1 m."""
    x_1 = sheet.foresee(CHANGE_AT, flooring(L.number / 6 * 10 + 0.5) / 10)
    if x_1 >= L / 2:
        sheet.refuse(_("The section must change before midspan."), sheet.less(CHANGE_AT))
    return x_1.number


def _from_place(
    sheet: Sheet, task: Task, s: Section, go_on: Callable[[Narrowing, Quantity, Quantity], R]
) -> R:
    x_1 = sheet.choose(
        CHANGE_AT,
        usual_place(sheet, task.L),
        _("The moment falls towards the supports, so the flanges narrow about $L$/6 from them"),
    )
    M_1 = sheet.formula(
        "M1", statics.moment_at(task.q, task.L, x_1), kNm, _("The moment there is"), symbol="M_1"
    )
    Q_1 = _shear_force(sheet, task, x_1)
    W_req = sheet.formula(
        "W1_req",
        M_1 / task.steel.R_y,
        cm3,
        _("The flange's butt weld is inspected and as strong as the steel, so the section needs"),
        symbol="W_1,req",
    )
    b_req = sheet.formula(
        "b_f1_req",
        not_below_zero(2 * (W_req * s.h / 2 - inertia(s.t_w, s.h_w)) / (s.h_f**2 * s.t_f), mm),
        mm,
        _("Less the web's part, this takes flanges of the width"),
    )

    def with_width(width: float) -> R:
        rule = _("The narrowed flange is also at least $b_f$/2 and $h$/10 wide")
        b_f1, I_x1 = _narrowed_flange(sheet, task, s, width, rule)
        wider = (FLANGE_WIDTH, FLANGE) if b_f1 >= s.b_f else ()
        sheet.check(
            "bending1",
            M_1 * s.h / (2 * I_x1 * task.steel.R_y),
            _("bending of the changed section"),
            _("We check the strength in bending"),
            cures=(sheet.more(NARROW_WIDTH), sheet.less(CHANGE_AT), *map(sheet.more, wider)),
        )
        return go_on(Narrowing(x_1, b_f1, I_x1), M_1, Q_1)

    return sheet.search(NARROW_WIDTH, _widths(s, greatest(b_req, _least_width(s))), with_width)


def _from_width(
    sheet: Sheet, task: Task, s: Section, go_on: Callable[[Narrowing, Quantity, Quantity], R]
) -> R:
    def with_width(width: float) -> R:
        rule = _("The flanges narrow towards the supports, to no less than $b_f$/2 and $h$/10")
        b_f1, I_x1 = _narrowed_flange(sheet, task, s, width, rule)
        W_1 = sheet.formula("W1", 2 * I_x1 / s.h, cm3, _("Its section modulus is"), symbol="W_1")
        M_1 = sheet.formula(
            "M1",
            W_1 * task.steel.R_y,
            kNm,
            _(
                "The flange's butt weld is inspected and as strong as the steel, so the section carries"
            ),
            symbol="M_1",
        )
        if M_1 >= task.M:
            x, text = task.L / 2, _("That is enough even at midspan, so the section runs as far as")
        else:
            x = statics.place_of_moment(M_1, task.M, task.L)
            text = _("The section changes where the moment reaches this, at")
        x_1 = sheet.formula("x1", x, m, text, symbol="x_1")
        return go_on(Narrowing(x_1, b_f1, I_x1), M_1, _shear_force(sheet, task, x_1))

    return sheet.search(NARROW_WIDTH, _widths(s, _least_width(s)), with_width)


def _least_width(s: Section) -> Expr:
    return greatest(s.b_f / 2, s.h / 10)


def _widths(s: Section, least: Expr) -> list[float]:
    widths = [*(b for b in WIDTHS if b < s.b_f.number), s.b_f.number]
    return from_size(widths, float, least.to(mm))


def _shear_force(sheet: Sheet, task: Task, x_1: Quantity) -> Quantity:
    Q = not_below_zero(statics.shear_at(task.q, task.L, x_1), kN)
    return sheet.formula("Q1", Q, kN, _("The shear force there is"), symbol="Q_1")


def _narrowed_flange(
    sheet: Sheet, task: Task, s: Section, width: float, rule: Text
) -> tuple[Quantity, Quantity]:
    b_f1 = sheet.choose(NARROW_WIDTH, width, rule, PLATE_RANGE)
    if b_f1 > s.b_f:
        text = _("The narrowed flange cannot be wider than the full one, {b}.", b=s.b_f)
        sheet.refuse(text, sheet.less(NARROW_WIDTH), sheet.more(FLANGE_WIDTH))
    if b_f1 < _least_width(s):
        sheet.remark(_("This width is outside the recommended proportions."))
    if b_f1 >= s.b_f:
        sheet.say(_("This is the full width, so the flanges run unchanged along the girder."))
    text = _("The changed section has the moment of inertia")
    return b_f1, sheet.formula("I_x1", inertia_with(task, s, b_f1), cm4, text)


def flange_moment(sheet: Sheet, s: Section, narrowed: Narrowing) -> Quantity:
    text = _("About the neutral axis, a narrowed flange has the first moment")
    return narrowed.S_f1 or sheet.formula("S_f1", narrowed.b_f1 * s.t_f * s.h_f / 2, cm3, text)


def _check_stresses(
    sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, M_1: Quantity, Q_1: Quantity
) -> Narrowing:
    exact = task.method.change.exact_shear
    sheet.section(_("Reduced and shear stresses") if exact else _("Reduced stress"))
    sigma = sheet.formula(
        "sigma1",
        girders.stress_at_flange(M_1, s.h_w, narrowed.I_x1),
        MPa,
        _(
            "Where the section changes, both stresses are high at the edge of the web. The normal one is"
        ),
        symbol="sigma_1",
    )
    shear, text = Q_1 / (s.t_w * s.h_w), _("The mean shear stress is")
    if exact:
        S_f1 = flange_moment(sheet, s, narrowed)
        narrowed = replace(narrowed, S_f1=S_f1)
        shear = girders.shear_stress(Q_1, S_f1, narrowed.I_x1, s.t_w)
        text = _("The shear stress at the edge of the web is")
    tau = sheet.formula("tau1", shear, MPa, text, symbol="tau_1")
    reduced = sheet.formula(
        "sigma_red",
        girders.reduced_stress(sigma, tau),
        MPa,
        _("Together they give the reduced stress"),
    )
    sheet.check(
        "reduced",
        reduced / (1.15 * task.steel.R_y),
        _("reduced stress"),
        _("Being local, it may exceed the resistance by 15 %"),
        cures=(sheet.more(NARROW_WIDTH), sheet.more(WEB)),
    )
    if narrowed.S_f1:
        text = _("At the support, half of the section has the first moment")
        S_1 = sheet.formula("S_1", narrowed.S_f1 + s.t_w * s.h_w**2 / 8, cm3, text)
        greatest_shear = girders.shear_stress(task.Q, S_1, narrowed.I_x1, s.t_w)
        text = _("The greatest shear stress there is")
        check_shear(sheet, task, sheet.formula("tau", greatest_shear, MPa, text))
    return narrowed
