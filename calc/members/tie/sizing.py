"""Problem 1: a member in axial tension, of two angles weakened by holes."""

from functools import partial

from calc.members.common.angle_standards import standard_of
from calc.members.common.design_values import DesignValues, service_factor
from calc.members.common.figures import paired_angles
from calc.members.tie import search
from calc.members.tie.task import FORCE, Tie
from calc.norms import bolts
from calc.norms.documents import BANNIKOV, DBN, LUHCHENKO
from calc.sections.angles import ANGLES, Angle, gauges_of
from calc.worksheet import (
    Amount,
    Named,
    Option,
    Quantity,
    Sheet,
    Text,
    _,
    greatest,
    round_down,
    settles_choices,
)
from calc.worksheet.units import cm, cm2, mm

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

_USUAL_LARGEST_HOLE = 25 * mm
_GAUGES = LUHCHENKO.appendix("Б")
_SPACING = DBN.table("16.3")
_item = partial(BANNIKOV.problem, 1)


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
    gamma_c, A_req = _required_area(sheet, values, N)
    tie = _pick_and_check(sheet, values, N, d, equal, gamma_c, A_req)
    _draw(sheet, tie)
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


def _required_area(sheet: Sheet, values: DesignValues, N: Quantity) -> tuple[Quantity, Quantity]:
    """Item 1: the service factor, and the area that one angle needs."""
    sheet.section(_("Picking the section"))
    label = _("first estimate of the share of the area left by holes")
    k_o = sheet.lookup("k_o", 0.85, label, _item(1))
    gamma_c = service_factor(sheet, 1, _("a member that the code does not single out"))
    A_req = N * values.gamma_n1 / (2 * k_o * values.R_y * gamma_c)
    text = _("The force is shared by two angles, so the strength condition asks of each the area")
    return gamma_c, sheet.formula("A_req", A_req, cm2, text, _item(1))


@settles_choices
def _pick_and_check(
    sheet: Sheet,
    values: DesignValues,
    N: Quantity,
    d: Quantity,
    equal: bool,
    gamma_c: Quantity,
    A_req: Quantity,
) -> Tie:
    """Items 2 to 6, which are repeated with the next angle if a check fails."""
    angle, A, t = _angle(sheet, equal, A_req)
    rows, gauges = _rows_of_holes(sheet, angle, d)
    A_n = _net_area(sheet, A, rows, d, t)
    _check_strength(sheet, values, N, A_n, gamma_c)
    S_1, S_2 = _pitch(sheet, d, t), _end_distance(sheet, d, t)
    holes = paired_angles.Holes(d.number, gauges, S_1.number, S_2.number)
    return Tie(angle, t, d, rows, S_1, S_2, holes)


def _angle(sheet: Sheet, equal: bool, A_req: Quantity) -> tuple[Named[Angle], Quantity, Quantity]:
    """Item 2: the angle, with its area and thickness."""
    rule = _("From the range we need the lightest angle that has this area and passes every check")
    chosen = sheet.choose(ANGLE, search.angles(equal, A_req), rule)
    angle, standard = chosen.item, standard_of(chosen.item)
    if angle.equal != equal:
        sheet.remark(_("This angle is not of the type that the assignment names."))
    with sheet.listing(_("Properties of the angle {angle}", angle=angle.designation)):
        A = sheet.lookup("A", angle.A * cm2, _("area of the section"), standard)
        sheet.lookup("B", angle.B * mm, _("width of the attached leg"), standard)
        t = sheet.lookup("t", angle.t * mm, _("thickness of the angle"), standard)
        sheet.lookup("z", angle.z * cm, _("distance from the heel to the centroid"), standard)
    return chosen, A, t


