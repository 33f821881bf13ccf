"""A floor with one tier of beams, as few as will do."""

from dataclasses import dataclass
from functools import partial

from calc.members.common.resistances import Bolts, Steel
from calc.members.floor import deck, deck_beam, figures, loads, search
from calc.members.floor.bay import DECK_BEAMS, Bay, Layout
from calc.members.floor.framing import Floor, Tier
from calc.members.floor.task import UNDER_DECK, Loads
from calc.worksheet import Sheet, _


@dataclass(frozen=True, slots=True)
class Method:
    deck: deck.Method
    beam: deck_beam.Method
    step: float  # of the beams, in metres, to start from


def set_out(sheet: Sheet, method: Method, bay: Bay) -> Layout:
    """1.1: the step of the beams. Their number stays on trial, for the deck and the beam to judge."""
    sheet.say(
        _(
            "The floor is a beam grid of the normal type. A flat steel deck lies on rolled beams; "
            "these rest on welded girders, which span the longer way, from column to column. "
            "Bracing between the columns keeps the platform rigid in both directions."
        )
    )
    rule = _("The beams divide the girder's span evenly, at a step that the deck can span")
    layout = DECK_BEAMS.set_out(
        sheet, bay.L, search.counts_from(DECK_BEAMS, bay.L, method.step), rule
    )
    sheet.say(_("The beams stand half a step off the column lines, so none sits over a column."))
    sheet.figure(_("Plan of a bay"), partial(figures.plan, bay.L, bay.B, int(layout.n.number)))
    return layout


def beams(
    sheet: Sheet,
    method: Method,
    bay: Bay,
    layout: Layout,
    plate: deck.Deck,
    steel: Steel,
    bolts: Bolts,
    stated: Loads | None,
) -> Floor:
    """3: the deck beam, which must have room for the bolts of 4.12."""
    if stated:
        load = loads.as_stated(sheet, stated)
    else:
        load = loads.from_strip(sheet, UNDER_DECK, bay.p, plate.g_n, layout.a)
    task = deck_beam.Task(method.beam, UNDER_DECK, steel, load, bay.B, (layout.closer,), bolts)
    beam = deck_beam.design(sheet, task)
    sheet.conclude(
        _(
            "The deck beams are I-sections {profile} in steel {steel}.",
            profile=beam.profile,
            steel=steel.grade,
        )
    )
    return Floor("deck", plate, (Tier("beam", UNDER_DECK, layout, beam, bay.B),))
