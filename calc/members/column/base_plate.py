"""The plate under a column: its sides, the moments in its panels, and its thickness."""

from dataclasses import dataclass

from calc.members.column.task import Shaft, Task
from calc.members.common import resistances
from calc.norms import bases, steel
from calc.sections.picking import from_size
from calc.sections.plates import THICKNESSES
from calc.worksheet import (
    Amount,
    Curve,
    Expr,
    Number,
    Quantity,
    Sheet,
    _,
    empirical,
    figure_of,
    greatest,
    round_up,
    sqrt,
)
from calc.worksheet.units import ONE, MPa, cm, kNcm, mm

PLATE_WIDTH = Amount("B", "B_p", mm, _("width of the base plate"), 100, 3000, step=50)
PLATE_LENGTH = Amount("L", "L_p", mm, _("length of the base plate"), 100, 4000, step=50)
PLATE = Amount("t", "t_p", mm, _("thickness of the base plate"), 6, 100, sizes=THICKNESSES)
CHOICES = (PLATE_WIDTH, PLATE_LENGTH, PLATE)
DIAPHRAGMS = Amount("n_dia", "n_d", ONE, _("number of diaphragms in the base"), 0, 6, whole=True)

DIAPHRAGM = 10 * mm
_LEAST_OVERHANG, _GREATEST_OVERHANG = 50 * mm, 120 * mm
_STRIP = 1 * cm


@dataclass(frozen=True, slots=True)
class Footing:
    R: Quantity
    A_req: Quantity


@dataclass(frozen=True, slots=True)
class Plate:
    B: Quantity
    L: Quantity
    t: Quantity
    sigma: Quantity
    n_dia: Quantity | None
    # The sides of a panel inside the shaft. With diaphragms, the first lies between them.
    panel: tuple[Quantity, Quantity]


def design(sheet: Sheet, task: Task, shaft: Shaft, footing: Footing, t_t: Quantity) -> Plate:
    """`t_t` is the thickness of the traverses."""
    method = task.method.base
    step, between = method.step * mm, shaft.between_traverses + 2 * t_t
    overhang = _greatest_overhang(sheet, task, footing.R) if method.lightest else _GREATEST_OVERHANG
    first = round(round_up(between + 2 * _LEAST_OVERHANG, step).to(mm))
    last = max(int((between + 2 * overhang).to(mm) + 1e-6), first)
    widths = [float(B) for B in range(first, last + 1, int(method.step))]
    rule = _(
        "The plate overhangs the traverses by 50 to 120 mm; its sides go in steps of {step}",
        step=step,
    )
    if method.lightest:
        rule = _("Of the widths with an overhang from 50 mm, we take that of the lightest plate")

    def with_width(n_dia: Quantity | None, width: float) -> Plate:
        B = sheet.choose(PLATE_WIDTH, width, rule)
        if B < between:
            text = _(
                "The plate must cover the shaft and the traverses, which take {size}.",
                size=figure_of(between, mm),
            )
            sheet.refuse(text, sheet.more(PLATE_WIDTH))
        c = sheet.formula("c", (B - between) / 2, mm, _("The overhang is"), symbol="c_1")
        if not _LEAST_OVERHANG <= c <= overhang:
            sheet.remark(_("This width is outside the recommended proportions."))
        L = _length(sheet, shaft, footing.A_req, B, step)
        sigma = sheet.formula(
            "sigma", task.N / (B * L), MPa, _("The pressure under the plate is"), symbol="sigma_f"
        )
        sheet.check(
            "bearing",
            sigma / footing.R,
            _("bearing of the concrete"),
            _("We check the concrete"),
            cures=(sheet.more(PLATE_LENGTH), sheet.more(PLATE_WIDTH)),
        )
        outer = _outer_moments(sheet, task, shaft, sigma, c, L)
        panel = _inner_panel(sheet, shaft, n_dia)
        inner = _inner_moment(sheet, task, sigma, panel)
        M = sheet.formula("M_max", greatest(*outer, inner), kNcm, _("The greatest moment governs"))
        return Plate(B, L, _thickness(sheet, task, shaft, M, inner), sigma, n_dia, panel)

    def with_diaphragms(count: float) -> Plate:
        text = _(
            "Diaphragms split the panel inside the shaft if the plate would be over {t} thick",
            t=method.thickest * mm,
        )
        n_dia = sheet.choose(DIAPHRAGMS, count, text)

        def volume(width: float) -> float:
            plate = with_width(n_dia, width)
            return plate.B.number * plate.L.number * plate.t.number

        return with_width(n_dia, sheet.cheapest(PLATE_WIDTH, widths, volume))

    if method.lightest:
        return sheet.search(DIAPHRAGMS, (0.0, 1.0, 2.0, 3.0, 4.0), with_diaphragms)
    return sheet.search(PLATE_WIDTH, widths, lambda width: with_width(None, width))


def _greatest_overhang(sheet: Sheet, task: Task, R: Quantity) -> Quantity:
    band = steel.band_of(task.steel.grade.item.plates, resistances.PLATE_THICKNESS)
    R_y = resistances.yield_resistance(sheet, task.steel.code, band, "Ry0")
    text = _("A plate of 40 mm may overhang the traverses by")
    return sheet.formula("c_max", empirical(sqrt(5.33 * R_y / R), cm), cm, text)


