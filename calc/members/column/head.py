"""5.4: the head of a column, a plate on a milled end with a rib under it."""

from functools import partial

from calc.members.column import long_welds, materials, search
from calc.members.column.choices import HEAD_PLATE, INSERT, RIB, RIB_HEIGHT, RIB_LEG
from calc.members.column.figures import ends
from calc.members.column.task import DIAPHRAGM, Head, Place, Shaft, Task
from calc.members.common import resistances
from calc.norms import steel, welds
from calc.worksheet import Expr, Quantity, Sheet, _, greatest, least, settles_choices
from calc.worksheet.rounding import flooring
from calc.worksheet.units import MPa, mm


@settles_choices
def design(sheet: Sheet, task: Task, shaft: Shaft, place: Place) -> Head:
    """5.4, with the code's check of the webs along the rib."""
    L, B, t = _plate(sheet, shaft, place.bolt)
    l_rib, t_rib = _rib_in_bearing(sheet, task, shaft, place.b_rib, t)
    k_f, h = _welds(sheet, task, shaft)
    _check_rib_in_shear(sheet, task, t_rib, h)
    t_insert = _webs_in_shear(sheet, task, shaft, k_f, h)
    k_plate = _welds_to_plate(sheet, task, shaft, t, t_insert or shaft.t_w)
    volume, width = L * B * t + l_rib * h * t_rib, shaft.between_flanges
    if t_insert:
        # A welded web is simply made shorter, while what is cut out of a rolled one is waste.
        volume += (
            width * h * (t_insert - shaft.t_w) if shaft.webs == 1 else 2 * width * h * t_insert
        )
    t_shelf = 0.0
    if task.method.head.horizontal_ribs:
        t_shelf = _horizontal_ribs(sheet, shaft, l_rib)
        volume += l_rib * width * DIAPHRAGM
    sizes = ends.HeadSizes(
        *(L.number, B.number, t.number, t_rib.number, h.number, k_f.number),
        plate_leg=k_plate.number,
        t_insert=t_insert.number if t_insert else 0,
        t_shelf=t_shelf,
    )
    sheet.figure(_("The head of the column"), partial(ends.head, shaft.outline, sizes))
    return Head(t, h, volume, sizes)


def _plate(sheet: Sheet, shaft: Shaft, bolt: float) -> tuple[Quantity, Quantity, Quantity]:
    """5.4, item 1: the plate's length, width and thickness."""
    t = sheet.choose(HEAD_PLATE, 25)
    text = _("The head plate has the length")
    L = sheet.formula("L", shaft.length + 40 * mm, mm, text, symbol="L_пл1")
    text = _("The head plate has the width")
    B = sheet.formula("B", shaft.between_traverses + 40 * mm, mm, text, symbol="B_пл1")
    sheet.say(
        _(
            "Erection bolts M{d}, in holes of {hole}, fix the girders on the plate.",
            d=bolt,
            hole=(bolt + 3) * mm,
        )
    )
    return L, B, t


def _rib_in_bearing(
    sheet: Sheet, task: Task, shaft: Shaft, b_rib: Quantity, t: Quantity
) -> tuple[Quantity, Quantity]:
    """5.4, item 2: the rib's width across the shaft, and its thickness."""
    code, bands = task.steel.code, task.steel.grade.item.plates
    text = _("Between the webs, the upright rib has the width")
    if shaft.webs == 1:
        text = _("The upright ribs on both sides of the web have together the width")
    l_rib = sheet.formula("l_rib", shaft.rib_length, mm, text, symbol="b_s1")
    # The guide does not hold l_ef to the rib, which cannot bear on more than it has.
    spread, text = b_rib + 2 * t, _("The rib bears over the length")
    if spread > l_rib:
        text = _(
            "The rib is narrower than {b:symbol} + 2{t:symbol}, so it bears over all its width",
            b=b_rib,
            t=t,
        )
    l_ef = sheet.formula("l_ef", least(spread, l_rib), mm, text, symbol="l_ef,1")
    best = steel.end_bearing_resistance(steel.band_of(bands, resistances.PLATE_THICKNESS).R_un)[0]
    thickness = sheet.candidate(RIB, search.ribs(task, shaft, task.N / (l_ef * best)))
    band = steel.band_of(bands, max(thickness, resistances.PLATE_THICKNESS))
    R_p = resistances.end_bearing(sheet, code, band.R_un)
    needed, text = (
        task.N / (l_ef * task.for_sizing(R_p)),
        _("In bearing the rib needs the thickness"),
    )
    t_req = sheet.formula("t_rib_req", needed, mm, text, symbol="t_s1,req")
    rule = None
    if n := task.method.head.rib_thinness:
        rule = _("The rib's thickness is at least 1/{n} of its width", n=n)
    t_rib = sheet.choose(RIB, thickness, rule)
    label, text = _("bearing of the head's rib"), _("We check the end in bearing")
    cures = (sheet.more(RIB), sheet.more(HEAD_PLATE)) if spread < l_rib else (sheet.more(RIB),)
    sheet.check("bearing", t_rib >= t_req, label, text, cures=cures)
    return l_rib, t_rib


