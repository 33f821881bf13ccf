"""Overall and local buckling, DBN V.2.6-198:2014."""

from calc.worksheet import Curve, Expr, Number, Surface, greatest, least, read_table, sqrt, within

_PHI = read_table(__package__, "dbn_phi")
PHI = {curve: Curve.of(_PHI, "lambda_bar", curve) for curve in "abc"}
_SNIP_PHI = read_table(__package__, "snip_phi")
# SNiP II-23-81*, table 72: φ against the slenderness, for each Ry in MPa.
PHI_BY_STEEL = {R_y: Curve.of(_SNIP_PHI, "lambda", str(R_y)) for R_y in (200, 240, 280, 320)}
PHI_E = Surface.of(read_table(__package__, "dbn_phi_e"), "lambda_bar")
# Table 8.1: α and β of each curve, and the reduced slenderness above which `elastic_phi` limits it.
CURVES = {"a": (0.03, 0.06, 3.8), "b": (0.04, 0.09, 4.4), "c": (0.04, 0.14, 5.8)}
# Past this eccentricity a member is a beam.
GREATEST_ECCENTRICITY = 20

# Below this reduced slenderness a member does not buckle, and φ is 1.
STOCKY = 0.4
# Above this one, φ of curve b is limited by `elastic_phi`.
ELASTIC_FROM = 4.4


def reduced(slenderness: Expr, R_y: Expr, E: Expr) -> Expr:
    return slenderness * sqrt(R_y / E)


def elastic_phi(lambda_bar: Expr) -> Expr:
    return 7.6 / lambda_bar**2


def delta(lambda_bar: Expr, curve: str) -> Expr:
    """Formula (8.5)."""
    alpha, beta, _elastic = CURVES[curve]
    return 9.87 * (1 - Number(alpha) + beta * lambda_bar) + lambda_bar**2


def phi(lambda_bar: Expr, delta: Expr) -> Expr:
    """Formula (8.4). In a slender member `elastic_phi` limits it."""
    return within(0.5 * (delta - sqrt(delta**2 - 39.48 * lambda_bar**2)) / lambda_bar**2, 0, 1)


def shape_factor(area_ratio: float, m: Expr, lambda_bar: Expr) -> Expr:
    """η of an I or box section bent in the plane of its webs, table Ж.2, for Af/Aw of 0.25, 0.5 or 1."""
    if lambda_bar > 5:
        return Number({0.25: 1.2, 0.5: 1.25, 1: 1.3}[area_ratio])
    if m > 5:
        return {0.25: Number(1.2), 0.5: Number(1.25), 1: 1.4 - 0.02 * lambda_bar}[area_ratio]
    base, of_m, of_both, up_to = {
        0.25: (1.45, 0.05, 0.01, 5),
        0.5: (1.75, 0.1, 0.02, 5),
        1: (1.9, 0.1, 0.02, 6),
    }[area_ratio]
    return base - of_m * m - of_both * (up_to - m) * lambda_bar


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
