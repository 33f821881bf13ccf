"""The strength, stiffness and lateral stability of a girder's full section."""

from calc.members.common import deflection
from calc.members.girder.task import DEPTH, FLANGE, FLANGE_WIDTH, WEB, Narrowing, Section, Task
from calc.norms import girders, statics
from calc.sections.plates import welded_inertia
from calc.worksheet import Expr, Quantity, Sheet, _, figure_of, within
from calc.worksheet.steps import Cure
from calc.worksheet.units import MPa, cm, cm3, cm4


def heavier(sheet: Sheet, task: Task) -> tuple[Cure, ...]:
    girder = sheet.part("girder")
    web = (WEB,) if task.method.web.thickened_to else ()
    return tuple(map(girder.more, (FLANGE_WIDTH, FLANGE, *web, DEPTH)))


def inertia_with(task: Task, s: Section, b_f: Quantity) -> Expr:
    return welded_inertia(s.t_w, s.h_w, b_f, s.t_f, s.h_f, task.method.flanges.own_inertia)


def support_stress(Q: Expr, t_w: Expr, h_w: Expr) -> Expr:
    """At an end rib the web alone carries the shear force."""
    return 1.5 * Q / (t_w * h_w)


def check_strength(sheet: Sheet, task: Task, s: Section) -> Quantity:
    I_x = sheet.formula(
        "I_x", inertia_with(task, s, s.b_f), cm4, _("The moment of inertia of the section is")
    )
    W_x = sheet.formula("W_x", 2 * I_x / s.h, cm3, _("Its section modulus is"))
    sigma = sheet.formula("sigma", task.M / W_x, MPa, _("The normal stress at midspan is"))
    sheet.check(
        "bending",
        sigma / task.steel.R_y,
        _("bending of the girder"),
        _("We check the strength in bending"),
        cures=heavier(sheet, task),
    )
    if not task.method.change.exact_shear:
        text = _("At the end rib the web alone takes the shear force")
        check_shear(
            sheet, task, sheet.formula("tau", support_stress(task.Q, s.t_w, s.h_w), MPa, text)
        )
    return I_x


def check_shear(sheet: Sheet, task: Task, tau: Quantity) -> None:
    sheet.check(
        "shear",
        tau / task.steel.R_s,
        _("shear in the girder"),
        _("We check the strength in shear"),
        cures=(sheet.more(WEB), sheet.more(DEPTH)),
    )


def check_deflection(sheet: Sheet, task: Task, I_x: Quantity) -> None:
    method, stiffness = task.method, task.steel.E * I_x
    if share := method.change.stiffness:
        label = _("share of the stiffness that the change of section leaves")
        stiffness = sheet.lookup("alpha", share, label, method.source) * task.steel.E * I_x
    f = statics.deflection_by_moment(task.M_n, task.L, stiffness)
    deflection.check(
        sheet, f, task.L, task.n_0, _("deflection of the girder"), heavier(sheet, task)
    )


def check_stability(sheet: Sheet, task: Task, s: Section, narrowed: Narrowing) -> None:
    R_y, E, beams = task.steel.R_y, task.steel.E, task.floor.carried.layout

    def by_code(b_f: Quantity) -> Expr:
        return girders.unbraced_length(b_f, within(b_f / s.t_f, 15, 35), s.h_f, R_y, E)

    # A deeper girder is allowed a wider flange.
    deeper = [sheet.more(DEPTH)] * (sheet.pinned(FLANGE_WIDTH) is None)
    by_guide = girders.unbraced_length(s.b_f, within(s.b_f / s.t_f, 0, 35), s.h, R_y, E)
    l_max = sheet.formula(
        "l_max",
        by_code(s.b_f) if task.method.flanges.braced_by_code else by_guide,
        cm,
        _("The beams brace the compressed flange. The greatest safe distance between braces is"),
        task.steel.code.lateral,
    )
    sheet.check(
        "stability",
        beams.a / l_max,
        _("lateral buckling of the girder"),
        _("We compare the step of the beams with it"),
        cures=(sheet.more(FLANGE_WIDTH), beams.closer, *deeper),
    )
    sheet.remark(
        _(
            "The guide does not check the narrowed flange, where the code allows {length}.",
            length=figure_of(by_code(narrowed.b_f1), cm),
        )
    )
