"""3.5, items 1 and 2: the three legs that a truss is welded with, and what each carries."""

from dataclasses import dataclass
from typing import NamedTuple

from calc.members.common import dbn_lookups
from calc.members.truss.choices import LEGS
from calc.members.truss.task import Pair, Task
from calc.norms import steel, welds
from calc.norms.documents import DBN
from calc.sections.angles import Angle
from calc.worksheet import Cure, Expr, Quantity, Sheet, _, least
from calc.worksheet.rounding import ceiling
from calc.worksheet.units import kN_cm, kN_cm2, mm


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
        return leg, (*[self.larger] * bool(has_room), *filter(None, [thicker]))

    def at_heel(self, pair: Pair) -> tuple[Leg, tuple[Cure, ...]]:
        return self._along(pair, welds.greatest_leg(pair.angle.item.t * mm))

    def at_toe(self, pair: Pair) -> tuple[Leg, tuple[Cure, ...]]:
        return self._along(pair, welds.greatest_leg_at_rounded_edge(pair.angle.item.t * mm))

    def _along(self, pair: Pair, by_angle: Expr) -> tuple[Leg, tuple[Cure, ...]]:
        by_gusset = welds.greatest_leg(self.task.t_g)
        return self.within(
            least(by_angle, by_gusset), pair.heavier if by_angle < by_gusset else None
        )


def design(sheet: Sheet, task: Task, chords: list[Angle], third: float) -> Welding:
    """`third` is the least size of the third leg."""
    strength = _strength(sheet, task, chords)
    label = _("least leg for the thickest of the gussets and the chords")
    k_min = sheet.lookup(
        "kf_min", task.least_leg(*chords), label, DBN.table("16.1"), symbol="k_f,min"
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
        q = sheet.formula(f"q{place}", k_f * strength, kN_cm, text, symbol=f"q_{place}")
        legs.append(Leg(k_f, q))
    return Welding(task, strength, tuple(legs), sheet.more(LEGS[-1]))


def _strength(sheet: Sheet, task: Task, chords: list[Angle]) -> Quantity:
    data = task.data
    R_wf = dbn_lookups.weld_metal(sheet, welds.metal_resistance(data.steel.item))
    bands = (
        steel.band_of(data.steel.item.shapes, max(angle.t for angle in chords)),
        steel.band_of(data.gusset_steel.item.plates, task.t_g.number),
    )
    R_un = dbn_lookups.tensile_strength(sheet, min(bands, key=lambda band: band.R_un.number))
    return sheet.formula(
        "R_w",
        least(data.beta_f * R_wf, data.beta_z * welds.fusion_resistance(R_un)),
        kN_cm2,
        _("With the weaker of the two steels, the weaker section of a weld carries"),
    )
