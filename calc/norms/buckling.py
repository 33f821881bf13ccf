"""Overall and local buckling, DBN V.2.6-198:2014."""

from calc.worksheet import Curve, Expr, Number, least, read_table, sqrt, within

_PHI = read_table(__package__, "dbn_phi")
PHI = {curve: Curve.of(_PHI, "lambda_bar", curve) for curve in "abc"}
# Below this reduced slenderness a member does not buckle, and φ is 1.
STOCKY = 0.4
# Above this one, φ of curve b is limited by `elastic_phi`.
ELASTIC_FROM = 4.4


def reduced(slenderness: Expr, R_y: Expr, E: Expr) -> Expr:
    return slenderness * sqrt(R_y / E)


def elastic_phi(lambda_bar: Expr) -> Expr:
    return 7.6 / lambda_bar**2


def column_slenderness_limit(alpha: Expr) -> Expr:
    return 180 - 60 * alpha


def column_flange_limit(lambda_bar: Expr) -> Expr:
    return 0.36 + 0.1 * within(lambda_bar, 0.8, 4)


def column_web_limit(lambda_bar: Expr, cap: float) -> Expr:
    if lambda_bar <= 2:
        return 1.3 + 0.15 * lambda_bar**2
    limit = 1.2 + 0.35 * lambda_bar
    return least(limit, cap) if limit > cap else limit


def fictitious_shear(N: Expr, phi: Expr, R_y: Expr, E: Expr) -> Expr:
    """The shear force that the battens or lacing of a column are designed for."""
    return 7.15 * Number(10) ** -6 * (2330 - E / R_y) * (N / phi)
