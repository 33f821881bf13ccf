"""The fillet welds between a girder's flanges and its web."""

from calc.members import materials
from calc.members.girder.parts import LEG, Narrowing, Section, Task
from calc.norms import welds
from calc.sections.picking import from_size
from calc.worksheet import Quantity, Sheet, _, greatest
from calc.worksheet.units import cm3, mm


def design(
    sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, metal: materials.WeldMetal
) -> Quantity:
    sides = task.method.weld_sides
    S_f1 = sheet.formula(
        "S_f1",
        narrowed.b_f1 * s.t_f * s.h_f / 2,
        cm3,
        _(
            "The welds are automatic, and most loaded at the support, where a flange has the first moment"
        ),
    )
    if sides == 1:
        sheet.say(_("Each flange is welded from one side only."))
        sheet.remark(
            _("The code allows this only under static load, with a stiffener under every beam.")
        )
    least = sheet.lookup(
        "k_f_min",
        task.steel.code.least_leg(greatest(s.t_f, s.t_w), task.steel.R_yn, "mechanised", sides),
        _("least leg for plates of this thickness"),
        task.steel.code.legs,
    )

    def with_leg(leg: float) -> Quantity:
        weld = materials.weld_section(sheet, metal, "mechanised", leg)
        k_req = sheet.formula(
            "k_f_req",
            task.Q * S_f1 / (sides * narrowed.I_x1 * weld.beta * weld.R_w),
            mm,
            _("To keep the flange from sliding on the web, the welds need the leg"),
        )
        k_f = sheet.choose(LEG, leg, _("The leg is no less than the required one or the least one"))
        materials.remark_on_leg(sheet, k_f, least, min(s.t_w, s.t_f, key=lambda t: t.number))
        sheet.check(
            "weld",
            k_req / k_f,
            _("flange welds"),
            _("We check the welds"),
            cures=(sheet.more(LEG),),
        )
        return k_f

    return sheet.search(LEG, from_size(welds.LEGS, float, least.number), with_leg)
