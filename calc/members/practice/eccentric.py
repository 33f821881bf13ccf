"""A box section under compression and bending, checked in the plane of the moment."""

from functools import partial

from calc.members.common import stability
from calc.members.practice import common, figures
from calc.members.practice.common import FACTORS, FORCE, LENGTH, MU, STEEL
from calc.norms import buckling
from calc.norms.documents import DBN, LUHCHENKO
from calc.worksheet import Amount, Field, Number, Quantity, Sheet, _, greatest, least
from calc.worksheet.units import ONE, cm, cm2, cm3, kNm, mm

MOMENT = Amount("M", "M", kNm, _("ultimate bending moment"), 0, 2000)
DEPTH = Amount("h", "h", mm, _("depth of the section"), 20, 1000)
WIDTH = Amount("b", "b", mm, _("width of the section"), 20, 1000)
WALL = Amount("t", "t", mm, _("thickness of the wall"), 1, 40)
AREA = Amount("A", "A", cm2, _("area of the section"), 1, 1000)
MODULUS = Amount("W", "W", cm3, _("section modulus about the axis $x$"), 1, 30_000)
RADIUS = Amount("i", "i", cm, _("radius of gyration about the axis $x$"), 0.5, 50)
INPUTS: tuple[Field, ...] = (
    LENGTH,
    FORCE,
    MOMENT,
    DEPTH,
    WIDTH,
    WALL,
    AREA,
    MODULUS,
    RADIUS,
    STEEL,
    MU,
    *FACTORS,
)

_RATIOS = (0.25, 0.5, 1.0)


def solve(sheet: Sheet) -> None:
    sheet.say(
        _(
            "The task is to check a post of hollow rectangular section for buckling in the plane of "
            "its bending moment."
        )
    )
    with sheet.listing(_("Data for the post")):
        L, N, M, h, b, t = map(sheet.input, (LENGTH, FORCE, MOMENT, DEPTH, WIDTH, WALL))
        A, W, i = map(sheet.input, (AREA, MODULUS, RADIUS))
        grade = sheet.input(STEEL)
        mu, gamma_c, gamma_n = map(sheet.input, (MU, *FACTORS))
    if 2 * t >= least(h, b):
        text = _("Walls {t} thick leave no hollow in this section.", t=t)
        sheet.refuse(text, sheet.less(WALL), sheet.more(DEPTH), sheet.more(WIDTH))
    sizes = (h.number, b.number, t.number)
    sheet.figure(
        _("Design scheme and section of the post"),
        partial(figures.post, L, N, M, mu.number, *sizes),
    )
    R_y = common.yield_resistance(sheet, common.band(sheet, grade, t.number))
    _plain, lambda_bar = common.slenderness(sheet, L, mu, i, R_y, LUHCHENKO.clause("3.1.2"))
    relative = M * A / (N * W)
    m = sheet.formula(
        "m",
        greatest(relative, 0.1) if relative < 0.1 else relative,
        ONE,
        _("The relative eccentricity is"),
        DBN.clause("10.2.2"),
    )
    ratio = sheet.formula(
        "Af_Aw",
        b * t / (2 * (h - 2 * t) * t),
        ONE,
        _("One flange and the two webs have areas in the ratio"),
        symbol="alpha_f",
    )
    eta = _shape_factor(sheet, ratio, m, lambda_bar)
    m_ef = sheet.formula("m_ef", eta * m, ONE, _("The effective eccentricity is"))
    if m_ef > buckling.GREATEST_ECCENTRICITY:
        text = _(
            "With {m:=}, above 20, the member is a beam, and is not checked in this way.", m=m_ef
        )
        causes = (sheet.less(MOMENT), sheet.more(FORCE), sheet.more(MODULUS), sheet.less(AREA))
        sheet.refuse(text, *causes, *map(sheet.more, INPUTS))
    in_table = sheet.interpolate_twice(
        "phi_e_table",
        buckling.PHI_E,
        (m_ef, lambda_bar),
        _("For this eccentricity and {x:=}, the table's factor is", x=lambda_bar),
        DBN.table("Ж.3"),
        symbol="phi_t",
    )
    axial = stability.factor_by_formula(sheet, "", lambda_bar, "a")
    text = _("The factor for eccentric compression may not exceed that for axial")
    phi_e = sheet.formula("phi_e", least(in_table, axial), ONE, text)
    used = sheet.check(
        "stability",
        N * gamma_n / (phi_e * A * R_y * gamma_c),
        _("buckling in the plane of the moment"),
        _("We check the post for buckling"),
        DBN.clause("10.2.2"),
        cures=(sheet.more(AREA), sheet.more(MODULUS)),
        of_given=True,
    )
    sheet.remark(_("The code also asks for a check out of this plane; the guide makes none."))
    sheet.conclude(_("In the plane of the moment the post has the utilisation {u}.", u=used))


def _shape_factor(sheet: Sheet, ratio: Quantity, m: Quantity, lambda_bar: Quantity) -> Quantity:
    table = DBN.table("Ж.2")

    def in_row(name: str, row: float, symbol: str) -> Quantity:
        text = _(
            "For $alpha_f$ = {ratio}, the shape of the section counts by the factor", ratio=row
        )
        eta = buckling.shape_factor(row, m, lambda_bar)
        return sheet.formula(name, eta, ONE, text, table, symbol=symbol)

    low = max((row for row in _RATIOS if ratio >= row), default=_RATIOS[0])
    if ratio <= low or low == _RATIOS[-1]:
        return in_row("eta", low, "eta")
    high = _RATIOS[_RATIOS.index(low) + 1]
    a, b = in_row("eta_low", low, "eta_a"), in_row("eta_high", high, "eta_b")
    between = a + (b - a) * ((ratio - low) / (Number(high) - low))
    return sheet.formula("eta", between, ONE, _("Between them, for {x:=}, it is", x=ratio), table)
