"""A rolled beam under a deck, designed with the reserve of limited plasticity."""

from dataclasses import dataclass
from functools import partial

from calc.members.common import deflection, rolled_section
from calc.members.common.figures.schemes import simple_beam
from calc.members.common.resistances import Bolts, Steel
from calc.members.floor import beam_joint, loads, search
from calc.members.floor.bay import GAMMA_STEEL
from calc.members.floor.task import COPE, Beam, Loads, Role
from calc.norms import girders, statics
from calc.norms.steel import GRAVITY
from calc.worksheet import Citation, Expr, Quantity, Sheet, _, figure_of, least, settles_choices
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, MPa, cm3, mm, percent


@dataclass(frozen=True, slots=True)
class Method:
    source: Citation
    trial_reserve: float = 1.1
    limit: deflection.Limit = 250
    checks_cope: bool = True
    shear_lessens_reserve: bool = True


@dataclass(frozen=True, slots=True)
class Task:
    method: Method
    role: Role
    steel: Steel
    load: Loads
    span: Quantity
    relief: tuple[Cure, ...]  # the cures that lighten its load
    bolts: Bolts | None = None  # of a flush joint, if the beam must have room for one


def design(sheet: Sheet, task: Task) -> Beam:
    M_n, M, Q = loads.forces(sheet, task.load, task.span, f"_{task.role.mark}")
    sheet.figure(task.role.scheme, partial(simple_beam, task.span, task.load.q, M, Q))
    _required_modulus(sheet, task, M)
    return _checked_section(sheet, task, M_n, M, Q)


def _required_modulus(sheet: Sheet, task: Task, M: Quantity) -> None:
    """3: the section modulus, with a first estimate of the plastic reserve."""
    label = _("first estimate of the plastic reserve")
    c_0 = sheet.lookup("c_0", task.method.trial_reserve, label, task.method.source)
    text = _("Allowing for limited plasticity, the beam needs the section modulus")
    sheet.formula("W_req", M / (c_0 * task.steel.R_y), cm3, text)


@settles_choices
def _checked_section(sheet: Sheet, task: Task, M_n: Quantity, M: Quantity, Q: Quantity) -> Beam:
    beam = _section(sheet, task, M, Q)
    tau = _shear(sheet, task, beam)
    if task.method.checks_cope:
        _coped_end(sheet, task, beam)
    c_x, alpha_f = _plastic_reserve(sheet, task.steel, beam)
    reserve: Expr = c_x
    if task.method.shear_lessens_reserve:
        reserve = c_x * _shear_factor(sheet, task.steel, tau, alpha_f)
    else:
        _remark_on_shear(sheet, task.steel, tau, alpha_f)
    _bending(sheet, task, beam, M, reserve)
    _deflection(sheet, task, beam, M_n)
    if task.bolts:
        joint = sheet.under("joint")
        sheet.look_ahead(beam_joint.design, joint, beam_joint.Method(), task.bolts, beam)
    return beam


def _section(sheet: Sheet, task: Task, M: Quantity, Q: Quantity) -> Beam:
    """3: an I-beam from the range, and its properties."""
    role, rule = task.role, _("We need the lightest I-beam that passes every check")
    profile = sheet.choose(role.profile, search.profiles(M, task.steel.R_y), rule)
    W_x, I_x, h, b_f, t_f, t_w, mass = rolled_section.properties(
        sheet,
        profile.item,
        *("Wx", "Ix", "h_b", "bf", "tf", "tw", "m_1"),
        h_b=f"h_{role.mark}",
        m_1=f"m_1,{role.mark}",
    )
    share = figure_of(GAMMA_STEEL * mass * GRAVITY / task.load.q, percent)
    sheet.remark(_("The guide leaves out the beam's own weight, which adds {share}.", share=share))
    h_w = sheet.formula("h_w", h - 2 * t_f, mm, _("The depth of the web is"))
    cures = (sheet.more(role.profile), *task.relief)
    return Beam(profile, task.load, Q, W_x, I_x, h, h_w, t_w, b_f, t_f, mass, cures)


def _shear(sheet: Sheet, task: Task, beam: Beam) -> Quantity:
    """3: shear at the support, under a stacked joint."""
    text = _("The mean shear stress at the support is")
    tau = sheet.formula("tau", beam.Q / (beam.t_w * beam.h_w), MPa, text)
    text = _("We check the strength in shear")
    sheet.check("shear", tau / task.steel.R_s, task.role.shear, text, cures=beam.cures)
    return tau


def _coped_end(sheet: Sheet, task: Task, beam: Beam) -> None:
    """3: the same in a flush joint."""
    sheet.check(
        "shear_flush",
        1.5 * beam.Q / (beam.t_w * (beam.h_w - COPE) * task.steel.R_s),
        _("shear at the coped end"),
        _("In a flush joint the flange is cut back, which takes 20 mm off the web"),
        cures=beam.cures,
    )


def _plastic_reserve(sheet: Sheet, steel: Steel, beam: Beam) -> tuple[Quantity, Quantity]:
    """3: the exact factor c_x, and the ratio of areas that it is read by."""
    alpha_f = sheet.formula(
        "area_ratio",
        beam.b_f * beam.t_f / (beam.t_w * beam.h_w),
        ONE,
        _("The plastic reserve depends on the ratio of flange area to web area"),
        symbol="alpha_f",
    )
    text = _("For it the table gives the factor")
    c_x = sheet.interpolate("c_x", girders.PLASTIC_RESERVE, alpha_f, text, steel.code.plasticity)
    return c_x, alpha_f


def _shear_factor(sheet: Sheet, steel: Steel, tau: Quantity, alpha_f: Quantity) -> Quantity:
    """3: the factor beta, by which high shear lessens the reserve."""
    code = steel.code.plasticity.source.whole()
    if tau > 0.5 * steel.R_s:
        text = _("As $tau$ is above 0.5$R_s$, shear lessens the reserve by the factor")
        return sheet.formula("beta", _beta(tau, steel.R_s, alpha_f), ONE, text, code)
    return sheet.lookup("beta", 1, _("factor for shear, as $tau$ is within 0.5$R_s$"), code)


def _remark_on_shear(sheet: Sheet, steel: Steel, tau: Quantity, alpha_f: Quantity) -> None:
    """`grid`, 3 has no such factor."""
    if tau > 0.5 * steel.R_s:
        beta = figure_of(_beta(tau, steel.R_s, alpha_f))
        sheet.remark(
            _("As $tau$ is above 0.5$R_s$, the code multiplies this factor by {beta}.", beta=beta)
        )


def _beta(tau: Quantity, R_s: Quantity, alpha_f: Quantity) -> Expr:
    # Past its resistance the web has failed already, and the formula would run below zero.
    return girders.shear_reduction(least(tau, R_s) if tau > R_s else tau, R_s, alpha_f)


def _bending(sheet: Sheet, task: Task, beam: Beam, M: Quantity, reserve: Expr) -> None:
    """3: strength by the normal stress."""
    sigma = sheet.formula("sigma", M / (reserve * beam.W_x), MPa, _("The normal stress is"))
    text = _("We check the strength in bending")
    sheet.check("bending", sigma / task.steel.R_y, task.role.bending, text, cures=beam.cures)


def _deflection(sheet: Sheet, task: Task, beam: Beam, M_n: Quantity) -> None:
    """3: deflection under the service load."""
    n_0 = deflection.ratio(sheet, task.method.limit, task.span, task.method.source)
    f = statics.deflection_by_moment(M_n, task.span, task.steel.E * beam.I_x)
    deflection.check(sheet, f, task.span, n_0, task.role.deflection, beam.cures, relative=True)
