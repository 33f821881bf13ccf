"""A member in axial tension, of two angles weakened by holes."""

from dataclasses import dataclass
from functools import partial

from calc.members.common.design_values import DesignValues, service_factor
from calc.members.tie import figures
from calc.norms import bolts
from calc.norms.documents import BANNIKOV, DBN, GOST_EQUAL_ANGLES, GOST_UNEQUAL_ANGLES, LUHCHENKO
from calc.sections.angles import ANGLES, Angle, gauges_of
from calc.sections.picking import from_size
from calc.worksheet import (
    Amount,
    Expr,
    Named,
    Option,
    Quantity,
    Sheet,
    Text,
    _,
    greatest,
    least,
    round_down,
    round_up,
)
from calc.worksheet.units import cm, cm2, kN, mm

FORCE = Amount("N", "N_m", kN, _("design force"), 10, 10_000)
HOLE = Amount("d", "d", mm, _("hole diameter"), 12, 52)
ANGLE_TYPE = Option(
    "angle_type",
    _("type of angle"),
    {"equal": _("equal-leg"), "unequal": _("unequal-leg")},
    wording=lambda words: words,
)
ANGLE = Option("angle", _("angle"), ANGLES, lambda angle: angle.designation, prefixes="L∠∟")
PITCH = Amount("S1", "S_1", mm, _("pitch of the holes"), 10, 1000, step=10)
END = Amount("S2", "S_2", mm, _("distance from the end to the first hole"), 10, 400, step=10)
INPUTS = (FORCE, HOLE, ANGLE_TYPE)
CHOICES = (ANGLE, PITCH, END)

_BY_AREA = sorted((a for a in ANGLES.values() if a.main), key=lambda a: (a.A, a.t))
_USUAL_LARGEST_HOLE = 25 * mm
_GAUGES = LUHCHENKO.appendix("Б")


@dataclass(frozen=True, slots=True)
class Tie:
    angle: Named[Angle]
    t: Quantity
    d: Quantity
    rows: Quantity
    S_1: Quantity
    S_2: Quantity
    holes: figures.Holes


def design(sheet: Sheet, values: DesignValues) -> Tie:
    sheet.say(
        _(
            "Two angles, set back to back, carry an axial tensile force. The task is to pick them "
            "and to place the bolt holes."
        )
    )
    with sheet.listing(_("Data for the member in tension")):
        N = sheet.input(FORCE)
        d = sheet.input(HOLE)
        equal = sheet.input(ANGLE_TYPE).key == "equal"
        sheet.recall(values.steel, values.R_y, values.gamma_n1)
    R_y, gamma_n = values.R_y, values.gamma_n1

    sheet.section(_("Picking the section"))
    k_o = sheet.lookup(
        "k_o",
        0.85,
        _("first estimate of the share of the area left by holes"),
        BANNIKOV.problem(1, 1),
    )
    gamma_c = service_factor(sheet, 1, _("a member that the code does not single out"))
    A_req = sheet.formula(
        "A_req",
        N * gamma_n / (2 * k_o * R_y * gamma_c),
        cm2,
        _("The force is shared by two angles, so the strength condition asks of each the area"),
        BANNIKOV.problem(1, 1),
    )

    def with_angle(name: str) -> Tie:
        angle = sheet.choose(
            ANGLE,
            name,
            _(
                "From the range we need the lightest angle that has this area and passes every check"
            ),
        )
        A, t = _properties(sheet, angle.item, equal)
        rows, gauges = _rows_of_holes(sheet, angle, d)

        sheet.section(_("Strength"))
        A_n = sheet.formula(
            "An",
            A - d * t if len(gauges) == 1 else A - rows * d * t,
            cm2,
            _("The holes in one cross-section leave an angle the net area"),
            BANNIKOV.problem(1, 4),
            symbol="A_n",
        )
        sheet.check(
            "strength",
            N * gamma_n / (2 * A_n * R_y * gamma_c),
            _("strength of the net section"),
            _("We check the weakened section for normal stress"),
            BANNIKOV.problem(1, 5),
            cures=(sheet.more(ANGLE),),
        )
        S_1, S_2 = _spacing(sheet, d, t)
        holes = figures.Holes(d.number, gauges, S_1.number, S_2.number)
        return Tie(angle, t, d, rows, S_1, S_2, holes)

    of_type = [angle for angle in _BY_AREA if angle.equal == equal]
    large_enough = from_size(of_type, lambda angle: angle.A, A_req.number)
    tie = sheet.search(ANGLE, [angle.name for angle in large_enough], with_angle)

    sheet.say(
        _(
            "The force acts along the centroid of the angles, at $z$ from the heel, while the holes "
            "lie on their gauge line: the two axes do not coincide."
        )
    )
    sheet.figure(
        _("The angles and their holes"),
        partial(figures.drilled, tie.angle.item, tie.holes, gap=tie.t.number + 2),
    )
    sheet.conclude(
        _(
            "The member is made of two angles {angle} in steel {steel}, with holes of {d} "
            "at {S_1:=} and {S_2:=}.",
            angle=tie.angle,
            steel=values.steel,
            d=d,
            S_1=tie.S_1,
            S_2=tie.S_2,
        )
    )
    return tie


