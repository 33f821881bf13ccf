"""The field splice of a girder on high-strength bolts, with cover plates."""

from functools import partial

from calc.members.girder import splice
from calc.members.girder.figures import splice as figures
from calc.members.girder.task import DEPTH, Section, Task
from calc.norms import bolts
from calc.norms.documents import SNIP
from calc.sections.picking import at_least
from calc.sections.plates import inertia
from calc.worksheet import (
    Amount,
    Expr,
    Operand,
    Quantity,
    Sheet,
    _,
    ceil,
    figure_of,
    greatest,
    least,
    round_down,
    round_up,
    sqrt,
)
from calc.worksheet.expressions import lift
from calc.worksheet.sheet import Sizes
from calc.worksheet.units import ONE, MPa, cm4, kN, kNm, mm, percent

DIAMETER = Amount(
    "d",
    "d_b",
    mm,
    _("diameter of the splice's bolts"),
    20,
    24,
    sizes=(20, 22, 24),
    listed_only=True,
)
ROWS = Amount("m", "m", ONE, _("number of upright rows on one side of the joint"), 1, 6, whole=True)
IN_ROW = Amount("k", "k", ONE, _("number of bolts in an upright row"), 2, 60, whole=True, step=2)
PITCH = Amount("a_b", "a_b", mm, _("pitch of the bolts in the web"), 50, 300, step=10)
IN_FLANGE = Amount(
    "n_f", "n_f", ONE, _("number of bolts in a flange, on one side"), 2, 120, whole=True, step=2
)
CHOICES = (DIAMETER, ROWS, IN_ROW, PITCH, IN_FLANGE)

_EDGE = 60 * mm
_SURFACE = bolts.SURFACES["flame"]


def design(sheet: Sheet, task: Task, s: Section, I_x: Quantity, x: Quantity) -> figures.Layout:
    sheet.say(
        _(
            "The splice has cover plates on bolts of steel 40Х “select”, in holes 3 mm wider. The "
            "surfaces are flame-cleaned, and the bolts are tightened by torque."
        )
    )
    M, Q = splice.forces(sheet, task, x)
    I_w = sheet.formula("I_w", inertia(s.t_w, s.h_w), cm4, _("The web has the moment of inertia"))
    M_w = sheet.formula(
        "M_w",
        M * I_w / I_x,
        kNm,
        _("The web takes the moment in proportion to its stiffness"),
    )
    N_f = sheet.formula("N_f", (M - M_w) / s.h_f, kN, _("The rest gives each flange the force"))

    def with_bolts(sizes: Sizes) -> figures.Layout:
        d = sheet.choose(DIAMETER, sizes[0], _("The bolts are M20, or larger if those do not pass"))
        m = sheet.choose(
            ROWS, sizes[1], _("On each side the web has two upright rows, or three if need be")
        )
        closest = round_up(3 * d, 10 * mm)
        most = max(int(((s.h_w - 2 * _EDGE) / closest).value) + 1, 2)
        return sheet.search(
            IN_ROW, [float(k) for k in range(2, most + 1, 2)], partial(with_row, d, m, closest)
        )

    def with_row(d: Quantity, m: Quantity, closest: Expr, count: float) -> figures.Layout:
        k = sheet.choose(
            IN_ROW,
            count,
            _("A row has an even number of bolts, so that none idles on the neutral axis"),
        )
        widest = round_down(least((s.h_w - 2 * _EDGE) / (k - 1), 6 * d), 10 * mm)
        a_b = sheet.choose(
            PITCH,
            greatest(widest, closest),
            _("Their pitch is the greatest from 3$d_b$ to 6$d_b$ that fits"),
        )
        if not 3 * d <= a_b <= 6 * d:
            sheet.remark(_("This pitch is outside the recommended limits."))
        y_k = sheet.formula("y_k", (k - 1) * a_b, mm, _("The outer bolts are apart by"))
        if y_k >= s.h_w:
            sheet.refuse(
                _("This row of bolts is longer than the web."),
                sheet.less(IN_ROW),
                sheet.less(PITCH),
                sheet.part("girder").more(DEPTH),
            )
        sheet.check(
            "edge",
            2 * _EDGE / (s.h_w - y_k),
            _("room for the splice's bolts"),
            _("They must keep 60 mm from the flanges"),
            cures=(sheet.less(PITCH), sheet.less(IN_ROW)),
        )
        Q_bh, n_f = _flange(sheet, task, N_f, d, m.number * k.number)
        beta = sheet.formula(
            "beta",
            k * (k + 1) / (6 * (k - 1)),
            ONE,
            _("The bolts of a row share the moment by the factor"),
        )
        N = sheet.formula(
            "N_bolt",
            sqrt((M_w / (m * y_k * beta)) ** 2 + (Q / (m * k)) ** 2),
            kN,
            _("Moment and shear force load an outer bolt of the web with"),
            symbol="N_b",
        )
        cures = (sheet.more(IN_ROW), sheet.more(DIAMETER), sheet.more(ROWS))
        sheet.check(
            "web", N / Q_bh, _("bolts in the web"), _("We check the outer bolt"), cures=cures
        )
        bolting = (d.number, int(m.number), int(k.number), a_b.number, int(n_f.number))
        return _covers(sheet, task, s, bolting)

    pairs = [
        (d, m)
        for m in sheet.range_of(ROWS, (2, 3))
        for d in sheet.range_of(DIAMETER, DIAMETER.sizes)
    ]
    return sheet.search_together((DIAMETER, ROWS), pairs, with_bolts)


