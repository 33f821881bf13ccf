"""3.5, items 1 and 2: the three legs that a truss is welded with, and what each carries."""

from dataclasses import dataclass
from itertools import pairwise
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
    k_min: Quantity
    legs: tuple[Leg, ...]
    larger: Cure  # of raising the third leg
    smaller: Cure  # of lowering the first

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
    """Items 1 and 2. `third` is the least size of the third leg."""
    strength = _strength(sheet, task, chords)
    label = _("least leg for the thickest of the gussets and the chords")
    k_min = sheet.lookup(
        "kf_min", task.least_leg(*chords), label, DBN.table("16.1"), symbol="k_f,min"
    )
    first = k_min.number
    sizes = (first, first + 2, first + max(4, 2 * ceiling((third - first) / 2)))
    sheet.say(_("We weld the truss with three legs."))
    legs = []
    for place, (field, size) in enumerate(zip(LEGS, sizes, strict=True), 1):
        k_f = sheet.choose(field, size)
        text, cures = _("We check the leg against its limit"), (sheet.more(field),)
        sheet.check(f"leg{place}", k_f >= k_min, field.label, text, cures=cures, in_guide=False)
        text, clause = _("One centimetre of such a weld carries"), DBN.clause("16.1.16")
        q = sheet.formula(f"q{place}", k_f * strength, kN_cm, text, clause, symbol=f"q_{place}")
        legs.append(Leg(k_f, q))
    if any(b - a < 2 for a, b in pairwise(sorted(leg.k_f.number for leg in legs))):
        sheet.remark(_("The guide asks for legs that differ by at least 2 mm."))
    return Welding(task, strength, k_min, tuple(legs), sheet.more(LEGS[-1]), sheet.less(LEGS[0]))


def _strength(sheet: Sheet, task: Task, chords: list[Angle]) -> Quantity:
    """Item 2: the resistance of a weld's weaker section, with its penetration factor."""
    data, t = task.data, max(angle.t for angle in chords)
    metal = welds.metal_resistance(data.steel.item)
    kind = welds.electrode(metal, ductile=True)  # the gussets are in group 1
    sheet.say(
        _("We weld with electrodes of type {kind} or higher, or with wire as strong.", kind=kind)
    )
    R_wf = dbn_lookups.weld_metal(sheet, metal)
    bands = (
        (steel.band_of(data.steel.item.shapes, t), t),
        (steel.band_of(data.gusset_steel.item.plates, task.t_g.number), task.t_g.number),
    )
    R_un = dbn_lookups.tensile_strength(sheet, *min(bands, key=lambda each: each[0].R_un.number))
    in_metal, at_boundary = data.beta_f * R_wf, data.beta_z * welds.fusion_resistance(R_un)
    text = _("We compare the weld metal with the fusion boundary, for the weaker of the two steels")
    if sheet.compare(in_metal <= at_boundary, text, unit=kN_cm2):
        text = _("The weld metal governs")
    else:
        text = _("The fusion boundary governs")
    return sheet.formula("R_w", least(in_metal, at_boundary), kN_cm2, text)
