"""The steel in one bay of a floor, and the table of what was adopted."""

from functools import partial, reduce
from operator import add

from calc.members.column import Column
from calc.members.floor.bay import Bay
from calc.members.floor.framing import Floor
from calc.members.girder import Girder
from calc.worksheet import Expr, Quantity, Sheet, Text, _, figure_of, verbatim
from calc.worksheet.units import kg, kg_m2, mm


def summarise(sheet: Sheet, bay: Bay, floor: Floor, girder: Girder, column: Column) -> None:
    sheet.say(
        _(
            "An inner bay holds its deck and beams, one girder and one column. Welds, bolts, "
            "cover plates and the column's diaphragms or stiffeners are not counted."
        )
    )
    deck = floor.deck
    rho, area = deck.rho, bay.L * bay.B
    m_deck = sheet.formula(
        "deck", rho * deck.t * area, kg, _("The mass of the deck is"), symbol="m_d"
    )
    m_beams = [
        sheet.formula(
            name,
            tier.layout.n * tier.beam.mass * tier.length,
            kg,
            _("{beams} have the mass", beams=tier.role.name),
            symbol=f"m_{tier.role.mark}",
        )
        for name, tier in zip(("beams", "aux"), floor.tiers, strict=False)
    ]
    m_girder = _girder(sheet, rho, bay, girder)
    m_column = _column(sheet, rho, column)
    total = sheet.formula(
        "total",
        reduce(add, m_beams, m_deck) + m_girder + m_column,
        kg,
        _("The whole bay has the mass"),
        symbol="m",
    )
    per_area = sheet.formula(
        "per_area", total / area, kg_m2, _("On a square metre of floor this is"), symbol="m_0"
    )

    row = partial(_row, sheet, area)
    s, shaft = girder.section, column.shaft
    plates = _(
        "web {h}×{t_w}; flanges {b}×{t_f}, at the ends {b_1}×{t_f}",
        h=s.h_w.number,
        t_w=s.t_w.number,
        b=s.b_f.number,
        t_f=s.t_f.number,
        b_1=girder.narrowed.b_f1.number,
    )
    sheet.table(
        _("Adopted sections and the steel in one bay"),
        (_("Member"), _("Section, mm"), _("Governing utilisation"), _("Mass, kg"), _("kg/m²")),
        [
            row(_("Deck"), verbatim("$t$ = {t}", t=deck.t.number), m_deck, floor.deck_prefix),
            *(
                row(
                    tier.role.name,
                    verbatim("{p}", p=tier.beam.profile),
                    mass,
                    tier.prefix,
                    *["joint"] * (tier is floor.carried),
                )
                for tier, mass in zip(floor.tiers, m_beams, strict=True)
            ),
            row(_("Girder"), plates, m_girder, "girder", "stiffener", "web", "rib", "splice"),
            row(
                _("Column"),
                shaft.name,
                m_column,
                *("column", "batten", "lacing", "base", "traverse", "head"),
            ),
            (_("Total"), "", "", total.number, per_area.number),
        ],
    )


def _row(
    sheet: Sheet, area: Expr, name: Text, section: Text, mass: Expr, *prefixes: str
) -> tuple[object, ...]:
    check = sheet.governing(*prefixes)
    governing = verbatim("{u} ({check})", u=check.result, check=check.label)
    return name, section, governing, mass.to(kg), figure_of(mass / area, kg_m2).number


def _girder(sheet: Sheet, rho: Quantity, bay: Bay, girder: Girder) -> Quantity:
    s, narrowed, stiffeners, rib = girder.section, girder.narrowed, girder.stiffeners, girder.rib
    count = 2 * len(stiffeners.places)
    flange = s.b_f * (bay.L - 2 * narrowed.x_1) + 2 * narrowed.b_f1 * narrowed.x_1
    flanges = sheet.formula(
        "flanges", 2 * rho * s.t_f * flange, kg, _("The girder's flanges weigh"), symbol="m_f"
    )
    ribs = sheet.formula(
        "ribs",
        rho * (count * stiffeners.b * stiffeners.t * s.h_w + 2 * rib.b * rib.t * (s.h + rib.a)),
        kg,
        _("Its stiffeners ({count}) and two support ribs weigh", count=count),
        symbol="m_r",
    )
    whole = rho * s.h_w * s.t_w * bay.L + flanges + ribs
    return sheet.formula("girder", whole, kg, _("With its web, the girder weighs"), symbol="m_g")


def _column(sheet: Sheet, rho: Quantity, column: Column) -> Quantity:
    shaft, foot, top = column.shaft, column.base, column.head
    stem = sheet.formula(
        "shaft", column.detail.mass, kg, _("The column's shaft weighs"), symbol="m_s"
    )
    base = rho * foot.L * (foot.B * foot.t + 2 * foot.h_traverse * foot.t_traverse)
    head = rho * (top.L * top.B * top.t + shaft.outline.rib_length * mm * top.h_rib * top.t_rib)
    text = _("With its base and head, the column weighs")
    return sheet.formula("column", stem + base + head, kg, text, symbol="m_c")
