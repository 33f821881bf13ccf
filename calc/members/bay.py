"""One bay of a floor: its data, and the layout of its beams."""

from dataclasses import dataclass
from functools import partial

from calc.members.figures import floor
from calc.worksheet import Amount, Named, Option, Quantity, Sheet, Text, _
from calc.worksheet.rounding import flooring
from calc.worksheet.units import ONE, kPa, m

LENGTH = Amount("L", "L", m, _("span of the girders"), 6, 18)
WIDTH = Amount("B", "B", m, _("span of the deck beams"), 3, 8)
LEVEL = Amount("H", "H", m, _("level of the top of the deck"), 4, 14)
JOINT = Option(
    "joint",
    _("joint of the beams"),
    {"stacked": _("stacked"), "flush": _("flush")},
    wording=lambda words: words,
)
LOAD = Amount("p", "p", kPa, _("characteristic live load"), 5, 45)
COUNT = Amount("n", "n", ONE, _("number of deck beams in a bay"), 2, 60, whole=True)

# Load factors.
GAMMA_LIVE, GAMMA_STEEL = 1.2, 1.05
LEAST_STEP, GREATEST_STEP = 0.6 * m, 1.6 * m


@dataclass(frozen=True, slots=True)
class Bay:
    L: Quantity
    B: Quantity
    H: Quantity
    joint: Named[Text]
    p: Quantity

    @property
    def stacked(self) -> bool:
        return self.joint.key == "stacked"


@dataclass(frozen=True, slots=True)
class Layout:
    n: Quantity
    a: Quantity


def data(sheet: Sheet) -> Bay:
    L, B, H = sheet.input(LENGTH), sheet.input(WIDTH), sheet.input(LEVEL)
    if B > L:
        text = _("The girders take the longer span, so this one may be at most {L}.", L=L)
        sheet.refuse(text, sheet.less(WIDTH))
    return Bay(L, B, H, sheet.input(JOINT), sheet.part("load").input(LOAD))


def counts(bay: Bay, step: float) -> list[float]:
    """From the count that gives about `step` metres, up to the one with the least step."""
    first = flooring(bay.L.number / step + 0.5)
    return [float(n) for n in range(first, max(flooring((bay.L / LEAST_STEP).value), first) + 1)]


def layout(sheet: Sheet, bay: Bay, count: float) -> Layout:
    sheet.say(
        _(
            "The floor is a beam grid of the normal type. A flat steel deck lies on rolled beams; "
            "these rest on welded girders, which span the longer way, from column to column. "
            "Bracing between the columns keeps the platform rigid in both directions."
        )
    )
    n = sheet.choose(
        COUNT,
        count,
        _("The beams divide the girder's span evenly, at a step that the deck can span"),
    )
    a = sheet.formula("a", bay.L / n, m, _("The step of the deck beams is"))
    if not LEAST_STEP <= a <= GREATEST_STEP:
        sheet.remark(_("The usual step of deck beams is from 0.6 to 1.6 m."))
    sheet.say(_("The beams stand half a step off the column lines, so none sits over a column."))
    sheet.figure(_("Plan of a bay"), partial(floor.plan, bay.L, bay.B, int(n.number)))
    return Layout(n, a)
