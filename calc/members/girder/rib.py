"""4.10: the end rib through which a girder stands on its column."""

from functools import partial

from calc.members.common import resistances, stability
from calc.members.girder import search
from calc.members.girder.choices import NARROW_WIDTH, PROJECTION, RIB, RIB_LEG, RIB_WIDTH
from calc.members.girder.figures import plates
from calc.members.girder.task import Narrowing, Section, SupportRib, Task
from calc.norms import welds
from calc.sections.picking import from_size
from calc.sections.plates import inertia
from calc.worksheet import Cure, Quantity, Sheet, _, greatest, least, settles_choices, sqrt
from calc.worksheet.units import ONE, cm, cm2, cm4, mm


def design(sheet: Sheet, task: Task, s: Section, narrowed: Narrowing) -> SupportRib:
    text = _("The reaction passes through the rib's planed end, which needs the area")
    A_req = sheet.formula("A_req", task.Q / task.made_of.R_p, cm2, text)
    b = sheet.choose(RIB_WIDTH, narrowed.b_f1, _("The rib is as wide as the flange at the support"))
    cures: tuple[Cure, ...] = (sheet.more(RIB), sheet.more(RIB_WIDTH))
    if sheet.pinned(RIB) is None and sheet.pinned(RIB_WIDTH) is None:
        cures += (sheet.under("girder").more(NARROW_WIDTH),)
    t = _thickness(sheet, task, s, A_req, b, cures)
    a = _projection(sheet, t)
    leg = _welds(sheet, task, s, t) if task.method.rib.checks_details else None
    sizes = (s.plates(narrowed.b_f1), b.number, t.number, a.number)
    sheet.figure(_("The support rib"), partial(plates.support, *sizes))
    return SupportRib(b, t, a, leg)


@settles_choices
def _thickness(
    sheet: Sheet, task: Task, s: Section, A_req: Quantity, b: Quantity, cures: tuple[Cure, ...]
) -> Quantity:
    """4.10: the thinnest plate that bears the reaction and does not buckle."""
    method = task.method.rib
    beside = {"flange": s.t_f.number, "web": s.t_w.number, None: 0}[method.no_thinner_than]
    thinnest = max(method.thinnest, beside)
    rule = _("It is the thinnest standard plate from {t} that passes", t=thinnest * mm)
    t = sheet.choose(RIB, search.ribs(task, thinnest, A_req / b), rule, task.steel.code.plates)
    text = _("We check the end in bearing")
    sheet.check("bearing", A_req / (b * t), _("bearing of the support rib"), text, cures=cures)
    if method.checks_details:  # the grid guide's 4.7
        sheet.check(
            "outstand",
            task.reduced(b / t),
            _("local buckling of the support rib"),
            _("We check that the rib's edges do not buckle"),
            cures=(sheet.more(RIB), sheet.less(RIB_WIDTH)),
        )
    _check_as_strut(sheet, task, s, b, t, cures)
    return t


def _check_as_strut(
    sheet: Sheet, task: Task, s: Section, b: Quantity, t: Quantity, cures: tuple[Cure, ...]
) -> None:
    """4.10: buckling out of the web's plane."""
    method, R_y, E = task.method.rib, task.steel.R_y, task.steel.E
    text = _("The rib may buckle as a strut, together with a strip of the web")
    strip = sheet.formula("s", 0.65 * s.t_w * sqrt(E / R_y), cm, text)
    A = sheet.formula("A", b * t + strip * s.t_w, cm2, _("The area of this strut is"))
    moment = inertia(t, b) + inertia(strip, s.t_w) if method.strip_stiffens else inertia(t, b)
    I = sheet.formula("I", moment, cm4, _("Its moment of inertia, out of the web's plane, is"))
    i = sheet.formula("i", sqrt(I / A), cm, _("The radius of gyration is"))
    slenderness = sheet.formula("lambda", s.h_w / i, ONE, _("Its slenderness is"))
    phi = method.buckling.factor(sheet, "", slenderness, R_y, E)
    label = _("buckling of the support rib")
    stability.check_buckling(sheet, "", task.Q / (phi * A), R_y, label, cures)


def _projection(sheet: Sheet, t: Quantity) -> Quantity:
    rule = _("The rib projects below the flange by at most 1.5$t_r$")
    a = sheet.choose(PROJECTION, least(20 * mm, 1.5 * t), rule)
    if a > 1.5 * t:
        text = _("So long a projection works in compression: the code then takes $R_y$ for $R_p$.")
        sheet.remark(text)
    return a


@settles_choices
def _welds(sheet: Sheet, task: Task, s: Section, t: Quantity) -> float:
    """The grid guide's 4.7: the leg of the welds between the rib and the web."""
    sheet.say(_("Two welds, made by hand, pass the reaction from the web to the rib."))
    weld, code = resistances.weld_section(sheet, task.made_of.weld, "manual"), task.steel.code
    least_leg = code.least_leg(greatest(t, s.t_w), task.steel.R_yn, "manual")
    rule = _("The leg is no less than the required one or the least one")
    k_f = sheet.choose(RIB_LEG, from_size(welds.LEGS, float, least_leg.number), rule, code.legs)
    resistances.remark_on_leg(sheet, k_f, least_leg, min(t, s.t_w))
    length = least(welds.greatest_length(weld.beta_f, k_f), s.h_w - welds.END_LOSS)
    text = _("A long side weld works only in part, so each counts with the length")
    l_w = sheet.formula("l_w", length, cm, text)
    sheet.check(
        "weld",
        task.Q / (2 * weld.beta * k_f * l_w * weld.R_w),
        _("welds of the support rib"),
        _("We check the welds"),
        cures=(sheet.more(RIB_LEG),),
    )
    return k_f.number
