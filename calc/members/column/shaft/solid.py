"""`girder` guide, 3.3 (and `grid` guide, 5.1): the shaft welded from three plates."""

from functools import partial

from calc.members.column.choices import DEPTH, FLANGE, WEB, WIDTH
from calc.members.column.figures.outlines import Solid
from calc.members.column.method import current_web_limit
from calc.members.column.shaft import search
from calc.members.column.shaft.slenderness import check_slenderness, first_trial
from calc.members.column.task import Shaft, Task, Welded
from calc.members.common import resistances, stability
from calc.members.common.design_code import PLATE_RANGE
from calc.members.common.figures.welded import Plates, welded_section
from calc.norms import buckling
from calc.sections.plates import welded_inertia
from calc.worksheet import Expr, Quantity, Sheet, _, figure_of, greatest, settles_choices, sqrt
from calc.worksheet.symbols import symbol_of
from calc.worksheet.units import ONE, cm, cm2, cm4, mm


def design(sheet: Sheet, task: Task) -> Shaft:
    """Items 1 to 6: the area and the width that are wanted."""
    method, R_y = task.method.solid, task.steel.R_y
    if not method.steel_by_flange:
        R_y = _resistance(sheet, task, sheet.pinned(FLANGE) or 0)
    i_req = first_trial(sheet, task, R_y, method.trial_slenderness)
    text = _("In an I-section the lesser radius is about 0.24 of the width, so that is")
    sheet.formula("b_req", i_req / 0.24, mm, text)
    return _section(sheet, task, R_y)


def _resistance(sheet: Sheet, task: Task, t_f: float) -> Quantity:
    """Item 2."""
    thickness = task.method.solid.steel_thickness(t_f)
    band = resistances.band_at(sheet, task.steel.grade.item.plates, thickness)
    return resistances.yield_resistance(sheet, task.steel.code, band)


@settles_choices
def _section(sheet: Sheet, task: Task, R_y: Quantity) -> Shaft:
    """Items 7 to 12: the plates and their checks."""
    b, h, t_f, t_w = _choose_plates(sheet, task)
    if task.method.solid.steel_by_flange:
        R_y = _resistance(sheet, task, t_f.number)
    h_w = sheet.formula("h_w", h - 2 * t_f, mm, _("The depth of the web is"))
    plates = Plates(h.number, t_w.number, b.number, t_f.number)
    sheet.figure(_("Section of the column"), partial(welded_section, plates))
    A = sheet.formula("A", h_w * t_w + 2 * b * t_f, cm2, _("The area of the shaft is"))
    I_x = welded_inertia(t_w, h_w, b, t_f, h - t_f, own=False)
    lambda_x = _slenderness(sheet, task, "x", I_x, A)
    lambda_y = _slenderness(sheet, task, "y", t_f * b**3 / 6, A)
    lambda_bar = _check_buckling(sheet, task, R_y, A, lambda_x, lambda_y)
    lambda_bar_w = buckling.reduced(h_w / t_w, R_y, task.steel.E)
    _check_web(sheet, task, lambda_bar_w, lambda_bar)
    _check_flange(sheet, buckling.reduced((b - t_w) / (2 * t_f), R_y, task.steel.E), lambda_bar)
    name = _(
        "web {h}×{t_w}; flanges {b}×{t_f}", h=h_w.number, t_w=t_w.number, b=b.number, t_f=t_f.number
    )
    return Shaft(
        name=name,
        kind=Welded(A, h_w, lambda_bar_w),
        outline=Solid(plates),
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
        steel=task.steel.ordered(t_f.number),
    )


def _choose_plates(sheet: Sheet, task: Task) -> tuple[Quantity, Quantity, Quantity, Quantity]:
    """Item 7: the width, the depth, the flange and the web."""
    width, flange, web = sheet.candidate_sizes((WIDTH, FLANGE, WEB), search.sections(sheet, task))
    rule = _("Near these values we need the section of least area that passes")
    b = sheet.choose(WIDTH, width, rule, PLATE_RANGE)
    rule = _("For automatic welding, it is as deep as it is wide")
    h = sheet.choose(DEPTH, max(b.number, DEPTH.low), rule)
    rule = _("Most of the area goes into flanges of 8 to 40 mm")
    t_f = sheet.choose(FLANGE, flange, rule, task.steel.code.plates)
    most = task.method.solid.thickest_web
    rule = _("The web is 8 to {most} mm thick, and more than a third of the flange", most=most)
    return b, h, t_f, sheet.choose(WEB, web, rule, task.steel.code.plates)


def _slenderness(sheet: Sheet, task: Task, axis: str, inertia: Expr, A: Quantity) -> Quantity:
    """Items 8 and 9, about one axis."""
    text = _("About the axis {axis} the moment of inertia is", axis=symbol_of(axis))
    I = sheet.formula(f"I_{axis}", inertia, cm4, text)
    i = sheet.formula(f"i_{axis}", sqrt(I / A), cm, _("The radius of gyration is"))
    return sheet.formula(f"lambda_{axis}", task.l_c / i, ONE, _("The slenderness is"))


def _check_buckling(
    sheet: Sheet, task: Task, R_y: Quantity, A: Quantity, lambda_x: Quantity, lambda_y: Quantity
) -> Quantity:
    """Item 10, about both axes. Returns the greater slenderness, reduced."""
    N, E, heavier = task.N, task.steel.E, (sheet.more(WIDTH), sheet.more(FLANGE))
    phi_x = task.method.buckling.factor(sheet, "_x", lambda_x, R_y, E)
    label = _("buckling about the axis $x$")
    u_x = stability.check_buckling(sheet, "_x", N / (phi_x * A), R_y, label, heavier)
    phi_y = task.method.buckling.factor(sheet, "_y", lambda_y, R_y, E)
    label = _("buckling about the axis $y$")
    u_y = stability.check_buckling(sheet, "_y", N / (phi_y * A), R_y, label, heavier)
    slenderness = greatest(lambda_x, lambda_y)
    check_slenderness(sheet, task, slenderness, greatest(u_x, u_y), (sheet.more(WIDTH),))
    text = _("Local buckling goes by the reduced slenderness")
    return sheet.formula("lambda_bar", buckling.reduced(slenderness, R_y, E), ONE, text)


def _check_web(sheet: Sheet, task: Task, lambda_bar_w: Expr, lambda_bar: Quantity) -> None:
    """Item 11: local buckling of the web."""
    limit, label = task.method.solid.web_limit, _("local buckling of the web")
    text = _("We compare the web's reduced slenderness with its limit")
    u = lambda_bar_w / limit(lambda_bar)
    sheet.check("web_buckling", u, label, text, cures=(sheet.more(WEB),))
    if limit is not current_web_limit and lambda_bar_w > (now := current_web_limit(lambda_bar)):
        text = _(
            "The guide's limit is that of the code's first edition. The current one is {limit}.",
            limit=figure_of(now),
        )
        sheet.remark(text)


def _check_flange(sheet: Sheet, lambda_bar_f: Expr, lambda_bar: Quantity) -> None:
    """Item 12: local buckling of the flange."""
    u = lambda_bar_f / buckling.column_flange_limit(lambda_bar)
    label, text = _("local buckling of the flange"), _("We do the same for the flange's outstand")
    sheet.check("flange_buckling", u, label, text, cures=(sheet.more(FLANGE),))
