"""4.2: the depth, web and flanges of a welded girder.

The guide does not number these steps, so each is named by the guide's symbol for what it finds.
"""

from functools import partial

from calc.members.common.design_code import PLATE_RANGE
from calc.members.common.figures.welded import welded_section
from calc.members.girder import headroom, search
from calc.members.girder.choices import DEPTH, FLANGE, FLANGE_WIDTH, TRIAL_WEB, WEB
from calc.members.girder.method import FLANGE_TO_WEB
from calc.members.girder.task import Estimate, Section, Task
from calc.sections.picking import at_least
from calc.sections.plates import WIDTHS, inertia
from calc.worksheet import (
    Expr,
    Quantity,
    Sheet,
    Text,
    _,
    empirical,
    figure_of,
    not_below_zero,
    sqrt,
)
from calc.worksheet.rounding import ceiling, flooring
from calc.worksheet.units import cm, cm2, cm3, cm4, m, mm


def first_estimate(sheet: Sheet, task: Task) -> Estimate:
    """The steps that no later check can change."""
    W_req = _required_modulus(sheet, task)
    t_w0 = _trial_web(sheet, task)
    optimum = _optimum_depth(sheet, task, W_req, t_w0)
    h_min = _least_depth(sheet, task, W_req)
    return Estimate(W_req, t_w0, optimum, h_min, headroom.room(sheet, task))


def adopt_section(sheet: Sheet, task: Task, estimate: Estimate) -> Section:
    """The steps that are worked again, with the next size, when a later check fails."""
    h = _depth(sheet, task, estimate)
    seat = headroom.seat(sheet, task, estimate, h)
    rational = task.method.web.rational
    t_w = _rational_web(sheet, task, h) if rational else _web(sheet, task, estimate.t_w0, h)
    _flange_area(sheet, task, estimate.W_req, h, t_w)
    b_f, t_f = _flanges(sheet, task, estimate.W_req, h, t_w)
    _check_flanges(sheet, task, t_w, b_f, t_f)
    h_w = sheet.formula("h_w", h - 2 * t_f, mm, _("The depth of the web is"))
    h_f = sheet.formula("h_f", h - t_f, mm, _("The distance between the flanges' centres is"))
    section = Section(h, t_w, b_f, t_f, h_w, h_f, seat)
    sheet.figure(_("Section of the girder"), partial(welded_section, section.plates()))
    return section


def _required_modulus(sheet: Sheet, task: Task) -> Quantity:
    """4.2, W_0."""
    text = _("The girder is designed elastically, and needs the section modulus")
    return sheet.formula("W_req", task.M / task.steel.R_y, cm3, text)


def _trial_web(sheet: Sheet, task: Task) -> Quantity:
    """4.2, the first h and t_w1."""
    text = _("As a first trial, the depth is")
    h_t = sheet.formula("h_0", task.L / task.method.depth.trial, m, text, symbol="h_t")
    text = _("With that depth in metres, an empirical rule gives the web")
    t_t = sheet.formula("t_w_est", _empirical_web(h_t), mm, text, symbol="t_t")
    code, rule = task.steel.code, _("We round it up to a standard plate")
    return sheet.choose(TRIAL_WEB, at_least(code.thicknesses, t_t.number), rule, code.plates)


def _empirical_web(h: Quantity) -> Expr:
    return empirical(7 + 3 * h.number_in(m), mm)


def _optimum_depth(sheet: Sheet, task: Task, W_req: Quantity, t_w0: Quantity) -> int:
    """4.2, h_opt. It is handed on in mm, rounded to a multiple of 100."""
    depth, label = task.method.depth, _("factor for the girder's construction")
    k = sheet.lookup("k_opt", depth.k_opt, label, task.method.source, symbol="k")
    text = _("The depth at which the girder is lightest is")
    h_opt = sheet.formula("h_opt", k * sqrt(W_req / t_w0), cm, text)
    if depth.k_in_text:
        text = _(
            "For a flange that changes, the guide's text has $k$ = {k}, which gives {h}.",
            k=depth.k_in_text,
            h=figure_of(depth.k_in_text * sqrt(W_req / t_w0), cm),
        )
        sheet.remark(text)
    hundreds = h_opt.to(mm) / 100
    return 100 * (ceiling(hundreds) if depth.rounds_up else flooring(hundreds + 0.5))


def _least_depth(sheet: Sheet, task: Task, W_req: Quantity) -> Quantity:
    """4.2, h_min. The guide has it after the web; it stands here because the depth depends on it."""
    h_min = 5 * task.M_n * task.L * task.n_0 / (24 * W_req * task.steel.E)
    text = _("The least depth that keeps the deflection within $L$/{n} is", n=task.n_0)
    return sheet.formula("h_min", h_min, cm, text)


def _depth(sheet: Sheet, task: Task, estimate: Estimate) -> Quantity:
    """4.2, the final h."""
    if (first := next(search.depths(task, estimate))) > search.preferred_depth(estimate):
        text = _(
            "The narrowest standard flange, {b}, suits a depth of {h} or more.",
            b=WIDTHS[0] * mm,
            h=first * mm,
        )
        sheet.say(text)
    depth = sheet.candidate(DEPTH, search.depths(task, estimate))
    if depth > estimate.room.deepest:
        rule = _("No girder that fits passes, so we take the shallowest that does")
    elif depth < estimate.optimum:
        rule = _("The optimum does not fit, so the girder is shallower, in multiples of 100 mm")
    else:
        rule = _("The depth is near the optimum, not below the least, in multiples of 100 mm")
    return sheet.choose(DEPTH, depth, rule)


