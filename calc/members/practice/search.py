"""Which numbers of bolts, and of their rows, are tried, and which strip is taken."""

from calc.sections.angles import Angle
from calc.worksheet import Expr, ceil


def bolt_counts(at_best: Expr) -> list[float]:
    """Four counts, upwards from the one that would do with gamma_b = 1."""
    fewest = max(ceil(at_best).value, 2)
    return [fewest + more for more in range(4)]


def strip_width(angle: Angle, gauge: float) -> float:
    """The widest multiple of 5 mm that lies flat on the leg, centred on the bolts."""
    return 2 * min(angle.B - gauge, gauge - angle.t - angle.r) // 5 * 5


def row_counts(bolts: int, width: float, hole: float) -> list[int]:
    """The numbers of equal rows that a strip has room for, from the squarest field down to one."""
    room = max(int((width - 3 * hole) // (2.5 * hole)) + 1, 1)
    return [n for n in range(room, 0, -1) if bolts % n == 0 and n * n <= 2 * bolts]
