"""Lateral buckling of an auxiliary beam, of which `grid`, 3 says nothing."""

from dataclasses import replace

from calc.members.common.resistances import Steel
from calc.members.floor.choices import STAYS
from calc.members.floor.task import STAY_THICKNESS, Beam
from calc.norms import girders
from calc.norms.documents import SNIP
from calc.worksheet import Expr, Quantity, Sheet, _, ceil, least, within
from calc.worksheet.units import ONE, cm

_YIELDING = replace(SNIP.clause("5.20"), unconfirmed=True)


def check(
    sheet: Sheet, steel: Steel, beam: Beam, M: Quantity, c_x: Quantity, step: Quantity
) -> Beam:
    """`step` is that of the deck beams on it."""
    ratio = within(beam.b_f / beam.t_f, 15, 35)
    length = girders.unbraced_length(beam.b_f, ratio, beam.h - beam.t_f, steel.R_y, steel.E)
    text = _("The beams brace the compressed flange. We compare their step with its limit")
    l_max = sheet.formula("l_max", length, cm, text, steel.code.lateral)
    label = _("lateral buckling of the auxiliary beam")
    sheet.check("stability", step <= l_max, label, text, cures=beam.cures, in_guide=False)
    used = M / (beam.W_x * steel.R_y * steel.gamma_c)
    if used.value <= 1:
        return beam
    return _braced_for_yield(sheet, beam, step, _yielding_length(sheet, used, c_x, l_max))


def _yielding_length(sheet: Sheet, used: Expr, c_x: Quantity, l_max: Quantity) -> Quantity:
    text = _("The beam yields at midspan. The part of its plastic reserve that is used is")
    c_used = sheet.formula("c_used", least(used, c_x), ONE, text, symbol="c_u")
    length = girders.yielding_reduction(c_used, c_x) * l_max
    text = _("This shortens the limit to")
    return sheet.formula("l_yield", length, cm, text, _YIELDING, symbol="l_pl")


def _braced_for_yield(sheet: Sheet, beam: Beam, step: Quantity, limit: Quantity) -> Beam:
    """Stays cure it, so that the guide's own sections and steps stand."""
    text = _("We check the step of the deck beams")
    free: Expr = step
    cures = beam.cures
    if step > limit or sheet.pinned(STAYS) is not None:
        if step > limit:
            sheet.compare(step <= limit, text, outcome=_("stays are needed"))
        n = sheet.choose(STAYS, ceil(step / limit) - 1)
        sheet.say(
            _(
                "A stay is a plate {t} thick, as wide as the flange and as high as a deck beam. It "
                "stands on edge across the flange, and is welded to it and to the deck with the least "
                "legs. We choose it by detailing, and neglect its mass in comparing the layouts.",
                t=STAY_THICKNESS,
            )
        )
        text = _("We compare the distance between the braces with the limit")
        free, cures, beam = step / (n + 1), (sheet.more(STAYS),), replace(beam, stays=int(n.number))
    label = _("lateral buckling of the auxiliary beam where it yields")
    sheet.check("stability_yield", free <= limit, label, text, cures=cures, unit=cm, in_guide=False)
    return beam
