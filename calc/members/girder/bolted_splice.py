"""The girder guide's 2.7 (b): a field splice on high-strength bolts, with cover plates."""

from functools import partial

from calc.members.girder import search, splice
from calc.members.girder.choices import DEPTH, IN_FLANGE, IN_ROW, PITCH, ROWS, SPLICE_BOLT
from calc.members.girder.figures import splices
from calc.members.girder.task import Section, Task
from calc.norms import bolts
from calc.norms.documents import SNIP
from calc.sections.picking import at_least
from calc.sections.plates import inertia
from calc.worksheet import (
    Expr,
    Operand,
    Quantity,
    Sheet,
    _,
    figure_of,
    greatest,
    least,
    round_down,
    round_up,
    settles_choices,
    sqrt,
)
from calc.worksheet.expressions import lift
from calc.worksheet.units import ONE, MPa, cm4, kN, kNm, mm, percent

_EDGE = 60 * mm
_R_BUN = 1100 * MPa
_SURFACE = bolts.SURFACES["flame"]


def design(sheet: Sheet, task: Task, s: Section, I_x: Quantity, x: Quantity) -> splices.Covers:
    sheet.say(
        _(
            "The splice has cover plates on bolts of steel 40Х “select”, in holes 3 mm wider. The "
            "surfaces are flame-cleaned, and the bolts are tightened by torque."
        )
    )
    M, Q = splice.forces(sheet, task, x)
    I_w = sheet.formula("I_w", inertia(s.t_w, s.h_w), cm4, _("The web has the moment of inertia"))
    text = _("The web takes the moment in proportion to its stiffness")
    M_w = sheet.formula("M_w", M * I_w / I_x, kNm, text)
    N_f = sheet.formula("N_f", (M - M_w) / s.h_f, kN, _("The rest gives each flange the force"))
    return _bolts_and_covers(sheet, task, s, M_w, Q, N_f)


@settles_choices
def _bolts_and_covers(
    sheet: Sheet, task: Task, s: Section, M_w: Quantity, Q: Quantity, N_f: Quantity
) -> splices.Covers:
    diameter, rows = sheet.candidate_sizes((SPLICE_BOLT, ROWS), search.splice_bolts(sheet))
    d = sheet.choose(SPLICE_BOLT, diameter, _("The bolts are M20, or larger if those do not pass"))
    m = sheet.choose(
        ROWS, rows, _("On each side the web has two upright rows, or three if need be")
    )
    k, a_b, y_k = _upright_row(sheet, s, d)
    Q_bh, n_f = _flange_bolts(sheet, task, N_f, d, m.number * k.number)

    text = _("The bolts of a row share the moment by the factor")
    beta = sheet.formula("beta", k * (k + 1) / (6 * (k - 1)), ONE, text)
    force = sqrt((M_w / (m * y_k * beta)) ** 2 + (Q / (m * k)) ** 2)
    text = _("Moment and shear force load an outer bolt of the web with")
    N = sheet.formula("N_bolt", force, kN, text, symbol="N_b")
    cures = (sheet.more(IN_ROW), sheet.more(SPLICE_BOLT), sheet.more(ROWS))
    sheet.check("web", N / Q_bh, _("bolts in the web"), _("We check the outer bolt"), cures=cures)

    bolting = (d.number, int(m.number), int(k.number), a_b.number, int(n_f.number))
    return _covers(sheet, task, s, bolting)


def _upright_row(sheet: Sheet, s: Section, d: Quantity) -> tuple[Quantity, Quantity, Quantity]:
    """The number of its bolts, their pitch, and its length."""
    room, closest = s.h_w - 2 * _EDGE, round_up(3 * d, 10 * mm)
    rule = _("A row has an even number of bolts, so that none idles on the neutral axis")
    k = sheet.choose(IN_ROW, search.bolts_in_row(room, closest), rule)
    widest = round_down(least(room / (k - 1), 6 * d), 10 * mm)
    rule = _("Their pitch is the greatest from 3$d_b$ to 6$d_b$ that fits")
    a_b = sheet.choose(PITCH, greatest(widest, closest), rule)
    if not 3 * d <= a_b <= 6 * d:
        sheet.remark(_("This pitch is outside the recommended limits."))
    y_k = sheet.formula("y_k", (k - 1) * a_b, mm, _("The outer bolts are apart by"))
    if y_k >= s.h_w:
        text = _("This row of bolts is longer than the web.")
        sheet.refuse(text, sheet.less(IN_ROW), sheet.less(PITCH), sheet.under("girder").more(DEPTH))
    sheet.check(
        "edge",
        2 * _EDGE / (s.h_w - y_k),
        _("room for the splice's bolts"),
        _("They must keep 60 mm from the flanges"),
        cures=(sheet.less(PITCH), sheet.less(IN_ROW)),
    )
    return k, a_b, y_k


