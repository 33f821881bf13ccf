"""The slenderness of the bar and of the post."""

from calc.members.common import dbn_lookups
from calc.norms import buckling
from calc.norms.documents import DBN
from calc.worksheet import Quantity, Sheet, _
from calc.worksheet.units import ONE, cm

_FIXINGS = {
    1.0: _("With both ends pinned, the effective length is"),
    2.0: _("With the foot fixed and the top free, the effective length is"),
    0.7: _("With the foot fixed and the top pinned, the effective length is"),
    0.5: _("With both ends fixed, the effective length is"),
}


def plain_and_reduced(
    sheet: Sheet, L: Quantity, mu: Quantity, i: Quantity, R_y: Quantity
) -> tuple[Quantity, Quantity]:
    """3.1.1, item 3, and 3.1.2, items 3 and 4."""
    fixing = _FIXINGS.get(mu.number)
    text, table = (fixing, DBN.table("13.7")) if fixing else (_("The effective length is"), None)
    l_ef = sheet.formula("l_ef", mu * L, cm, text, table)
    plain = sheet.formula("lambda", l_ef / i, ONE, _("The slenderness is"))
    reduced = buckling.reduced(plain, R_y, dbn_lookups.modulus(sheet))
    return plain, sheet.formula("lambda_bar", reduced, ONE, _("The reduced slenderness is"))
