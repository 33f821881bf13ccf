"""The strength, stiffness and lateral stability of a girder's full section."""

from calc.members import deck_beam
from calc.members.bay import COUNT
from calc.members.girder.parts import DEPTH, FLANGE, FLANGE_WIDTH, WEB, Narrowing, Section, Task
from calc.norms import girders, statics
from calc.sections.plates import welded_inertia
from calc.worksheet import Expr, Quantity, Sheet, _, figure_of, within
from calc.worksheet.steps import Cure
from calc.worksheet.units import MPa, cm, cm3, cm4


def heavier(sheet: Sheet) -> tuple[Cure, ...]:
    girder = sheet.part("girder")
    return girder.more(FLANGE_WIDTH), girder.more(FLANGE), girder.more(DEPTH)


def inertia_with(task: Task, s: Section, b_f: Quantity) -> Expr:
    return welded_inertia(s.t_w, s.h_w, b_f, s.t_f, s.h_f, task.method.own_inertia)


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
        cures=heavier(sheet),
    )
    tau = sheet.formula(
        "tau",
        support_stress(task.Q, s.t_w, s.h_w),
        MPa,
        _("At the end rib the web alone takes the shear force"),
    )
    sheet.check(
        "shear",
        tau / task.steel.R_s,
        _("shear in the girder"),
        _("We check the strength in shear"),
        cures=(sheet.more(WEB), sheet.more(DEPTH)),
    )
    return I_x


def check_deflection(sheet: Sheet, task: Task, I_x: Quantity) -> None:
    method = task.method
    label = _("share of the stiffness that the change of section leaves")
    alpha = sheet.lookup("alpha", method.stiffness, label, method.source)
    f = statics.deflection_by_moment(task.M_n, task.L, alpha * task.steel.E * I_x)
    label = _("deflection of the girder")
    deck_beam.check_deflection(sheet, f, task.L, method.n_0, label, heavier(sheet))


def check_stability(sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, a: Quantity) -> None:
    R_y, E = task.steel.R_y, task.steel.E
    l_max = sheet.formula(
        "l_max",
        girders.unbraced_length(s.b_f, within(s.b_f / s.t_f, 0, 35), s.h, R_y, E),
        cm,
        _(
            "The deck beams brace the compressed flange. The greatest safe distance between braces is"
        ),
        task.steel.code.lateral,
    )
    sheet.check(
        "stability",
        a / l_max,
        _("lateral buckling of the girder"),
        _("We compare the step of the beams with it"),
        cures=(sheet.more(FLANGE_WIDTH), sheet.part("beam").more(COUNT)),
    )
    b_f1 = narrowed.b_f1
    by_code = girders.unbraced_length(b_f1, within(b_f1 / s.t_f, 15, 35), s.h_f, R_y, E)
    sheet.remark(
        _(
            "The guide does not check the narrowed flange, where the code allows {length}.",
            length=figure_of(by_code, cm),
        )
    )
