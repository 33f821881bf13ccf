"""The number and the spacing of the bolts that join two angles to a gusset, whatever their kind."""

from calc.members.common.fields import BOLT_COUNT
from calc.members.tie.task import Tie
from calc.worksheet import Expr, Number, Quantity, Sheet, _, round_up
from calc.worksheet.units import ONE


def count_for(required: Expr, tie: Tie) -> float:
    """At least two bolts, and whole pairs if they stand in two rows."""
    return max(round_up(required, Number(tie.rows.number)).value, 2)


def working(n: Quantity, tie: Tie) -> Expr:
    """In two rows only whole pairs count."""
    return n - 1 if n.number % tie.rows.number else n


def choose_count(sheet: Sheet, required: Expr, tie: Tie) -> Quantity:
    """Problem 5, item 5, and problem 6, item 3."""
    text = _("The number of bolts that the joint needs is")
    n_req = sheet.formula("n_req", required, ONE, text, symbol="n_cal")
    if tie.rows > 1:
        rule = _("The bolts stand in two rows, so their number is rounded up to an even one")
    elif n_req > 1:
        rule = _("We round this up to a whole number")
    else:
        rule = _("A joint has at least two bolts")
    n = sheet.choose(BOLT_COUNT, count_for(n_req, tie), rule)
    if n < tie.rows:
        sheet.refuse(_("Two rows need at least two bolts."), sheet.more(BOLT_COUNT))
    if n < 2:
        sheet.remark(_("A joint of this kind should have at least two bolts."))
    if (counted := working(n, tie)) is n:
        text = _("We check that there are enough bolts")
    else:
        text = _("We check the number of bolts, leaving out the one that has no pair")
    label, cures = _("strength of the joint"), (sheet.more(BOLT_COUNT),)
    sheet.check("strength", counted >= n_req, label, text, cures=cures)
    return n


def say_spacing(sheet: Sheet, tie: Tie) -> None:
    """Problem 5, item 6, and problem 6, item 4."""
    spacing = {"a_1": tie.a_1, "S_1": tie.S_1, "S_2": tie.S_2}
    if tie.a_2 is not None:
        text = _(
            "The bolts go in two rows, as in problem 1: {a_1:=}, {a_2:=}, {S_1:=}, {S_2:=}.",
            a_2=tie.a_2,
            **spacing,
        )
    else:
        text = _("The bolts go in one row, as in problem 1: {a_1:=}, {S_1:=}, {S_2:=}.", **spacing)
    sheet.say(text)
