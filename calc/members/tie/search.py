"""Which angles are tried, and which spacing, leg and bolt are taken."""

from calc.norms import bolts, welds
from calc.sections.angles import ANGLES, gauges_of
from calc.sections.picking import at_most, from_size
from calc.worksheet import Expr, Quantity, least, round_down, round_up
from calc.worksheet.units import mm

_BY_AREA = sorted((a for a in ANGLES.values() if a.main), key=lambda a: (a.A, a.t))


# Along a thinner toe, the code's greatest leg (0.9t) is below its least one (4 mm).
THINNEST = 4.5 * mm


def angles(equal: bool, A_req: Quantity, thinnest: float = THINNEST.number) -> list[str]:
    """From the lightest of this type that has the area."""
    of_type = [angle for angle in _BY_AREA if angle.equal == equal and angle.t >= thinnest]
    return [angle.name for angle in from_size(of_type, lambda angle: angle.A, A_req.number)]


def narrowest_leg(equal: bool, d: Quantity) -> float:
    """Of the angles of this type that take the hole. A leg wide enough for two rows takes any."""
    legs = ((angle.B, gauges_of(angle.B)) for angle in _BY_AREA if angle.equal == equal)
    return min(leg for leg, row in legs if row.d_max_two or d.number <= row.d_max_one)


def distance(aim: Expr, S_max: Quantity) -> Expr:
    return least(round_up(aim, 10 * mm), round_down(S_max, 10 * mm))


def toe_leg(t: Quantity) -> float:
    return at_most(welds.LEGS, welds.greatest_leg_at_rounded_edge(t).to(mm))


def leg(t: Quantity, A_heel: Quantity, beta_f: Quantity) -> float:
    """The largest that suits the rounded toe, or a larger one if the heel weld would be too long."""
    usual = toe_leg(t)
    allowed = (k * mm for k in welds.LEGS if k >= usual and k * mm <= welds.greatest_leg(t))
    return next(
        (k.number for k in allowed if A_heel / k <= welds.greatest_length(beta_f, k)), usual
    )


def bolt_diameter(d: float, accuracy: bolts.Accuracy) -> float:
    """The largest with the right gap in the hole, a preferred size first; or else that enters it."""
    fitting = [d_b for d_b in bolts.BOLTS if accuracy.least_gap <= d - d_b <= accuracy.greatest_gap]
    if not fitting:
        return at_most(tuple(bolts.BOLTS), d)
    return max(fitting, key=lambda d_b: (bolts.BOLTS[d_b].preferred, d_b))
