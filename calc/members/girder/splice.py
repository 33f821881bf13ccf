"""The field splice of a girder."""

from collections.abc import Sequence
from functools import partial

from calc.members.girder.figures import plates as figures
from calc.members.girder.strength import heavier
from calc.members.girder.task import Section, Task
from calc.norms import statics
from calc.worksheet import Amount, Option, Quantity, Sheet, _
from calc.worksheet.units import kN, kNm, m, mm

TYPE = Option(
    "type",
    _("field splice of the girder"),
    {"bolted": _("on high-strength bolts"), "welded": _("welded")},
    wording=lambda words: words,
)
SHIPPING_LENGTH = Amount("L_ship", "L_s", m, _("greatest length that can be shipped"), 6, 14)

SAME_PLACE = 10  # mm


def place(sheet: Sheet, task: Task, stiffeners: Sequence[float], bolted: bool) -> Quantity:
    """`stiffeners` are their places, in mm."""
    layout = task.floor.carried.layout
    if layout.n.number % 2:
        x, text = (
            task.L / 2 - layout.a / 2,
            _("A beam stands at midspan, so the splice is half a step from it"),
        )
    else:
        x, text = (
            task.L / 2,
            _("The girder is shipped in two halves, joined at midspan between two beams"),
        )
    found = sheet.formula("x", x, m, text, symbol="x_s")
    if any(abs(each - found.to(mm)) < SAME_PLACE for each in stiffeners):
        sheet.say(
            _("The pair of stiffeners that falls on the splice is moved clear of its covers.")
            if bolted
            else _("The pair of stiffeners that falls on the splice is moved 10$t_w$ clear of it.")
        )
    return found


def check_shipping(sheet: Sheet, task: Task, x: Quantity, L_ship: Quantity) -> None:
    used = sheet.check(
        "shipping",
        (task.L - x) / L_ship,
        _("shipping length of the girder"),
        _("Each part of the girder must be short enough to ship"),
        cures=(sheet.part("girder").more(SHIPPING_LENGTH),),
    )
    if used > 1:
        sheet.notice(_("The girder's halves are too long to ship, so it needs a second splice."))


def forces(sheet: Sheet, task: Task, x: Quantity) -> tuple[Quantity, Quantity]:
    M = sheet.formula(
        "M", statics.moment_at(task.q, task.L, x), kNm, _("The moment there is"), symbol="M_s"
    )
    Q = sheet.formula(
        "Q",
        abs(statics.shear_at(task.q, task.L, x)),
        kN,
        _("The shear force there is"),
        symbol="Q_s",
    )
    return M, Q


def check_butt(sheet: Sheet, task: Task, s: Section, I_x: Quantity, x: Quantity) -> None:
    M, _Q = forces(sheet, task, x)
    sheet.formula("N_f", M / s.h_f, kN, _("The weld of a flange carries"))
    sheet.formula("N_w", s.t_w * s.h_w * task.steel.R_y, kN, _("The weld of the web can carry"))
    sheet.check(
        "butt",
        M * s.h / (2 * I_x * task.steel.R_y),
        _("butt weld of the splice"),
        _("An inspected weld has $R_wy$ = $R_y$, and is checked as the full section"),
        cures=heavier(sheet, task),
    )


def butt_welded(sheet: Sheet, s: Section) -> None:
    sheet.say(
        _(
            "The splice is a straight butt weld of full penetration, inspected by physical methods. "
            "It is as strong as the steel and needs no cover plates. To lessen residual stress, the web is "
            "welded first (1), then the flanges (2), and last the 500 mm of flange welds left open "
            "on each side (3)."
        )
    )
    sheet.figure(_("The welded field splice"), partial(figures.welded_splice, s.plates()))
