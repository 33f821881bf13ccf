"""The steps from a slenderness to a buckling check, for any strut."""

from dataclasses import dataclass

from calc.norms import buckling
from calc.norms.documents import DBN
from calc.worksheet import Expr, Quantity, Sheet, Text, _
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
    text = _("For {x:=}, curve {curve} gives the buckling factor", x=lambda_bar, curve=curve)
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


def check_buckling(
    sheet: Sheet,
    suffix: str,
    stress: Expr,
    R_y: Quantity,
    label: Text,
    cures: tuple[Cure, ...],
) -> Quantity:
    """`stress` is N/(φ·A). The utilisation has a symbol, since the limit of slenderness uses it."""
    sigma = sheet.formula(f"sigma{suffix}", stress, MPa, _("Allowing for buckling, the stress is"))
    text = _("The utilisation in buckling is")
    return sheet.check(
        f"buckling{suffix}", sigma / R_y, label, text, cures=cures, symbol=f"u{suffix}"
    )
