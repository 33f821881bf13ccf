"""Narrower flanges towards the supports, and the stresses where they change."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from calc.members.codes import PLATE_RANGE
from calc.members.figures import girder as figures
from calc.members.girder.parts import (
    CHANGE_AT,
    FLANGE_WIDTH,
    NARROW_WIDTH,
    WEB,
    Narrowing,
    Section,
    Task,
)
from calc.members.girder.strength import heavier, inertia_with
from calc.norms import girders, statics
from calc.sections.picking import from_size
from calc.sections.plates import WIDTHS, inertia
from calc.worksheet import Quantity, Sheet, _, greatest, not_below_zero
from calc.worksheet.rounding import flooring
from calc.worksheet.units import MPa, cm3, cm4, kN, kNm, mm

R = TypeVar("R")


def place(sheet: Sheet, L: Quantity) -> float:
    """Where the section changes, in metres: a sixth of the span, to the nearest 0.1 m."""
    x_1 = sheet.foresee(CHANGE_AT, flooring(L.number / 6 * 10 + 0.5) / 10)
    if x_1 >= L / 2:
        sheet.refuse(_("The section must change before midspan."), sheet.less(CHANGE_AT))
    return x_1.number


def design(sheet: Sheet, task: Task, s: Section, x: float, go_on: Callable[[Narrowing], R]) -> R:
    x_1 = sheet.choose(
        CHANGE_AT,
        x,
        _("The moment falls towards the supports, so the flanges narrow about $L$/6 from them"),
    )
    M_1 = sheet.formula(
        "M1", statics.moment_at(task.q, task.L, x_1), kNm, _("The moment there is"), symbol="M_1"
    )
    Q_1 = sheet.formula(
        "Q1", statics.shear_at(task.q, task.L, x_1), kN, _("The shear force there is"), symbol="Q_1"
    )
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
    usual = greatest(s.b_f / 2, s.h / 10)

    def with_width(width: float) -> R:
        rule = _("The narrowed flange is also at least $b_f$/2 and $h$/10 wide")
        b_f1 = sheet.choose(NARROW_WIDTH, width, rule, PLATE_RANGE)
        if b_f1 > s.b_f:
            text = _("The narrowed flange cannot be wider than the full one, {b}.", b=s.b_f)
            sheet.refuse(text, sheet.less(NARROW_WIDTH), sheet.more(FLANGE_WIDTH))
        if b_f1 < usual:
            sheet.remark(_("This width is outside the recommended proportions."))
        if b_f1 >= s.b_f:
            sheet.say(_("This is the full width, so the flanges run unchanged along the girder."))
        I_x1 = sheet.formula(
            "I_x1",
            inertia_with(task, s, b_f1),
            cm4,
            _("The changed section has the moment of inertia"),
        )
        sheet.check(
            "bending1",
            M_1 * s.h / (2 * I_x1 * task.steel.R_y),
            _("bending of the changed section"),
            _("We check the strength in bending"),
            cures=(
                sheet.more(NARROW_WIDTH),
                sheet.less(CHANGE_AT),
                *heavier(sheet)[:2] * (b_f1 >= s.b_f),
            ),
        )
        sizes = (task.L.to(mm), x_1.to(mm), s.b_f.number, s.plates(b_f1))
        sheet.figure(
            _("Change of section: a flange in plan, and the changed section"),
            partial(figures.narrowing, *sizes),
        )
        narrowed = Narrowing(x_1, b_f1, I_x1)
        sheet.section(_("Reduced stress"))
        _check_reduced(sheet, task, s, narrowed, M_1, Q_1)
        return go_on(narrowed)

    widths = [*(b for b in WIDTHS if b < s.b_f.number), s.b_f.number]
    return sheet.search(
        NARROW_WIDTH, from_size(widths, float, greatest(b_req, usual).to(mm)), with_width
    )


def _check_reduced(
    sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, M_1: Quantity, Q_1: Quantity
) -> None:
    sigma = sheet.formula(
        "sigma1",
        girders.stress_at_flange(M_1, s.h_w, narrowed.I_x1),
        MPa,
        _(
            "Where the section changes, both stresses are high at the edge of the web. The normal one is"
        ),
        symbol="sigma_1",
    )
    tau = sheet.formula(
        "tau1", Q_1 / (s.t_w * s.h_w), MPa, _("The mean shear stress is"), symbol="tau_1"
    )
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
