"""What the tie's problems hand on to one another."""

from dataclasses import dataclass, replace

from calc.members.common.figures.paired_angles import Holes
from calc.norms import welds
from calc.norms.bolts import Accuracy
from calc.sections.angles import Angle
from calc.worksheet import Amount, Named, Quantity, _
from calc.worksheet.units import kN, mm

FORCE = Amount("N", "N_m", kN, _("design force"), 10, 10_000)  # each problem is given its own
LEG = Amount("kf", "k_f", mm, _("leg of the welds"), 3, 30, sizes=welds.LEGS)
TOE_LEG = replace(LEG, name="kf_toe", symbol="k_f,toe", label=_("leg of the toe weld"))


@dataclass(frozen=True, slots=True)
class Tie:
    angle: Named[Angle]
    t: Quantity
    d: Quantity
    rows: Quantity
    a_1: Quantity
    a_2: Quantity | None  # between two rows
    S_1: Quantity
    S_2: Quantity
    holes: Holes


@dataclass(frozen=True, slots=True)
class Seam:
    """The weld along an angle's heel or toe."""

    A: Quantity
    k_f: Quantity
    l_req: Quantity
    l: Quantity


@dataclass(frozen=True, slots=True)
class Bolting:
    d_b: Quantity
    A_b: Quantity
    gap: Quantity
    accuracy: Accuracy
    t_gusset: Quantity
    holes: Holes  # the tie's, unless they are drilled to a class A bolt