def _properties(sheet: Sheet, angle: Angle, equal: bool) -> tuple[Quantity, Quantity]:
    if angle.equal != equal:
        sheet.remark(_("This angle is not of the type that the assignment names."))
    standard = (GOST_EQUAL_ANGLES if angle.equal else GOST_UNEQUAL_ANGLES).whole()
    with sheet.listing(_("Properties of the angle {angle}", angle=angle.designation)):
        A = sheet.lookup("A", angle.A * cm2, _("area of the section"), standard)
        sheet.lookup("B", angle.B * mm, _("width of the attached leg"), standard)
        t = sheet.lookup("t", angle.t * mm, _("thickness of the angle"), standard)
        sheet.lookup("z", angle.z * cm, _("distance from the heel to the centroid"), standard)
    return A, t


def _rows_of_holes(
    sheet: Sheet, angle: Named[Angle], d: Quantity
) -> tuple[Quantity, tuple[float, ...]]:
    """The number of rows, and their distances from the heel."""
    leg = angle.item.B
    if d >= leg * mm:
        text = _("A hole of {d} does not fit in the angle {angle}.", d=d, angle=angle)
        sheet.refuse(text, sheet.more(ANGLE))
    table = gauges_of(leg)
    sheet.section(_("Rows of holes"))
    if table.d_max_two:
        sheet.say(_("A leg of 140 mm or more takes two rows of holes if they are small enough."))
        d_max = sheet.lookup("d_max", table.d_max_two * mm, _("largest hole for two rows"), _GAUGES)
        two_rows = d <= d_max
        if two_rows:
            sheet.say(_("As {d:=} is within {d_max}, the holes go in two rows.", d=d, d_max=d_max))
        else:
            sheet.say(_("As {d:=} is above {d_max}, the holes go in one row.", d=d, d_max=d_max))
        if d > _USUAL_LARGEST_HOLE and leg <= 200:
            sheet.remark(
                _(
                    "The guide sets no limit on a single row in a wide leg. The usual largest hole "
                    "for this leg is {limit}.",
                    limit=_USUAL_LARGEST_HOLE,
                )
            )
    else:
        two_rows = False
        d_max = sheet.lookup("d_max", table.d_max_one * mm, _("largest hole for this leg"), _GAUGES)
        sheet.check(
            "hole",
            d / d_max,
            _("size of the holes"),
            _("A leg under 140 mm takes one row of holes, and we check that they fit in it"),
            BANNIKOV.problem(1, 3),
            cures=(sheet.more(ANGLE),),
        )

    with sheet.listing(_("Placing of the holes across the leg")):
        rows = sheet.lookup(
            "rows", 2 if two_rows else 1, _("number of rows"), BANNIKOV.problem(1, 3), symbol="m"
        )
        first = table.a1 if two_rows else table.a or table.a1
        sheet.lookup(
            "a1", first * mm, _("gauge, from the heel to the holes"), _GAUGES, symbol="a_1"
        )
        if two_rows:
            sheet.lookup("a2", table.a2 * mm, _("distance between the rows"), _GAUGES, symbol="a_2")
    return rows, (first, first + table.a2) if two_rows else (first,)


def _spacing(sheet: Sheet, d: Quantity, t: Quantity) -> tuple[Quantity, Quantity]:
    sheet.section(_("Spacing of the holes"))
    S_1 = _distance(
        sheet,
        PITCH,
        4 * d,
        (
            bolts.least_pitch(d),
            _("So that the steel between holes does not tear, the least pitch is"),
        ),
        (
            bolts.greatest_pitch(d, t),
            _("So that the parts stay in close contact, the greatest pitch is"),
        ),
        _("The pitch is taken near 4$d$, in multiples of 10 mm and within these limits"),
        ("pitch", _("We check the pitch against both limits")),
    )
    S_2 = _distance(
        sheet,
        END,
        2 * d,
        (
            bolts.least_end_distance(d),
            _("So that the end does not tear out, the least end distance is"),
        ),
        (
            bolts.greatest_end_distance(d, t),
            _("So that the end does not lift, the greatest one is"),
        ),
        _("The end distance is taken near 2$d$, in multiples of 10 mm and within these limits"),
        ("edge", _("We check the end distance against both limits")),
    )
    return S_1, S_2


def _distance(
    sheet: Sheet,
    field: Amount,
    aim: Expr,
    low: tuple[Expr, Text],
    high: tuple[Expr, Text],
    rule: Text,
    check: tuple[str, Text],
) -> Quantity:
    """A distance between two limits: each limit with its sentence, the choice, and its check."""
    table = DBN.table("16.3")
    S_min = sheet.formula(
        f"{field.name}_min", low[0], mm, low[1], table, symbol=f"{field.symbol},min"
    )
    S_max = sheet.formula(
        f"{field.name}_max", high[0], mm, high[1], table, symbol=f"{field.symbol},max"
    )
    S = sheet.choose(field, least(round_up(aim, 10 * mm), round_down(S_max, 10 * mm)), rule)
    cures = [sheet.less(field) if S > S_max else sheet.more(field)]
    if S > S_max or S_min > round_down(S_max, 10 * mm):
        cures.append(sheet.more(ANGLE))
    sheet.check(
        check[0], greatest(S_min / S, S / S_max), field.label, check[1], table, cures=tuple(cures)
    )
    return S
