"""Concrete under a base plate, and the bending of the plate's panels."""

from calc.worksheet import Curve, read_table
from calc.worksheet.units import MPa

CONCRETES = {row["class"]: float(row["Rb"]) * MPa for row in read_table(__package__, "concrete")}

FOUR_SIDES = Curve.of(read_table(__package__, "plate_four_sides"), "ratio", "alpha")
THREE_SIDES = Curve.of(read_table(__package__, "plate_three_sides"), "ratio", "alpha")
# Past a ratio of 2 a panel bends as a beam, with these factors.
LONG_FOUR_SIDES, LONG_THREE_SIDES = 0.125, 0.133
