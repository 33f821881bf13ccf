"""The end rib through which a girder stands on its column."""

from dataclasses import dataclass
from functools import partial

from calc.members.common import resistances, stability
from calc.members.girder.figures import plates as figures
from calc.members.girder.method import THICKEST
from calc.members.girder.task import (
    NARROW_WIDTH,
    PROJECTION,
    RIB,
    RIB_LEG,
    RIB_WIDTH,
    Narrowing,
    Section,
    Task,
)
from calc.norms import buckling, welds
from calc.sections.picking import from_size
from calc.sections.plates import inertia
from calc.worksheet import Quantity, Sheet, _, greatest, least, sqrt
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, cm, cm2, cm4, mm


@dataclass(frozen=True, slots=True)
class Rib:
    b: Quantity
    t: Quantity
    a: Quantity
    leg: float | None  # of its welds, if they are calculated


def design(
    sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, metal: resistances.WeldMetal
) -> Rib:
    method, R_y, E = task.method.rib, task.steel.R_y, task.steel.E
    A_req = sheet.formula(
        "A_req",
        task.Q / task.R_p,
        cm2,
        _("The reaction passes through the rib's planed end, which needs the area"),
    )
    b = sheet.choose(RIB_WIDTH, narrowed.b_f1, _("The rib is as wide as the flange at the support"))
    cures: tuple[Cure, ...] = (sheet.more(RIB), sheet.more(RIB_WIDTH))
    if sheet.pinned(RIB) is None and sheet.pinned(RIB_WIDTH) is None:
        cures += (sheet.part("girder").more(NARROW_WIDTH),)

    thinnest = max(
        method.thinnest,
        {"flange": s.t_f.number, "web": s.t_w.number}.get(method.no_thinner_than, 0),
    )

    def with_thickness(thickness: float) -> Quantity:
        t = sheet.choose(
            RIB,
            thickness,
            _("It is the thinnest standard plate from {t} that passes", t=thinnest * mm),
            task.steel.code.plates,
        )
        sheet.check(
            "bearing",
            A_req / (b * t),
            _("bearing of the support rib"),
            _("We check the end in bearing"),
            cures=cures,
        )
        if method.checks_details:
            sheet.check(
                "outstand",
                buckling.reduced(b / t, R_y, E),
                _("local buckling of the support rib"),
                _("We check that the rib's edges do not buckle"),
                cures=(sheet.more(RIB), sheet.less(RIB_WIDTH)),
            )
        strip = sheet.formula(
            "s",
            0.65 * s.t_w * sqrt(E / R_y),
            cm,
            _("The rib may buckle as a strut, together with a strip of the web"),
        )
        A = sheet.formula("A", b * t + strip * s.t_w, cm2, _("The area of this strut is"))
        I = sheet.formula(
            "I",
            inertia(t, b) + inertia(strip, s.t_w) if method.strip_stiffens else inertia(t, b),
            cm4,
            _("Its moment of inertia, out of the web's plane, is"),
        )
        i = sheet.formula("i", sqrt(I / A), cm, _("The radius of gyration is"))
        slenderness = sheet.formula("lambda", s.h_w / i, ONE, _("Its slenderness is"))
        phi = method.buckling.factor(sheet, "", slenderness, R_y, E)
        stability.check_buckling(
            sheet, "", task.Q / (phi * A), R_y, _("buckling of the support rib"), cures
        )
        return t

    plates = [t for t in task.steel.code.thicknesses if min(thinnest, THICKEST) <= t <= THICKEST]
    t = sheet.search(RIB, from_size(plates, float, (A_req / b).to(mm)), with_thickness)
    a = sheet.choose(
        PROJECTION,
        least(20 * mm, 1.5 * t),
        _("The rib projects below the flange by at most 1.5$t_r$"),
    )
    if a > 1.5 * t:
        sheet.remark(
            _("So long a projection works in compression: the code then takes $R_y$ for $R_p$.")
        )
    leg = _welds(sheet, task, s, t, metal) if method.checks_details else None
    sizes = (s.plates(narrowed.b_f1), b.number, t.number, a.number)
    sheet.figure(_("The support rib"), partial(figures.support, *sizes))
    return Rib(b, t, a, leg)


def _welds(
    sheet: Sheet, task: Task, s: Section, t: Quantity, metal: resistances.WeldMetal
) -> float:
    sheet.say(_("Two welds, made by hand, pass the reaction from the web to the rib."))
    weld = resistances.weld_section(sheet, metal, "manual")
    least_leg = task.steel.code.least_leg(greatest(t, s.t_w), task.steel.R_yn, "manual")

    def with_leg(leg: float) -> float:
        rule = _("The leg is no less than the required one or the least one")
        k_f = sheet.choose(RIB_LEG, leg, rule, task.steel.code.legs)
        resistances.remark_on_leg(sheet, k_f, least_leg, min(t, s.t_w, key=lambda t: t.number))
        l_w = sheet.formula(
            "l_w",
            least(welds.greatest_length(weld.beta_f, k_f), s.h_w - welds.END_LOSS),
            cm,
            _("A long side weld works only in part, so each counts with the length"),
        )
        sheet.check(
            "weld",
            task.Q / (2 * weld.beta * k_f * l_w * weld.R_w),
            _("welds of the support rib"),
            _("We check the welds"),
            cures=(sheet.more(RIB_LEG),),
        )
        return k_f.number

    return sheet.search(RIB_LEG, from_size(welds.LEGS, float, least_leg.number), with_leg)
