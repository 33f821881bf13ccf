"""Which numbers of high-strength bolts are tried."""

from calc.worksheet import Expr, ceil


def bolt_counts(at_best: Expr) -> list[float]:
    """Four counts, upwards from the one that would do with gamma_b = 1."""
    fewest = max(ceil(at_best).value, 2)
    return [fewest + more for more in range(4)]
