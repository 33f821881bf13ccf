"""Transverse stiffeners: their plates, and their places along the girder."""

from collections.abc import Callable
from dataclasses import dataclass

from calc.members.girder import panel
from calc.members.girder.local_stress import Pressure
from calc.members.girder.task import (
    EVERY,
    PARTS,
    STIFFENER,
    STIFFENER_WIDTH,
    Narrowing,
    Section,
    Task,
)
from calc.norms import buckling, girders
from calc.sections.picking import from_size
from calc.worksheet import Expr, Quantity, Sheet, _, ceil, floor, round_up
from calc.worksheet.units import ONE, m, mm

# Closer stiffeners than this many to a step help little: a wider flange is then the cure.
_EXTRA_PARTS = 2
# Stacked deck beams closer than this do not each get a stiffener.
_CLOSE_BEAMS = 1.5 * m
# A flange's butt weld keeps this far from a stiffener, in mm.
_CLEAR_OF_JOINT = 100


@dataclass(frozen=True, slots=True)
class Stiffeners:
    b: Quantity
    t: Quantity
    places: list[float]  # of each pair, in mm from a support
    pressure: Pressure | None  # of a beam that stands between them


def design(
    sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, joint: Callable[[Quantity], object]
) -> Stiffeners:
    """`joint` works the beam's joint on a stiffener of the given thickness."""
    steel, step = task.steel, task.floor.carried.layout.a
    sheet.say(
        _("The flange was sized so as not to buckle. The web is held by pairs of stiffeners.")
    )
    b, t = _plates(sheet, task, s, joint)
    lambda_w = sheet.part("web").formula(
        "lambda_bar",
        buckling.reduced(s.h_w / s.t_w, steel.R_y, steel.E),
        ONE,
        _("The reduced slenderness of the web is"),
        symbol="lambda_bar_w",
    )
    a_max = (2.5 if lambda_w <= girders.STOCKY_WEB else 2) * s.h_w

    def with_parts(every: Quantity | None, count: float) -> Stiffeners:
        parts = sheet.choose(
            PARTS, count, _("More stiffeners split a step of the beams only if the web needs them")
        )
        a = sheet.formula(
            "a",
            (step * every if every else step) / parts,
            mm,
            _("The spacing of the stiffeners is"),
            symbol="a_s",
        )
        skipped = int(every.number) if every and parts.number % every.number else 0
        closer = (sheet.more(PARTS), *[sheet.less(EVERY)] * bool(skipped))
        sheet.check(
            "spacing",
            a / a_max,
            _("spacing of the stiffeners"),
            _("It may be 2.5$h_w$ up to $lambda_bar_w$ = 3.2, and 2$h_w$ above that"),
            cures=closer,
        )
        places = _set_out(sheet, task, narrowed, int(every.number) if every else 1, parts)
        if not skipped:
            sheet.say(_("A pair stands under every beam, so the web has no local stress."))
        web = panel.Web(task, s, narrowed, lambda_w, a, places, closer)
        return Stiffeners(b, t, places, panel.check(sheet.part("web"), web, skipped))

    def with_every(every: Quantity | None) -> Stiffeners:
        fewest = ceil((step * every if every else step) / a_max).value
        extra = 0 if every and every > 1 else _EXTRA_PARTS
        counts = [fewest + more for more in range(extra + 1)]
        return sheet.search(PARTS, counts, lambda count: with_parts(every, count))

    if not task.method.panels.from_midspan:
        return with_every(None)
    return sheet.search(
        EVERY, _intervals(task, s, a_max), lambda count: with_every(_every(sheet, task, count))
    )


def _intervals(task: Task, s: Section, a_max: Expr) -> list[float]:
    """The numbers of beam steps between stiffeners to try, from the greatest."""
    beams = task.floor.carried.layout
    if s.seat.joint != "stacked" or len(task.floor.tiers) > 1 or beams.a >= _CLOSE_BEAMS:
        return [1.0]
    most = min(floor(a_max / beams.a).value, beams.n.number // 2, EVERY.high)
    return [float(count) for count in range(max(int(most), 1), 0, -1)]


def _every(sheet: Sheet, task: Task, count: float) -> Quantity:
    rule = _(
        "Under stacked deck beams closer than 1.5 m, stiffeners skip as many beams as the checks allow"
    )
    every = sheet.choose(EVERY, count, rule)
    if 2 * every > task.floor.carried.layout.n:
        text = _("Half of the girder has fewer beams than that.")
        sheet.refuse(text, sheet.less(EVERY))
    return every


def flange_joint(narrowed: Narrowing, places: list[float]) -> float:
    """Where it is made, in mm from the support."""
    x_1 = narrowed.x_1.to(mm)
    near = [x for x in places if abs(x - x_1) < _CLEAR_OF_JOINT < x]
    return round(min(near) - _CLEAR_OF_JOINT) if near else x_1


def _set_out(
    sheet: Sheet, task: Task, narrowed: Narrowing, every: int, parts: Quantity
) -> list[float]:
    L, beams, split = task.L.to(mm), int(task.floor.carried.layout.n.number), int(parts.number)
    step = L / beams
    a, inner = step * every / split, (L - step * (1 - beams % 2)) / 2
    half = [x for i in range(beams * split) if (x := inner - i * a) > 1]
    middle = split
    if task.method.panels.from_midspan and beams % 2 == 0:
        middle = -(-split // every) | 1
        sheet.say(
            _("They are set out from the beam next to midspan towards the support, and mirrored.")
        )
        if middle > 1:
            text = _(
                "The middle step is split into {count} panels, to keep the splice clear.",
                count=middle,
            )
            sheet.say(text)
    between = [] if beams % 2 else [inner + step * i / middle for i in range(1, middle)]
    if (moved := flange_joint(narrowed, half)) != narrowed.x_1.to(mm):
        text = _(
            "The flange's joint falls at a stiffener, so it is made {x} from the support.",
            x=moved * mm,
        )
        sheet.say(text)
    return sorted({round(x, 6) for x in (*half, *between, *(L - x for x in half))})


def _plates(
    sheet: Sheet, task: Task, s: Section, joint: Callable[[Quantity], object]
) -> tuple[Quantity, Quantity]:
    clause = task.steel.code.stiffeners
    b_req = sheet.formula(
        "b_req",
        s.h_w / 30 + 40 * mm,
        mm,
        _("A stiffener must stand out by"),
        clause,
        symbol="b_h,req",
    )
    b = sheet.choose(STIFFENER_WIDTH, round_up(b_req, 10 * mm), _("We round up to 10 mm"))
    sheet.check(
        "width",
        b_req / b,
        STIFFENER_WIDTH.label,
        _("We check the width"),
        cures=(sheet.more(STIFFENER_WIDTH),),
    )
    t_req = sheet.formula(
        "t_req",
        buckling.reduced(2 * b, task.steel.R_y, task.steel.E),
        mm,
        _("So as not to buckle itself, it needs the thickness"),
        clause,
        symbol="t_s,req",
    )

    def with_thickness(thickness: float) -> Quantity:
        t = sheet.choose(
            STIFFENER,
            thickness,
            _("We need the thinnest standard plate that passes"),
            task.steel.code.plates,
        )
        sheet.check(
            "thickness",
            t_req / t,
            STIFFENER.label,
            _("We check the thickness"),
            cures=(sheet.more(STIFFENER),),
        )
        sheet.look_ahead(lambda: joint(t))
        return t

    return b, sheet.search(
        STIFFENER, from_size(task.steel.code.thicknesses, float, t_req.number), with_thickness
    )
