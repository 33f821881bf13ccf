"""The shaft of a column welded from three plates."""

from collections.abc import Callable
from functools import partial
from itertools import islice
from math import sqrt as root
from typing import TypeVar

from calc.members.column import detailing
from calc.members.column.figures import details as figures
from calc.members.column.task import WIDTH, Shaft, Task
from calc.members.column.trial import check_slenderness, requirements
from calc.members.common import resistances, stability
from calc.members.common.design_code import PLATE_RANGE
from calc.members.common.figures.welded import Plates, welded_section
from calc.norms import buckling, steel
from calc.sections.plates import THICKNESSES, WIDTHS, welded_inertia
from calc.worksheet import Amount, Expr, Number, Quantity, Sheet, _, figure_of, greatest, sqrt
from calc.worksheet.sheet import Sizes
from calc.worksheet.symbols import symbol_of
from calc.worksheet.units import ONE, cm, cm2, cm4, mm

R = TypeVar("R")

DEPTH = Amount("h", "h", mm, _("depth of the column's section"), 150, 2000, step=10)
FLANGE = Amount("t_f", "t_f", mm, _("thickness of the column's flanges"), 4, 60, sizes=THICKNESSES)
WEB = Amount("t_w", "t_w", mm, _("thickness of the column's web"), 4, 40, sizes=THICKNESSES)
CHOICES = (DEPTH, FLANGE, WEB)

_WORTH_TRYING = 40


def design(sheet: Sheet, task: Task, go_on: Callable[[Shaft], R]) -> R:
    method, R_y = task.method.solid, task.steel.R_y
    if not method.steel_by_flange:
        R_y = _resistance(sheet, task, sheet.pinned(FLANGE) or 0)
    i_req = requirements(sheet, task, R_y, method.trial_slenderness)
    sheet.formula(
        "b_req",
        i_req / 0.24,
        mm,
        _("In an I-section the lesser radius is about 0.24 of the width, so that is"),
    )
    shaft = sheet.search_together(
        (WIDTH, FLANGE, WEB), _sections(sheet, task), partial(_checked, sheet, task, R_y)
    )
    return go_on(shaft)


def _design_thickness(task: Task, t_f: float) -> float:
    return t_f if task.method.solid.steel_by_flange else max(resistances.PLATE_THICKNESS, t_f)


def _band(task: Task, t_f: float) -> steel.Band:
    return steel.band_of(task.steel.grade.item.plates, _design_thickness(task, t_f))


def _resistance(sheet: Sheet, task: Task, t_f: float) -> Quantity:
    band = resistances.band_at(sheet, task.steel.grade.item.plates, _design_thickness(task, t_f))
    return resistances.yield_resistance(sheet, task.steel.code, band)


def _web_limit(task: Task, lambda_bar: Expr) -> Expr:
    if task.method.solid.first_edition:
        return buckling.first_edition_web_limit(lambda_bar)
    return buckling.column_web_limit(lambda_bar, cap=2.3)


def _sections(sheet: Sheet, task: Task) -> list[Sizes]:
    """Width, flange and web, from light to heavy, without those that plainly cannot pass."""
    plates, depth = task.steel.code.thicknesses, sheet.pinned(DEPTH)
    free = sheet.pinned(FLANGE) is None and sheet.pinned(WEB) is None
    flanges = sheet.range_of(FLANGE, [t for t in plates if 8 <= t <= 40])
    webs = sheet.range_of(WEB, [t for t in plates if 8 <= t <= task.method.solid.thickest_web])
    R_y = {t_f: _band(task, t_f).R_y for t_f in flanges}
    l_c, N = task.l_c.to(mm), 1000 * task.N.number

    def area(b: float, t_f: float, t_w: float) -> float:
        return float(2 * b * t_f + ((depth or b) - 2 * t_f) * t_w)

    def slenderness(b: float, t_f: float, t_w: float) -> float:
        return l_c / root(t_f * b**3 / 6 / area(b, t_f, t_w))

    def may_carry(b: float, t_f: float, t_w: float) -> bool:
        capacity = 1.001 * area(b, t_f, t_w) * R_y[t_f].number
        return (
            capacity >= N
            and (b - t_w) / 2 / t_f <= 0.77 * root(task.steel.E.number / R_y[t_f].number)
            and capacity * stability.ByTable().bound(0.999 * slenderness(b, t_f, t_w), R_y[t_f])
            >= N
        )

    def may_keep_shape(b: float, t_f: float, t_w: float) -> bool:
        strain = root(R_y[t_f].number / task.steel.E.number)
        lambda_bar = Number(1.001 * slenderness(b, t_f, t_w) * strain)
        return (
            (b - t_w) / 2 / t_f * strain <= buckling.column_flange_limit(lambda_bar).value
            and (b - 2 * t_f) / t_w * strain <= _web_limit(task, lambda_bar).value
            and slenderness(b, t_f, t_w) <= 1.001 * (task.method.slenderness_cap or 150)
        )

    sections: list[Sizes] = [
        (b, t_f, t_w)
        for b in sheet.range_of(WIDTH, WIDTHS)
        for t_f in flanges
        for t_w in webs
        if not free or t_w <= t_f < 3 * t_w
    ]
    sections.sort(key=lambda sizes: area(*sizes))
    # With its depth pinned, a section may buckle about x first, and so be allowed thinner plates.
    hopeful = (s for s in sections if not depth and may_carry(*s) and may_keep_shape(*s))
    return (
        list(islice(hopeful, _WORTH_TRYING))
        or [sizes for sizes in sections if may_carry(*sizes)]
        or [sections[-1]]
    )