def _usual_leg(shaft: Shaft) -> int:
    """5.4, item 2: 1.2·t_w, to the nearest mm as in the example."""
    return flooring(welds.greatest_leg(shaft.t_w).to(mm) + 0.5)


@settles_choices
def _welds(sheet: Sheet, task: Task, shaft: Shaft) -> tuple[Quantity, Quantity]:
    """5.4, item 2: the leg of the rib's welds, and the height that they need."""
    usual = _usual_leg(shaft)
    leg = sheet.candidate(RIB_LEG, search.rib_legs(usual))
    sheet.say(_("Four upright welds, made by hand, pass the force from the rib to the shaft."))
    rule = _("Their leg is about 1.2{t:symbol}", t=shaft.t_w)
    if leg > usual:
        rule = _("With a leg of 1.2{t:symbol} they would be too long", t=shaft.t_w)
    k_f = sheet.choose(RIB_LEG, leg, rule)
    labels = (_("welds of the head's rib"), _("length of the rib's welds"))
    cures = (sheet.more(RIB_LEG),)
    return k_f, long_welds.design(sheet, task, k_f, shaft.b, RIB_HEIGHT, labels, cures)


def _check_rib_in_shear(sheet: Sheet, task: Task, t_rib: Quantity, h: Quantity) -> None:
    """5.4, item 2: the rib in shear."""
    R_y = materials.of_thick_plate(sheet, task.steel, t_rib.number)
    R_s = resistances.shear_resistance(sheet, task.steel.code, R_y)
    label, text = _("shear in the head's rib"), _("We check the rib in shear")
    tau = sheet.formula("tau", task.N / (2 * h * t_rib), MPa, text)
    cures = (sheet.more(RIB), sheet.more(RIB_HEIGHT))
    sheet.check("shear", tau <= R_s * task.steel.gamma_c, label, text, cures=cures)


@settles_choices
def _webs_in_shear(
    sheet: Sheet, task: Task, shaft: Shaft, k_f: Quantity, h: Quantity
) -> Quantity | None:
    """The code's check of the webs along the rib, which the guides omit. Returns the insert, if any.

    A web that is too thin for the shear, or for the leg, is replaced over the rib's height.
    """
    code, t, R_y = task.steel.code, shaft.t_w, shaft.R_y

    def stress(thickness: Quantity) -> Expr:
        return task.N / (2 * shaft.webs * h * thickness)

    def strength(of_steel: Quantity) -> Expr:
        return steel.shear_resistance(of_steel) * task.steel.gamma_c

    text, insert = _("We check the column's web in shear along the rib"), None
    holds = stress(t) <= strength(R_y)
    if not holds or k_f.number > _usual_leg(shaft) or sheet.pinned(INSERT) is not None:
        if not holds:
            sheet.compare(holds, text, outcome=_("an insert is needed"), unit=MPa, symbol="tau")
        rule = _("The web is too thin for a leg of {k_f}", k_f=k_f) if holds else None
        for_shear = t * (stress(t) / strength(R_y))
        t = insert = sheet.choose(INSERT, search.inserts(task, shaft, k_f, for_shear), rule)
        if steel.band_of(task.steel.grade.item.plates, t.number).R_y < R_y:
            R_y = materials.of_plate(sheet, task.steel, t.number, "Ry_insert")
        text = _("We check the insert in shear")
    sheet.check(
        "web_shear",
        stress(t) <= strength(R_y),
        _("shear in the column's web under the head"),
        text,
        cures=(sheet.more(INSERT),) if insert else (sheet.more(RIB_HEIGHT),),
        unit=MPa,
        symbol="tau",
        in_guide=False,
    )
    resistances.remark_on_leg(sheet, k_f, code.least_leg(t, task.steel.R_yn, "manual"), t)
    return insert


def _welds_to_plate(
    sheet: Sheet, task: Task, shaft: Shaft, t: Quantity, t_web: Quantity
) -> Quantity:
    """5.4: the horizontal welds. Round two branches they run outside only, and so are one-sided."""
    code = task.steel.code
    sheet.say(_("The plate lies on milled ends, so its welds carry no load and get the least leg."))
    sides = 2 if shaft.webs == 1 else 1
    leg = code.least_leg(greatest(t, shaft.t_f), task.steel.R_yn, "manual", sides)
    label = _("leg of the head plate's welds")
    k_f = sheet.lookup("k_f_plate", leg, label, code.legs, symbol="k_f,min")
    resistances.remark_on_leg(sheet, k_f, leg, t_web)
    return k_f


def _horizontal_ribs(sheet: Sheet, shaft: Shaft, l_rib: Quantity) -> float:
    """`grid` guide, 5.4, item 4: they close the upright ribs from below. Returns their thickness."""
    b, t = flooring(shaft.between_flanges.to(mm)), DIAPHRAGM.number
    if shaft.webs == 1:
        text = _(
            "Under the upright ribs we put two horizontal ones, of {a}×{b}×{t} mm.",
            a=round(l_rib.number / 2),
            b=b,
            t=t,
        )
    else:
        text = _(
            "Under the upright rib we put a horizontal one, of {a}×{b}×{t} mm.",
            a=round(l_rib.number),
            b=b,
            t=t,
        )
    sheet.say(text)
    return t