def _rows_of_holes(
    sheet: Sheet, angle: Named[Angle], d: Quantity
) -> tuple[Quantity, tuple[float, ...]]:
    """Item 3: the number of rows of holes, and their distances from the heel."""
    leg = angle.item.B
    if d >= leg * mm:
        text = _("A hole of {d} does not fit in the angle {angle}.", d=d, angle=angle)
        sheet.refuse(text, sheet.more(ANGLE))
    table = gauges_of(leg)
    sheet.section(_("Rows of holes"))
    if table.d_max_two:
        sheet.say(_("A leg of 140 mm or more takes two rows of holes if they are small enough."))
        d_max = sheet.lookup("d_max", table.d_max_two * mm, _("largest hole for two rows"), _GAUGES)
        two_rows = bool(d <= d_max)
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
            _item(3),
            cures=(sheet.more(ANGLE),),
        )

    with sheet.listing(_("Placing of the holes across the leg")):
        rows = sheet.lookup("rows", 2 if two_rows else 1, _("number of rows"), _item(3), symbol="m")
        first = table.a1 if two_rows else table.a or table.a1
        sheet.lookup(
            "a1", first * mm, _("gauge, from the heel to the holes"), _GAUGES, symbol="a_1"
        )
        if two_rows:
            sheet.lookup("a2", table.a2 * mm, _("distance between the rows"), _GAUGES, symbol="a_2")
    return rows, (first, first + table.a2) if two_rows else (first,)


def _net_area(sheet: Sheet, A: Quantity, rows: Quantity, d: Quantity, t: Quantity) -> Quantity:
    """Item 4: the area of an angle, less its holes."""
    sheet.section(_("Strength"))
    A_n = A - rows * d * t if rows > 1 else A - d * t
    text = _("The holes in one cross-section leave an angle the net area")
    return sheet.formula("An", A_n, cm2, text, _item(4), symbol="A_n")


def _check_strength(
    sheet: Sheet, values: DesignValues, N: Quantity, A_n: Quantity, gamma_c: Quantity
) -> None:
    """Item 5: normal stress."""
    sheet.check(
        "strength",
        N * values.gamma_n1 / (2 * A_n * values.R_y * gamma_c),
        _("strength of the net section"),
        _("We check the weakened section for normal stress"),
        _item(5),
        cures=(sheet.more(ANGLE),),
    )


def _pitch(sheet: Sheet, d: Quantity, t: Quantity) -> Quantity:
    """Item 6: the distance between the holes."""
    sheet.section(_("Spacing of the holes"))
    text = _("So that the steel between holes does not tear, the least pitch is")
    S_min = sheet.formula("S1_min", bolts.least_pitch(d), mm, text, _SPACING, symbol="S_1,min")
    text = _("So that the parts stay in close contact, the greatest pitch is")
    S_max = sheet.formula(
        "S1_max", bolts.greatest_pitch(d, t), mm, text, _SPACING, symbol="S_1,max"
    )
    rule = _("The pitch is taken near 4$d$, in multiples of 10 mm and within these limits")
    S = sheet.choose(PITCH, search.distance(4 * d, S_max), rule)
    text = _("We check the pitch against both limits")
    _check_between(sheet, "pitch", PITCH, (S_min, S, S_max), text)
    return S


def _end_distance(sheet: Sheet, d: Quantity, t: Quantity) -> Quantity:
    """Item 6: the distance from the end to the first hole."""
    low, high = bolts.least_end_distance(d), bolts.greatest_end_distance(d, t)
    text = _("So that the end does not tear out, the least end distance is")
    S_min = sheet.formula("S2_min", low, mm, text, _SPACING, symbol="S_2,min")
    text = _("So that the end does not lift, the greatest one is")
    S_max = sheet.formula("S2_max", high, mm, text, _SPACING, symbol="S_2,max")
    rule = _("The end distance is taken near 2$d$, in multiples of 10 mm and within these limits")
    S = sheet.choose(END, search.distance(2 * d, S_max), rule)
    text = _("We check the end distance against both limits")
    _check_between(sheet, "edge", END, (S_min, S, S_max), text)
    return S


def _check_between(
    sheet: Sheet, name: str, field: Amount, sizes: tuple[Quantity, ...], text: Text
) -> None:
    S_min, S, S_max = sizes
    cures = [sheet.less(field) if S > S_max else sheet.more(field)]
    if S > S_max or S_min > round_down(S_max, 10 * mm):
        cures.append(sheet.more(ANGLE))
    used = greatest(S_min / S, S / S_max)
    sheet.check(name, used, field.label, text, _SPACING, cures=tuple(cures))


def _draw(sheet: Sheet, tie: Tie) -> None:
    """Item 6: the drawing."""
    sheet.say(
        _(
            "The force acts along the centroid of the angles, at $z$ from the heel, while the holes "
            "lie on their gauge line: the two axes do not coincide."
        )
    )
    drawing = partial(paired_angles.drilled, tie.angle.item, tie.holes, gap=tie.t.number + 2)
    sheet.figure(_("The angles and their holes"), drawing)
