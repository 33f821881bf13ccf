"""4.9: the fillet welds between a girder's flanges and its web."""

from calc.members.common import resistances
from calc.members.girder.choices import LEG
from calc.members.girder.narrowing import flange_moment
from calc.members.girder.task import Narrowing, Pressure, Section, Task
from calc.norms import welds
from calc.sections.picking import from_size
from calc.worksheet import Quantity, Sheet, _, greatest, settles_choices, sqrt
from calc.worksheet.units import mm


@settles_choices
def design(
    sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, pressure: Pressure | None
) -> Quantity:
    sheet.say(_("The welds are automatic, and most loaded at the support."))
    S_f1 = flange_moment(sheet, s, narrowed)
    least = _least_leg(sheet, task, s)
    # The penetration factors depend on the leg, and the note has them before it.
    leg = sheet.candidate(LEG, from_size(welds.LEGS, float, least.number))
    weld = resistances.weld_section(sheet, task.made_of.weld, "mechanised", leg)
    sides = task.method.flanges.weld_sides
    if pressure:  # the grid guide's 4.6
        along, across = task.Q * S_f1 / narrowed.I_x1, pressure.F / pressure.l_ef
        required = sqrt(along**2 + across**2) / (sides * weld.beta * weld.R_w)
        text = _("For the flange's sliding and a beam's pressure together, the welds need the leg")
    else:
        required = task.Q * S_f1 / (sides * narrowed.I_x1 * weld.beta * weld.R_w)
        text = _("To keep the flange from sliding on the web, the welds need the leg")
    k_req = sheet.formula("k_f_req", required, mm, text)
    k_f = sheet.choose(LEG, leg, _("The leg is no less than the required one or the least one"))
    resistances.remark_on_leg(sheet, k_f, least, min(s.t_w, s.t_f))
    text = _("We check the welds")
    sheet.check("weld", k_req / k_f, _("flange welds"), text, cures=(sheet.more(LEG),))
    return k_f


def _least_leg(sheet: Sheet, task: Task, s: Section) -> Quantity:
    sides, steel = task.method.flanges.weld_sides, task.steel
    if sides == 1:
        sheet.say(_("Each flange is welded from one side only."))
        text = _("The code allows this only under static load, with a stiffener under every beam.")
        sheet.remark(text)
    leg = steel.code.least_leg(greatest(s.t_f, s.t_w), steel.R_yn, "mechanised", sides)
    label = _("least leg for plates of this thickness")
    return sheet.lookup("k_f_min", leg, label, steel.code.legs)
