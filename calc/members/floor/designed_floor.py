"""A floor once it is designed, as the girder and the drawings see it."""

from dataclasses import dataclass

from calc.members.floor.bay import Layout
from calc.members.floor.deck import Deck
from calc.members.floor.task import Beam, Role
from calc.norms.steel import GRAVITY
from calc.worksheet import Expr, Quantity, Sheet, Text, _
from calc.worksheet.units import kPa, mm


@dataclass(frozen=True, slots=True)
class Tier:
    prefix: str
    role: Role
    layout: Layout
    beam: Beam
    length: Quantity  # of one line of these beams, across a bay


@dataclass(frozen=True, slots=True)
class Floor:
    deck_prefix: str
    deck: Deck
    tiers: tuple[Tier, ...]  # from the top down

    @property
    def carried(self) -> Tier:
        """The beams that stand on the girder."""
        return self.tiers[-1]

    @property
    def beams_depth(self) -> float:
        """Of all the tiers, in mm."""
        return sum(tier.beam.h.number for tier in self.tiers)

    def weight(self, sheet: Sheet, name: str, text: Text) -> Quantity:
        """On a square metre."""
        g = sheet.lookup("gravity", GRAVITY, _("acceleration of gravity"), None, symbol="g")
        total: Expr = self.deck.g_n
        for tier in self.tiers:
            total += tier.beam.mass * g / tier.layout.a
        return sheet.formula(name, total, kPa, text, symbol="g_f")

    def depth(self, sheet: Sheet, joint: str, h: Quantity) -> Quantity:
        """From the underside of a girder `h` deep to the top of the deck."""
        total: Expr = h
        if joint == "stacked":
            text = _("With stacked beams, the floor's depth is")
            for tier in reversed(self.tiers):
                total += tier.beam.h
        elif joint == "flush":
            text = _("With flush beams, the floor's depth is")
        else:
            text = _("With lowered beams, the floor's depth is")
        return sheet.under("bay").formula("h0", total + self.deck.t, mm, text, symbol="h_0")
