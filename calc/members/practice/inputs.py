"""The inputs that several of the short problems have."""

from typing import NamedTuple

from calc.sections.angles import ANGLES
from calc.worksheet import Amount, Option, Quantity, _
from calc.worksheet.units import ONE, kN, m, mm

ANGLE = Option(
    "angle",
    _("angle"),
    ANGLES,
    lambda angle: angle.designation,
    lambda angle: angle.spellings,
    paired=True,
)
LENGTH = Amount("L", "L", m, _("length of the member"), 0.1, 20)
FORCE = Amount("N", "N", kN, _("ultimate axial force"), 1, 10_000)
MU = Amount("mu", "mu", ONE, _("effective length factor"), 0.5, 3)
STRIP_WIDTH = Amount("b", "b_c", mm, _("width of the strip"), 20, 1000)
STRIP_THICKNESS = Amount("t", "t_c", mm, _("thickness of the strip"), 3, 60)
FACTORS = (
    Amount("gamma_c", "gamma_c", ONE, _("service factor"), 0.5, 1.5),
    Amount("gamma_n", "gamma_n", ONE, _("responsibility factor"), 0.5, 1.5),
)


class Factors(NamedTuple):
    """Held as `gamma`, so that they read `gamma.c` and `gamma.n`."""

    c: Quantity
    n: Quantity
