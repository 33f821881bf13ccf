"""The depth, web and flanges of a welded girder."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from calc.members.codes import PLATE_RANGE
from calc.members.figures import girder as figures
from calc.members.girder.parts import DEPTH, FLANGE, FLANGE_WIDTH, TRIAL_WEB, WEB, Section, Task
from calc.members.girder.strength import support_stress
from calc.norms import buckling
from calc.sections.picking import at_least, from_size
from calc.sections.plates import WIDTHS, inertia
from calc.worksheet import Quantity, Sheet, _, empirical, figure_of, greatest, not_below_zero, sqrt
from calc.worksheet.rounding import ceiling, flooring
from calc.worksheet.sheet import Sizes
from calc.worksheet.units import cm, cm2, cm3, cm4, m, mm

R = TypeVar("R")

_LEAST_WEB = 8
_DEEPEST = 3000
_FLANGE_TO_WEB = 3


def design(sheet: Sheet, task: Task, go_on: Callable[[Section], R]) -> R:
    """`go_on` writes the rest of the girder, whose checks may turn a section down."""
    W_req = sheet.formula(
        "W_req",
        task.M / task.steel.R_y,
        cm3,
        _("The girder is designed elastically, and needs the section modulus"),
    )
    t_w0, least_depth = _trial(sheet, task, W_req)

    def with_depth(depth: float) -> R:
        h = sheet.choose(
            DEPTH,
            depth,
            _("The depth is near the optimum, not below the least, in multiples of 100 mm"),
        )
        least_web = greatest(_web_limits(sheet, task, h), t_w0, _LEAST_WEB * mm).to(mm)
        return sheet.search(WEB, _webs(task, h, least_web), partial(with_web, h))

    def with_web(h: Quantity, web: float) -> R:
        t_w = sheet.choose(
            WEB,
            web,
            _("The web meets both limits, and is no thinner than the trial one or 8 mm"),
            task.steel.code.plates,
        )
        _flange_area(sheet, W_req, h, t_w)
        pairs = _flanges(sheet, task, W_req, h, t_w)
        return sheet.search_together(
            (FLANGE_WIDTH, FLANGE), pairs, lambda pair: go_on(_section(sheet, task, h, t_w, pair))
        )

    depths = range(least_depth, max(_DEEPEST, least_depth) + 1, 100)
    # A shallower girder has no standard flange within the proportions.
    roomy = [float(h) for h in depths if h / task.method.flange_widths[1] >= WIDTHS[0]]
    if roomy[0] > least_depth:
        text = _(
            "The narrowest standard flange, {b}, suits a depth of {h} or more.",
            b=WIDTHS[0] * mm,
            h=roomy[0] * mm,
        )
        sheet.say(text)
    return sheet.search(DEPTH, roomy, with_depth)


def _trial(sheet: Sheet, task: Task, W_req: Quantity) -> tuple[Quantity, int]:
    """The trial web, and the depth in mm to start from."""
    method = task.method
    h_0 = sheet.formula(
        "h_0", task.L / method.trial_depth, m, _("As a first trial, the depth is"), symbol="h_t"
    )
    t_est = sheet.formula(
        "t_w_est",
        empirical(7 + 3 * h_0.number_in(m), mm),
        mm,
        _("With that depth in metres, an empirical rule gives the web"),
        symbol="t_t",
    )
    t_w0 = sheet.choose(
        TRIAL_WEB,
        at_least(task.steel.code.thicknesses, t_est.number),
        _("We round it up to a standard plate"),
        task.steel.code.plates,
    )
    k = sheet.lookup(
        "k_opt", method.k_opt, _("factor for the girder's construction"), method.source, symbol="k"
    )
    h_opt = sheet.formula(
        "h_opt",
        k * sqrt(W_req / t_w0),
        cm,
        _("The depth at which the girder is lightest is"),
    )
    if k.number != 1:
        unit = figure_of(sqrt(W_req / t_w0), cm)
        sheet.remark(
            _("For a flange that changes, the guide's text has $k$ = 1, which gives {h}.", h=unit)
        )
    h_min = sheet.formula(
        "h_min",
        5 * task.M_n * task.L * method.n_0 / (24 * W_req * task.steel.E),
        cm,
        _("The least depth that keeps the deflection within $L$/{n} is", n=method.n_0),
    )
    steps = h_opt.to(mm) / 100
    aim = ceiling(steps) if method.round_depth_up else flooring(steps + 0.5)
    return t_w0, 100 * max(aim, ceiling(h_min.to(mm) / 100))


def _web_limits(sheet: Sheet, task: Task, h: Quantity) -> Quantity:
    h_w, steel = 0.95 * h, task.steel
    in_shear = sheet.formula(
        "t_w_shear",
        1.5 * task.Q / (h_w * steel.R_s),
        mm,
        _("With the web taken as 0.95$h$ deep, shear asks for the thickness"),
        symbol="t_w,1",
    )
    slender = sheet.formula(
        "t_w_slender",
        buckling.reduced(h_w / task.method.web_slenderness, steel.R_y, steel.E),
        mm,
        _("To do without longitudinal stiffeners, the web needs"),
        symbol="t_w,2",
    )
    return max(in_shear, slender, key=lambda t: t.number)


def _webs(task: Task, h: Quantity, least: float) -> list[float]:
    """The thinnest web, and thicker ones while thick flanges could leave it too little depth."""
    webs = []
    for t_w in from_size(task.steel.code.thicknesses, float, least):
        webs.append(t_w)
        h_w = h - 2 * min(_FLANGE_TO_WEB * t_w, task.method.flange_thicknesses[1]) * mm
        if support_stress(task.Q, t_w * mm, h_w) <= task.steel.R_s:
            break
    return webs


def _flange_area(sheet: Sheet, W_req: Quantity, h: Quantity, t_w: Quantity) -> None:
    I_req = sheet.formula("I_req", W_req * h / 2, cm4, _("The section needs the moment of inertia"))
    sheet.formula(
        "A_f_req",
        not_below_zero(2 * (I_req - inertia(t_w, 0.95 * h)) / (0.97 * h) ** 2, cm2),
        cm2,
        _("Less the web's part, with the flanges' centres 0.97$h$ apart, one flange needs about"),
    )


def _flanges(sheet: Sheet, task: Task, W_req: Quantity, h: Quantity, t_w: Quantity) -> list[Sizes]:
    """Width and thickness within the proportions, by area and then by thickness."""
    depth, web, (narrow, wide) = h.number, t_w.number, task.method.flange_widths
    thinnest, thickest = task.method.flange_thicknesses
    widths = [b for b in WIDTHS if depth / narrow <= b <= depth / wide] or [WIDTHS[0]]
    thicknesses = [
        t
        for t in task.steel.code.thicknesses
        if thinnest <= t <= min(thickest, _FLANGE_TO_WEB * web)
    ]
    pairs: list[Sizes] = [
        (b, t)
        for b in sheet.range_of(FLANGE_WIDTH, widths)
        for t in sheet.range_of(FLANGE, thicknesses or [thinnest])
    ]
    pairs.sort(key=lambda pair: (pair[0] * pair[1], pair[1]))
    # No section has a modulus above A_f·h + t_w·h²/6, so lighter flanges need not be tried.
    hopeless = 1000 * W_req.number / depth - web * depth / 6
    return from_size(pairs, lambda pair: pair[0] * pair[1], hopeless)


def _section(sheet: Sheet, task: Task, h: Quantity, t_w: Quantity, flange: Sizes) -> Section:
    narrow, wide = task.method.flange_widths
    rule = _(
        "The flanges are the lightest standard plates that pass, from $h$/{narrow} to $h$/{wide} wide",
        narrow=narrow,
        wide=wide,
    )
    b_f = sheet.choose(FLANGE_WIDTH, flange[0], rule, PLATE_RANGE)
    if not h / narrow <= b_f <= h / wide:
        sheet.remark(_("This width is outside the recommended proportions."))
    t_f = sheet.choose(
        FLANGE, flange[1], _("Their thickness makes up the area"), task.steel.code.plates
    )
    if 2 * t_f >= h:
        text = _("Flanges {t} thick leave no web in a girder {h} deep.", t=t_f, h=h)
        sheet.refuse(text, sheet.less(FLANGE), sheet.more(DEPTH))
    sheet.check(
        "flange_ratio",
        t_f / (_FLANGE_TO_WEB * t_w),
        _("thickness of flange against web"),
        _("To weld well, a flange is at most three times as thick as the web"),
        cures=(sheet.less(FLANGE), sheet.more(WEB)),
    )
    sheet.check(
        "flange_buckling",
        buckling.reduced(b_f / t_f, task.steel.R_y, task.steel.E),
        _("local buckling of the flange"),
        _("We check that the compressed flange does not buckle"),
        cures=(sheet.more(FLANGE), sheet.less(FLANGE_WIDTH)),
    )
    h_w = sheet.formula("h_w", h - 2 * t_f, mm, _("The depth of the web is"))
    h_f = sheet.formula("h_f", h - t_f, mm, _("The distance between the flanges' centres is"))
    section = Section(h, t_w, b_f, t_f, h_w, h_f)
    sheet.figure(_("Section of the girder"), partial(figures.section, section.plates()))
    return section
