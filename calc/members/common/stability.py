"""The steps from a slenderness to a buckling check, for any strut."""

from dataclasses import dataclass

from calc.norms import buckling
from calc.norms.documents import DBN, SNIP
from calc.worksheet import Expr, Number, Quantity, Sheet, Text, _
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, MPa


def factor_on_curve(
    sheet: Sheet, name: str, lambda_bar: Quantity, curve: str, symbol: str = ""
) -> Quantity:
    table = DBN.table("Ж.1")
    if lambda_bar < buckling.STOCKY:
        return sheet.lookup(
            name, 1, _("buckling factor of so stocky a member"), table, symbol=symbol
        )
    text = _("On curve {curve}, the buckling factor is", curve=curve)
    return sheet.interpolate(name, buckling.PHI[curve], lambda_bar, text, table, symbol=symbol)


@dataclass(frozen=True, slots=True)
class ByCurve:
    """φ by the reduced slenderness, on one of the code's curves."""

    curve: str

    def factor(self, sheet: Sheet, suffix: str, slenderness: Expr, R_y: Expr, E: Expr) -> Quantity:
        lambda_bar = sheet.formula(
            f"lambda_bar{suffix}",
            buckling.reduced(slenderness, R_y, E),
            ONE,
            _("The reduced slenderness is"),
        )
        return factor_on_curve(sheet, f"phi{suffix}", lambda_bar, self.curve)


def factor_by_formula(
    sheet: Sheet, suffix: str, lambda_bar: Quantity, curve: str, symbol: str = "phi"
) -> Quantity:
    if lambda_bar < buckling.STOCKY:
        return factor_on_curve(sheet, f"phi{suffix}", lambda_bar, curve, symbol)
    text = _("On buckling curve {curve}, this gives the auxiliary value", curve=curve)
    delta = sheet.formula(
        f"delta{suffix}",
        buckling.delta(lambda_bar, curve),
        ONE,
        text,
        DBN.table("8.1"),
        symbol="delta",
    )
    phi, elastic = buckling.phi(lambda_bar, delta), buckling.elastic_phi(lambda_bar)
    text, formula = _("The buckling factor is"), DBN.formula("8.4")
    *_factors, elastic_from = buckling.CURVES[curve]
    if lambda_bar <= elastic_from or phi <= elastic:
        return sheet.formula(f"phi{suffix}", phi, ONE, text, formula, symbol=symbol)
    sheet.formula(f"phi_uncapped{suffix}", phi, ONE, text, formula, symbol="phi_0")
    text = _(
        "As {x:=} > {limit}, the factor may not exceed the following value, which we take",
        x=lambda_bar,
        limit=elastic_from,
    )
    return sheet.formula(f"phi{suffix}", elastic, ONE, text, symbol=symbol)


@dataclass(frozen=True, slots=True)
class ByTable:
    """φ by the slenderness and the steel, interpolated in both."""

    def bound(self, slenderness: float, R_y: Number) -> float:
        """A value that φ cannot exceed."""
        column = max(R for R in buckling.PHI_BY_STEEL if R <= R_y.number)
        return buckling.PHI_BY_STEEL[column].at(Number(slenderness)).value

    def factor(
        self, sheet: Sheet, suffix: str, slenderness: Expr, R_y: Quantity, E: Expr
    ) -> Quantity:
        low = max(R for R in buckling.PHI_BY_STEEL if R <= R_y.number)
        if low == R_y.number:
            return _in_column(sheet, f"phi{suffix}", low, slenderness)
        high = min(R for R in buckling.PHI_BY_STEEL if R > low)
        a, b = (
            _in_column(sheet, f"phi{suffix}_{R}", R, slenderness, f"phi_{R}") for R in (low, high)
        )
        between = a + (b - a) * ((R_y - low * MPa) / (high * MPa - low * MPa))
        return sheet.formula(
            f"phi{suffix}", between, ONE, _("Between them, for {R_y:=}, it is", R_y=R_y)
        )


def _in_column(sheet: Sheet, name: str, R: int, slenderness: Expr, symbol: str = "") -> Quantity:
    text = _("For this slenderness and $R_y$ = {R}, the buckling factor is", R=R * MPa)
    column = buckling.PHI_BY_STEEL[R]
    return sheet.interpolate(name, column, slenderness, text, SNIP.table("72"), symbol=symbol)


def check_buckling(
    sheet: Sheet,
    suffix: str,
    stress: Expr,
    strength: Expr,
    label: Text,
    cures: tuple[Cure, ...],
) -> None:
    """`stress` is N/(φ·A), and `strength` is Ry·γc."""
    sigma = sheet.formula(f"sigma{suffix}", stress, MPa, _("Allowing for buckling, the stress is"))
    sheet.check(
        f"buckling{suffix}", sigma <= strength, label, _("We check the stability"), cures=cures
    )
