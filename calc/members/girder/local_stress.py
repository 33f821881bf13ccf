"""A beam that stands on a girder where it has no stiffener."""

from dataclasses import dataclass

from calc.members.floor.bay import GAMMA_STEEL
from calc.members.girder.narrowing import flange_moment
from calc.members.girder.task import EVERY, WEB, Narrowing, Section, Task
from calc.norms import girders
from calc.norms.steel import GRAVITY
from calc.worksheet import Quantity, Sheet, _
from calc.worksheet.units import MPa, kN, mm


@dataclass(frozen=True, slots=True)
class Pressure:
    F: Quantity
    l_ef: Quantity
    sigma_loc: Quantity


def check(
    sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, sigma: Quantity, Q: Quantity
) -> Pressure:
    """`sigma`, at the edge of the web, and `Q` are those under the beam."""
    beam, R_y = task.floor.carried.beam, task.steel.R_y
    cures = (sheet.part("stiffener").less(EVERY), sheet.more(WEB))
    F = sheet.formula(
        "F",
        (beam.loads.q + GAMMA_STEEL * beam.mass * GRAVITY) * task.bay.B,
        kN,
        _("With their own weight, the two beams that meet there press on the flange with"),
    )
    l_ef = sheet.formula(
        "l_ef",
        beam.b_f + 2 * s.t_f,
        mm,
        _("The beam's flange, spread through the girder's, loads the web over the length"),
    )
    sigma_loc = sheet.formula("sigma_loc", F / (s.t_w * l_ef), MPa, _("The local stress is"))
    sheet.check(
        "local",
        sigma_loc / R_y,
        _("local stress in the web"),
        _("We check the web under the beam"),
        cures=cures,
    )
    tau = sheet.formula(
        "tau2",
        girders.shear_stress(Q, flange_moment(sheet, s, narrowed), narrowed.I_x1, s.t_w),
        MPa,
        _("The shear stress at the edge of the web is"),
        symbol="tau_2",
    )
    reduced = sheet.formula(
        "sigma_red_loc",
        girders.reduced_stress_under_load(sigma, sigma_loc, tau),
        MPa,
        _("All three give the reduced stress"),
        symbol="sigma_red",
    )
    sheet.check(
        "reduced_loc",
        reduced / (1.15 * R_y),
        _("reduced stress under a beam"),
        _("Being local, it may exceed the resistance by 15 %"),
        cures=cures,
    )
    return Pressure(F, l_ef, sigma_loc)
