"""The part of a floor's note that finds the resistances of all its members."""

from dataclasses import dataclass

from calc.members import column, deck_beam, girder, materials
from calc.members.codes import Code
from calc.members.girder import parts
from calc.members.materials import PLATE_THICKNESS, SHAPE_THICKNESS
from calc.norms.steel import Grade
from calc.worksheet import Citation, Named, Number, Quantity, Sheet, _


@dataclass(frozen=True, slots=True)
class FloorMaterials:
    beam: materials.Steel
    girder: girder.Materials
    column: column.Materials


def floor_materials(
    note: Sheet,
    code: Code,
    source: Citation,
    grades: tuple[Named[Grade], Named[Grade], Named[Grade]],
    bolt_grade: Named[Number],
    concrete: Named[Number],
) -> FloorMaterials:
    """`grades` are those of the beams, the girders and the columns."""
    E = materials.modulus(note.part("common"), source)
    beam = _beams(note.part("beam"), code, grades[0], E)

    sheet, grade = note.part("girder"), grades[1]
    # Only a pinned plate can be thicker than the band that is assumed.
    pinned = (
        sheet.pinned(parts.WEB),
        sheet.pinned(parts.FLANGE),
        note.part("rib").pinned(parts.RIB),
    )
    band = materials.band_at(
        sheet, grade.item.plates, max(PLATE_THICKNESS, *(t or 0 for t in pinned))
    )
    steel = materials.resistances(
        sheet, code, _("Plates of the girders, steel {grade}", grade=grade), grade, band, E
    )
    R_p = materials.end_bearing(sheet, code, steel.R_un)
    weld = materials.weld_metal(sheet, steel)
    of_column = _columns(note.part("column"), code, grades[2], E, concrete)
    bolts = materials.bolt_resistances(note.part("joint"), bolt_grade, beam, steel)
    return FloorMaterials(beam, girder.Materials(steel, R_p, weld, bolts), of_column)


def _beams(sheet: Sheet, code: Code, grade: Named[Grade], E: Quantity) -> materials.Steel:
    pin = sheet.pinned(deck_beam.PROFILE)
    thickness = max(SHAPE_THICKNESS, deck_beam.PROFILE.items[pin].t_f if pin else 0)
    band = materials.band_at(sheet, grade.item.shapes, thickness)
    return materials.resistances(
        sheet, code, _("Shapes of the deck beams, steel {grade}", grade=grade), grade, band, E
    )


def _columns(
    sheet: Sheet, code: Code, grade: Named[Grade], E: Quantity, concrete: Named[Number]
) -> column.Materials:
    band = materials.band_at(sheet, grade.item.shapes, SHAPE_THICKNESS)
    caption = _("Shapes of the columns, steel {grade}", grade=grade)
    steel = materials.resistances(sheet, code, caption, grade, band, E, name="Ry0")
    sheet.say(
        _(
            "The plates of the base and the head get their resistances once their thickness is "
            "known. The column is welded by hand."
        )
    )
    weld = materials.weld_section(sheet, materials.weld_metal(sheet, steel), "manual")
    return column.Materials(steel, weld, concrete)
