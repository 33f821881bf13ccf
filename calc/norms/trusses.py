"""A plane truss: its forces from the equilibrium of its joints, and the code's limits for its members."""

from collections.abc import Mapping, Sequence

import numpy as np

from calc.worksheet import Expr, read_table
from calc.worksheet.units import kN

_GUSSETS = read_table(__package__, "gusset_thickness")
_NOISE = 1e-9

TENSION_SLENDERNESS, IDLE_SLENDERNESS = 400, 200

# Appendix А: the least sum of points of the groups of structures 1 to 3.
_GROUPS = (27, 23, 19)


class Mechanism(ValueError):
    """The bars do not hold the joints, or statics alone cannot find their forces."""


def bar_forces(
    joints: Mapping[str, tuple[float, float]],
    bars: Sequence[tuple[str, str]],
    supports: tuple[str, str],
    loads: Mapping[str, float],
) -> list[float]:
    """Tension is positive and `loads` act downward. The supports are a pin and a level roller."""
    row = {name: 2 * index for index, name in enumerate(joints)}
    matrix = np.zeros((2 * len(joints), len(bars) + 3))
    for column, (start, end) in enumerate(bars):
        along = np.subtract(joints[end], joints[start])
        along = along / (np.hypot(*along) or 1)
        matrix[row[start] : row[start] + 2, column] = along
        matrix[row[end] : row[end] + 2, column] = -along
    pin, roller = (row[name] for name in supports)
    matrix[[pin, pin + 1, roller + 1], [-3, -2, -1]] = 1
    if np.linalg.matrix_rank(matrix) < max(matrix.shape):
        raise Mechanism
    weights = np.zeros(len(matrix))
    for name, load in loads.items():
        weights[row[name] + 1] = load
    return [float(N) if abs(N) > _NOISE else 0.0 for N in np.linalg.solve(matrix, weights)[:-3]]


def gusset_thickness(force: Expr) -> tuple[float, float, float]:
    """The usual thickness, and the two forces between which it is usual."""
    limits = [0.0, *(float(row["force"]) for row in _GUSSETS)]
    place = next(i for i, limit in enumerate(limits[1:]) if force.to(kN) <= limit)
    return float(_GUSSETS[place]["t"]), limits[place], limits[place + 1]


def group_of(points: Expr) -> int:
    """The group of structures that a sum of the points of table А.2 falls in."""
    return 1 + sum(points.value < least for least in _GROUPS)


def web_slenderness_limit(alpha: Expr) -> Expr:
    """For compressed members other than the chords and those at the supports."""
    return 210 - 60 * alpha
