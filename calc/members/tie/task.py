"""What the tie's problems hand on to one another."""

from dataclasses import dataclass

from calc.members.common.figures.paired_angles import Holes
from calc.norms.bolts import Accuracy
from calc.sections.angles import Angle
from calc.worksheet import Amount, Named, Quantity, _
from calc.worksheet.units import kN

FORCE = Amount("N", "N_m", kN, _("design force"), 10, 10_000)  # each problem is given its own


@dataclass(frozen=True, slots=True)
class Tie:
    angle: Named[Angle]
    t: Quantity
    d: Quantity
    rows: Quantity
    S_1: Quantity
    S_2: Quantity
    holes: Holes


@dataclass(frozen=True, slots=True)
class Bolting:
    d_b: Quantity
    A_b: Quantity
    gap: Quantity
    accuracy: Accuracy
    t_gusset: Quantity