def _checked(sheet: Sheet, task: Task, R_y: Quantity, sizes: Sizes) -> Shaft:
    E, plates, method = task.steel.E, task.steel.code.plates, task.method.solid
    b = sheet.choose(
        WIDTH,
        sizes[0],
        _("Near these values we need the section of least area that passes"),
        PLATE_RANGE,
    )
    h = sheet.choose(
        DEPTH, max(b.number, DEPTH.low), _("For automatic welding, it is as deep as it is wide")
    )
    t_f = sheet.choose(
        FLANGE, sizes[1], _("Most of the area goes into flanges of 8 to 40 mm"), plates
    )
    rule = _(
        "The web is 8 to {most} mm thick, and more than a third of the flange",
        most=method.thickest_web,
    )
    t_w = sheet.choose(WEB, sizes[2], rule, plates)
    if method.steel_by_flange:
        R_y = _resistance(sheet, task, t_f.number)
    h_w = sheet.formula("h_w", h - 2 * t_f, mm, _("The depth of the web is"))
    section = Plates(h.number, t_w.number, b.number, t_f.number)
    sheet.figure(_("Section of the column"), partial(welded_section, section))
    A = sheet.formula("A", h_w * t_w + 2 * b * t_f, cm2, _("The area of the shaft is"))
    inertias = {"x": welded_inertia(t_w, h_w, b, t_f, h - t_f, own=False), "y": t_f * b**3 / 6}
    lambdas = []
    for name, inertia in inertias.items():
        I = sheet.formula(
            f"I_{name}",
            inertia,
            cm4,
            _("About the axis {axis} the moment of inertia is", axis=symbol_of(name)),
        )
        i = sheet.formula(f"i_{name}", sqrt(I / A), cm, _("The radius of gyration is"))
        lambdas.append(sheet.formula(f"lambda_{name}", task.l_c / i, ONE, _("The slenderness is")))
    heavier = (sheet.more(WIDTH), sheet.more(FLANGE))
    labels = (_("buckling about the axis $x$"), _("buckling about the axis $y$"))
    utilisations = []
    for name, slenderness, label in zip(inertias, lambdas, labels, strict=True):
        phi = task.method.buckling.factor(sheet, f"_{name}", slenderness, R_y, E)
        utilisations.append(
            stability.check_buckling(sheet, f"_{name}", task.N / (phi * A), R_y, label, heavier)
        )
    check_slenderness(sheet, task, greatest(*lambdas), greatest(*utilisations), heavier[:1])
    lambda_bar = sheet.formula(
        "lambda_bar",
        buckling.reduced(greatest(*lambdas), R_y, E),
        ONE,
        _("Local buckling goes by the reduced slenderness"),
    )
    web = buckling.reduced(h_w / t_w, R_y, E)
    sheet.check(
        "web_buckling",
        web / _web_limit(task, lambda_bar),
        _("local buckling of the web"),
        _("We compare the web's reduced slenderness with its limit"),
        cures=(sheet.more(WEB),),
    )
    current = buckling.column_web_limit(lambda_bar, cap=2.3)
    if method.first_edition and web > current:
        sheet.remark(
            _(
                "The guide's limit is that of the code's first edition. The current one is {limit}.",
                limit=figure_of(current),
            )
        )
    sheet.check(
        "flange_buckling",
        buckling.reduced((b - t_w) / (2 * t_f), R_y, E) / buckling.column_flange_limit(lambda_bar),
        _("local buckling of the flange"),
        _("We do the same for the flange's outstand"),
        cures=(sheet.more(FLANGE),),
    )

    plates_named = _(
        "web {h}×{t_w}; flanges {b}×{t_f}", h=h_w.number, t_w=t_w.number, b=b.number, t_f=t_f.number
    )
    return Shaft(
        name=plates_named,
        outline=figures.Solid(section),
        R_y=R_y,
        b=b,
        t_f=t_f,
        t_w=t_w,
        between_traverses=b,
        length=h,
        anchor_room=100 * mm,
        held_length=h,
        inner_panel=((b - t_w) / 2, h_w),
        webs=1,
        larger=(),
        detail=partial(detailing.solid, sheet, task, section, (h_w, A, web)),
        steel=task.steel.ordered(t_f.number),
    )