def _length(sheet: Sheet, shaft: Shaft, A_req: Quantity, B: Quantity, step: Number) -> Quantity:
    footprint = shaft.length
    L_req = sheet.formula(
        "L_req",
        greatest(A_req / B, footprint + shaft.anchor_room),
        mm,
        _("The length must give the area, and leave room for the anchor bolts"),
    )
    L = sheet.choose(PLATE_LENGTH, round_up(L_req, step), _("We round it up"))
    if L < footprint:
        text = _(
            "The plate must cover the shaft, which takes {size}.", size=figure_of(footprint, mm)
        )
        sheet.refuse(text, sheet.more(PLATE_LENGTH))
    return L


def _outer_moments(
    sheet: Sheet, task: Task, shaft: Shaft, sigma: Quantity, c: Quantity, L: Quantity
) -> tuple[Quantity, Quantity]:
    h, q = shaft.between_traverses, sigma * _STRIP
    M_1 = sheet.formula(
        "M_cant",
        q * c**2 / 2,
        kNcm,
        _(
            "The pressure bends the plate. In a strip 1 cm wide, the cantilever (panel 1) has the moment"
        ),
        symbol="M_1",
    )
    b_2 = sheet.formula(
        "b_three",
        (L - shaft.held_length) / 2,
        mm,
        _("Panel 2, held on three sides, has the free edge {edge:=} and the depth", edge=h),
        symbol="b_2",
    )
    if b_2 / h < 0.5:
        M_2, text = (
            q * b_2**2 / 2,
            _("As its depth is under half of that edge, it works as a cantilever"),
        )
    else:
        alpha = _factor(
            sheet,
            task,
            "alpha_three",
            "alpha_2",
            b_2 / h,
            bases.THREE_SIDES,
            bases.LONG_THREE_SIDES,
        )
        M_2, text = alpha * q * h**2, _("Its moment is")
    return M_1, sheet.formula("M_three", M_2, kNcm, text, symbol="M_2")


def _inner_panel(sheet: Sheet, shaft: Shaft, n_dia: Quantity | None) -> tuple[Quantity, Quantity]:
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


def _inner_moment(
    sheet: Sheet, task: Task, sigma: Quantity, panel: tuple[Quantity, Quantity]
) -> Quantity:
    short, long = sorted(panel, key=lambda side: side.number)
    alpha = _factor(
        sheet, task, "alpha", "alpha_3", long / short, bases.FOUR_SIDES, bases.LONG_FOUR_SIDES
    )
    M = alpha * (sigma * _STRIP) * short**2
    return sheet.formula("M_four", M, kNcm, _("Its moment is"), symbol="M_3")


def _factor(
    sheet: Sheet, task: Task, name: str, symbol: str, sides: Expr, table: Curve, long: float
) -> Quantity:
    source = task.method.source
    ratio = sheet.formula(
        f"{name}_ratio",
        sides,
        ONE,
        _("The sides of the panel have the ratio"),
        symbol="mu" + symbol[-2:],
    )
    if ratio > table.arguments[-1]:
        return sheet.lookup(
            name, long, _("moment factor of so long a panel"), source, symbol=symbol
        )
    return sheet.interpolate(
        name, table, ratio, _("For it the table of plates gives the factor"), None, symbol=symbol
    )


def _thickness(sheet: Sheet, task: Task, shaft: Shaft, M: Expr, M_inner: Expr) -> Quantity:
    plates = task.steel.grade.item.plates

    def required(R_y: Expr, M: Expr = M) -> Expr:
        return sqrt(6 * M / (R_y * _STRIP))

    def with_thickness(thickness: float) -> Quantity:
        band = steel.band_of(plates, max(thickness, resistances.PLATE_THICKNESS))
        t_req = sheet.formula(
            "t_req",
            required(resistances.yield_resistance(sheet, task.steel.code, band)),
            mm,
            _("The plate needs the thickness"),
        )
        rule = _(
            "It is the thinnest standard plate of 20 to {most} mm that passes",
            most=task.method.base.thickest,
        )
        t = sheet.choose(PLATE, thickness, rule, task.steel.code.plates)
        # A deeper shaft takes a wider and so a shorter plate.
        at_limit = sheet.pinned(PLATE) is None and t.number >= task.method.base.thickest
        others = [sheet.more(PLATE_WIDTH), *shaft.larger] if at_limit else []
        if task.method.base.lightest and sheet.pinned(PLATE) is not None:
            others = [sheet.less(PLATE_WIDTH), sheet.more(DIAPHRAGMS)]
        elif task.method.base.lightest and at_limit and required(band.R_y, M_inner) > t:
            others.append(sheet.more(DIAPHRAGMS))
        sheet.check(
            "bending",
            (t_req / t) ** 2,
            _("bending of the base plate"),
            _("We check the strength in bending"),
            cures=(sheet.more(PLATE), *others),
        )
        if t > band.t_max:
            mildest = steel.band_of(task.steel.code.grades["С235"].plates, t.number).R_y
            sheet.remark(
                _(
                    "The table gives this steel only up to {limit}. At this thickness it offers С235 "
                    "with $R_y$ = {R_y}, which gives a utilisation of {u}.",
                    limit=band.t_max,
                    R_y=mildest,
                    u=figure_of((required(mildest) / t) ** 2),
                )
            )
        return t

    strongest = steel.band_of(plates, resistances.PLATE_THICKNESS).R_y
    usual = [t for t in task.steel.code.thicknesses if 20 <= t <= task.method.base.thickest]
    return sheet.search(
        PLATE, from_size(usual, float, figure_of(required(strongest), mm).number), with_thickness
    )
