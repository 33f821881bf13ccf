"""The weight of a roof and its snow, as forces on the nodes of a truss."""

from dataclasses import dataclass, replace
from functools import reduce
from operator import add

from calc.norms import loads
from calc.norms.documents import DBN_LOADS
from calc.worksheet import (
    Amount,
    Expr,
    Field,
    Named,
    Number,
    Option,
    Quantity,
    Sheet,
    Text,
    _,
    verbatim,
)
from calc.worksheet.units import ONE, kN, kPa


@dataclass(frozen=True, eq=False)
class Layer:
    key: str
    name: Text
    weight: float  # the usual one, in kPa
    gamma: float

    @property
    def field(self) -> Amount:
        return Amount(f"g_{self.key}", "g", kPa, self.name, 0, 5, optional=True)


_WARM = (
    Layer("membrane", _("roofing membrane"), 0.15, 1.3),
    Layer("insulation", _("insulation"), 0.3, 1.3),
    Layer("vapour", _("vapour barrier"), 0.05, 1.3),
)
_SLAB = (
    Layer("screed", _("screed"), 0.4, 1.3),
    Layer("slabs", _("ribbed concrete slabs"), 1.6, 1.1),
)
_DECK = (
    Layer("sheeting", _("profiled sheeting"), 0.15, 1.05),
    Layer("purlins", _("purlins"), 0.1, 1.05),
)
_TRUSSES = Layer("trusses", _("trusses and bracing"), 0.3, 1.05)
_OTHER = Layer("other", _("other layers"), 0, 1.3)
_LAYERS = (*_WARM, *_SLAB, *_DECK, _TRUSSES, _OTHER)
_FIELDS = {layer: layer.field for layer in _LAYERS}

ROOF = Option(
    "roof",
    _("kind of roof"),
    {
        "cold_deck": (_("cold, on steel sheeting"), (*_DECK, _TRUSSES)),
        "warm_deck": (_("warm, on steel sheeting"), (*_WARM, *_DECK, _TRUSSES)),
        "warm_slab": (_("warm, on concrete slabs"), (*_WARM, *_SLAB, _TRUSSES)),
    },
    wording=lambda roof: roof[0],
)
REGION = Amount("snow_region", "r", ONE, _("snow region"), 1, 6, whole=True)
LIFE = Amount(
    "life",
    "T",
    ONE,
    _("life of the building, in years"),
    50,
    100,
    sizes=tuple(loads.SNOW_FACTORS),
    listed_only=True,
)
CITY = Option("city", _("city, in place of the snow region"), loads.SNOW_BY_CITY, optional=True)
SNOW = Amount("S0", "S_0", kPa, _("characteristic snow load, if it is given"), 0, 5, optional=True)
SERVICE = Amount(
    "g_e",
    "g_e",
    kPa,
    _("service weight of the roof, in place of its layers"),
    0.1,
    10,
    optional=True,
)
ULTIMATE = Amount(
    "g_m",
    "g_m",
    kPa,
    _("ultimate weight of the roof, in place of its layers"),
    0.1,
    10,
    optional=True,
)
INPUTS: tuple[Field, ...] = (ROOF, REGION, LIFE, CITY, SNOW, SERVICE, ULTIMATE, *_FIELDS.values())

Roof = Named[tuple[Text, tuple[Layer, ...]]]


@dataclass(frozen=True, slots=True)
class Given:
    roof: Roof
    region: Quantity
    life: Quantity
    city: Named[Number] | None
    S_0: Quantity | None
    g_m: Quantity | None


@dataclass(frozen=True, slots=True)
class NodeLoads:
    F_g: Quantity
    F_s: Quantity
    F: Quantity


