"""3.5, items 5 and 6: the welded field splice of the bottom chord, at midspan."""

from calc.members.common import dbn_lookups
from calc.members.common.angle_standards import standard_of
from calc.members.truss import weld_lengths
from calc.members.truss.choices import COVER
from calc.members.truss.figures.gussets import Covers, Weld
from calc.members.truss.task import HeelAndToe, Pair, Task
from calc.members.truss.weld_legs import Welding
from calc.norms import welds
from calc.worksheet import Quantity, Sheet, _, greatest, round_up, settles_choices
from calc.worksheet.units import kN, kNm, mm


def design(sheet: Sheet, welding: Welding, chord: Pair) -> tuple[Covers, HeelAndToe]:
    """Returns the covers, and the chord's welds to the gusset."""
    sheet.say(
        _(
            "The truss is shipped in two halves. At the splice the chord's angles and the gusset are cut; "
            "two flat covers join the angles, and two upright ones the halves of the gusset."
        )
    )
    N_s = _force(sheet, welding.task)
    angle = chord.angle.item
    label = _("width of the chord's leg")
    b = sheet.lookup("b_chord", angle.B * mm, label, standard_of(angle), symbol="b")
    b_n = sheet.formula("b_cover", b + 20 * mm, mm, _("A flat cover has the width"), symbol="b_n")
    t_n = _flat_covers(sheet, welding.task, N_s, b_n)
    flat = _flat_covers_welds(sheet, welding, chord, N_s)
    text = _("The gusset is given half of the force, and the chord is welded to it for that")
    P = sheet.formula("P_splice", 0.5 * N_s, kN, text, symbol="P")
    to_gusset = weld_lengths.heel_and_toe(sheet, welding, "splice", _("field splice"), chord, P)
    upright = _upright_covers(sheet, welding, chord, b, P)
    return Covers(b_n.number, t_n.number, flat, upright), to_gusset


def _force(sheet: Sheet, task: Task) -> Quantity:
    """Item 6: the force, with the margin that is usual for a splice."""
    F, d, h = task.forces.F, task.forces.d, task.forces.heights[-1]
    text = _("As a beam, the truss has at midspan the moment")
    M = sheet.formula("M_splice", F * task.data.L**2 / (8 * d), kNm, text, symbol="M")
    text = _("The splice is designed for the chord's force, raised by 20 %")
    return sheet.formula("N_s", 1.2 * task.gamma_n * M / h, kN, text, symbol="N_st")


@settles_choices
def _flat_covers(sheet: Sheet, task: Task, N_s: Quantity, b_n: Quantity) -> Quantity:
    """Their thickness."""
    sheet.say(_("The two flat covers take 0.7 of the force."))
    t = sheet.choose(COVER, COVER.sizes)
    plates = task.data.gusset_steel.item.plates
    R_y = dbn_lookups.yield_resistance_at(sheet, plates, t.number, "Ry_cover")
    label, text = _("strength of the flat covers"), _("We check the strength in tension")
    sigma = 0.7 * N_s / (2 * b_n * t)
    sheet.check("cover", sigma <= R_y, label, text, cures=(sheet.more(COVER),), symbol="sigma")
    return t


def _flat_covers_welds(sheet: Sheet, welding: Welding, chord: Pair, N_s: Quantity) -> Weld:
    """Their length on each side of the splice."""
    toe, cures = welding.at_toe(chord)
    texts = (
        _(
            "Four welds a side hold them, with the toe's leg {k:=}. Each needs the design length",
            k=toe.k_f,
        ),
        _("length of the flat covers' welds"),
    )
    l = weld_lengths.length(sheet, welding, "cover", toe, 0.7 * N_s / (4 * toe.q), texts, cures)
    return Weld(toe.k_f.number, l.number)


def _upright_covers(sheet: Sheet, welding: Welding, chord: Pair, b: Quantity, P: Quantity) -> Weld:
    """Their height, by their strength and their welds."""
    task, heel = welding.task, welding.at_heel(chord)[0]
    text = _("The upright covers are as thick as the gusset. For strength they need the height")
    h_t = sheet.formula("h_cover_tension", P / (2 * task.t_g * task.R_y), mm, text, symbol="h_n,t")
    text = _("For their welds, of the leg {k:=}, they need", k=heel.k_f)
    by_welds = P / (2 * heel.q) + welds.END_LOSS
    h_w = sheet.formula("h_cover_welds", by_welds, mm, text, symbol="h_n,w")
    needed, text = greatest(2 * b, h_t, h_w), _("Their height, of at least 2$b$, is")
    with sheet.unprinted():
        sheet.formula("h_cover_req", needed, mm, _("The greatest height governs"), symbol="h_n,req")
    h = sheet.formula("h_cover", round_up(needed, 10 * mm), mm, text, symbol="h_n")
    return Weld(heel.k_f.number, h.number)
