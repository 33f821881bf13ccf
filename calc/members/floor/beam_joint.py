"""A rolled beam bolted by its web to a stiffener of the girder."""

from dataclasses import dataclass

from calc.members.common.resistances import Bolts
from calc.members.floor.deck_beam import COPE, Beam
from calc.norms import bolts
from calc.worksheet import Amount, Citation, Expr, Quantity, Sheet, _, ceil, least
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, kN, mm

DIAMETER = Amount(
    "d", "d_b", mm, _("bolt diameter"), 16, 48, sizes=tuple(bolts.BOLTS), listed_only=True
)
COUNT = Amount("n", "n", ONE, _("number of bolts"), 1, 20, whole=True)
CHOICES = (DIAMETER, COUNT)

HOLE_GAP = 3 * mm


@dataclass(frozen=True, slots=True)
class Method:
    # A guide may have the bolts worked for a stacked beam too, as an exercise.
    always: bool = True
    margin: float | None = None  # on the beam's reaction
    diameters: tuple[float, ...] = (20, 24)
    allows_abreast: bool = False  # two bolts side by side, where one above the other do not fit
    # The least pitch and end distance, in hole diameters, and where they are from.
    spacing: tuple[float, float, Citation] | None = None


@dataclass(frozen=True, slots=True)
class Joint:
    d_b: Quantity
    n: Quantity
    pitch: float  # the least, in mm
    abreast: bool


def design(
    sheet: Sheet,
    method: Method,
    material: Bolts,
    beam: Beam,
    t_s: Quantity | None = None,
    thicker: Cure | None = None,
    coped: bool = True,
) -> Joint:
    """Without `t_s`, the stiffener is taken as no thinner than the beam's web."""
    if method.always:
        sheet.say(
            _(
                "A stacked beam is held on the girder by two bolts M20, with no calculation. In a flush "
                "joint, worked here in either case, bolts pass the beam's reaction to a stiffener."
            )
        )
    else:
        sheet.say(_("Bolts through the beam's web pass its reaction to a stiffener of the girder."))
    t = sheet.formula(
        "t",
        least(beam.t_w, t_s) if t_s else beam.t_w,
        mm,
        _("The bolts bear on the thinner of the beam's web and the stiffener"),
        symbol="t_min",
    )

    def with_diameter(diameter: float) -> Joint:
        d_b = sheet.choose(
            DIAMETER, diameter, _("The bolts are M20, unless a row of those is too long")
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
        force: Expr = beam.Q
        text = _("The reaction of the beam needs")
        if method.margin:
            force = method.margin * force
            text = _("Raised for the partial fixity of the joint, the beam's reaction needs")
        n_req = sheet.formula("n_req", force / least(N_bs, N_bp), ONE, text)
        n = sheet.choose(
            COUNT, max(ceil(n_req).value, 2), _("The number is rounded up, and is at least two")
        )
        sheet.check(
            "bolts",
            n_req / n,
            _("bolts of the beam's joint"),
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
            cures.append(beam.deeper)
            cures += [thicker] if thicker and t < beam.t_w else []
        pitch, end = bolts.least_pitch(d), bolts.least_end_distance(d)
        table = material.code.bolt_spacing
        if method.spacing:
            pitch, end, table = method.spacing[0] * d, method.spacing[1] * d, method.spacing[2]
        row, room = (n - 1) * pitch + 2 * end, beam.h_w - COPE if coped else beam.h_w
        abreast = method.allows_abreast and n.number == 2 and row > room
        if abreast:
            sheet.say(
                _(
                    "So shallow a beam has its two bolts side by side, on a plate welded to the stiffener."
                )
            )
        sheet.check(
            "fit",
            (2 * end if abreast else row) / room,
            _("room for the bolts in the web"),
            _("At the least spacing, the row must fit the beam's web"),
            table,
            cures=tuple(cures),
        )
        return Joint(d_b, n, pitch.to(mm), abreast)

    return sheet.search(DIAMETER, method.diameters, with_diameter)