def _flange(
    sheet: Sheet, task: Task, N_f: Quantity, d: Quantity, in_web: float
) -> tuple[Quantity, Quantity]:
    """What one bolt carries, which depends on how many there are; and the number in a flange."""
    R_bun, A_bn = 1100 * MPa, bolts.BOLTS[d.number].A_bn

    def capacity(R: Expr, A: Expr, mu: Operand, gamma_h: Operand, gamma_b: Operand) -> Expr:
        return bolts.friction_capacity(2 * (0.7 * R), A * gamma_b, lift(mu), lift(gamma_h))

    def with_count(count: float) -> tuple[Quantity, Quantity]:
        table = SNIP.table("36*")
        R = sheet.lookup(
            "Rbun",
            R_bun,
            _("tensile strength of the bolt's steel"),
            SNIP.table("61*"),
            symbol="R_bun",
        )
        A = sheet.lookup(
            "Abn", A_bn, _("net area of the bolt"), task.steel.code.bolt_areas, symbol="A_bn"
        )
        factor = bolts.friction_group_factor(int(min(count, in_web)))
        gamma_b = sheet.lookup(
            "gamma_b",
            factor,
            _("service factor of the joint, by its smaller group of bolts"),
            SNIP.clause("11.13*"),
        )
        mu = sheet.lookup("mu", _SURFACE.mu, _("friction factor"), table)
        gamma_h = sheet.lookup(
            "gamma_h",
            _SURFACE.gamma_h_small_gap,
            _("reliability factor for a gap of up to 4 mm"),
            table,
        )
        Q_bh = sheet.formula(
            "Q_bh",
            capacity(R, A, mu, gamma_h, gamma_b),
            kN,
            _("On its two friction planes, one bolt carries"),
        )
        n_req = sheet.formula(
            "n_f_req",
            N_f / Q_bh,
            ONE,
            _("On one side of the joint, a flange needs bolts to the number of"),
        )
        n_f = sheet.choose(IN_FLANGE, count, _("The bolts stand in pairs"))
        sheet.check(
            "flange",
            n_req / n_f,
            _("bolts in a flange"),
            _("We check that there are enough bolts"),
            cures=(sheet.more(IN_FLANGE),),
        )
        return Q_bh, n_f

    strongest = capacity(R_bun, A_bn, _SURFACE.mu, _SURFACE.gamma_h_small_gap, 1)
    first = 2 * max(int(ceil(0.999 * N_f / strongest / 2).value), 1)
    return sheet.search(IN_FLANGE, [float(n) for n in range(first, 2 * first + 2, 2)], with_count)


def _covers(
    sheet: Sheet, task: Task, s: Section, bolting: tuple[float, int, int, float, int]
) -> figures.Layout:
    plates = task.steel.code.thicknesses
    inner = sheet.formula(
        "b_inner",
        round_down((s.b_f - s.t_w) / 2 - 15 * mm, 10 * mm),
        mm,
        _("A flange has one outer cover of its own width and two inner ones, clear of the welds"),
        symbol="b_i",
    )
    t_req = sheet.formula(
        "t_cover_req",
        s.b_f * s.t_f / (s.b_f + 2 * inner),
        mm,
        _("To match the flange's area, they need the thickness"),
        symbol="t_req",
    )
    on_flange, on_web = at_least(plates, t_req.number), at_least(plates, s.t_w.number - 2)
    sheet.say(
        _(
            "The covers are {flange} thick on the flanges, and {web} on each side of the web.",
            flange=on_flange * mm,
            web=on_web * mm,
        )
    )
    layout = figures.Layout(*bolting, on_flange, inner.number, on_web)
    share = figure_of(layout.across(s.b_f.number) * (layout.d + 3) * mm / s.b_f, percent)
    sheet.remark(
        _(
            "The holes take {share} of a flange. Above 15 %, the code also checks the net section.",
            share=share,
        )
    )
    sheet.figure(
        _("The bolted field splice, from the side and from above"),
        partial(figures.bolted, s.plates(), layout),
    )
    return layout
