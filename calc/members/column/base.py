"""The base of a column: a plate on concrete, with two traverses."""

from dataclasses import dataclass
from functools import partial

from calc.members import materials
from calc.members.column import long_welds
from calc.members.column.parts import Shaft, Task
from calc.members.figures import column as figures
from calc.norms import bases, steel, welds
from calc.sections.picking import from_size
from calc.sections.plates import THICKNESSES
from calc.worksheet import (
    Amount,
    Curve,
    Expr,
    Named,
    Number,
    Option,
    Quantity,
    Sheet,
    _,
    figure_of,
    greatest,
    round_down,
    round_up,
    sqrt,
)
from calc.worksheet.units import ONE, MPa, cm, cm2, kNcm, m, mm

CONCRETE = Option("concrete", _("concrete class of the foundations"), bases.CONCRETES)
DEPTH = Amount("depth", "h_z", m, _("depth of the base below the floor"), 0, 1)
PLATE_WIDTH = Amount("B", "B_p", mm, _("width of the base plate"), 100, 3000, step=50)
PLATE_LENGTH = Amount("L", "L_p", mm, _("length of the base plate"), 100, 4000, step=50)
PLATE = Amount("t", "t_p", mm, _("thickness of the base plate"), 6, 100, sizes=THICKNESSES)
CHOICES = (PLATE_WIDTH, PLATE_LENGTH, PLATE)

TRAVERSE = Amount("t", "t_t", mm, _("thickness of the traverses"), 4, 40, sizes=THICKNESSES)
LEG = Amount("k_f", "k_f", mm, _("leg of the traverses' welds"), 3, 30)
HEIGHT = Amount("h", "h_t", mm, _("height of the traverses"), 50, 3000, step=10)
TRAVERSE_CHOICES = (TRAVERSE, LEG, HEIGHT)

_OVERHANGS = (50 * mm, 120 * mm)
_STRIP = 1 * cm


@dataclass(frozen=True, slots=True)
class Base:
    B: Quantity
    L: Quantity
    t: Quantity
    t_traverse: Quantity
    h_traverse: Quantity


def design(sheet: Sheet, task: Task, shaft: Shaft, concrete: Named[Number]) -> Base:
    source, traverse, step = task.method.source, sheet.part("traverse"), task.method.base_step * mm
    R_b = sheet.lookup(
        "Rb",
        concrete.item,
        _("design resistance of concrete {name}", name=concrete),
        source,
        symbol="f_cd",
    )
    gamma = sheet.lookup("gamma", 1.2, _("factor for a footing wider than the plate"), source)
    R = sheet.formula(
        "R", gamma * R_b, MPa, _("Under local pressure the concrete resists"), symbol="f_loc"
    )
    A_req = sheet.formula("A_req", task.N / R, cm2, _("The base plate needs the area"))

    def with_traverse(thickness: float) -> Base:
        t_t = traverse.choose(
            TRAVERSE,
            thickness,
            _("The traverses are 10 mm thick, or up to 16 mm if their welds need it"),
        )
        between = shaft.between_traverses + 2 * t_t
        first = round_up(between + 2 * _OVERHANGS[0], step)
        widths = [
            (first + i * step).to(mm)
            for i in range(20)
            if first + i * step <= between + 2 * _OVERHANGS[1]
        ]
        B, L, t = sheet.search(
            PLATE_WIDTH, [round(B, 6) for B in widths], partial(with_width, between)
        )
        k_f, h_t = _traverses(traverse, task, shaft, t_t)
        sizes = figures.BaseSizes(B.number, L.number, t.number, t_t.number, h_t.number, k_f.number)
        sheet.figure(
            _("The base. Panels of the plate: 1, cantilever; 2, held on three sides; 3, on four"),
            partial(figures.base, shaft.outline, sizes),
        )
        return Base(B, L, t, t_t, h_t)

    def with_width(between: Expr, width: float) -> tuple[Quantity, Quantity, Quantity]:
        B = sheet.choose(
            PLATE_WIDTH,
            width,
            _(
                "The plate overhangs the traverses by 50 to 120 mm; its sides go in steps of {step}",
                step=step,
            ),
        )
        if B < between:
            text = _(
                "The plate must cover the shaft and the traverses, which take {size}.",
                size=figure_of(between, mm),
            )
            sheet.refuse(text, sheet.more(PLATE_WIDTH))
        c = sheet.formula("c", (B - between) / 2, mm, _("The overhang is"), symbol="c_1")
        if not _OVERHANGS[0] <= c <= _OVERHANGS[1]:
            sheet.remark(_("This width is outside the recommended proportions."))
        L = _length(sheet, shaft, A_req, B, step)
        sigma = sheet.formula(
            "sigma", task.N / (B * L), MPa, _("The pressure under the plate is"), symbol="sigma_f"
        )
        sheet.check(
            "bearing",
            sigma / R,
            _("bearing of the concrete"),
            _("We check the concrete"),
            cures=(sheet.more(PLATE_LENGTH), sheet.more(PLATE_WIDTH)),
        )
        return B, L, _thickness(sheet, task, shaft, _moments(sheet, task, shaft, sigma, c, L))

    return traverse.search(TRAVERSE, (10.0, 12.0, 14.0, 16.0), with_traverse)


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


