"""A simply supported beam under a uniform load."""

from calc.worksheet import Expr


def midspan_moment(q: Expr, l: Expr) -> Expr:
    return q * l**2 / 8


def support_shear(q: Expr, l: Expr) -> Expr:
    return q * l / 2


def deflection(q: Expr, l: Expr, E: Expr, I: Expr) -> Expr:
    return 5 * q * l**4 / (384 * E * I)
