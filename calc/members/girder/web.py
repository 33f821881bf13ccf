"""Transverse stiffeners, and the buckling of the web panel in which the section changes."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from calc.members.bay import Layout
from calc.members.figures import girder as figures
from calc.members.girder.parts import (
    NARROW_WIDTH,
    PARTS,
    STIFFENER,
    STIFFENER_WIDTH,
    WEB,
    Narrowing,
    Section,
    Task,
)
from calc.norms import buckling, girders, statics
from calc.sections.picking import from_size
from calc.worksheet import Quantity, Sheet, _, ceil, figure_of, greatest, least, round_up, sqrt
from calc.worksheet.units import ONE, MPa, kN, kNm, m, mm

# Closer stiffeners than this many to a step help little: a wider flange is then the cure.
_EXTRA_PARTS = 2


@dataclass(frozen=True, slots=True)
class Stiffeners:
    parts: Quantity
    a: Quantity
    b: Quantity
    t: Quantity


def design(
    sheet: Sheet,
    task: Task,
    s: Section,
    narrowed: Narrowing,
    layout: Layout,
    stacked: bool,
    joint: Callable[[Quantity], object],
) -> Stiffeners:
    """`joint` works the beam's joint on a stiffener of the given thickness."""
    web, steel = sheet.part("web"), task.steel
    sheet.say(
        _(
            "The flange was sized so as not to buckle. A pair of stiffeners stands under every deck "
            "beam, so the web has no local stress."
        )
    )
    b, t = _plates(sheet, task, s, joint)
    lambda_w = web.formula(
        "lambda_bar",
        buckling.reduced(s.h_w / s.t_w, steel.R_y, steel.E),
        ONE,
        _("The reduced slenderness of the web is"),
        symbol="lambda_bar_w",
    )
    a_max = (2.5 if lambda_w <= girders.STOCKY_WEB else 2) * s.h_w

    def with_parts(count: float) -> Stiffeners:
        parts = sheet.choose(
            PARTS, count, _("More stiffeners split a step of the beams only if the web needs them")
        )
        a = sheet.formula(
            "a", layout.a / parts, mm, _("The spacing of the stiffeners is"), symbol="a_s"
        )
        sheet.check(
            "spacing",
            a / a_max,
            _("spacing of the stiffeners"),
            _("It may be 2.5$h_w$ up to $lambda_bar_w$ = 3.2, and 2$h_w$ above that"),
            cures=(sheet.more(PARTS),),
        )
        x_left, x_right, d = _panel(web, s, narrowed, layout, a)
        places = (task.L.to(mm), int(layout.n.number), int(parts.number), narrowed.x_1.to(mm))
        panel = (x_left.to(mm), x_right.to(mm))
        for x in figures.stiffener_places(*places[:3]):
            if abs(x - places[3]) < 100 < x:
                text = _(
                    "The flange's joint falls at a stiffener, so it is made {x} from the support.",
                    x=round(x - 100) * mm,
                )
                sheet.say(text)
        sheet.figure(
            _("Stiffeners on half of the girder; the part of the web that is checked is hatched"),
            partial(figures.stiffeners, s.plates(), *places, panel),
        )
        sigma, tau = _stresses(web, task, s, narrowed, x_left, x_right)
        sigma_cr = _critical_sigma(web, task, s, narrowed, lambda_w, stacked)
        tau_cr = _critical_tau(web, task, s, a, d)
        girder = sheet.part("girder")
        web.check(
            "buckling",
            sqrt((sigma / sigma_cr) ** 2 + (tau / tau_cr) ** 2),
            _("local buckling of the web"),
            _("We check the panel under both stresses together"),
            cures=(sheet.more(PARTS), girder.more(NARROW_WIDTH), girder.more(WEB)),
        )
        return Stiffeners(parts, a, b, t)

    fewest = ceil(layout.a / a_max).value
    return sheet.search(PARTS, [fewest + extra for extra in range(_EXTRA_PARTS + 1)], with_parts)


