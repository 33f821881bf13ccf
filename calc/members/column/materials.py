"""The resistances of a column's shapes and welds."""

from calc.members.common import resistances
from calc.members.common.design_code import Code
from calc.members.common.resistances import SHAPE_THICKNESS, Constants, Steel, WeldSection
from calc.norms import welds
from calc.norms.steel import Grade
from calc.worksheet import Named, Sheet, _
from calc.worksheet.units import mm


def of_column(
    sheet: Sheet, code: Code, grade: Named[Grade], constants: Constants
) -> tuple[Steel, WeldSection]:
    """1.2: the steel of the shaft, and the weaker section of a manual weld."""
    sheet.say(
        _(
            "The columns are of steel {grade}, taken at first as up to {t} thick. Their parts are "
            "welded on by hand, with electrodes of type {kind}.",
            grade=grade,
            t=SHAPE_THICKNESS * mm,
            kind=welds.electrode(welds.metal_resistance(grade.item)),
        )
    )
    band = resistances.band_at(sheet, grade.item.shapes, SHAPE_THICKNESS)
    steel = resistances.resistances(sheet, code, grade, band, constants, name="Ry0")
    return steel, resistances.weld_section(sheet, resistances.weld_metal(sheet, steel), "manual")