@settles_choices
def _flange_bolts(
    sheet: Sheet, task: Task, N_f: Quantity, d: Quantity, in_web: float
) -> tuple[Quantity, Quantity]:
    """What one bolt carries, which depends on how many there are; and the number in a flange."""
    A_bn = bolts.BOLTS[d.number].A_bn
    strongest = _capacity(_R_BUN, A_bn, _SURFACE.mu, _SURFACE.gamma_h_small_gap, 1)
    count = sheet.candidate(IN_FLANGE, search.bolts_in_flange(N_f, strongest))
    Q_bh = _one_bolt(sheet, task, d, int(min(count, in_web)))
    text = _("On one side of the joint, a flange needs bolts to the number of")
    n_req = sheet.formula("n_f_req", N_f / Q_bh, ONE, text)
    n_f = sheet.choose(IN_FLANGE, count, _("The bolts stand in pairs"))
    text = _("We check that there are enough bolts")
    sheet.check("flange", n_req / n_f, _("bolts in a flange"), text, cures=(sheet.more(IN_FLANGE),))
    return Q_bh, n_f


def _one_bolt(sheet: Sheet, task: Task, d: Quantity, in_group: int) -> Quantity:
    label = _("tensile strength of the bolt's steel")
    R = sheet.lookup("Rbun", _R_BUN, label, SNIP.table("61*"), symbol="R_bun")
    area, label = bolts.BOLTS[d.number].A_bn, _("net area of the bolt")
    A = sheet.lookup("Abn", area, label, task.steel.code.bolt_areas, symbol="A_bn")
    factor = bolts.friction_group_factor(in_group)
    label = _("service factor of the joint, by its smaller group of bolts")
    gamma_b = sheet.lookup("gamma_b", factor, label, SNIP.clause("11.13*"))
    mu = sheet.lookup("mu", _SURFACE.mu, _("friction factor"), SNIP.table("36*"))
    label = _("reliability factor for a gap of up to 4 mm")
    gamma_h = sheet.lookup("gamma_h", _SURFACE.gamma_h_small_gap, label, SNIP.table("36*"))
    text = _("On its two friction planes, one bolt carries")
    return sheet.formula("Q_bh", _capacity(R, A, mu, gamma_h, gamma_b), kN, text)


def _capacity(R: Expr, A: Expr, mu: Operand, gamma_h: Operand, gamma_b: Operand) -> Expr:
    return bolts.friction_capacity(2 * (0.7 * R), A * gamma_b, lift(mu), lift(gamma_h))


def _covers(
    sheet: Sheet, task: Task, s: Section, bolting: tuple[float, int, int, float, int]
) -> splices.Covers:
    width = round_down((s.b_f - s.t_w) / 2 - 15 * mm, 10 * mm)
    text = _("A flange has one outer cover of its own width and two inner ones, clear of the welds")
    b_i = sheet.formula("b_inner", width, mm, text, symbol="b_i")
    thickness = s.b_f * s.t_f / (s.b_f + 2 * b_i)
    text = _("To match the flange's area, they need the thickness")
    t_req = sheet.formula("t_cover_req", thickness, mm, text, symbol="t_req")
    plates = task.steel.code.thicknesses
    on_flange, on_web = at_least(plates, t_req.number), at_least(plates, s.t_w.number - 2)
    text = _(
        "The covers are {flange} thick on the flanges, and {web} on each side of the web.",
        flange=on_flange * mm,
        web=on_web * mm,
    )
    sheet.say(text)
    covers = splices.Covers(*bolting, on_flange, b_i.number, on_web)
    text = _(
        "The holes take {share} of a flange. Above 15 %, the code also checks the net section.",
        share=figure_of(covers.across(s.b_f.number) * (covers.d + 3) * mm / s.b_f, percent),
    )
    sheet.remark(text)
    caption = _("The bolted field splice, from the side and from above")
    sheet.figure(caption, partial(splices.bolted, s.plates(), covers))
    return covers
