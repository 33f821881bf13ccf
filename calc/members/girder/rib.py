"""The end rib through which a girder stands on its column."""

from dataclasses import dataclass
from functools import partial

from calc.members import stability
from calc.members.figures import girder as figures
from calc.members.girder.parts import (
    NARROW_WIDTH,
    PROJECTION,
    RIB,
    RIB_WIDTH,
    THICKEST,
    Narrowing,
    Section,
    Task,
)
from calc.sections.picking import from_size
from calc.sections.plates import inertia
from calc.worksheet import Quantity, Sheet, _, least, sqrt
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, cm, cm2, cm4, mm


@dataclass(frozen=True, slots=True)
class Rib:
    b: Quantity
    t: Quantity
    a: Quantity


def design(sheet: Sheet, task: Task, s: Section, narrowed: Narrowing) -> Rib:
    R_y, E = task.steel.R_y, task.steel.E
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

    thinnest = max(20, s.t_f.number if task.method.rib_as_flange else 0)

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
        strip = sheet.formula(
            "s",
            0.65 * s.t_w * sqrt(E / R_y),
            cm,
            _("The rib may buckle as a strut, together with a strip of the web"),
        )
        A = sheet.formula("A", b * t + strip * s.t_w, cm2, _("The area of this strut is"))
        I = sheet.formula(
            "I",
            inertia(t, b) + inertia(strip, s.t_w),
            cm4,
            _("Its moment of inertia, out of the web's plane, is"),
        )
        i = sheet.formula("i", sqrt(I / A), cm, _("The radius of gyration is"))
        slenderness = sheet.formula("lambda", s.h_w / i, ONE, _("Its slenderness is"))
        phi = task.method.rib_buckling.factor(sheet, "", slenderness, R_y, E)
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
    sizes = (s.plates(narrowed.b_f1), b.number, t.number, a.number)
    sheet.figure(_("The support rib"), partial(figures.support, *sizes))
    return Rib(b, t, a)
