"""4.7: the end rib and its welds. Item 4 is alike in all the guides, and is in `rib`."""

from calc.members.common import resistances
from calc.members.girder import rib, search
from calc.members.girder.choices import RIB, RIB_LEG, RIB_WIDTH
from calc.members.girder.task import Narrowing, Section, SupportRib, Task
from calc.norms import welds
from calc.sections.picking import from_size
from calc.worksheet import Quantity, Sheet, _, greatest, least, settles_choices, sqrt
from calc.worksheet.units import MPa, cm, mm


def design(sheet: Sheet, task: Task, s: Section, narrowed: Narrowing) -> SupportRib:
    with sheet.unprinted():
        A_req = rib.required_area(sheet, task)
    b, t = _plate(sheet, task, s, narrowed, A_req)
    leg = _welds(sheet, task, s, t)
    support = SupportRib(b, t, rib.projection(sheet, task, b, t), leg)
    return rib.drawn(sheet, task, s, narrowed, support)


@settles_choices
def _plate(
    sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, A_req: Quantity
) -> tuple[Quantity, Quantity]:
    """Items 1 to 4: t_r ≥ t_w, b_r, and formulas 4.38 to 4.40."""
    steel, R_p = task.steel, task.made_of.R_p
    plates = search.ribs(task, s.t_w.number, A_req / sheet.foresee(RIB_WIDTH, narrowed.b_f1))
    t = sheet.choose(RIB, plates, _("The end rib is made no thinner than the web"))
    text = _("In bearing, the rib needs the width")
    sheet.formula("b_req", task.Q / (R_p * steel.gamma_c * t), mm, text, symbol="b_r,req")
    b = rib.width(sheet, narrowed)
    sheet.check(
        "outstand",
        b / (2 * t) <= 0.5 * sqrt(steel.E / steel.R_y),
        _("local buckling of the support rib"),
        _("We check that the rib's edges do not buckle"),
        cures=(sheet.more(RIB), sheet.less(RIB_WIDTH)),
    )
    sheet.check(
        "bearing",
        task.Q / (b * t) <= R_p * steel.gamma_c,
        _("bearing of the support rib"),
        _("We check the end in bearing"),
        cures=rib.stronger(sheet),
        unit=MPa,
        symbol="sigma_p",
    )
    rib.check_as_strut(sheet, task, s, b, t)
    return b, t


@settles_choices
def _welds(sheet: Sheet, task: Task, s: Section, t: Quantity) -> float:
    """Item 5, formula 4.41. A side weld counts for at most 85·β_f·k_f, so the leg comes first."""
    metal, code = task.made_of.weld, task.steel.code
    text = _(
        "Two welds, made by hand with electrodes {type}, join the rib to the web.",
        type=welds.electrode(metal.R_wf),
    )
    sheet.say(text)
    weld = resistances.weld_section(sheet, metal, "manual")
    least_leg = code.least_leg(greatest(t, s.t_w), task.steel.R_yn, "manual")
    label = _("least leg for plates of this thickness")
    sheet.lookup("k_f_min", least_leg, label, code.legs)
    k_f = sheet.choose(RIB_LEG, from_size(welds.LEGS, float, least_leg.number))
    resistances.remark_on_leg(sheet, k_f, least_leg, min(t, s.t_w))
    length = least(welds.greatest_length(weld.beta_f, k_f), s.h_w - welds.END_LOSS)
    l_w = sheet.formula("l_w", length, cm, _("Each weld has the design length"))
    sheet.check(
        "weld",
        task.Q / (weld.beta * weld.R_w * weld.gamma_w * weld.gamma_c * 2 * l_w) <= k_f,
        _("welds of the support rib"),
        _("The welds need the leg"),
        cures=(sheet.more(RIB_LEG),),
        symbol="k_f,req",
    )
    return k_f.number
