"""Which sizes of a shaft are tried, and in what order."""

from collections.abc import Iterator
from itertools import islice
from math import sqrt

from calc.members.column.choices import (
    ANGLE,
    BATTEN,
    BATTEN_DEPTH,
    BATTEN_LEG,
    DEPTH,
    FLANGE,
    WEB,
    WIDTH,
)
from calc.members.column.task import LEAST_GAP, Branch, Task
from calc.members.common.stability import ByTable
from calc.norms import buckling, steel, welds
from calc.sections.beams import BEAMS_BY_PREFERENCE, CHANNELS
from calc.sections.picking import from_size
from calc.sections.plates import WIDTHS
from calc.worksheet import Number, Quantity, Sheet, greatest, round_up
from calc.worksheet.sheet import Sizes
from calc.worksheet.units import cm2, mm

ANGLES = [a.name for a in ANGLE.items.values() if a.main and a.t >= 5 and a.B <= 160]
SCHEMES = ("triangular", "struts")
_WIDER_BY = 500  # how far past its first trial the width is searched, in mm
_THIN_BATTEN = 10  # mm
_SOLID_SECTIONS = 40  # how many are worth trying


def profiles(task: Task) -> Iterator[str]:
    """Channels and then I-beams, without those that would fail even if they could not buckle."""
    least_area = (task.N / (2 * task.steel.R_y)).to(cm2)
    ranked = [*CHANNELS.values(), *BEAMS_BY_PREFERENCE]
    yield from (profile.name for profile in from_size(ranked, lambda p: p.A, least_area))


def widths(branch: Branch, b_req: Quantity | None) -> Iterator[float]:
    """From the one that is wanted, or that leaves the least gap."""
    roomy = branch.flanges + LEAST_GAP
    wanted = round_up(greatest(b_req, roomy) if b_req else roomy, 10 * mm)
    first = min(round(wanted.to(mm)), int(WIDTH.high) - _WIDER_BY)
    yield from map(float, range(first, first + _WIDER_BY, 10))


def battens(sheet: Sheet, task: Task, branch: Branch, b: Quantity) -> Sizes:
    """The depth and the thickness on trial. A guide may deepen a batten before it passes 10 mm."""
    method = task.method.battened
    least_leg = task.steel.code.least_leg(branch.t_f, task.steel.R_yn, "manual").number

    def thicknesses(d: float) -> list[float]:
        thinnest = max(d / method.thinness, sheet.pinned(BATTEN_LEG) or least_leg / 1.2)
        return from_size(task.steel.code.thicknesses, float, thinnest)

    first = sheet.foresee(BATTEN_DEPTH, round_up(method.depth * b, 10 * mm)).number
    if not method.deepest or sheet.pinned(BATTEN_DEPTH) is not None:
        return first, sheet.candidate(BATTEN, thicknesses(first))
    sizes = [
        (float(d), t)
        for d in range(int(first), max(int(method.deepest * b.number), int(first)) + 1, 10)
        for t in sheet.range_of(BATTEN, thicknesses(d))
    ]
    thin = [(d, t) for d, t in sizes if d / method.thinness <= t <= _THIN_BATTEN]
    return sheet.candidate_sizes((BATTEN_DEPTH, BATTEN), dict.fromkeys(thin + sizes))


def batten_legs(least_leg: Number, t: Quantity, branch: Branch) -> list[float]:
    """Up to the batten's thickness, if the branch's flange allows so much."""
    legs: list[float] = from_size(welds.LEGS, float, least_leg.number)
    largest = min(t.number, welds.greatest_leg(branch.t_f).to(mm))
    return [leg for leg in legs if leg <= largest] or legs[:1]


def slopes(struts: bool) -> tuple[float, ...]:
    return (45.0,) if struts else (50.0, 55.0, 60.0)


def sections(sheet: Sheet, task: Task) -> Iterator[Sizes]:
    """Width, flange and web, from light to heavy, without those that plainly cannot pass."""
    method, plates, h = task.method.solid, task.steel.code.thicknesses, sheet.pinned(DEPTH)
    free = sheet.pinned(FLANGE) is None and sheet.pinned(WEB) is None
    flanges = sheet.range_of(FLANGE, [t for t in plates if 8 <= t <= 40])
    webs = sheet.range_of(WEB, [t for t in plates if 8 <= t <= method.thickest_web])
    bands = task.steel.grade.item.plates
    R_y = {t_f: steel.band_of(bands, method.steel_thickness(t_f)).R_y for t_f in flanges}
    ranked = sorted(
        (2 * b * t_f + ((h or b) - 2 * t_f) * t_w, (b, t_f, t_w))
        for b in sheet.range_of(WIDTH, WIDTHS)
        for t_f in flanges
        for t_w in webs
        if not free or t_w <= t_f < 3 * t_w
    )
    # With its depth pinned, a section may buckle about x first, and so be allowed thinner plates.
    hopeful = (
        sizes
        for A, sizes in ranked
        if not h
        and _may_carry(task, R_y[sizes[1]], A, sizes)
        and _may_keep_shape(task, R_y[sizes[1]], A, sizes)
    )
    yield from (
        list(islice(hopeful, _SOLID_SECTIONS))
        or [sizes for A, sizes in ranked if _may_carry(task, R_y[sizes[1]], A, sizes)]
        or [ranked[-1][1]]
    )


def _lambda_y(task: Task, A: float, b: float, t_f: float) -> float:
    return task.l_ef.to(mm) / sqrt(t_f * b**3 / 6 / A)


def _may_carry(task: Task, R_y: Number, A: float, sizes: Sizes) -> bool:
    (b, t_f, t_w), capacity, N = sizes, 1.001 * A * R_y.number, 1000 * task.N.number
    return (
        capacity >= N
        and (b - t_w) / 2 / t_f <= 0.77 * sqrt(task.steel.E.number / R_y.number)
        and capacity * ByTable().bound(0.999 * _lambda_y(task, A, b, t_f), R_y) >= N
    )


def _may_keep_shape(task: Task, R_y: Number, A: float, sizes: Sizes) -> bool:
    b, t_f, t_w = sizes
    lambda_y, strain = _lambda_y(task, A, b, t_f), sqrt(R_y.number / task.steel.E.number)
    lambda_bar = Number(1.001 * lambda_y * strain)
    return (
        (b - t_w) / 2 / t_f * strain <= buckling.column_flange_limit(lambda_bar).value
        and (b - 2 * t_f) / t_w * strain <= task.method.solid.web_limit(lambda_bar).value
        and lambda_y <= 1.001 * (task.method.slenderness_cap or 150)
    )
