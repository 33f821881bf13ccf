"""The welded field splice of the bottom chord, at midspan."""

from calc.members.practice import common
from calc.members.truss import seams
from calc.members.truss.figures.gussets import Covers, Weld
from calc.members.truss.seams import Seams, Welding
from calc.members.truss.task import Pair
from calc.norms import welds
from calc.worksheet import Amount, Quantity, Sheet, _, greatest, round_up
from calc.worksheet.units import kN, kNm, mm

_PLATES = (8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 30.0)

COVER = Amount("t_cover", "t_c", mm, _("thickness of the flat covers"), 4, 60, sizes=_PLATES)
CHOICES = (COVER,)


def design(sheet: Sheet, welding: Welding, chord: Pair) -> tuple[Covers, Seams]:
    """Returns the covers, and the chord's welds to the gusset."""
    task, forces = welding.task, welding.task.forces
    sheet.say(
        _(
            "The truss is shipped in two halves. At the splice the chord's angles and the gusset are cut; "
            "two flat covers join the angles, and two upright ones the halves of the gusset."
        )
    )
    moment = forces.F * task.data.L**2 / (8 * forces.d)
    M = sheet.formula(
        "M_splice", moment, kNm, _("As a beam, the truss has at midspan the moment"), symbol="M"
    )
    text = _("The splice is designed for the chord's force, raised by 20 %")
    N_s = sheet.formula("N_s", 1.2 * task.gamma_n * M / forces.heights[-1], kN, text)
    label = _("width of the chord's leg")
    b = sheet.lookup(
        "b_chord", chord.angle.item.B * mm, label, common.standard_of(chord.angle.item), symbol="b"
    )
    b_c = sheet.formula("b_cover", b + 20 * mm, mm, _("A flat cover has the width"), symbol="b_c")

    def with_cover(thickness: float) -> Quantity:
        t = sheet.choose(
            COVER,
            thickness,
            _("The two flat covers take 0.7 of the force. We need the thinnest that pass"),
        )
        band = common.band(sheet, task.data.gusset_steel, t.number)
        sheet.check(
            "cover",
            0.7 * N_s / (2 * b_c * t * common.yield_resistance(sheet, band, "Ry_cover")),
            _("strength of the flat covers"),
            _("We check the strength in tension"),
            cures=(sheet.more(COVER),),
        )
        return t

    t_c = sheet.search(COVER, _PLATES, with_cover)
    toe, cures = welding.at_toe(chord)
    texts = (
        _(
            "Four welds a side hold them, with the toe's leg {k:=}. Each needs the design length",
            k=toe.k_f,
        ),
        _("length of the flat covers' welds"),
    )
    l_c = seams.length(sheet, welding, "cover", toe, 0.7 * N_s / (4 * toe.q), texts, cures)
    text = _("The gusset is given half of the force, and the chord is welded to it for that")
    P = sheet.formula("P_splice", 0.5 * N_s, kN, text, symbol="P")
    to_gusset = seams.heel_and_toe(sheet, welding, "splice", _("field splice"), chord, P)
    heel = welding.at_heel(chord)[0]
    h_req = sheet.formula(
        "h_cover_req",
        greatest(2 * b, P / (2 * task.t_g * task.R_y), P / (2 * heel.q) + welds.END_LOSS),
        mm,
        _(
            "The upright covers are as thick as the gusset. For their strength and their welds "
            "they need the height"
        ),
        symbol="h_c,req",
    )
    h = sheet.formula("h_cover", round_up(h_req, 10 * mm), mm, _("We round it up"), symbol="h_c")
    flat, upright = Weld(toe.k_f.number, l_c.number), Weld(heel.k_f.number, h.number)
    return Covers(b_c.number, t_c.number, flat, upright), to_gusset
