"""The three legs that a truss is welded with, and the welds of a pair of angles on a gusset."""

from dataclasses import dataclass
from typing import NamedTuple

from calc.members.practice import common
from calc.members.truss.figures.gussets import Weld
from calc.members.truss.sections import least_leg
from calc.members.truss.task import NODES, Pair, Task
from calc.norms import steel, welds
from calc.norms.documents import DBN
from calc.sections.angles import Angle
from calc.worksheet import Amount, Expr, Quantity, Sheet, Text, _, greatest, least, round_up
from calc.worksheet.rounding import ceiling
from calc.worksheet.steps import Cure
from calc.worksheet.units import cm, kN_cm, kN_cm2, mm

LEGS = tuple(
    Amount(f"kf{i}", f"k_f{i}", mm, label, 3, 30)
    for i, label in enumerate((_("smallest leg"), _("middle leg"), _("largest leg")), 1)
)
HEAD = (
    _("$k_f$ at the heel, mm"),
    _("$l$ at the heel, mm"),
    _("$k_f$ at the toe, mm"),
    _("$l$ at the toe, mm"),
)


class Leg(NamedTuple):
    k_f: Quantity
    q: Quantity  # what a centimetre of it carries


@dataclass(frozen=True, slots=True)
class Welding:
    task: Task
    strength: Quantity
    legs: tuple[Leg, ...]
    larger: Cure  # of raising the third leg

    def within(self, limit: Expr, thicker: Cure | None = None) -> tuple[Leg, tuple[Cure, ...]]:
        """The largest leg within the limit, or else the smallest; and the cures if it is too small."""
        rising = sorted(self.legs, key=lambda leg: leg.k_f.number)
        leg = next((leg for leg in reversed(rising) if leg.k_f <= limit), rising[0])
        has_room = leg is rising[-1] and leg.k_f + 2 * mm <= limit
        return leg, (*[self.larger] * has_room, *filter(None, [thicker]))

    def at_heel(self, pair: Pair) -> tuple[Leg, tuple[Cure, ...]]:
        return self._along(pair, welds.greatest_leg(pair.angle.item.t * mm))

    def at_toe(self, pair: Pair) -> tuple[Leg, tuple[Cure, ...]]:
        return self._along(pair, welds.greatest_leg_at_rounded_edge(pair.angle.item.t * mm))

    def _along(self, pair: Pair, by_angle: Expr) -> tuple[Leg, tuple[Cure, ...]]:
        by_gusset = welds.greatest_leg(self.task.t_g)
        return self.within(
            least(by_angle, by_gusset), pair.heavier if by_angle < by_gusset else None
        )


class Seams(NamedTuple):
    heel: Weld
    toe: Weld
    cells: tuple[Quantity, ...]


def _strength(sheet: Sheet, task: Task, chords: list[Angle]) -> Quantity:
    data = task.data
    label = _("design resistance of the weld metal")
    metal = welds.metal_resistance(data.steel.item)
    R_wf = sheet.lookup("Rwf", metal, label, DBN.table("Д.2"), unit=kN_cm2, symbol="R_wf")
    bands = (
        steel.band_of(data.steel.item.shapes, max(angle.t for angle in chords)),
        steel.band_of(data.gusset_steel.item.plates, task.t_g.number),
    )
    R_un = common.tensile_strength(sheet, min(bands, key=lambda band: band.R_un.number))
    return sheet.formula(
        "R_w",
        least(data.beta_f * R_wf, data.beta_z * welds.fusion_resistance(R_un)),
        kN_cm2,
        _("With the weaker of the two steels, the weaker section of a weld carries"),
    )


def third_legs(task: Task) -> list[float]:
    """The least sizes of the third leg to try, 2 mm apart, as far as the gusset allows."""
    usual = int(least_leg(task).number) + 4
    largest = max(int(welds.greatest_leg(task.t_g).to(mm) + 1e-6), usual)
    return [float(k) for k in range(usual, largest + 1, 2)]


def design(sheet: Sheet, task: Task, chords: list[Angle], third: float) -> Welding:
    strength = _strength(sheet, task, chords)
    label = _("least leg for the thickest of the gussets and the chords")
    k_min = sheet.lookup(
        "kf_min", least_leg(task, *chords), label, DBN.table("16.1"), symbol="k_f,min"
    )
    first = k_min.number
    rules = (
        (first, _("The truss is welded with three legs. The first is the least")),
        (first + 2, _("The second is 2 mm larger")),
        (
            first + max(4, 2 * ceiling((third - first) / 2)),
            _("The third is 2 mm larger again, or more if a weld would be too long"),
        ),
    )
    legs = []
    for place, (field, (size, rule)) in enumerate(zip(LEGS, rules, strict=True), 1):
        k_f = sheet.choose(field, size, rule)
        if k_f < k_min:
            sheet.remark(_("The code asks for a leg of at least {limit}.", limit=k_min))
        text = _("One centimetre of such a weld carries")
        legs.append(
            Leg(k_f, sheet.formula(f"q{place}", k_f * strength, kN_cm, text, symbol=f"q_{place}"))
        )
    return Welding(task, strength, tuple(legs), sheet.more(LEGS[-1]))


def length(
    sheet: Sheet,
    welding: Welding,
    name: str,
    leg: Leg,
    required: Expr,
    texts: tuple[Text, Text],
    cures: tuple[Cure, ...],
) -> Quantity:
    """One weld, from its design length to that on the drawing. `texts` are its lead and its label."""
    shortest = welds.least_length(leg.k_f)
    needed = greatest(required, 4 * leg.k_f, 50 * mm) if required < shortest else required
    l_w = sheet.formula(f"lw_{name}", needed, cm, texts[0], NODES, symbol="l_w")
    sheet.check(
        f"weld_{name}",
        l_w / welds.greatest_length(welding.task.data.beta_f, leg.k_f),
        texts[1],
        _("A longer side weld than this would not work over its whole length"),
        cures=cures,
    )
    text = _("With 10 mm for its ends, and rounded up, it is made")
    return sheet.formula(f"l_{name}", round_up(l_w + welds.END_LOSS, 10 * mm), mm, text, symbol="l")


def heel_and_toe(
    sheet: Sheet, welding: Welding, name: str, what: Text, pair: Pair, P: Quantity
) -> Seams:
    sides = (
        (
            "heel",
            welding.at_heel(pair),
            0.7,
            _("The heel gets the largest leg within 1.2 of the thinner part"),
            _("The two heel welds take 0.7 of the force, so each needs the design length"),
            _("{what}: length of the heel weld", what=what),
        ),
        (
            "toe",
            welding.at_toe(pair),
            0.3,
            _("The rounded toe gets the largest leg within 0.9 of the angle's thickness"),
            _("The two toe welds take the rest, so each needs the design length"),
            _("{what}: length of the toe weld", what=what),
        ),
    )
    cells: list[Quantity] = []
    for side, (leg, cures), share, rule, lead, label in sides:
        k_f = sheet.formula(f"kf_{side}_{name}", leg.k_f, mm, rule, symbol="k_f")
        required = share * P / (2 * leg.q)
        cells += [
            k_f.bare,
            length(sheet, welding, f"{side}_{name}", leg, required, (lead, label), cures).bare,
        ]
    k_heel, l_heel, k_toe, l_toe = (cell.number for cell in cells)
    return Seams(Weld(k_heel, l_heel), Weld(k_toe, l_toe), tuple(cells))
