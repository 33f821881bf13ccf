"""4.2: the depth, web and flanges. The steps that are alike in all the guides are in `sizing`."""

from calc.members.girder import sizing
from calc.members.girder.grid import headroom
from calc.members.girder.method import THINNEST_WEB
from calc.members.girder.task import Estimate, Section, Task
from calc.worksheet import Quantity, Sheet, _, sqrt
from calc.worksheet.rounding import flooring
from calc.worksheet.units import cm, mm

# Before the flanges are sized, the web is 4 to 6 cm less than the depth.
_TRIAL_FLANGE = 25 * mm


def first_estimate(sheet: Sheet, task: Task) -> Estimate:
    """Formulas 4.5 to 4.7, which no later check can change."""
    W_req = sizing.required_modulus(sheet, task)
    t_w0 = sizing.trial_web(sheet, task)
    optimum = sizing.optimum_depth(sheet, task, W_req, t_w0)
    return Estimate(W_req, t_w0, optimum, _least_depth(sheet, task), headroom.room(sheet, task))


def adopt_section(sheet: Sheet, task: Task, estimate: Estimate) -> Section:
    """The steps that are worked again, with the next size, when a later check fails."""
    h = sizing.depth(sheet, task, estimate)
    seat = headroom.seat(sheet, task, estimate, h)
    t_w = _web(sheet, task, h)
    A_f = _flange_area(sheet, estimate.W_0, h, t_w)
    b_f, t_f = sizing.flanges(sheet, task, estimate.W_0, h, t_w, A_f)
    b_ef = sheet.formula("b_ef", (b_f - t_w) / 2, mm, _("The flange stands out by"))
    sizing.check_flange_buckling(sheet, b_ef / t_f <= 0.5 * sqrt(task.steel.E / task.steel.R_y))
    sizing.check_weldability(sheet, t_w, t_f)
    return sizing.section(sheet, h, t_w, b_f, t_f, seat)


def _least_depth(sheet: Sheet, task: Task) -> Quantity:
    """Formula 4.7."""
    steel = task.steel
    h_min = 5 * steel.R_y * steel.gamma_c * task.L * task.n_0 * task.q_n / (24 * steel.E * task.q)
    return sheet.formula("h_min", h_min, cm, _("The least depth for stiffness is"))


def _web(sheet: Sheet, task: Task, h: Quantity) -> Quantity:
    """Formulas 4.8 to 4.10, with a slenderness of 5.5. All three go by the adopted depth."""
    text = _("With the depth in metres, the rational web is")
    rational = sheet.formula("t_w_rational", sizing.empirical_web(h), mm, text, symbol="t_w,1")
    in_shear = 3 * task.Q / (2 * h * task.steel.R_s * task.steel.gamma_c)
    text = _("Shear at the support asks for a web of")
    t_w2 = sheet.formula("t_w_shear", in_shear, mm, text, symbol="t_w,2")
    t_w3 = sizing.unstiffened_web(sheet, task, h)
    rule = _("The web is near the rational one, and no thinner than {t}", t=THINNEST_WEB * mm)
    needed = max(t_w2.number, t_w3.number)
    return sizing.web(sheet, task, h, needed, flooring(rational.number + 0.5), rule)


def _flange_area(sheet: Sheet, W_req: Quantity, h: Quantity, t_w: Quantity) -> Quantity:
    """Formulas 4.11 to 4.14. The "2-3 mm" under the last is a misprint for cm."""
    text = _("With flanges taken as {t} thick, the web has the moment of inertia", t=_TRIAL_FLANGE)
    I_f = sizing.flanges_inertia(sheet, W_req, h, t_w, h - 2 * _TRIAL_FLANGE, text)
    text = _("One flange needs the area")
    return sizing.area_of_flange(sheet, "A_f_req", I_f, h - _TRIAL_FLANGE, text, "A_f")
