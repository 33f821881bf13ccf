"""4.3, 4.4 and 4.7: the strength, stiffness and lateral stability of a girder's full section."""

from calc.members.common import deflection
from calc.members.girder.choices import DEPTH, FLANGE, FLANGE_WIDTH, WEB
from calc.members.girder.task import Narrowing, Section, Task
from calc.norms import girders, statics
from calc.sections.plates import welded_inertia
from calc.worksheet import Cure, Expr, Quantity, Sheet, Text, _, figure_of, within
from calc.worksheet.units import MPa, cm, cm3, cm4


def check_bending(sheet: Sheet, task: Task, s: Section) -> Quantity:
    """4.3, σ. The moment of inertia is handed on."""
    text = _("The moment of inertia of the section is")
    I_x = sheet.formula("I_x", inertia_with(task, s, s.b_f), cm4, text)
    W_x = sheet.formula("W_x", 2 * I_x / s.h, cm3, _("Its section modulus is"))
    sigma = sheet.formula("sigma", task.M / W_x, MPa, _("The normal stress at midspan is"))
    sheet.check(
        "bending",
        sigma / task.steel.R_y,
        _("bending of the girder"),
        _("We check the strength in bending"),
        cures=heavier(sheet, task),
    )
    return I_x


def inertia_with(task: Task, s: Section, b_f: Quantity) -> Expr:
    return welded_inertia(s.t_w, s.h_w, b_f, s.t_f, s.h_f, task.method.flanges.own_inertia)


def heavier(sheet: Sheet, task: Task) -> tuple[Cure, ...]:
    web = (WEB,) if task.method.web.thickened_to else ()
    return tuple(map(sheet.under("girder").more, (FLANGE_WIDTH, FLANGE, *web, DEPTH)))


def check_web_at_rib(sheet: Sheet, task: Task, s: Section) -> None:
    """4.3, τ."""
    text = _("At the end rib the web alone takes the shear force")
    check_shear(sheet, task, support_stress(task.Q, s.t_w, s.h_w), text)


def support_stress(Q: Expr, t_w: Expr, h_w: Expr) -> Expr:
    return 1.5 * Q / (t_w * h_w)


def check_shear(sheet: Sheet, task: Task, stress: Expr, text: Text) -> None:
    tau = sheet.formula("tau", stress, MPa, text)
    sheet.check(
        "shear",
        tau / task.steel.R_s,
        _("shear in the girder"),
        _("We check the strength in shear"),
        cures=(sheet.more(WEB), sheet.more(DEPTH)),
    )


def check_deflection(sheet: Sheet, task: Task, I_x: Quantity) -> None:
    """4.4."""
    E: Expr = task.steel.E
    if share := task.method.change.stiffness:
        label = _("share of the stiffness that the change of section leaves")
        E = sheet.lookup("alpha", share, label, task.method.source) * E
    f = statics.deflection_by_moment(task.M_n, task.L, E * I_x)
    label = _("deflection of the girder")
    deflection.check(sheet, f, task.L, task.n_0, label, heavier(sheet, task))


def check_stability(sheet: Sheet, task: Task, s: Section, narrowed: Narrowing) -> None:
    """4.7: the beams stand close enough to keep the girder from buckling sideways."""
    unbraced = _unbraced_by_code if task.method.flanges.braced_by_code else _unbraced_by_guide
    text = _("The beams brace the compressed flange. The greatest safe distance between braces is")
    l_max = sheet.formula("l_max", unbraced(task, s, s.b_f), cm, text, task.steel.code.lateral)
    # A deeper girder is allowed a wider flange.
    deeper = [sheet.more(DEPTH)] * (sheet.pinned(FLANGE_WIDTH) is None)
    sheet.check(
        "stability",
        task.beams.a / l_max,
        _("lateral buckling of the girder"),
        _("We compare the step of the beams with it"),
        cures=(sheet.more(FLANGE_WIDTH), task.beams.closer, *deeper),
    )
    text = _(
        "The guide does not check the narrowed flange, where the code allows {length}.",
        length=figure_of(_unbraced_by_code(task, s, narrowed.b_f1), cm),
    )
    sheet.remark(text)


def _unbraced_by_guide(task: Task, s: Section, b_f: Quantity) -> Expr:
    ratio = within(b_f / s.t_f, 0, 35)
    return girders.unbraced_length(b_f, ratio, s.h, task.steel.R_y, task.steel.E)


def _unbraced_by_code(task: Task, s: Section, b_f: Quantity) -> Expr:
    ratio = within(b_f / s.t_f, 15, 35)
    return girders.unbraced_length(b_f, ratio, s.h_f, task.steel.R_y, task.steel.E)
