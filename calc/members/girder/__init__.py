"""A welded plate girder, section by section in the order of its note.

Numbers such as 4.2 are those of the platform guide, unless another guide is named.
"""

from dataclasses import replace

from calc.members.common import deflection
from calc.members.floor.bay import Bay
from calc.members.floor.designed_floor import Floor
from calc.members.girder import (
    bolted_splice,
    flange_welds,
    joint,
    loads,
    narrowing,
    rib,
    sizing,
    splice,
    stiffeners,
    strength,
)
from calc.members.girder.method import Method
from calc.members.girder.task import Estimate, Girder, Materials, Task
from calc.worksheet import Quantity, Sheet, _, settles_choices

__all__ = ["Girder", "Materials", "Method", "design"]


def design(
    sheet: Sheet,
    method: Method,
    bay: Bay,
    floor: Floor,
    made_of: Materials,
    *,
    g_n: Quantity | None = None,
    bolted: bool = False,
    L_ship: Quantity | None = None,
) -> Girder:
    """The assignment may give the girder's weight, a bolted splice, and a length that can be shipped."""
    sheet.section(_("Loads and design forces"))
    q, M_n, M, Q = loads.design_forces(sheet, bay, floor, g_n)
    if not method.change.width_first:
        narrowing.usual_place(sheet, bay.L)  # refuses a pin past midspan before any search

    sheet.section(_("Picking the girder's section"))
    n_0 = deflection.ratio(sheet, method.limit, bay.L, method.source)
    task = Task(method, made_of, bay, floor, q, M_n, M, Q, n_0)
    girder = _size_and_check(sheet, task, sizing.first_estimate(sheet, task), bolted, L_ship)

    sheet.section(_("Joint of the beams to the girder"))
    girder = replace(girder, bolts=joint.design(sheet, task, girder.section, girder.stiffeners.t))
    joint.draw(sheet, girder)
    _conclude(sheet, girder)
    return girder


@settles_choices
def _size_and_check(
    sheet: Sheet, task: Task, estimate: Estimate, bolted: bool, L_ship: Quantity | None
) -> Girder:
    """4.2 to 4.11. Any of their checks may turn down the section, or the narrowed flange."""
    exact_shear = task.method.change.exact_shear
    s = sizing.adopt_section(sheet, task, estimate)

    sheet.section(_("Normal stresses") if exact_shear else _("Normal and shear stresses"))
    I_x = strength.check_bending(sheet, task, s)
    if not exact_shear:
        strength.check_web_at_rib(sheet, task, s)

    sheet.section(_("Deflection of the girder"))
    strength.check_deflection(sheet, task, I_x)

    sheet.section(_("Change of section along the girder"))
    narrowed = narrowing.design(sheet, task, s)

    if exact_shear:
        sheet.section(_("Reduced and shear stresses"))
        narrowed = narrowing.check_with_exact_shear(sheet, task, s, narrowed)
    else:
        sheet.section(_("Reduced stress"))
        narrowing.check_with_mean_shear(sheet, task, s, narrowed)

    sheet.section(_("Overall stability of the girder"))
    strength.check_stability(sheet, task, s, narrowed)

    sheet.section(_("Local stability of the girder's parts"))
    stiffened = stiffeners.design(sheet.under("stiffener"), task, s, narrowed)

    sheet.section(_("Welds between the flanges and the web"))
    leg = flange_welds.design(sheet, task, s, narrowed, stiffened.pressure)

    sheet.section(_("The support rib"))
    support = rib.design(sheet.under("rib"), task, s, narrowed)

    sheet.section(_("Field splice"))
    spliced, covers = sheet.under("splice"), None
    x = splice.place(spliced, task, stiffened.places, bolted)
    if L_ship:
        splice.check_shipping(spliced, task, x, L_ship)
    if bolted:
        covers = bolted_splice.design(spliced, task, s, I_x, x)
    else:
        splice.weld(spliced, task, s, I_x, x)
    return Girder(task, s, narrowed, stiffened, support, leg, x, covers)


def _conclude(sheet: Sheet, girder: Girder) -> None:
    s = girder.section
    sheet.conclude(
        _(
            "The girder is {h} deep, in steel {steel}, with a web of {h_w}×{t_w} and flanges of "
            "{b_f}×{t_f}, which are {b_f1} wide at the supports.",
            h=s.h,
            steel=girder.task.steel.ordered(s.t_f.number),
            h_w=s.h_w.number,
            t_w=s.t_w,
            b_f=s.b_f.number,
            t_f=s.t_f,
            b_f1=girder.narrowed.b_f1,
        )
    )