def _moments(
    sheet: Sheet, task: Task, shaft: Shaft, sigma: Quantity, c: Quantity, L: Quantity
) -> Expr:
    """The greatest moment in a strip of the plate 1 cm wide."""
    h, q = shaft.between_traverses, sigma * _STRIP
    width, side = shaft.inner_panel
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
    M_2 = sheet.formula("M_three", M_2, kNcm, text, symbol="M_2")
    b_3 = sheet.formula(
        "b_four",
        width,
        mm,
        _(
            "Panel 3, held on four sides, lies inside the shaft. Its sides are {side:=} and",
            side=side,
        ),
        symbol="b_3",
    )
    short, long = sorted((b_3, side), key=lambda each: each.number)
    alpha = _factor(
        sheet, task, "alpha", "alpha_3", long / short, bases.FOUR_SIDES, bases.LONG_FOUR_SIDES
    )
    M_3 = sheet.formula("M_four", alpha * q * short**2, kNcm, _("Its moment is"), symbol="M_3")
    return sheet.formula("M_max", greatest(M_1, M_2, M_3), kNcm, _("The greatest moment governs"))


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


def _thickness(sheet: Sheet, task: Task, shaft: Shaft, M: Expr) -> Quantity:
    plates = task.steel.grade.item.plates

    def required(R_y: Expr) -> Expr:
        return sqrt(6 * M / (R_y * _STRIP))

    def with_thickness(thickness: float) -> Quantity:
        band = steel.band_of(plates, max(thickness, materials.PLATE_THICKNESS))
        t_req = sheet.formula(
            "t_req",
            required(materials.yield_resistance(sheet, task.steel.code, band)),
            mm,
            _("The plate needs the thickness"),
        )
        rule = _(
            "It is the thinnest standard plate of 20 to {most} mm that passes",
            most=task.method.thickest_base,
        )
        t = sheet.choose(PLATE, thickness, rule, task.steel.code.plates)
        # A deeper shaft takes a wider and so a shorter plate.
        at_limit = sheet.pinned(PLATE) is None and t.number >= task.method.thickest_base
        others = (sheet.more(PLATE_WIDTH), *shaft.larger) if at_limit else ()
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

    strongest = steel.band_of(plates, materials.PLATE_THICKNESS).R_y
    usual = [t for t in task.steel.code.thicknesses if 20 <= t <= task.method.thickest_base]
    return sheet.search(
        PLATE, from_size(usual, float, figure_of(required(strongest), mm).number), with_thickness
    )


def _traverses(sheet: Sheet, task: Task, shaft: Shaft, t: Quantity) -> tuple[Quantity, Quantity]:
    thinner = min(t, shaft.t_f, key=lambda size: size.number)
    k_f = sheet.choose(
        LEG,
        round_down(welds.greatest_leg(thinner), 1 * mm),
        _(
            "Four upright welds pass the force to the traverses. Their leg is 1.2 of the thinner part"
        ),
    )
    materials.remark_on_leg(
        sheet,
        k_f,
        task.steel.code.least_leg(greatest(t, shaft.t_f), task.steel.R_yn, "manual"),
        thinner,
    )
    cures = [sheet.more(LEG)]
    if sheet.pinned(LEG) is None and sheet.pinned(HEIGHT) is None:
        cures += [sheet.more(TRAVERSE), *shaft.larger]
    labels = (_("welds of the traverses"), _("length of the traverses' welds"))
    return k_f, long_welds.design(sheet, task, k_f, shaft.b, HEIGHT, labels, tuple(cures))
