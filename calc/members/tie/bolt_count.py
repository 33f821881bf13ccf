"""The number of bolts that join two angles to a gusset, whatever their kind."""

from calc.members.common.fields import BOLT_COUNT
from calc.members.tie.task import Tie
from calc.worksheet import Citation, Expr, Number, Quantity, Sheet, _, floor, round_up
from calc.worksheet.units import ONE


def count_for(required: Expr, tie: Tie) -> float:
    """At least two bolts, and whole pairs if they stand in two rows."""
    return max(round_up(required, Number(tie.rows.number)).value, 2)


def choose_count(sheet: Sheet, required: Expr, tie: Tie, citation: Citation) -> Quantity:
    """Problem 5, item 5, and problem 6, item 3."""
    n_req = sheet.formula(
        "n_req", required, ONE, _("The bolts share the force equally, so the joint needs"), citation
    )
    if tie.rows > 1:
        rule = _("The bolts stand in two rows, so their number is rounded up to an even one")
    else:
        rule = _("The number is rounded up, and is at least two")
    n = sheet.choose(BOLT_COUNT, count_for(n_req, tie), rule)
    if n < tie.rows:
        sheet.refuse(_("Two rows need at least two bolts."), sheet.more(BOLT_COUNT))
    if n < 2:
        sheet.remark(_("A joint of this kind should have at least two bolts."))
    sheet.check(
        "strength",
        n_req / (2 * floor(n / 2) if n.number % tie.rows.number else n),
        _("strength of the joint"),
        _("We check that there are enough bolts"),
        citation,
        cures=(sheet.more(BOLT_COUNT),),
    )
    return n
