"""3.3, items 2 to 4: the weight of a roof and its snow, as forces on the nodes of a truss."""

from dataclasses import replace
from functools import reduce
from operator import add

from calc.members.truss.inputs import LAYERS, OTHER, TRUSSES, WEIGHTS
from calc.members.truss.task import GivenLoads, NodeLoads, Roof
from calc.norms import loads
from calc.norms.documents import DBN_LOADS
from calc.worksheet import Expr, Quantity, Sheet, _, verbatim
from calc.worksheet.units import kN, kPa


def on_nodes(sheet: Sheet, given: GivenLoads, B: Quantity, d: Quantity) -> NodeLoads:
    sheet.section(_("Weight of the roof"))
    if given.g_m:
        sheet.say(_("The assignment states the weight of the roof: {g:=}.", g=given.g_m))
    g_m = given.g_m or _roof(sheet, given.roof)
    S_m = _snow(sheet, given)
    return _on_a_node(sheet, d, B, g_m, S_m)


def _roof(sheet: Sheet, roof: Roof) -> Quantity:
    """Item 2: the weight of the roof, layer by layer."""
    factors = replace(DBN_LOADS.table("5.1"), unconfirmed=True)
    usual = roof.item[1]
    rows: list[tuple[object, ...]] = []
    service: list[Expr] = []
    ultimate: list[Expr] = []
    for layer in LAYERS:
        if not (layer in usual or layer is OTHER or sheet.has(WEIGHTS[layer])):
            continue
        place = len(rows) + 1
        with sheet.folded(layer.name):
            g = sheet.given_or(WEIGHTS[layer], layer.weight)
            gamma = sheet.lookup(
                f"gamma_{layer.key}", layer.gamma, _("load factor"), factors, symbol="gamma_fm"
            )
            text = _("Its ultimate value is")
            g_m = sheet.formula(f"gm_{layer.key}", g * gamma, kPa, text, symbol=f"g_m{place}")
        if g.number:
            name = layer.build_up if g.number == layer.weight else None
            rows.append((name or layer.name, g.bare, gamma, g_m.bare))
            service.append(Quantity(g.number, kPa, f"g_{place}", g.id))
            ultimate.append(g_m)
    if not rows:
        sheet.refuse(_("A roof must weigh something."), sheet.more(WEIGHTS[TRUSSES]))
    with sheet.folded(_("the totals")):
        g_e = sheet.formula(
            "g_e", reduce(add, service), kPa, _("The service weight of the roof is")
        )
        total = sheet.formula("g_m", reduce(add, ultimate), kPa, _("Its ultimate value is"))
    sheet.say(_("We sum the weight of the roof by its layers, for a square metre in plan."))
    sheet.say(_("The load factors $gamma_fm$ are those of table 5.1 of DBN V.1.2-2:2006."))
    if not all(sheet.has(WEIGHTS[layer]) for layer in usual):
        sheet.remark(
            _("Layers that the assignment does not give have typical weights, from no standard.")
        )
    head = (_("Layer"), _("Service, kPa"), verbatim("$gamma_fm$"), _("Ultimate, kPa"))
    sums = verbatim("$g_e$ = {g}", g=g_e.bare), "", verbatim("$g_m$ = {g}", g=total.bare)
    sheet.table(_("Weight of the roof"), head, [*rows, (_("Total"), *sums)])
    return total


def _snow(sheet: Sheet, given: GivenLoads) -> Quantity:
    """Item 3: the snow load."""
    sheet.section(_("Snow"))
    sheet.say(
        _(
            "The factor $C$ is the product of three: for the roof's shape, for its use, and for the "
            "site's altitude. The roof slopes by under 25°, no snow is taken to melt or blow off, "
            "and the site is below 500 m, so each of them is 1."
        )
    )
    C = sheet.lookup("C", 1, _("factor from snow on the ground to snow on the roof"), None)
    S_0 = given.S_0
    if S_0 is None and given.city:
        label = _("characteristic snow load in {city}", city=given.city)
        S_0 = sheet.lookup("S0", given.city.item, label, DBN_LOADS.appendix("Е"), symbol="S_0")
    elif S_0 is None:
        by_region = loads.SNOW_BY_REGION[f"{given.region.number:g}"]
        label = _("characteristic snow load in region {region}", region=given.region)
        source = replace(DBN_LOADS.whole(), unconfirmed=True)
        S_0 = sheet.lookup("S0", by_region, label, source, symbol="S_0")
    label = _("factor for snow over a life of {T} years", T=given.life)
    gamma_fm = sheet.lookup(
        "gamma_fm", loads.SNOW_FACTORS[given.life.number], label, DBN_LOADS.table("8.1")
    )
    S_m = sheet.formula("S_m", gamma_fm * S_0 * C, kPa, _("The ultimate snow load is"))
    label = _("factor for the service value of snow")
    gamma_fe = sheet.lookup("gamma_fe", loads.SNOW_SERVICE_FACTOR, label, DBN_LOADS.table("8.3"))
    sheet.formula("S_e", gamma_fe * S_0 * C, kPa, _("Its service value is"))
    return S_m


def _on_a_node(sheet: Sheet, d: Quantity, B: Quantity, g_m: Quantity, S_m: Quantity) -> NodeLoads:
    """Item 4: the loads on one node."""
    sheet.section(_("Loads on the nodes"))
    text = _("A node carries one panel of roof, one spacing wide. The roof's weight gives it")
    F_g = sheet.formula("F_g", d * B * g_m, kN, text)
    F_s = sheet.formula("F_s", d * B * S_m, kN, _("Snow, over the whole span, gives it"))
    text = _("With the factor of combination $psi$ = 1, together they give")
    return NodeLoads(
        F_g, F_s, sheet.formula("F", F_g + F_s, kN, text, DBN_LOADS.clause("4.15–4.20"))
    )
