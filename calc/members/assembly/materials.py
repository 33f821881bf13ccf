"""The part of a floor's note that finds the resistances of all its members."""

from dataclasses import dataclass

from calc.members import column, girder
from calc.members.common import resistances
from calc.members.common.design_code import Code
from calc.members.common.resistances import PLATE_THICKNESS, SHAPE_THICKNESS
from calc.members.floor import deck_beam
from calc.members.floor.layouts import COMPLEX, NORMAL
from calc.members.girder import task
from calc.norms.steel import Grade
from calc.worksheet import Citation, Named, Number, Quantity, Sheet, _


@dataclass(frozen=True, slots=True)
class Specified:
    """What the assignment says of the materials, and of the depth of the bases."""

    beam: Named[Grade]
    girder: Named[Grade]
    column: Named[Grade]
    bolts: Named[Number]
    concrete: Named[Number]
    depth: Quantity


@dataclass(frozen=True, slots=True)
class FloorMaterials:
    beam: resistances.Steel
    girder: girder.Materials
    column: column.Materials


def floor_materials(
    note: Sheet, code: Code, source: Citation, specified: Specified
) -> FloorMaterials:
    E = resistances.modulus(note.part("common"), source)
    beam = _beams(note, code, specified.beam, E)

    sheet, grade = note.part("girder"), specified.girder
    # Only a pinned plate can be thicker than the band that is assumed.
    pinned = (
        sheet.pinned(task.WEB),
        sheet.pinned(task.FLANGE),
        note.part("rib").pinned(task.RIB),
    )
    band = resistances.band_at(
        sheet, grade.item.plates, max(PLATE_THICKNESS, *(t or 0 for t in pinned))
    )
    steel = resistances.resistances(
        sheet, code, _("Plates of the girders, steel {grade}", grade=grade), grade, band, E
    )
    R_p = resistances.end_bearing(sheet, code, steel.R_un)
    weld = resistances.weld_metal(sheet, steel)
    of_column = _columns(note.part("column"), code, specified.column, E, specified.concrete)
    bolts = resistances.bolt_resistances(note.part("joint"), specified.bolts, beam, steel)
    return FloorMaterials(beam, girder.Materials(steel, R_p, weld, bolts), of_column)


def deck_weld(
    sheet: Sheet, code: Code, grade: Named[Grade], E: Quantity
) -> resistances.WeldSection:
    """For a deck whose edge welds are checked."""
    caption = _("Plates of the deck, steel {grade}", grade=grade)
    steel = resistances.resistances(sheet, code, caption, grade, grade.item.plates[0], E)
    sheet.say(_("The deck is welded to its beams by hand."))
    return resistances.weld_section(sheet, resistances.weld_metal(sheet, steel), "manual")


def _beams(note: Sheet, code: Code, grade: Named[Grade], E: Quantity) -> resistances.Steel:
    sheet, profile = note.part("beam"), deck_beam.PROFILE
    pins = (note.part(tier).pinned(profile) for tier in (*NORMAL.tiers, *COMPLEX.tiers))
    thickness = max([SHAPE_THICKNESS, *(profile.items[pin].t_f for pin in pins if pin)])
    band = resistances.band_at(sheet, grade.item.shapes, thickness)
    return resistances.resistances(
        sheet, code, _("Shapes of the beams, steel {grade}", grade=grade), grade, band, E
    )


def _columns(
    sheet: Sheet, code: Code, grade: Named[Grade], E: Quantity, concrete: Named[Number]
) -> column.Materials:
    band = resistances.band_at(sheet, grade.item.shapes, SHAPE_THICKNESS)
    caption = _("Shapes of the columns, steel {grade}", grade=grade)
    steel = resistances.resistances(sheet, code, caption, grade, band, E, name="Ry0")
    sheet.say(
        _(
            "The plates of the base and the head get their resistances once their thickness is "
            "known. The column is welded by hand."
        )
    )
    weld = resistances.weld_section(sheet, resistances.weld_metal(sheet, steel), "manual")
    return column.Materials(steel, weld, concrete)
