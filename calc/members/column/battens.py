"""The battens of a column, and their welds."""

from functools import partial

from calc.members.column.figures import details as figures
from calc.members.column.task import (
    BATTEN,
    BATTEN_DEPTH,
    BATTEN_LEG,
    CLEAR_LENGTH,
    Battens,
    Branch,
    Task,
)
from calc.members.common import resistances
from calc.norms import welds
from calc.sections.picking import from_size
from calc.worksheet import Expr, Quantity, Sheet, _, figure_of, greatest, least, round_down, sqrt
from calc.worksheet.units import ONE, MPa, kN, kNcm, mm

_LAP = 50 * mm


def thicknesses(sheet: Sheet, task: Task, d: Quantity) -> list[float]:
    thinnest = max(d.number / task.method.battened.thinness, sheet.pinned(BATTEN_LEG) or 0)
    return from_size(task.steel.code.thicknesses, float, thinnest)


def sizes(
    sheet: Sheet,
    task: Task,
    branch: Branch,
    d: Quantity,
    thickness: float,
    gap: Quantity,
    trial: Quantity,
) -> Battens:
    rule = _(
        "They are at least 6 mm and $d_s$/{n} thick, and no thinner than their welds",
        n=task.method.battened.thinness,
    )
    t = sheet.choose(BATTEN, thickness, rule, task.steel.code.plates)
    lap = least(_LAP, round_down(branch.b_f - 10 * mm, 10 * mm)).to(mm) * mm
    length = sheet.formula(
        "length",
        gap + 2 * lap,
        mm,
        _("With a lap of {lap} on each branch, their length is", lap=lap),
        symbol="b_s",
    )
    l_b = sheet.choose(
        CLEAR_LENGTH,
        greatest(round_down(trial * branch.i_b, 10 * mm), 10 * mm),
        _("The clear distance between them is $lambda_b0$·$i_b$, down to 10 mm"),
    )
    return Battens(d, t, l_b, length)


def check(
    sheet: Sheet,
    task: Task,
    branch: Branch,
    made: Battens,
    outline: figures.Branches,
    Q_fic: Quantity,
    axes: tuple[Quantity, Quantity],
) -> float:
    """`axes` are the distances between the axes of the branches, and of the battens. Returns the leg."""
    c, l = axes
    F = sheet.formula(
        "F",
        Q_fic * l / (2 * c),
        kN,
        _("Two faces share it, so one batten is sheared by"),
        symbol="F_s",
    )
    M = sheet.formula("M", Q_fic * l / 4, kNcm, _("At its ends it is bent by"), symbol="M_s")
    sheet.check(
        "bending",
        6 * M / (made.t * made.d**2 * branch.R_y),
        _("bending of a batten"),
        _("We check the strength in bending"),
        cures=(sheet.more(BATTEN), sheet.more(BATTEN_DEPTH)),
    )
    least_leg = task.steel.code.least_leg(greatest(made.t, branch.t_f), task.steel.R_yn, "manual")
    legs = from_size(welds.LEGS, float, least_leg.number)
    legs = [leg for leg in legs if leg <= made.t.number] or legs[:1]

    l_w, text = made.d, _("Moment and force give a weld as long as the batten is deep the stress")
    if task.method.battened.weld_loses_ends:
        l_w = sheet.formula("l_w", made.d - welds.END_LOSS, mm, _("A weld has the design length"))
        text = _("Moment and force give it the stress")

    def stress(k_f: Quantity, length: Expr) -> Expr:
        throat = task.weld.beta * k_f
        return sqrt((6 * M / (throat * length**2)) ** 2 + (F / (throat * length)) ** 2)

    def with_leg(leg: float) -> Quantity:
        k_f = sheet.choose(
            BATTEN_LEG, leg, _("The battens are welded by hand, with the least leg that passes")
        )
        resistances.remark_on_leg(sheet, k_f, least_leg, made.t)
        tau = sheet.formula("tau_w", stress(k_f, l_w), MPa, text)
        thicker = (
            (sheet.more(BATTEN),) if sheet.pinned(BATTEN_LEG) is None and leg >= legs[-1] else ()
        )
        sheet.check(
            "weld",
            tau / task.weld.R_w,
            _("welds of a batten"),
            _("We check the welds"),
            cures=(sheet.more(BATTEN_LEG), sheet.more(BATTEN_DEPTH), *thicker),
        )
        if l_w is made.d:
            by_code = figure_of(stress(k_f, made.d - welds.END_LOSS) / task.weld.R_w, ONE)
            sheet.remark(
                _(
                    "The code takes the weld 10 mm shorter, which gives a utilisation of {u}.",
                    u=by_code,
                )
            )
        return k_f

    k_f = sheet.search(BATTEN_LEG, legs, with_leg)
    plate = (made.d.number, made.t.number, made.length.number, made.l_b.number, k_f.number)
    sheet.figure(_("Battens on the shaft"), partial(figures.battens, outline, *plate))
    return k_f.number
