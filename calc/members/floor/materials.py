"""The resistances of the rolled beams and of the deck."""

from calc.members.common import resistances
from calc.members.common.design_code import Code
from calc.members.common.resistances import SHAPE_THICKNESS, Constants, Steel, WeldSection
from calc.members.floor.choices import PROFILE
from calc.members.floor.compared_layouts import KINDS
from calc.norms import welds
from calc.norms.steel import Grade
from calc.worksheet import Named, Sheet, _
from calc.worksheet.units import mm


def of_beams(sheet: Sheet, code: Code, grade: Named[Grade], constants: Constants) -> Steel:
    """1.2: the shapes. Only a pinned one can be thicker than the band that is assumed."""
    pins = (sheet.under(tier).pinned(PROFILE) for kind in KINDS for tier in kind.tiers)
    thickness = max([SHAPE_THICKNESS, *(PROFILE.items[pin].t_f for pin in pins if pin)])
    text = _(
        "The rolled beams are of steel {grade}, up to {t} thick.", grade=grade, t=thickness * mm
    )
    sheet.say(text)
    band = resistances.band_at(sheet, grade.item.shapes, thickness)
    return resistances.resistances(sheet, code, grade, band, constants)


def deck_weld(sheet: Sheet, code: Code, grade: Named[Grade], constants: Constants) -> WeldSection:
    """For a deck whose edge welds are checked."""
    sheet.say(
        _(
            "The deck is of steel {grade}. It is welded by hand, with electrodes of type {kind}.",
            grade=grade,
            kind=welds.electrode(welds.metal_resistance(grade.item)),
        )
    )
    steel = resistances.resistances(sheet, code, grade, grade.item.plates[0], constants)
    return resistances.weld_section(sheet, resistances.weld_metal(sheet, steel), "manual")
