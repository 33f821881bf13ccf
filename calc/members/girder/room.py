"""The depth that the assignment leaves for a floor, and the joint of beams that fits it."""

from collections.abc import Callable
from math import inf
from typing import NamedTuple

from calc.members.floor import bay
from calc.members.floor.bay import JOINT
from calc.members.girder.task import DEPTH, EVERY, Seat, Task
from calc.worksheet import Quantity, Sheet, _, figure_of, not_below_zero, round_up
from calc.worksheet.rounding import ceiling, flooring
from calc.worksheet.units import m, mm

# A beam that is framed into the girder ends at least this far above its underside, in mm.
_UNDER_BEAM = 50


class Room(NamedTuple):
    """The depth in mm to start from, and the steps that seat the beams on a girder of some depth."""

    depth: int
    deepest: float  # that fits
    seat: Callable[[Quantity], Seat]


def room_for(sheet: Sheet, task: Task, aim: int, h_min: Quantity) -> Room:
    """`aim` is the depth in mm that would be taken if there were no limit."""
    plan, floor, levels = task.bay, task.floor, sheet.part("bay")
    stiff_enough = 100 * ceiling(h_min.to(mm) / 100)
    if plan.joint:
        given = Seat(plan.joint.key, plan.H)
        return Room(max(aim, stiff_enough), inf, lambda _h: given)
    assert plan.h_clear is not None
    available = levels.formula(
        "h_av",
        plan.H - plan.h_clear,
        mm,
        _("Between the deck's level and the headroom, the floor may have the depth"),
    )
    h_max = sheet.formula(
        "h_max",
        not_below_zero(available - floor.deck.t, mm),
        mm,
        _("With no beams on top of it, the girder may be as deep as"),
    )
    stacked = levels.pinned(JOINT) == "stacked"
    fits = 100 * flooring((h_max.number - floor.beams_depth * stacked) / 100)
    takes_beams = 0 if stacked else 100 * ceiling((floor.beams_depth + _UNDER_BEAM) / 100)
    depth = max(min(aim, fits), stiff_enough, takes_beams)
    return Room(depth, fits, lambda h: _seat(sheet, task, h, h_min, available))


def _seat(sheet: Sheet, task: Task, h: Quantity, h_min: Quantity, available: Quantity) -> Seat:
    plan, floor, levels = task.bay, task.floor, sheet.part("bay")
    assert plan.h_clear is not None
    joint = _joint(levels, task, h, available)
    h_0 = floor.depth(sheet, joint, h)
    # An unpinned depth is the least that works already, so no search is to run on for this check.
    cures = [levels.more(bay.LEVEL)] + [sheet.less(DEPTH)] * (sheet.pinned(DEPTH) is not None)
    used = sheet.check(
        "depth",
        h_0 / available,
        _("depth of the floor"),
        _("We check that the floor fits between the two levels"),
        cures=tuple(cures),
    )
    H_req = levels.formula(
        "H_req",
        round_up(plan.h_clear + h_0, 0.05 * m),
        m,
        _("The lowest level of the deck that keeps the headroom, up to 0.05 m, is"),
    )
    if used <= 1:
        return Seat(joint, plan.H, h_0)
    sheet.notice(
        _(
            "The assignment leaves {available} for the floor, but it needs {needed}: {lack} is lacking. "
            "The project keeps the headroom and is finished with the deck at {level}. Agree this "
            "level with your instructor.",
            available=available,
            needed=h_0,
            lack=figure_of(h_0 - available, mm),
            level=H_req,
        )
    )
    if h_min + floor.deck.t > available:
        sheet.say(_("No girder that fits is stiff enough, as $h_min$ exceeds $h_max$."))
    elif sheet.pinned(DEPTH) is None and joint != "stacked":
        sheet.say(
            _(
                "This is the shallowest girder within the limits on its plates. A shallower one with "
                "flanges wider than $h$/3 may fit, if the instructor accepts it."
            )
        )
    return Seat(joint, H_req, h_0)


def _joint(levels: Sheet, task: Task, h: Quantity, available: Quantity) -> str:
    floor, girder = task.floor, levels.part("girder")
    two_tiers = len(floor.tiers) > 1
    if h + floor.deck.t + floor.beams_depth * mm <= available:
        usual, rule = (
            "stacked",
            _("There is room to lay the beams on the girder, which is simplest"),
        )
    else:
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
    if (levels.part("stiffener").pinned(EVERY) or 1) > 1:
        text = _("Unless the beams are stacked, each needs a stiffener to be bolted to.")
        levels.refuse(text, levels.part("stiffener").less(EVERY))
    return joint
