"""The limit of a beam's deflection, and its check."""

from calc.worksheet import Citation, Curve, Expr, Operand, Quantity, Sheet, Text, _
from calc.worksheet.steps import Cure
from calc.worksheet.units import cm, m

# The span over the greatest deflection: one figure, or a table by the span in metres.
Limit = float | Curve


def ratio(sheet: Sheet, limit: Limit, span: Quantity, source: Citation) -> Quantity | float:
    if not isinstance(limit, Curve):
        return limit
    text = _("For {l:=}, the span over the limit of deflection is", l=span)
    return sheet.interpolate("n_0", limit, span.number_in(m), text, source)


def check(
    sheet: Sheet,
    deflection: Expr,
    span: Quantity,
    n_0: Operand,
    label: Text,
    cures: tuple[Cure, ...],
    citations: tuple[Citation | None, Citation | None] = (None, None),
) -> None:
    """`citations` are those of the method, and of the limit."""
    method, limit = citations
    f = sheet.formula(
        "f", deflection, cm, _("Under the service load the middle of the beam deflects by"), method
    )
    f_u = sheet.formula(
        "f_u", span / n_0, cm, _("For a span of {l} the limit of deflection is", l=span), limit
    )
    sheet.check(
        "deflection",
        f / f_u,
        label,
        _("We check the deflection against its limit"),
        method,
        cures=cures,
    )
