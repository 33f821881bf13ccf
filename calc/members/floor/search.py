"""Which numbers of beams and which sections are tried, and in what order."""

from collections.abc import Iterator

from calc.members.floor.bay import Spacing
from calc.norms.girders import PLASTIC_RESERVE
from calc.sections.beams import BEAMS_BY_PREFERENCE
from calc.sections.picking import from_size
from calc.worksheet import Quantity
from calc.worksheet.rounding import ceiling, flooring
from calc.worksheet.units import cm3


def counts(spacing: Spacing, length: Quantity, even: bool = False) -> list[float]:
    """Every number of beams whose step is a usual one, from the fewest."""
    fewest = ceiling(length.number / spacing.steps[1])
    most = flooring(length.number / spacing.steps[0])
    return [float(n) for n in range(fewest, most + 1) if not (even and n % 2)]


def counts_from(spacing: Spacing, length: Quantity, step: float) -> list[float]:
    """From the number that gives about `step` metres, up to the one with the least step."""
    first = flooring(length.number / step + 0.5)
    return [n for n in counts(spacing, length) if n >= first] or [float(first)]


def profiles(M: Quantity, R_y: Quantity) -> Iterator[str]:
    """Those that could carry the moment with the greatest plastic reserve."""
    W_least = (M / (max(PLASTIC_RESERVE.values) * R_y)).to(cm3)
    for profile in from_size(BEAMS_BY_PREFERENCE, lambda profile: profile.W_x, W_least):
        yield profile.name
