"""Every view and table of a floor, for a course to put on its blueprints."""

from functools import partial

from calc.drawing.blueprints import Panel
from calc.members.assembly import erection, remarks, scheme
from calc.members.assembly.structure import BAYS, Structure
from calc.members.column.blueprint import column_base, column_from_sides, column_in_section
from calc.members.column.figures.ends import head
from calc.members.column.parts import column_mark
from calc.members.common.shipping_marks import Schedule
from calc.members.floor.blueprint import rolled_beam
from calc.members.floor.parts import beam_mark, deck_mark
from calc.members.girder import parts as girder
from calc.members.girder.blueprint import half_from_side, half_in_section
from calc.worksheet import Text, _, verbatim

# No detail is drawn at more than this many times its size in the note.
_DETAIL = 1.8


def _cut(number: int) -> Text:
    return verbatim("{number}–{number}", number=number)


def _node(number: int) -> Text:
    return _("Node {number}", number=number)


class Drawings:
    def __init__(self, s: Structure) -> None:
        halves = girder.halves(s.girder)
        of_each = BAYS * (BAYS + 1) * 2 // len(halves)
        beam_names = (_("B{n}", n=n) for n in range(1, 5))
        parts = [girder.mark(half, next(beam_names), of_each) for half in halves]
        rising = s.beams[::-1]
        beams = [beam_mark(beam, s.specified.beam.key, next(beam_names)) for beam in rising]
        deck = deck_mark(rising[-1], s.floor.deck.t.number, s.deck_steel, _("D{n}", n=1))
        post = column_mark(s.column, s.along, _("C{n}", n=1), (BAYS + 1) ** 2)
        self.schedule = schedule = Schedule([*parts, *beams, post, deck])
        names = scheme.Names(
            [mark.name for mark in parts],
            [mark.name for mark in reversed(beams)],
            post.name,
            deck.name,
        )
        self.notes = remarks.of_floor(s)
        self.scheme = [
            Panel(title, partial(draw, s, names), "scheme")
            for title, draw in (
                (_("Layout of the members"), scheme.plan),
                (_cut(1), scheme.along),
                (_cut(2), scheme.across),
            )
        ]
        self.girder = [
            *(
                Panel(mark.name, partial(half_from_side, half, mark, schedule, cut), "girder")
                for half, mark, cut in zip(halves, parts, ("3", ""), strict=False)
            ),
            Panel(
                _("{cut} and the support rib", cut=_cut(3)),
                partial(half_in_section, halves[0], parts[0], schedule),
                most=2.5,
            ),
        ]
        self.beams = [
            Panel(
                mark.name,
                partial(rolled_beam, beam, s.ends_of(beam), mark, schedule),
                "beams",
                _DETAIL,
            )
            for beam, mark in zip(rising, beams, strict=True)
        ]
        sides = partial(column_from_sides, s.column, s.along, s.base_level, post, schedule, "4")
        top = partial(head, s.column.shaft.outline, s.column.head.sizes)
        self.column = [
            Panel(post.name, sides, most=2.5),
            Panel(_cut(4), partial(column_in_section, s.column, post, schedule), most=_DETAIL),
            Panel(_("Head of {mark}", mark=post.name), top, most=_DETAIL),
        ]
        self.base = Panel(_node(4), partial(column_base, s.column, post, schedule), most=_DETAIL)
        self.joints = [
            Panel(_node(1), partial(erection.on_column, s, names), most=_DETAIL),
            Panel(_node(2), partial(erection.beam_on_girder, s, names), most=_DETAIL),
            Panel(_node(3), partial(erection.field_splice, s, parts[0], schedule), most=_DETAIL),
        ]
