"""Dimensions, and what a unit is: a power of ten of the base units kN, cm, kg and degree."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Self

# A dimension is one integer with the power of each base unit in its own group of bits,
# so multiplying two quantities adds their dimensions.
_GROUP = 1 << 10
FORCE, LENGTH, MASS, ANGLE = (_GROUP**place for place in range(4))
_STRESS = FORCE - 2 * LENGTH

# name: (dimension, power of ten of the base unit)
_ATOMS = {
    "kN": (FORCE, 0),
    "N": (FORCE, -3),
    "MN": (FORCE, 3),
    "mm": (LENGTH, -1),
    "cm": (LENGTH, 0),
    "m": (LENGTH, 2),
    "GPa": (_STRESS, 2),
    "MPa": (_STRESS, -1),
    "kPa": (_STRESS, -4),
    "Pa": (_STRESS, -7),
    "kg": (MASS, 0),
    "t": (MASS, 3),
    "deg": (ANGLE, 0),
    "%": (0, -2),
}


class UnitError(TypeError):
    """A formula mixes dimensions: a fault of the formula, never of the user's input."""


@dataclass(frozen=True, slots=True, eq=False)
class Unit:
    """There is one object for each, made by `of`."""

    atoms: tuple[tuple[str, int], ...]
    dimension: int
    exponent: int

    @classmethod
    @cache
    def of(cls, *atoms: tuple[str, int]) -> Self:
        return cls(
            atoms,
            sum(_ATOMS[name][0] * power for name, power in atoms),
            sum(_ATOMS[name][1] * power for name, power in atoms),
        )

    @property
    def id(self) -> str:
        """The public spelling: `kN*m`, `kN/cm2`, or nothing for a pure number."""
        above = [name + str(power) * (power > 1) for name, power in self.atoms if power > 0]
        below = [name + str(-power) * (power < -1) for name, power in self.atoms if power < 0]
        return "/".join(["*".join(above), *below])

    @property
    def has_mass(self) -> bool:
        return any(_ATOMS[name][0] == MASS for name, _power in self.atoms)

    @property
    def lengths(self) -> list[str]:
        """The unit of length in it, unless it is a load, a moment or a stress."""
        names = [name for name, _power in self.atoms]
        return [] if "kN" in names else [name for name in names if _ATOMS[name][0] == LENGTH]

    @cache  # noqa: B019
    def with_length(self, length: Unit) -> Unit:
        """With its lengths changed: kN/m with cm is kN/cm. A stress or a density stays as it is."""
        if self.dimension in (_STRESS, _STRESS - LENGTH) or self.has_mass:
            return self
        ((wanted, _power),) = length.atoms
        return Unit.of(*((wanted if _ATOMS[a][0] == LENGTH else a, p) for a, p in self.atoms))


def halved(dimension: int) -> int:
    """The dimension of a square root."""
    rest = dimension
    while rest:
        power = (rest + _GROUP // 2) % _GROUP - _GROUP // 2
        if power % 2:
            raise UnitError("the square root of this dimension is not a unit")
        rest = (rest - power) // _GROUP
    return dimension // 2


ONE = Unit.of()
