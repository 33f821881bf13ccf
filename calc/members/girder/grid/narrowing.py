"""4.3, and the stresses of 4.4: the narrowest flange runs as far as it carries the moment."""

from dataclasses import replace

from calc.members.girder import narrowing, search, strength
from calc.members.girder.task import Narrowing, Section, Task
from calc.norms import girders, statics
from calc.worksheet import Quantity, Sheet, _
from calc.worksheet.units import MPa, cm3, kNm, m


def design(sheet: Sheet, task: Task, s: Section) -> tuple[Narrowing, Quantity]:
    """Formulas 4.18 to 4.22. The modulus of the changed section is handed on too."""
    b_1, I_1 = narrowing.narrowed_flange(sheet, task, s)
    W_1 = sheet.formula("W1", 2 * I_1 / s.h, cm3, _("Its section modulus is"), symbol="W_1n")
    text = _("The flange's butt weld is inspected, so $R_wy$ = $R_y$, and the section carries")
    if b_1 >= s.b_f:
        text = _("The section carries the moment")
    M_1 = sheet.formula("M1", W_1 * task.steel.R_y * task.steel.gamma_c, kNm, text, symbol="M_1")
    if M_1 >= task.M:
        x, text = task.L / 2, _("That is enough even at midspan, so the section runs as far as")
    else:
        x = statics.place_of_moment(M_1, task.M, task.L)
        text = _("The section changes where the moment reaches this, at")
    x_1 = sheet.formula("x1", x, m, text, symbol="x")
    narrowed = Narrowing(x_1, M_1, narrowing.shear_force(sheet, task, x_1), b_1, I_1)
    return narrowing.drawn(sheet, task, s, narrowed), W_1


def check_stresses(
    sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, W_1: Quantity
) -> Narrowing:
    """Formula 4.23 where the section changes, and then the shear at the support."""
    text = _(
        "At {x:=} from the support, the normal stress at the edge of the web is", x=narrowed.x_1
    )
    sigma_1 = narrowed.M_1 * s.h_w / (W_1 * s.h)
    sigma_1 = sheet.formula("sigma1", sigma_1, MPa, text, symbol="sigma_1")
    S_1 = narrowing.flange_moment(sheet, s, narrowed)
    at_edge = girders.shear_stress(narrowed.Q_1, S_1, narrowed.I_x1, s.t_w)
    text = _("The shear stress at the edge of the web is")
    tau_1 = sheet.formula("tau1", at_edge, MPa, text, symbol="tau_1")
    narrowing.check_together(sheet, task, sigma_1, tau_1)
    if search.may_skip_beams(task, s):
        sheet.say(_("The web under the beams is checked below, once the stiffeners are set out."))

    text = _("At the support, half of the section has the first moment")
    S = sheet.formula("S_1", S_1 + s.t_w * s.h_w**2 / 8, cm3, text, symbol="S")
    at_axis = girders.shear_stress(task.Q, S, narrowed.I_x1, s.t_w)
    strength.check_shear(sheet, task, at_axis, _("The shear stress at the support is"))
    return replace(narrowed, S_f1=S_1)