def _plates(
    sheet: Sheet, task: Task, s: Section, joint: Callable[[Quantity], object]
) -> tuple[Quantity, Quantity]:
    clause = task.steel.code.stiffeners
    b_req = sheet.formula(
        "b_req",
        s.h_w / 30 + 40 * mm,
        mm,
        _("A stiffener must stand out by"),
        clause,
        symbol="b_h,req",
    )
    b = sheet.choose(STIFFENER_WIDTH, round_up(b_req, 10 * mm), _("We round up to 10 mm"))
    sheet.check(
        "width",
        b_req / b,
        STIFFENER_WIDTH.label,
        _("We check the width"),
        cures=(sheet.more(STIFFENER_WIDTH),),
    )
    t_req = sheet.formula(
        "t_req",
        buckling.reduced(2 * b, task.steel.R_y, task.steel.E),
        mm,
        _("So as not to buckle itself, it needs the thickness"),
        clause,
        symbol="t_s,req",
    )

    def with_thickness(thickness: float) -> Quantity:
        t = sheet.choose(
            STIFFENER,
            thickness,
            _("We need the thinnest standard plate that passes"),
            task.steel.code.plates,
        )
        sheet.check(
            "thickness",
            t_req / t,
            STIFFENER.label,
            _("We check the thickness"),
            cures=(sheet.more(STIFFENER),),
        )
        sheet.look_ahead(lambda: joint(t))
        return t

    return b, sheet.search(
        STIFFENER, from_size(task.steel.code.thicknesses, float, t_req.number), with_thickness
    )


def _panel(
    sheet: Sheet, s: Section, narrowed: Narrowing, layout: Layout, a: Quantity
) -> tuple[Quantity, Quantity, Quantity]:
    """The two design sections, and the panel's shorter side."""
    first = layout.a / 2
    x_right = sheet.formula(
        "x_right",
        first + ceil((narrowed.x_1 - first) / a) * a,
        m,
        _("We check the panel in which the section changes. It ends at"),
        symbol="x_II",
    )
    d = sheet.formula("d", least(a, s.h_w), mm, _("The shorter side of the panel is"))
    x_left = sheet.formula(
        "x_left",
        x_right - d if x_right >= d else greatest(x_right - d, 0 * m),
        m,
        _("The forces are averaged over that length, from the section"),
        symbol="x_I",
    )
    return x_left, x_right, d


def _stresses(
    sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, *sections: Quantity
) -> tuple[Quantity, Quantity]:
    M_left, M_right = (statics.moment_at(task.q, task.L, x) for x in sections)
    M = sheet.formula("M", 0.5 * (M_left + M_right), kNm, _("The mean moment is"), symbol="M_m")
    Q_left, Q_right = (statics.shear_at(task.q, task.L, x) for x in sections)
    Q = sheet.formula("Q", 0.5 * (Q_left + Q_right), kN, _("The mean shear force is"), symbol="Q_m")
    sigma = sheet.formula(
        "sigma",
        girders.stress_at_flange(M, s.h_w, narrowed.I_x1),
        MPa,
        _("The edge of the web is compressed by"),
    )
    return sigma, sheet.formula("tau", Q / (s.t_w * s.h_w), MPa, _("The mean shear stress is"))


def _critical_sigma(
    sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, lambda_w: Quantity, stacked: bool
) -> Quantity:
    table, R_y = task.steel.code.c_cr, task.steel.R_y
    if stacked:
        beta = sheet.lookup(
            "beta", 0.8, _("factor for a flange that no deck holds"), task.steel.code.restraint
        )
        delta = sheet.formula(
            "delta",
            girders.flange_restraint(beta, s.b_f, s.t_f, s.h_w, s.t_w),
            ONE,
            _("The flanges restrain the web to the degree"),
        )
        c_cr = sheet.interpolate(
            "c_cr", girders.C_CR, delta, _("For it the table gives the factor"), table
        )
        narrow = girders.C_CR.at(girders.flange_restraint(beta, narrowed.b_f1, s.t_f, s.h_w, s.t_w))
        sheet.remark(
            _(
                "The panel has the narrowed flange, with which the code gives $sigma_cr$ = {stress}.",
                stress=figure_of(girders.critical_normal_stress(narrow, R_y, lambda_w), MPa),
            )
        )
    else:
        label = _("factor for a flange welded to the deck, where $delta$ = ∞")
        c_cr = sheet.lookup("c_cr", girders.C_CR.values[-1], label, table)
    return sheet.formula(
        "sigma_cr",
        girders.critical_normal_stress(c_cr, R_y, lambda_w),
        MPa,
        _("The critical normal stress is"),
    )


def _critical_tau(sheet: Sheet, task: Task, s: Section, a: Quantity, d: Quantity) -> Quantity:
    lambda_d = sheet.formula(
        "lambda_d",
        buckling.reduced(d / s.t_w, task.steel.R_y, task.steel.E),
        ONE,
        _("Buckling in shear goes by the slenderness of the shorter side"),
        symbol="lambda_bar_d",
    )
    mu = sheet.formula(
        "mu", (a if a > s.h_w else s.h_w) / d, ONE, _("The sides of the panel have the ratio")
    )
    return sheet.formula(
        "tau_cr",
        girders.critical_shear_stress(mu, task.steel.R_s, lambda_d),
        MPa,
        _("The critical shear stress is"),
    )
