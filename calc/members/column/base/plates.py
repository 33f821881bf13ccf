"""5.3: the plate under a column: its sides, the moments in its panels, and its thickness."""

from functools import partial
from typing import NamedTuple

from calc.members.column import search
from calc.members.column.choices import DIAPHRAGMS, PLATE, PLATE_LENGTH, PLATE_WIDTH
from calc.members.column.task import DIAPHRAGM, LEAST_OVERHANG, Plate, Shaft, Task
from calc.members.common import resistances
from calc.norms import bases, steel
from calc.worksheet import (
    Curve,
    Expr,
    Quantity,
    Sheet,
    Text,
    _,
    empirical,
    figure_of,
    greatest,
    round_up,
    settles_choices,
    sqrt,
)
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, MPa, cm, kNcm, mm

_GREATEST_OVERHANG = 120 * mm
_STRIP = 1 * cm


class Footing(NamedTuple):
    R: Quantity
    A_req: Quantity
    covered: Expr  # the width of the shaft with its traverses


class _Way(NamedTuple):
    """What a guide settles before it takes the plate's width."""

    rule: Text
    c_max: Expr
    n_dia: Quantity | None = None


@settles_choices
def narrowest(sheet: Sheet, task: Task, shaft: Shaft, footing: Footing) -> Plate:
    """5.3: the narrowest plate that passes."""
    rule = _(
        "The plate overhangs the traverses by 50 to 120 mm; its sides go in steps of {step}",
        step=task.method.base.step * mm,
    )
    widths = search.plate_widths(task, footing.covered, _GREATEST_OVERHANG)
    width = sheet.candidate(PLATE_WIDTH, widths)
    return _plate(sheet, task, shaft, footing, _Way(rule, _GREATEST_OVERHANG), width)


@settles_choices
def lightest(sheet: Sheet, task: Task, shaft: Shaft, footing: Footing) -> Plate:
    """`grid` guide, 5.3: the lightest plate, with diaphragms if it would be too thick."""
    band = steel.band_of(task.steel.grade.item.plates, resistances.PLATE_THICKNESS)
    R_y = resistances.yield_resistance(sheet, task.steel.code, band, "Ry0")
    text = _("A plate of 40 mm may overhang the traverses by")
    c_max = sheet.formula("c_max", empirical(sqrt(5.33 * R_y / footing.R), cm), cm, text)
    rule = _(
        "Diaphragms split the panel inside the shaft if the plate would be over {t} thick",
        t=task.method.base.thickest * mm,
    )
    n_dia = sheet.choose(DIAPHRAGMS, search.DIAPHRAGM_COUNTS, rule)
    rule = _("Of the widths with an overhang from 50 mm, we take that of the lightest plate")
    plate = partial(_plate, sheet, task, shaft, footing, _Way(rule, c_max, n_dia))
    widths = search.plate_widths(task, footing.covered, c_max)
    return plate(search.lightest_width(sheet, widths, plate))


def _plate(
    sheet: Sheet, task: Task, shaft: Shaft, footing: Footing, way: _Way, width: float
) -> Plate:
    B, c = _width(sheet, footing.covered, way, width)
    L = _length(sheet, task, shaft, footing.A_req, B)
    sigma = _check_concrete(sheet, task, footing.R, B, L)
    q = sigma * _STRIP
    M_1 = _cantilever(sheet, q, c)
    M_2 = _on_three_sides(sheet, task, shaft, q, L)
    panel = _inner_panel(sheet, shaft, way.n_dia)
    M_3 = _on_four_sides(sheet, task, q, panel)
    M = sheet.formula("M_max", greatest(M_1, M_2, M_3), kNcm, _("The greatest moment governs"))
    return Plate(B, L, _thickness(sheet, task, shaft, M, M_3), sigma, way.n_dia, panel)


