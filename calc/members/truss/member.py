"""One member of two angles: its section, and its checks in tension or compression."""

from calc.members.common import stability
from calc.members.practice import common
from calc.members.truss.task import Loaded, Pair, Sized, Task
from calc.norms import buckling, trusses
from calc.norms.documents import DBN
from calc.sections.angles import Angle
from calc.worksheet import Expr, Option, Quantity, Sheet, Text, _, greatest, sqrt, verbatim, within
from calc.worksheet.dimensions import Unit
from calc.worksheet.units import ONE, cm, cm2, kN

HEAD = (
    _("Member"),
    _("$N$, kN"),
    _("Section"),
    _("$A$, cm²"),
    _("$l_x$; $l_y$, cm"),
    _("$i_x$; $i_y$, cm"),
    verbatim("$lambda$"),
    verbatim("$lambda_u$"),
    verbatim("$phi$"),
    verbatim("$gamma_c$"),
    verbatim("$alpha$"),
)

_SLENDER_WEB = 60


def pair(sheet: Sheet, task: Task, field: Option[Angle], name: str, rule: Text) -> Pair:
    angle = sheet.choose(field, name, rule)
    of, item, standard = (
        field.name.removeprefix("angle_"),
        angle.item,
        common.standard_of(angle.item),
    )
    A = sheet.lookup(f"A1_{of}", item.A * cm2, _("area of one angle"), standard, symbol="A_1")
    area = sheet.formula(f"A_{of}", 2 * A, cm2, _("The pair has the area"), symbol="A")
    label = _("radius of gyration of an angle, and of the pair in the truss's plane")
    i_x = sheet.lookup(f"ix_{of}", item.i_x * cm, label, standard, symbol="i_x")
    label = _("distance from the heel to the centroid")
    z_0 = sheet.lookup(f"z0_{of}", item.z * cm, label, standard, symbol="z_0")
    text = _("Out of that plane, the pair has the radius of gyration")
    i_y = sheet.formula(
        f"iy_{of}", sqrt(i_x**2 + (z_0 + task.t_g / 2) ** 2), cm, text, symbol="i_y"
    )
    band = common.band(sheet, task.data.steel, item.t, shape=True)
    return Pair(
        angle, area, i_x, i_y, common.yield_resistance(sheet, band, f"Ry_{of}"), sheet.more(field)
    )


def check(sheet: Sheet, task: Task, loaded: Loaded, section: Pair) -> Sized:
    bar, N, name = loaded.bar, loaded.N, loaded.bar.name

    def formula(prefix: str, expr: Expr, unit: Unit, text: Text, symbol: str) -> Quantity:
        return sheet.formula(f"{prefix}_{name}", expr, unit, text, symbol=symbol)

    text = _("With the responsibility factor, the member is designed for")
    P = formula("P", abs(N) * task.gamma_n, kN, text, "P")
    text = _("In the truss's plane its effective length is")
    l_x = formula("lx", loaded.l if bar.main else 0.8 * loaded.l, cm, text, "l_x")
    braced = greatest(loaded.l, task.data.restraints[bar.kind]) if bar.in_chord else loaded.l
    l_y = formula("ly", braced, cm, _("Out of that plane it is"), "l_y")
    text = _("The greater slenderness is")
    slenderness = formula(
        "lambda", greatest(l_x / section.i_x, l_y / section.i_y), ONE, text, "lambda"
    )

    phi: object = "–"
    gamma_c: object = "–"
    used: object = "–"
    if N.number < 0:
        phi, gamma_c, used, limit = _in_compression(sheet, task, loaded, section, P, slenderness)
    elif N.number > 0:
        gamma_c, used = _in_tension(sheet, loaded, section, P)
        limit = _limit(
            sheet, name, trusses.TENSION_SLENDERNESS, _("limit of slenderness in tension")
        )
    else:
        limit = _limit(
            sheet, name, trusses.IDLE_SLENDERNESS, _("limit of slenderness with no force")
        )
    sheet.check(
        f"slenderness_{name}",
        slenderness / limit,
        _("{member}: slenderness", member=bar.title),
        _("We check the slenderness"),
        cures=(section.heavier,),
    )
    row = (
        bar.text,
        N.bare,
        verbatim("2{angle}", angle=section.angle),
        section.A.bare,
        verbatim("{x}; {y}", x=l_x.bare, y=l_y.bare),
        verbatim("{x}; {y}", x=section.i_x.bare, y=section.i_y.bare),
        *(slenderness, limit, phi, gamma_c, used),
    )
    return Sized(loaded, section, P, row)


def _limit(sheet: Sheet, name: str, limit: float, label: Text) -> Quantity:
    return sheet.lookup(f"lambda_u_{name}", limit, label, DBN.whole(), symbol="lambda_u")


def _service_factor(sheet: Sheet, name: str, factor: float, label: Text) -> Quantity:
    return sheet.lookup(f"gamma_c_{name}", factor, label, DBN.table("5.1"), symbol="gamma_c")


def _in_tension(
    sheet: Sheet, loaded: Loaded, section: Pair, P: Quantity
) -> tuple[Quantity, Quantity]:
    gamma_c = _service_factor(sheet, loaded.bar.name, 1, _("service factor"))
    return gamma_c, sheet.check(
        f"strength_{loaded.bar.name}",
        P / (section.A * section.R_y * gamma_c),
        _("{member}: strength", member=loaded.bar.title),
        _("We check the strength in tension"),
        DBN.formula("8.1"),
        cures=(section.heavier,),
        symbol="alpha",
    )


def _in_compression(
    sheet: Sheet, task: Task, loaded: Loaded, section: Pair, P: Quantity, slenderness: Quantity
) -> tuple[Quantity, Quantity, Quantity, Quantity]:
    bar, name = loaded.bar, loaded.bar.name
    reduced = buckling.reduced(slenderness, section.R_y, task.E)
    text = _("The reduced slenderness is")
    lambda_bar = sheet.formula(f"lambda_bar_{name}", reduced, ONE, text, symbol="lambda_bar")
    phi = stability.factor_by_formula(sheet, f"_{name}", lambda_bar, "c")
    if bar.main or slenderness < _SLENDER_WEB:
        gamma_c = _service_factor(sheet, name, 1, _("service factor"))
    else:
        gamma_c = _service_factor(
            sheet, name, 0.8, _("service factor for a slender member of the web")
        )
    used = sheet.check(
        f"stability_{name}",
        P / (phi * section.A * section.R_y * gamma_c),
        _("{member}: buckling", member=bar.title),
        _("The utilisation in buckling is"),
        DBN.formula("8.3"),
        cures=(section.heavier,),
        symbol="alpha",
    )
    of_kind = buckling.column_slenderness_limit if bar.main else trusses.web_slenderness_limit
    text = _("With that taken between 0.5 and 1, the limit of slenderness is")
    limit = sheet.formula(
        f"lambda_u_{name}",
        of_kind(within(used, 0.5, 1)),
        ONE,
        text,
        DBN.whole(),
        symbol="lambda_u",
    )
    return phi, gamma_c, used, limit
