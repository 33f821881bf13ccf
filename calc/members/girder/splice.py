"""The field splice of a girder."""

from functools import partial

from calc.members.bay import Layout
from calc.members.figures import girder as figures
from calc.members.girder.parts import Section, Task
from calc.worksheet import Quantity, Sheet, _
from calc.worksheet.units import m


def place(sheet: Sheet, task: Task, layout: Layout, parts: Quantity) -> Quantity:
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
    if parts.number % 2 == 0:
        sheet.say(
            _("The pair of stiffeners that falls on the splice is moved 10$t_w$ clear of it.")
        )
    return found


def butt_welded(sheet: Sheet, s: Section) -> None:
    sheet.say(
        _(
            "The splice is a straight butt weld of full penetration, inspected by physical methods. "
            "It is as strong as the steel and needs no check. To lessen residual stress, the web is "
            "welded first (1), then the flanges (2), and last the 500 mm of flange welds left open "
            "on each side (3)."
        )
    )
    sheet.figure(_("The welded field splice"), partial(figures.welded_splice, s.plates()))