def _width(sheet: Sheet, covered: Expr, way: _Way, width: float) -> tuple[Quantity, Quantity]:
    """5.3: the plate's width, and its overhang."""
    B = sheet.choose(PLATE_WIDTH, width, way.rule)
    if B < covered:
        size = figure_of(covered, mm)
        text = _("The plate must cover the shaft and the traverses, which take {size}.", size=size)
        sheet.refuse(text, sheet.more(PLATE_WIDTH))
    c = sheet.formula("c", (B - covered) / 2, mm, _("The overhang is"), symbol="c_1")
    if not LEAST_OVERHANG <= c <= way.c_max:
        sheet.remark(_("This width is outside the recommended proportions."))
    return B, c


def _length(sheet: Sheet, task: Task, shaft: Shaft, A_req: Quantity, B: Quantity) -> Quantity:
    """5.3: the plate's length."""
    text = _("The length must give the area, and leave room for the anchor bolts")
    L_req = sheet.formula("L_req", greatest(A_req / B, shaft.length + shaft.anchor_room), mm, text)
    L = sheet.choose(PLATE_LENGTH, round_up(L_req, task.method.base.step * mm), _("We round it up"))
    if L < shaft.length:
        size = figure_of(shaft.length, mm)
        text = _("The plate must cover the shaft, which takes {size}.", size=size)
        sheet.refuse(text, sheet.more(PLATE_LENGTH))
    return L


def _check_concrete(sheet: Sheet, task: Task, R: Quantity, B: Quantity, L: Quantity) -> Quantity:
    """5.3: the pressure under the plate."""
    text = _("The pressure under the plate is")
    sigma = sheet.formula("sigma", task.N / (B * L), MPa, text, symbol="sigma_f")
    label, text = _("bearing of the concrete"), _("We check the concrete")
    cures = (sheet.more(PLATE_LENGTH), sheet.more(PLATE_WIDTH))
    sheet.check("bearing", sigma / R, label, text, cures=cures)
    return sigma


def _cantilever(sheet: Sheet, q: Expr, c: Quantity) -> Quantity:
    """5.3, panel 1."""
    text = _(
        "The pressure bends the plate. In a strip 1 cm wide, the cantilever (panel 1) has the moment"
    )
    return sheet.formula("M_cant", q * c**2 / 2, kNcm, text, symbol="M_1")


def _on_three_sides(sheet: Sheet, task: Task, shaft: Shaft, q: Expr, L: Quantity) -> Quantity:
    """5.3, panel 2."""
    h = shaft.between_traverses
    text = _("Panel 2, held on three sides, has the free edge {edge:=} and the depth", edge=h)
    b_2 = sheet.formula("b_three", (L - shaft.held_length) / 2, mm, text, symbol="b_2")
    if b_2 / h < 0.5:
        text = _("As its depth is under half of that edge, it works as a cantilever")
        return sheet.formula("M_three", q * b_2**2 / 2, kNcm, text, symbol="M_2")
    table, long = bases.THREE_SIDES, bases.LONG_THREE_SIDES
    alpha = _moment_factor(sheet, task, "alpha_three", 2, b_2 / h, table, long)
    return sheet.formula("M_three", alpha * q * h**2, kNcm, _("Its moment is"), symbol="M_2")


def _inner_panel(sheet: Sheet, shaft: Shaft, n_dia: Quantity | None) -> tuple[Quantity, Quantity]:
    """5.3, panel 3: its sides."""
    width, side = shaft.inner_panel
    if n_dia and n_dia.number:
        if shaft.webs == 1:
            text = _("On either side of the web, a diaphragm has the length")
            width, side = side, sheet.formula("l_dia", width, mm, text, symbol="l_d")
        width = (width - n_dia * DIAPHRAGM) / (n_dia + 1)
        if width < DIAPHRAGM:
            text = _("There is no room inside the shaft for so many diaphragms.")
            sheet.refuse(text, sheet.less(DIAPHRAGMS))
    text = _(
        "Panel 3, held on four sides, lies inside the shaft. Its sides are {side:=} and", side=side
    )
    return sheet.formula("b_four", width, mm, text, symbol="b_3"), side


