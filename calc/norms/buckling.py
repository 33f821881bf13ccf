"""Overall and local buckling, DBN V.2.6-198:2014."""

from calc.worksheet import Curve, Expr, Number, greatest, least, read_table, sqrt, within

_PHI = read_table(__package__, "dbn_phi")
PHI = {curve: Curve.of(_PHI, "lambda_bar", curve) for curve in "abc"}
_SNIP_PHI = read_table(__package__, "snip_phi")
# SNiP II-23-81*, table 72: φ against the slenderness, for each Ry in MPa.
PHI_BY_STEEL = {R_y: Curve.of(_SNIP_PHI, "lambda", str(R_y)) for R_y in (200, 240, 280, 320)}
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


def first_edition_web_limit(lambda_bar: Expr) -> Expr:
    """SNiP II-23-81 before its amendments, above a reduced slenderness of 0.8."""
    limit = 0.36 + 0.8 * greatest(lambda_bar, 0.8)
    return least(limit, 2.9) if limit > 2.9 else limit


def fictitious_shear(N: Expr, phi: Expr, R_y: Expr, E: Expr) -> Expr:
    """The shear force that the battens or lacing of a column are designed for."""
    return 7.15 * Number(10) ** -6 * (2330 - E / R_y) * (N / phi)
