"""A deck beam bolted by its web to a stiffener of the girder."""

from dataclasses import dataclass

from calc.members import deck_beam
from calc.members.deck_beam import COPE, Beam
from calc.members.materials import Bolts
from calc.norms import bolts
from calc.worksheet import Amount, Quantity, Sheet, _, ceil, least
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, kN, mm

DIAMETER = Amount(
    "d", "d_b", mm, _("bolt diameter"), 16, 48, sizes=tuple(bolts.BOLTS), listed_only=True
)
COUNT = Amount("n", "n", ONE, _("number of bolts"), 1, 20, whole=True)
CHOICES = (DIAMETER, COUNT)

HOLE_GAP = 3 * mm


@dataclass(frozen=True, slots=True)
class Joint:
    d_b: Quantity
    n: Quantity


def design(
    sheet: Sheet,
    beam: Beam,
    material: Bolts,
    t_s: Quantity | None = None,
    thicker: Cure | None = None,
) -> Joint:
    """Without `t_s`, the stiffener is taken as no thinner than the beam's web."""
    sheet.say(
        _(
            "A stacked beam is held on the girder by two bolts M20, with no calculation. In a flush "
            "joint, worked here in either case, bolts pass the beam's reaction to a stiffener."
        )
    )
    t = sheet.formula(
        "t",
        least(beam.t_w, t_s) if t_s else beam.t_w,
        mm,
        _("The bolts bear on the thinner of the beam's web and the stiffener"),
        symbol="t_min",
    )

    def with_diameter(diameter: float) -> Joint:
        d_b = sheet.choose(
            DIAMETER, diameter, _("The bolts are M20, or M24 if a row of those is too long")
        )
        A_b = sheet.lookup(
            "Ab",
            bolts.BOLTS[d_b.number].A_b,
            _("gross area of the bolt"),
            material.code.bolt_areas,
            symbol="A_b",
        )
        gamma_b = sheet.lookup(
            "gamma_b",
            bolts.group_factor("B"),
            _("service factor of the joint"),
            material.code.bolt_factor,
        )
        N_bs = sheet.formula(
            "N_bs",
            bolts.shear_capacity(material.R_bs, A_b, 1, gamma_b),
            kN,
            _("In single shear, one bolt carries"),
        )
        N_bp = sheet.formula(
            "N_bp",
            bolts.bearing_capacity(material.R_bp, d_b, t, gamma_b),
            kN,
            _("In bearing, one bolt carries"),
        )
        n_req = sheet.formula(
            "n_req", beam.Q / least(N_bs, N_bp), ONE, _("The reaction of the beam needs")
        )
        n = sheet.choose(
            COUNT, max(ceil(n_req).value, 2), _("The number is rounded up, and is at least two")
        )
        sheet.check(
            "bolts",
            n_req / n,
            _("bolts of the deck beam"),
            _("We check that there are enough bolts"),
            cures=(sheet.more(COUNT), sheet.more(DIAMETER)),
        )
        d = sheet.formula(
            "d_hole", d_b + HOLE_GAP, mm, _("The holes have the diameter"), symbol="d"
        )
        cures = [sheet.more(DIAMETER) if n > 2 else sheet.less(DIAMETER)]
        if sheet.pinned(COUNT) is not None and n > max(ceil(n_req).value, 2):
            cures = [sheet.less(COUNT)]
        else:
            cures.append(sheet.part("beam").more(deck_beam.PROFILE))
            cures += [thicker] if thicker and t < beam.t_w else []
        sheet.check(
            "fit",
            ((n - 1) * bolts.least_pitch(d) + 2 * bolts.least_end_distance(d)) / (beam.h_w - COPE),
            _("room for the bolts in the web"),
            _("At the least spacing, the row must fit the coped web"),
            material.code.bolt_spacing,
            cures=tuple(cures),
        )
        return Joint(d_b, n)

    return sheet.search(DIAMETER, (20.0, 24.0), with_diameter)
