"""The resistances of the rolled beams and of the deck."""

from calc.members.common import resistances
from calc.members.common.design_code import Code
from calc.members.common.resistances import SHAPE_THICKNESS, Constants, Steel, WeldSection
from calc.members.floor.choices import PROFILE
from calc.members.floor.layouts import KINDS
from calc.norms.steel import Grade
from calc.worksheet import Named, Sheet, _


def of_beams(sheet: Sheet, code: Code, grade: Named[Grade], constants: Constants) -> Steel:
    """1.2: the shapes. Only a pinned one can be thicker than the band that is assumed."""
    pins = (sheet.under(tier).pinned(PROFILE) for kind in KINDS for tier in kind.tiers)
    thickness = max([SHAPE_THICKNESS, *(PROFILE.items[pin].t_f for pin in pins if pin)])
    band = resistances.band_at(sheet, grade.item.shapes, thickness)
    caption = _("Shapes of the beams, steel {grade}", grade=grade)
    return resistances.resistances(sheet, code, caption, grade, band, constants)


def deck_weld(sheet: Sheet, code: Code, grade: Named[Grade], constants: Constants) -> WeldSection:
    """For a deck whose edge welds are checked."""
    caption = _("Plates of the deck, steel {grade}", grade=grade)
    steel = resistances.resistances(sheet, code, caption, grade, grade.item.plates[0], constants)
    sheet.say(_("The deck is welded to its beams by hand."))
    return resistances.weld_section(sheet, resistances.weld_metal(sheet, steel), "manual")
