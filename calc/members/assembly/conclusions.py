"""What a floor's note ends with: the sections that were adopted, how hard they work, and their steel."""

from collections.abc import Iterable

from calc.members.assembly.masses import Masses
from calc.members.assembly.structure import Structure
from calc.worksheet import Quantity, Sheet, Text, _, verbatim

_OF_GIRDER = ("girder", "stiffener", "web", "rib", "splice", "joint")
_OF_COLUMN = ("column", "batten", "lacing", "base", "traverse", "head")


def write(sheet: Sheet, s: Structure, masses: Masses, findings: Iterable[Text]) -> None:
    text = _(
        "A work platform with a column grid of {L}×{B} has been worked out for a live load of {p}.",
        L=s.bay.L.number,
        B=s.bay.B,
        p=s.bay.p,
    )
    for paragraph in (text, *findings, _members(s)):
        sheet.say(paragraph)
    _tabulate(sheet, s, masses)
    sheet.say(
        _(
            "One bay takes {total} of steel, or {per_area} of floor.",
            total=masses.total,
            per_area=masses.per_area,
        )
    )


def _members(s: Structure) -> Text:
    plate = s.column.base
    return _(
        "The deck is {t} thick, on beams at a step of {a}. The girder is {h} deep and carries a "
        "moment of {M}. The column is {l_c} long, carries {N}, and stands on a plate of {b}×{l}×{t_pl}.",
        t=s.floor.deck.t,
        a=s.floor.tiers[0].layout.a,
        h=s.girder.section.h,
        M=s.girder.task.M,
        l_c=s.column.length,
        N=s.column.N,
        b=plate.B.number,
        l=plate.L.number,
        t_pl=plate.t,
    )


def _tabulate(sheet: Sheet, s: Structure, masses: Masses) -> None:
    def row(name: Text, section: Text, mass: Quantity, *prefixes: str) -> tuple[object, ...]:
        check = sheet.governing(*prefixes)
        return (
            name,
            section,
            verbatim("{u} ({check})", u=check.result, check=check.label),
            mass.number,
        )

    floor, section = s.floor, s.girder.section
    deck = verbatim("{t:symbol} = {mm}", t=floor.deck.t, mm=floor.deck.t.number)
    plates = _(
        "web of {h}×{t_w}; flanges of {b}×{t_f}",
        h=section.h_w.number,
        t_w=section.t_w.number,
        b=section.b_f.number,
        t_f=section.t_f.number,
    )
    if (b_1 := s.girder.narrowed.b_f1) < section.b_f:
        plates = _(
            "{plates}, at the ends {b}×{t}", plates=plates, b=b_1.number, t=section.t_f.number
        )
    beams = (
        row(tier.role.name, tier.beam.profile.item.designation, mass, tier.prefix)
        for tier, mass in zip(floor.tiers, masses.beams, strict=True)
    )
    sheet.table(
        _("Adopted sections"),
        (_("Member"), _("Section, mm"), _("Governing utilisation"), _("Mass, kg")),
        [
            row(_("Deck"), deck, masses.deck, floor.deck_prefix),
            *beams,
            row(_("Girder"), plates, masses.girder, *_OF_GIRDER),
            row(_("Column"), s.column.shaft.name, masses.column, *_OF_COLUMN),
        ],
    )
