"""Which numbers of bolts, and of their rows, are tried."""

from calc.worksheet import Expr, ceil


def bolt_counts(at_best: Expr) -> list[float]:
    """Four counts, upwards from the one that would do with gamma_b = 1."""
    fewest = max(ceil(at_best).value, 2)
    return [fewest + more for more in range(4)]


def row_counts(bolts: int, width: float, hole: float) -> list[int]:
    """The numbers of equal rows that a strip has room for, from the squarest field down to one."""
    room = max(int((width - 3 * hole) // (2.5 * hole)) + 1, 1)
    return [n for n in range(room, 0, -1) if bolts % n == 0 and n * n <= 2 * bolts]