def _on_four_sides(sheet: Sheet, task: Task, q: Expr, panel: tuple[Quantity, Quantity]) -> Quantity:
    """5.3, panel 3: its moment."""
    a, b = sorted(panel, key=lambda side: side.number)
    alpha = _moment_factor(sheet, task, "alpha", 3, b / a, bases.FOUR_SIDES, bases.LONG_FOUR_SIDES)
    return sheet.formula("M_four", alpha * q * a**2, kNcm, _("Its moment is"), symbol="M_3")


def _moment_factor(
    sheet: Sheet, task: Task, name: str, panel: int, sides: Expr, table: Curve, long: float
) -> Quantity:
    text, symbol = _("The sides of the panel have the ratio"), f"alpha_{panel}"
    ratio = sheet.formula(f"{name}_ratio", sides, ONE, text, symbol=f"mu_{panel}")
    if ratio > table.arguments[-1]:
        label = _("moment factor of so long a panel")
        return sheet.lookup(name, long, label, task.method.source, symbol=symbol)
    text = _("For it the table of plates gives the factor")
    return sheet.interpolate(name, table, ratio, text, None, symbol=symbol)


@settles_choices
def _thickness(sheet: Sheet, task: Task, shaft: Shaft, M: Quantity, M_3: Quantity) -> Quantity:
    """5.3: the plate's thickness, on which its resistance depends in turn."""
    code, bands, most = task.steel.code, task.steel.grade.item.plates, task.method.base.thickest
    strongest = steel.band_of(bands, resistances.PLATE_THICKNESS).R_y
    thickness = sheet.candidate(PLATE, search.plate_thicknesses(task, _t_req(M, strongest)))
    band = steel.band_of(bands, max(thickness, resistances.PLATE_THICKNESS))
    R_y = resistances.yield_resistance(sheet, code, band)
    t_req = sheet.formula("t_req", _t_req(M, R_y), mm, _("The plate needs the thickness"))
    rule = _("It is the thinnest standard plate of 20 to {most} mm that passes", most=most)
    t = sheet.choose(PLATE, thickness, rule, code.plates)
    label, text = _("bending of the base plate"), _("We check the strength in bending")
    cures = (sheet.more(PLATE), *_other_cures(sheet, task, shaft, t, _t_req(M_3, band.R_y)))
    sheet.check("bending", (t_req / t) ** 2, label, text, cures=cures)
    if t > band.t_max:
        mildest = steel.band_of(code.grades["С235"].plates, t.number).R_y
        text = _(
            "The table gives this steel only up to {limit}. At this thickness it offers С235 "
            "with $R_y$ = {R_y}, which gives a utilisation of {u}.",
            limit=band.t_max,
            R_y=mildest,
            u=figure_of((_t_req(M, mildest) / t) ** 2),
        )
        sheet.remark(text)
    return t


def _t_req(M: Expr, R_y: Expr) -> Expr:
    return sqrt(6 * M / (R_y * _STRIP))


def _other_cures(sheet: Sheet, task: Task, shaft: Shaft, t: Quantity, t_3: Expr) -> list[Cure]:
    """What helps a plate that cannot be thickened. Panel 3 alone needs the thickness `t_3`."""
    method = task.method.base
    if sheet.pinned(PLATE) is not None:
        return [sheet.less(PLATE_WIDTH), sheet.more(DIAPHRAGMS)] if method.lightest else []
    if t.number < method.thickest:
        return []
    # A deeper shaft takes a wider and so a shorter plate.
    wider = [sheet.more(PLATE_WIDTH), *shaft.larger]
    return [*wider, sheet.more(DIAPHRAGMS)] if method.lightest and t_3 > t else wider
