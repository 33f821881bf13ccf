"""The code's limits on the legs and lengths of problem 4, which the guide does not check.

Each cure is a size that the guide has not, so that its own leg and lengths stand.
"""

from dataclasses import replace

from calc.members.tie import search
from calc.members.tie.task import TOE_LEG, Seam
from calc.norms import welds
from calc.norms.documents import DBN
from calc.worksheet import Cure, Expr, Quantity, Sheet, _, figure_of, round_up
from calc.worksheet.units import cm, mm

_LIMITS = DBN.clause("16.1.5")
# The greatest βf that each process gives, table 16.2.
_BETA_F_BY_HAND, _BETA_F_MECHANISED = 0.7, 0.9


def toe_leg(sheet: Sheet, toe: Seam, t: Quantity) -> Seam:
    """The rounded toe takes a smaller leg than the guide allows."""
    limit = welds.greatest_leg_at_rounded_edge(t)
    text = _("We check the leg along the rounded toe")
    k_f = toe.k_f
    if k_f > limit:
        sheet.compare(k_f <= limit, text, _LIMITS, outcome=_("the toe needs a smaller leg"))
    if k_f > limit or sheet.pinned(TOE_LEG):
        k_f = sheet.choose(TOE_LEG, min(search.toe_leg(t), k_f.number))
    label, cures = TOE_LEG.label, (Cure(k_f.id, increase=False),)
    sheet.check("toe_leg", k_f <= limit, label, text, _LIMITS, cures=cures, in_guide=False)
    if k_f is toe.k_f:
        return toe
    text = _("With this leg, the toe weld needs the design length")
    l_req = sheet.formula("l_toe_own_req", toe.A / k_f, cm, text, symbol="l_w,toe,1")
    text = _("Its full length is")
    l = sheet.formula("l_toe_own", full_length(l_req), mm, text, symbol="l_toe,1")
    return Seam(toe.A, k_f, l_req, l)


def least_leg(
    sheet: Sheet, heel: Seam, toe: Seam, beta_f: Quantity, t_gusset: Quantity, R_yn: Expr
) -> None:
    """The guide names no process. We take the simplest that gives βf and allows the leg."""
    k_f = toe.k_f if toe.k_f < heel.k_f else heel.k_f
    reading = welds.least_leg(t_gusset, R_yn, "manual")
    label = _("least leg in manual welding to a gusset {t} thick", t=t_gusset)
    if beta_f > _BETA_F_MECHANISED:
        sheet.say(_("The welds are made by automatic welding."))
        reading = welds.least_leg(t_gusset, R_yn, "mechanised")  # the two share a row
        label = _("least leg in automatic welding to a gusset {t} thick", t=t_gusset)
    elif beta_f > _BETA_F_BY_HAND or k_f < reading:
        sheet.say(_("The welds are made by mechanised welding."))
        reading = welds.least_leg(t_gusset, R_yn, "mechanised")
        label = _("least leg in mechanised welding to a gusset {t} thick", t=t_gusset)
    k_min = sheet.lookup("kf_min", reading, label, DBN.table("16.1"), symbol="k_f,min")
    text = _("We check that the leg is not too small")
    cures = (Cure(k_f.id, increase=True),)
    sheet.check("least_leg", k_f >= k_min, _("least leg"), text, cures=cures, in_guide=False)


def greatest_length(sheet: Sheet, heel: Seam, toe: Seam, beta_f: Quantity) -> None:
    """Of the weld that is the longer for its leg."""
    seam = max(heel, toe, key=lambda each: (each.l_req / each.k_f).value)
    length, limit = seam.l - welds.END_LOSS, welds.greatest_length(beta_f, seam.k_f)
    text = _("We check that the side welds are not too long")
    if seam.l_req <= limit < length:
        length = seam.l_req
        text = _(
            "Rounding takes the weld past its greatest design length. The excess carries nothing, "
            "so we check the required length"
        )
    sheet.check(
        "length",
        length <= limit,
        _("greatest length of a side weld"),
        text,
        _LIMITS,
        cures=(Cure(seam.k_f.id, increase=True),),
        unit=cm,
        in_guide=False,
    )


def least_length(sheet: Sheet, heel: Seam, toe: Seam) -> tuple[Seam, Seam]:
    """A weld that strength would let be too short is made longer."""
    if not _is_short(heel) and not _is_short(toe):
        seam = min(heel, toe, key=lambda each: each.l.value)
        text = _(
            "The design length of the shorter weld must be at least 4$k_f$ = {by_leg} and 50 mm",
            by_leg=figure_of(4 * seam.k_f, mm),
        )
        enough = seam.l - welds.END_LOSS >= welds.least_length(seam.k_f)
        sheet.compare(enough, text, _LIMITS, outcome=_("the condition is met"), unit=mm)
    if _is_short(heel):
        text = _(
            "The design length is at least 4$k_f$ and 50 mm, so the heel weld is lengthened to"
        )
        l = sheet.formula("l_heel_least", _least(heel), mm, text, _LIMITS, symbol="l_heel,min")
        heel = replace(heel, l=l)
    if _is_short(toe):
        text = _("The design length is at least 4$k_f$ and 50 mm, so the toe weld is lengthened to")
        l = sheet.formula("l_toe_least", _least(toe), mm, text, _LIMITS, symbol="l_toe,min")
        toe = replace(toe, l=l)
    return heel, toe


def full_length(l_req: Expr) -> Expr:
    return round_up(l_req, 10 * mm) + welds.END_LOSS


def _is_short(seam: Seam) -> bool:
    return seam.l < _least(seam)


def _least(seam: Seam) -> Expr:
    return full_length(welds.least_length(seam.k_f))
