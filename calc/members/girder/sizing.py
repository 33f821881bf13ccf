"""The depth, web and flanges of a welded girder."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

from calc.members.common.design_code import PLATE_RANGE
from calc.members.common.figures.welded import welded_section
from calc.members.girder.room import room_for
from calc.members.girder.strength import support_stress
from calc.members.girder.task import (
    DEPTH,
    FLANGE,
    FLANGE_WIDTH,
    TRIAL_WEB,
    WEB,
    Seat,
    Section,
    Task,
)
from calc.norms import buckling
from calc.sections.picking import at_least, from_size
from calc.sections.plates import WIDTHS, inertia
from calc.worksheet import (
    Expr,
    Quantity,
    Sheet,
    _,
    empirical,
    figure_of,
    not_below_zero,
    sqrt,
)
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
    t_w0, aim, h_min = _trial(sheet, task, W_req)
    room = room_for(sheet, task, aim, h_min)

    def with_depth(depth: float) -> R:
        rule = _("The depth is near the optimum, not below the least, in multiples of 100 mm")
        if depth > room.deepest:
            rule = _("No girder that fits passes, so we take the shallowest that does")
        elif depth < aim:
            rule = _("The optimum does not fit, so the girder is shallower, in multiples of 100 mm")
        h = sheet.choose(DEPTH, depth, rule)
        seat = room.seat(h)
        webs = _webs(task, h, _least_web(sheet, task, h, t_w0))
        return sheet.search(WEB, webs, partial(with_web, h, seat))

    def with_web(h: Quantity, seat: Seat, web: float) -> R:
        rule = _("The web meets both limits, and is no thinner than the trial one or 8 mm")
        if task.method.web.rational:
            rule = _("The web meets both limits, and is no thinner than the rational one or 8 mm")
        t_w = sheet.choose(WEB, web, rule, task.steel.code.plates)
        _flange_area(sheet, task, W_req, h, t_w)
        return sheet.search_together(
            (FLANGE_WIDTH, FLANGE),
            _flanges(sheet, task, W_req, h, t_w),
            lambda pair: go_on(_section(sheet, task, h, seat, t_w, pair)),
        )

    depths = range(room.depth, max(_DEEPEST, room.depth) + 1, 100)
    # A shallower girder has no standard flange within the proportions.
    roomy = [float(h) for h in depths if h / task.method.flanges.widths[1] >= WIDTHS[0]]
    if roomy[0] > room.depth:
        text = _(
            "The narrowest standard flange, {b}, suits a depth of {h} or more.",
            b=WIDTHS[0] * mm,
            h=roomy[0] * mm,
        )
        sheet.say(text)
    return sheet.search(DEPTH, roomy, with_depth)


def _trial(sheet: Sheet, task: Task, W_req: Quantity) -> tuple[Quantity, int, Quantity]:
    """The trial web, the optimum depth rounded in mm, and the least depth."""
    method = task.method
    h_0 = sheet.formula(
        "h_0", task.L / method.depth.trial, m, _("As a first trial, the depth is"), symbol="h_t"
    )
    t_est = sheet.formula(
        "t_w_est",
        _rational_web(h_0),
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
        "k_opt",
        method.depth.k_opt,
        _("factor for the girder's construction"),
        method.source,
        symbol="k",
    )
    h_opt = sheet.formula(
        "h_opt",
        k * sqrt(W_req / t_w0),
        cm,
        _("The depth at which the girder is lightest is"),
    )
    if in_text := method.depth.k_in_text:
        sheet.remark(
            _(
                "For a flange that changes, the guide's text has $k$ = {k}, which gives {h}.",
                k=in_text,
                h=figure_of(in_text * sqrt(W_req / t_w0), cm),
            )
        )
    h_min = sheet.formula(
        "h_min",
        5 * task.M_n * task.L * task.n_0 / (24 * W_req * task.steel.E),
        cm,
        _("The least depth that keeps the deflection within $L$/{n} is", n=task.n_0),
    )
    steps = h_opt.to(mm) / 100
    aim = ceiling(steps) if method.depth.rounds_up else flooring(steps + 0.5)
    return t_w0, 100 * aim, h_min


def _rational_web(h: Quantity) -> Expr:
    return empirical(7 + 3 * h.number_in(m), mm)


def _least_web(sheet: Sheet, task: Task, h: Quantity, t_w0: Quantity) -> float:
    method, steel = task.method.web, task.steel
    usual = t_w0.number
    if method.rational:
        text = _("For the adopted depth, the empirical rule gives the rational web")
        rational = sheet.formula("t_w_rational", _rational_web(h), mm, text, symbol="t_w,r")
        usual = flooring(rational.number + 0.5)
    h_w, text = 0.95 * h, _("With the web taken as 0.95$h$ deep, shear asks for the thickness")
    if method.allowance:
        h_w, text = h, _("Shear at the support asks for the thickness")
    in_shear = sheet.formula(
        "t_w_shear", 1.5 * task.Q / (h_w * steel.R_s), mm, text, symbol="t_w,1"
    )
    slender = sheet.formula(
        "t_w_slender",
        buckling.reduced(h_w / method.slenderness, steel.R_y, steel.E),
        mm,
        _("To do without longitudinal stiffeners, the web needs"),
        symbol="t_w,2",
    )
    return max(in_shear.number, slender.number, usual, _LEAST_WEB)


def _webs(task: Task, h: Quantity, least: float) -> list[float]:
    """The thinnest web, and thicker ones while thick flanges could leave it too little depth."""
    plates = from_size(task.steel.code.thicknesses, float, least)
    if thickest := task.method.web.thickened_to:
        return [t_w for t_w in plates if t_w <= thickest] or plates[:1]
    webs = []
    for t_w in plates:
        webs.append(t_w)
        h_w = h - 2 * min(_FLANGE_TO_WEB * t_w, task.method.flanges.thickest) * mm
        if support_stress(task.Q, t_w * mm, h_w) <= task.steel.R_s:
            break
    return webs


def _flange_area(sheet: Sheet, task: Task, W_req: Quantity, h: Quantity, t_w: Quantity) -> None:
    I_req = sheet.formula("I_req", W_req * h / 2, cm4, _("The section needs the moment of inertia"))
    h_w, h_f = 0.95 * h, 0.97 * h
    text = _("Less the web's part, with the flanges' centres 0.97$h$ apart, one flange needs about")
    if allowance := task.method.web.allowance:
        each = allowance.to(mm) / 2 * mm
        h_w, h_f = h - allowance, h - each
        text = _(
            "Less the web's part, with flanges taken as {t} thick, one flange needs about", t=each
        )
    area = not_below_zero(2 * (I_req - inertia(t_w, h_w)) / h_f**2, cm2)
    sheet.formula("A_f_req", area, cm2, text)


def _flanges(sheet: Sheet, task: Task, W_req: Quantity, h: Quantity, t_w: Quantity) -> list[Sizes]:
    """Width and thickness within the proportions, by area and then by thickness."""
    depth, web, (narrow, wide) = h.number, t_w.number, task.method.flanges.widths
    thinnest, thickest = task.method.flanges.thinnest or web, task.method.flanges.thickest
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


def _section(
    sheet: Sheet, task: Task, h: Quantity, seat: Seat, t_w: Quantity, flange: Sizes
) -> Section:
    narrow, wide = task.method.flanges.widths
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
        buckling.reduced(
            (b_f - t_w if task.method.flanges.clear_outstand else b_f) / t_f,
            task.steel.R_y,
            task.steel.E,
        ),
        _("local buckling of the flange"),
        _("We check that the compressed flange does not buckle"),
        cures=(sheet.more(FLANGE), sheet.less(FLANGE_WIDTH)),
    )
    h_w = sheet.formula("h_w", h - 2 * t_f, mm, _("The depth of the web is"))
    h_f = sheet.formula("h_f", h - t_f, mm, _("The distance between the flanges' centres is"))
    section = Section(h, t_w, b_f, t_f, h_w, h_f, seat)
    sheet.figure(_("Section of the girder"), partial(welded_section, section.plates()))
    return section
