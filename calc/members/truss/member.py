"""3.4, items 4 and 5, for one member: its two angles, and their checks."""

from collections.abc import Iterable

from calc.members.common import dbn_lookups, stability
from calc.members.common.angle_standards import standard_of
from calc.members.truss.choices import ANGLES
from calc.members.truss.task import Loaded, Pair, Sized, Task
from calc.norms import buckling, trusses
from calc.norms.documents import DBN, LUHCHENKO
from calc.worksheet import Quantity, Sheet, Text, _, greatest, sqrt, verbatim, within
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
_LENGTHS, _LIMITS = DBN.clause("13.1"), DBN.clause("13.4")


def pair(sheet: Sheet, task: Task, of: str, angles: Iterable[str], rule: Text | None) -> Pair:
    """The angles of a chord, or of a member of the web, and their properties as a pair."""
    angle = sheet.choose(ANGLES[of], angles, rule, LUHCHENKO.appendix("В"))
    item, standard = angle.item, standard_of(angle.item)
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
    R_y = dbn_lookups.yield_resistance_at(sheet, task.data.steel.item.shapes, item.t, f"Ry_{of}")
    return Pair(angle, area, i_x, i_y, R_y, sheet.more(ANGLES[of]))


def check(sheet: Sheet, task: Task, loaded: Loaded, section: Pair) -> Sized:
    """Strength in tension or buckling in compression, and then the limit of slenderness."""
    bar, N, name = loaded.bar, loaded.N, loaded.bar.name
    text = _("With the responsibility factor, the member is designed for")
    P = sheet.formula(f"P_{name}", abs(N) * task.gamma_n, kN, text, symbol="P")
    l_x, l_y, slenderness = _slenderness(sheet, task, loaded, section)
    phi: object = "–"
    gamma_c: object = "–"
    used: object = "–"
    if N.number < 0:
        phi, gamma_c, used, limit = _in_compression(sheet, task, loaded, section, P, slenderness)
    elif N.number > 0:
        gamma_c, used = _in_tension(sheet, loaded, section, P)
        label = _("limit of slenderness in tension")
        limit = _limit(sheet, name, trusses.TENSION_SLENDERNESS, label)
    else:
        label = _("limit of slenderness with no force")
        limit = _limit(sheet, name, trusses.IDLE_SLENDERNESS, label)
    sheet.check(
        f"slenderness_{name}",
        slenderness <= limit,
        _("{member}: slenderness", member=bar.title),
        _("We check the slenderness against its limit, with $alpha$ taken between 0.5 and 1")
        if N.number < 0
        else _("We check the slenderness"),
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


def _slenderness(sheet: Sheet, task: Task, loaded: Loaded, section: Pair) -> tuple[Quantity, ...]:
    """The two effective lengths, and the greater slenderness."""
    bar, l = loaded.bar, loaded.l
    text = _("In the truss's plane its effective length is")
    l_x = sheet.formula(
        f"lx_{bar.name}", l if bar.main else 0.8 * l, cm, text, _LENGTHS, symbol="l_x"
    )
    braced = greatest(l, task.data.restraints[bar.kind]) if bar.in_chord else l
    l_y = sheet.formula(f"ly_{bar.name}", braced, cm, _("Out of that plane it is"), symbol="l_y")
    text = _("The slenderness in the truss's plane is")
    in_plane = sheet.formula(
        f"lambda_x_{bar.name}", l_x / section.i_x, ONE, text, symbol="lambda_x"
    )
    text = _("The slenderness out of that plane is")
    across = sheet.formula(f"lambda_y_{bar.name}", l_y / section.i_y, ONE, text, symbol="lambda_y")
    greater, text = greatest(in_plane, across), _("The greater slenderness is")
    return l_x, l_y, sheet.formula(f"lambda_{bar.name}", greater, ONE, text, symbol="lambda")


def _in_tension(
    sheet: Sheet, loaded: Loaded, section: Pair, P: Quantity
) -> tuple[Quantity, Quantity]:
    gamma_c = _service_factor(sheet, loaded.bar.name, 1, _("service factor"))
    return gamma_c, sheet.check(
        f"strength_{loaded.bar.name}",
        P / (section.A * section.R_y * gamma_c) <= 1,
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
        label = _("service factor for a slender member of the web")
        gamma_c = _service_factor(sheet, name, 0.8, label)
    used = sheet.check(
        f"stability_{name}",
        P / (phi * section.A * section.R_y * gamma_c) <= 1,
        _("{member}: buckling", member=bar.title),
        _("We check the bar for buckling"),
        DBN.formula("8.3"),
        cures=(section.heavier,),
        symbol="alpha",
    )
    of_kind = buckling.column_slenderness_limit if bar.main else trusses.web_slenderness_limit
    text = _("With that taken between 0.5 and 1, the limit of slenderness is")
    limit = of_kind(within(used, 0.5, 1))
    lambda_u = sheet.formula(f"lambda_u_{name}", limit, ONE, text, _LIMITS, symbol="lambda_u")
    return phi, gamma_c, used, lambda_u


def _limit(sheet: Sheet, name: str, limit: float, label: Text) -> Quantity:
    return sheet.lookup(f"lambda_u_{name}", limit, label, _LIMITS, symbol="lambda_u")


def _service_factor(sheet: Sheet, name: str, factor: float, label: Text) -> Quantity:
    return sheet.lookup(f"gamma_c_{name}", factor, label, DBN.table("5.1"), symbol="gamma_c")
