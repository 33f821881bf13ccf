"""Headroom is the clear height that the assignment asks for under the floor.

With the deck's level, it limits the floor's depth, and so the girder's depth and the joint of the
beams. The guide gives both levels but never compares them, so these steps have no number there.
"""

from contextlib import nullcontext
from functools import reduce
from operator import add

from calc.members.floor.bay import JOINT, LEVEL
from calc.members.girder.choices import DEPTH, EVERY
from calc.members.girder.task import Estimate, Room, Seat, Task
from calc.worksheet import Quantity, Sheet, _, figure_of, not_below_zero, round_up
from calc.worksheet.rounding import ceiling, flooring
from calc.worksheet.units import m, mm

# A beam that is framed into the girder ends at least this far above its underside, in mm.
_UNDER_BEAM = 50


def room(sheet: Sheet, task: Task) -> Room:
    """The depths of girder that fit, and that can take the beams in its side."""
    plan, floor, levels = task.bay, task.floor, sheet.under("bay")
    assert plan.h_clear is not None
    text = _("Between the deck's level and the headroom, the floor may have the depth")
    available = levels.formula("h_av", plan.H - plan.h_clear, mm, text)
    text = _("With no beams on top of it, the girder may be as deep as")
    h_max = sheet.formula("h_max", not_below_zero(available - floor.deck.t, mm), mm, text)
    stacked = levels.pinned(JOINT) == "stacked"
    takes_beams = 0 if stacked else 100 * ceiling((floor.beams_depth + _UNDER_BEAM) / 100)
    fits = 100 * flooring((h_max.number - floor.beams_depth * stacked) / 100)
    return Room(takes_beams, fits, available)


def seat(sheet: Sheet, task: Task, estimate: Estimate, h: Quantity) -> Seat:
    """The beams on a girder `h` deep. If the floor does not fit, the deck is raised."""
    plan, floor, available = task.bay, task.floor, estimate.room.available
    assert plan.h_clear is not None and available is not None
    levels = sheet.under("bay")
    joint = _joint(levels, task, h, available)
    h_0 = floor.depth(sheet, joint, h)
    # An unpinned depth is the least that works already, so no search is to run on for this check.
    cures = [levels.more(LEVEL)] + [sheet.less(DEPTH)] * (sheet.pinned(DEPTH) is not None)
    used = sheet.check(
        "depth",
        h_0 <= available,
        _("depth of the floor"),
        _("We check that the floor fits between the two levels"),
        cures=tuple(cures),
        in_guide=False,
    )
    text = _("The lowest level of the deck that keeps the headroom is")
    with sheet.unprinted() if used <= 1 else nullcontext():
        H_req = levels.formula("H_req", round_up(plan.h_clear + h_0, 0.05 * m), m, text)
    if used <= 1:
        return Seat(joint, plan.H, h_0)
    sheet.notice(
        _(
            "The assignment leaves {available} for the floor, but it needs {needed}: {lack} is lacking. "
            "The project keeps the headroom and is finished with the deck at {level}. This level "
            "is to be agreed with the instructor.",
            available=available,
            needed=h_0,
            lack=figure_of(h_0 - available, mm),
            level=H_req,
        )
    )
    if estimate.h_min + floor.deck.t > available:
        sheet.say(_("No girder that fits is stiff enough, as $h_min$ exceeds $h_max$."))
    elif sheet.pinned(DEPTH) is None and joint != "stacked":
        sheet.remark(
            _(
                "This is the shallowest girder within the limits on its plates. A shallower one with "
                "flanges wider than $h$/3 may fit, if the instructor accepts it."
            )
        )
    return Seat(joint, H_req, h_0)


def _joint(levels: Sheet, task: Task, h: Quantity, available: Quantity) -> str:
    """Stacked, if that fits."""
    floor, girder = task.floor, levels.under("girder")
    two_tiers = len(floor.tiers) > 1
    stacked = reduce(add, (tier.beam.h for tier in floor.tiers), h + floor.deck.t)
    text = _("With the beams and the deck laid on the girder, the floor would have the depth")
    if stacked <= available:
        usual = "stacked"
        rule = _("There is room to lay the beams on the girder, which is simplest")
    else:
        levels.compare(stacked <= available, text, unit=mm)
        usual = "lowered" if two_tiers else "flush"
        rule = _("Beams laid on the girder would not fit, so they are framed into its side")
    joint = levels.choose(JOINT, usual, rule).key
    if joint == "lowered" and not two_tiers:
        text = _("A lowered joint needs the auxiliary beams of the complex layout.")
        levels.refuse(text, levels.less(JOINT))
    if joint == "stacked":
        return joint
    framed = floor.beams_depth if joint == "lowered" else floor.carried.beam.h.number
    if framed > h.number:
        text = _(
            "Beams {beams} deep cannot be framed into a girder {h} deep.", beams=framed * mm, h=h
        )
        levels.refuse(text, girder.more(DEPTH), levels.less(JOINT))
    if (levels.under("stiffener").pinned(EVERY) or 1) > 1:
        text = _("Unless the beams are stacked, each needs a stiffener to be bolted to.")
        levels.refuse(text, levels.under("stiffener").less(EVERY))
    return joint
