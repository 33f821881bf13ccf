"""The fillet welds between a girder's flanges and its web."""

from calc.members.common import resistances
from calc.members.girder.local_stress import Pressure
from calc.members.girder.narrowing import flange_moment
from calc.members.girder.task import LEG, Narrowing, Section, Task
from calc.norms import welds
from calc.sections.picking import from_size
from calc.worksheet import Quantity, Sheet, _, greatest, sqrt
from calc.worksheet.units import mm


def design(
    sheet: Sheet,
    task: Task,
    s: Section,
    narrowed: Narrowing,
    metal: resistances.WeldMetal,
    pressure: Pressure | None,
) -> Quantity:
    sides = task.method.flanges.weld_sides
    sheet.say(_("The welds are automatic, and most loaded at the support."))
    S_f1 = flange_moment(sheet, s, narrowed)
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
        weld = resistances.weld_section(sheet, metal, "mechanised", leg)
        required = task.Q * S_f1 / (sides * narrowed.I_x1 * weld.beta * weld.R_w)
        text = _("To keep the flange from sliding on the web, the welds need the leg")
        if pressure:
            along, across = task.Q * S_f1 / narrowed.I_x1, pressure.F / pressure.l_ef
            required = sqrt(along**2 + across**2) / (sides * weld.beta * weld.R_w)
            text = _(
                "For the flange's sliding and a beam's pressure together, the welds need the leg"
            )
        k_req = sheet.formula("k_f_req", required, mm, text)
        k_f = sheet.choose(LEG, leg, _("The leg is no less than the required one or the least one"))
        resistances.remark_on_leg(sheet, k_f, least, min(s.t_w, s.t_f, key=lambda t: t.number))
        sheet.check(
            "weld",
            k_req / k_f,
            _("flange welds"),
            _("We check the welds"),
            cures=(sheet.more(LEG),),
        )
        return k_f

    return sheet.search(LEG, from_size(welds.LEGS, float, least.number), with_leg)
