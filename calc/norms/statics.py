"""A simply supported beam under a uniform load."""

from calc.worksheet import Expr, sqrt


def midspan_moment(q: Expr, l: Expr) -> Expr:
    return q * l**2 / 8


def support_shear(q: Expr, l: Expr) -> Expr:
    return q * l / 2


def deflection(q: Expr, l: Expr, E: Expr, I: Expr) -> Expr:
    return 5 * q * l**4 / (384 * E * I)


def moment_at(q: Expr, l: Expr, x: Expr) -> Expr:
    return q * x * (l - x) / 2


def place_of_moment(M_x: Expr, M: Expr, l: Expr) -> Expr:
    """How far from the support the moment is `M_x`, where that at midspan is `M`."""
    return l / 2 * (1 - sqrt(1 - M_x / M))


def shear_at(q: Expr, l: Expr, x: Expr) -> Expr:
    return q * (l / 2 - x)


def deflection_by_moment(M: Expr, l: Expr, stiffness: Expr) -> Expr:
    return 5 * M * l**2 / (48 * stiffness)
