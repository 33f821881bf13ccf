"""The grid guide's 4.4, formulas 4.24 and 4.25: a beam that has no stiffener under it."""

from calc.members.girder.choices import EVERY, WEB
from calc.members.girder.narrowing import flange_moment
from calc.members.girder.task import Pressure, WebPanel
from calc.norms import girders
from calc.norms.steel import GAMMA_STEEL, GRAVITY
from calc.worksheet import Quantity, Sheet, _
from calc.worksheet.units import MPa, kN, mm


def check(sheet: Sheet, web: WebPanel, sigma: Quantity, Q: Quantity) -> Pressure:
    """`sigma`, at the edge of the web, and `Q` are those under the beam."""
    task, s, narrowed = web.task, web.s, web.narrowed
    beam, R_y = task.floor.carried.beam, task.steel.R_y
    cures = (sheet.under("stiffener").less(EVERY), sheet.more(WEB))
    text = _("With their own weight, the two beams that meet there press on the flange with")
    F = sheet.formula(
        "F", (beam.loads.q + GAMMA_STEEL * beam.mass * GRAVITY) * task.bay.B, kN, text
    )
    text = _("The beam's flange, spread through the girder's, loads the web over the length")
    l_ef = sheet.formula("l_ef", beam.b_f + 2 * s.t_f, mm, text)
    sigma_loc = sheet.formula("sigma_loc", F / (s.t_w * l_ef), MPa, _("The local stress is"))
    text = _("We check the web under the beam")
    sheet.check("local", sigma_loc / R_y, _("local stress in the web"), text, cures=cures)

    at_edge = girders.shear_stress(Q, flange_moment(sheet, s, narrowed), narrowed.I_x1, s.t_w)
    text = _("The shear stress at the edge of the web is")
    tau = sheet.formula("tau2", at_edge, MPa, text, symbol="tau_2")
    together = girders.reduced_stress_under_load(sigma, sigma_loc, tau)
    text = _("All three give the reduced stress")
    reduced = sheet.formula("sigma_red_loc", together, MPa, text, symbol="sigma_red")
    sheet.check(
        "reduced_loc",
        reduced / (1.15 * R_y),
        _("reduced stress under a beam"),
        _("Being local, it may exceed the resistance by 15 %"),
        cures=cures,
    )
    return Pressure(F, l_ef, sigma_loc)
