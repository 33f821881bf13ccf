"""The shipping marks of the rolled beams and of the deck. Sizes are in mm."""

from typing import NamedTuple

from calc.members.common import steel_list
from calc.members.common.shipping_marks import Mark
from calc.members.floor.designed_floor import Floor, Tier
from calc.members.floor.task import AUXILIARY, STAY_THICKNESS
from calc.worksheet import Text, _
from calc.worksheet.units import kN, mm

# A beam that lies on its support ends this far from the support's axis.
BEAM_GAP = 10


class Stays(NamedTuple):
    """The plates between an auxiliary beam's flange and the deck."""

    number: int
    b: float
    h: float


class Piece(NamedTuple):
    """A tier's beam from one support to the next, of which the structure has `number`."""

    tier: Tier
    number: int
    span: float
    gap: float  # from the axis of its support to its end
    carries: Tier | None = None

    @property
    def length(self) -> float:
        return round(self.span - 2 * self.gap)

    @property
    def stays(self) -> Stays | None:
        beam, upper = self.tier.beam, self.carries
        if not upper or not beam.stays:
            return None
        return Stays(beam.stays * int(upper.layout.n.number), beam.b_f.number, upper.beam.h.number)


def pieces(floor: Floor, bays: int, L: float, B: float, gap: float) -> list[Piece]:
    """From the top down, for `bays` bays in all. `gap` is that of the beams on the girder."""
    *upper, carried = floor.tiers
    n = int(carried.layout.n.number)
    return [
        *(Piece(tier, bays * n * int(tier.layout.n.number), L / n, BEAM_GAP) for tier in upper),
        Piece(carried, bays * n, B, gap, *upper),
    ]


def beam_mark(piece: Piece, steel: str, name: Text) -> Mark:
    title = _("Auxiliary beam") if piece.tier.role is AUXILIARY else _("Deck beam")
    p, Q = piece.tier.beam.profile.item, piece.tier.beam.Q.to(kN)
    part = steel_list.rolled(_("beam"), 1, p.designation, p.mass, piece.length, steel)
    parts = [part.keyed("beam")]
    if stays := piece.stays:
        sizes = (stays.b, STAY_THICKNESS.number, stays.h)
        parts.append(steel_list.plate(_("stay"), stays.number, sizes, steel).keyed("stay"))
    return Mark(name, title, piece.number, p.designation, parts, Q=Q)


def deck_mark(under: Piece, t: float, steel: str, name: Text) -> Mark:
    """A plate for each deck beam under it."""
    sizes = (under.tier.layout.a.to(mm), t, under.span)
    part = steel_list.plate(_("sheet"), 1, sizes, steel).keyed("deck")
    return Mark(name, _("Sheet of the deck"), under.number, part.section, [part])