def _web(sheet: Sheet, task: Task, t_w0: Quantity, h: Quantity) -> Quantity:
    """4.2, t_w: the trial web, thickened if its limits ask for more."""
    text = _("With the web taken as 0.95$h$ deep, shear asks for the thickness")
    least = max(_web_limits(sheet, task, 0.95 * h, text), t_w0.number, 8)
    rule = _("The web meets both limits, and is no thinner than the trial one or 8 mm")
    return sheet.choose(WEB, search.webs(task, h, least), rule, task.steel.code.plates)


def _rational_web(sheet: Sheet, task: Task, h: Quantity) -> Quantity:
    """The grid guide's way to t_w, by its formulas 4.8 to 4.10: all three go by the adopted depth."""
    text = _("For the adopted depth, the empirical rule gives the rational web")
    rational = sheet.formula("t_w_rational", _empirical_web(h), mm, text, symbol="t_w,r")
    text = _("Shear at the support asks for the thickness")
    least = max(_web_limits(sheet, task, h, text), flooring(rational.number + 0.5), 8)
    rule = _("The web meets both limits, and is no thinner than the rational one or 8 mm")
    return sheet.choose(WEB, search.webs(task, h, least), rule, task.steel.code.plates)


def _web_limits(sheet: Sheet, task: Task, h_w: Expr, of_shear: Text) -> float:
    """4.2, t_w,min2 and t_w,min3. The greater is handed on, in mm."""
    in_shear = 1.5 * task.Q / (h_w * task.steel.R_s)
    t_1 = sheet.formula("t_w_shear", in_shear, mm, of_shear, symbol="t_w,1")
    unstiffened = task.reduced(h_w / task.method.web.slenderness)
    text = _("To do without longitudinal stiffeners, the web needs")
    t_2 = sheet.formula("t_w_slender", unstiffened, mm, text, symbol="t_w,2")
    return max(t_1.number, t_2.number)


def _flange_area(sheet: Sheet, task: Task, W_req: Quantity, h: Quantity, t_w: Quantity) -> None:
    """4.2, I_0 and A_f. The guide's I_w and I_f stand inside the second formula."""
    I_req = sheet.formula("I_req", W_req * h / 2, cm4, _("The section needs the moment of inertia"))
    h_w, h_f = 0.95 * h, 0.97 * h
    text = _("Less the web's part, with the flanges' centres 0.97$h$ apart, one flange needs about")
    if both := task.method.flanges.allowance:  # the grid guide
        t_f = both.to(mm) / 2 * mm
        h_w, h_f = h - both, h - t_f
        text = _(
            "Less the web's part, with flanges taken as {t} thick, one flange needs about", t=t_f
        )
    A_f = 2 * (I_req - inertia(t_w, h_w)) / h_f**2
    sheet.formula("A_f_req", not_below_zero(A_f, cm2), cm2, text)


def _flanges(
    sheet: Sheet, task: Task, W_req: Quantity, h: Quantity, t_w: Quantity
) -> tuple[Quantity, Quantity]:
    """4.2, b_f and t_f."""
    plates = search.flanges(sheet, task, W_req, h, t_w)
    width, thickness = sheet.candidate_sizes((FLANGE_WIDTH, FLANGE), plates)
    narrow, wide = task.method.flanges.widths
    rule = _(
        "The flanges are the lightest standard plates that pass, from $h$/{narrow} to $h$/{wide} wide",
        narrow=narrow,
        wide=wide,
    )
    b_f = sheet.choose(FLANGE_WIDTH, width, rule, PLATE_RANGE)
    if not h / narrow <= b_f <= h / wide:
        sheet.remark(_("This width is outside the recommended proportions."))
    rule = _("Their thickness makes up the area")
    t_f = sheet.choose(FLANGE, thickness, rule, task.steel.code.plates)
    if 2 * t_f >= h:
        text = _("Flanges {t} thick leave no web in a girder {h} deep.", t=t_f, h=h)
        sheet.refuse(text, sheet.less(FLANGE), sheet.more(DEPTH))
    return b_f, t_f


def _check_flanges(sheet: Sheet, task: Task, t_w: Quantity, b_f: Quantity, t_f: Quantity) -> None:
    """4.2, its two last conditions: t_f/t_w ≤ 3, and b_f ≤ t_f·√(E/R_y)."""
    sheet.check(
        "flange_ratio",
        t_f / (FLANGE_TO_WEB * t_w),
        _("thickness of flange against web"),
        _("To weld well, a flange is at most three times as thick as the web"),
        cures=(sheet.less(FLANGE), sheet.more(WEB)),
    )
    width = b_f - t_w if task.method.flanges.clear_outstand else b_f
    sheet.check(
        "flange_buckling",
        task.reduced(width / t_f),
        _("local buckling of the flange"),
        _("We check that the compressed flange does not buckle"),
        cures=(sheet.more(FLANGE), sheet.less(FLANGE_WIDTH)),
    )