def read(sheet: Sheet) -> Given:
    roof, region, life = sheet.input(ROOF), sheet.input(REGION), sheet.input(LIFE)
    city, S_0 = sheet.given(CITY), sheet.given(SNOW)
    g_e, g_m = sheet.given(SERVICE), sheet.given(ULTIMATE)
    if g_e and not g_m:
        sheet.refuse(_("With the service weight, give the ultimate one too."), sheet.more(SERVICE))
    if g_e and g_m and g_m < g_e:
        sheet.refuse(_("The ultimate load cannot be below the service load."), sheet.more(ULTIMATE))
    return Given(roof, region, life, city, S_0, g_m)


def on_nodes(sheet: Sheet, given: Given, B: Quantity, d: Quantity) -> NodeLoads:
    sheet.section(_("Weight of the roof"))
    if given.g_m:
        sheet.say(_("The assignment states the weight of the roof: {g:=}.", g=given.g_m))
    g_m = given.g_m or _roof(sheet, given.roof)
    sheet.section(_("Snow"))
    S_m = _snow(sheet, given)
    sheet.section(_("Loads on the nodes"))
    text = _("A node carries one panel of roof, one spacing wide. The roof's weight gives it")
    F_g = sheet.formula("F_g", d * B * g_m, kN, text)
    F_s = sheet.formula("F_s", d * B * S_m, kN, _("Snow, over the whole span, gives it"))
    text = _("With one variable load, the factor of combination is 1, and together they give")
    return NodeLoads(F_g, F_s, sheet.formula("F", F_g + F_s, kN, text))


def _roof(sheet: Sheet, roof: Roof) -> Quantity:
    factors = replace(DBN_LOADS.table("5.1"), unconfirmed=True)
    usual = roof.item[1]
    rows: list[tuple[object, ...]] = []
    service: list[Expr] = []
    ultimate: list[Expr] = []
    for layer in _LAYERS:
        if not (layer in usual or layer is _OTHER or sheet.has(_FIELDS[layer])):
            continue
        place = len(rows) + 1
        with sheet.folded(_("{layer}: change its weight", layer=layer.name)):
            g = sheet.given_or(_FIELDS[layer], layer.weight)
            gamma = sheet.lookup(
                f"gamma_{layer.key}", layer.gamma, _("load factor"), factors, symbol="gamma_fm"
            )
            text = _("Its ultimate value is")
            g_m = sheet.formula(f"gm_{layer.key}", g * gamma, kPa, text, symbol=f"g_m{place}")
        if g.number:
            rows.append((layer.name, g.bare, gamma, g_m.bare))
            service.append(Quantity(g.number, kPa, f"g_{place}", g.id))
            ultimate.append(g_m)
    if not rows:
        sheet.refuse(_("A roof must weigh something."), sheet.more(_FIELDS[_TRUSSES]))
    with sheet.folded(_("the totals")):
        g_e = sheet.formula(
            "g_e", reduce(add, service), kPa, _("The service weight of the roof is")
        )
        total = sheet.formula("g_m", reduce(add, ultimate), kPa, _("Its ultimate value is"))
    sheet.say(
        _(
            "Layers that the assignment does not give have typical weights. Those and the load factors "
            "were recalled, and have not been confirmed against the code."
        )
    )
    sheet.table(
        _("Weight of the roof"),
        (_("Layer"), _("Service, kPa"), verbatim("$gamma_fm$"), _("Ultimate, kPa")),
        [
            *rows,
            (
                _("Total"),
                verbatim("$g_e$ = {g}", g=g_e.bare),
                "",
                verbatim("$g_m$ = {g}", g=total.bare),
            ),
        ],
    )
    return total


def _snow(sheet: Sheet, given: Given) -> Quantity:
    sheet.say(_("The roof is nearly flat and the site is low, so the factor $C$ is 1."))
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
    S_m = sheet.formula("S_m", gamma_fm * S_0, kPa, _("The ultimate snow load is"))
    label = _("factor for the service value of snow")
    gamma_fe = sheet.lookup("gamma_fe", loads.SNOW_SERVICE_FACTOR, label, DBN_LOADS.table("8.3"))
    sheet.formula("S_e", gamma_fe * S_0, kPa, _("Its service value is"))
    return S_m
