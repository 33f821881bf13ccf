"""The resistances of a column's shapes and welds."""

from calc.members.common import resistances
from calc.members.common.design_code import Code
from calc.members.common.resistances import SHAPE_THICKNESS, Constants, Steel, WeldSection
from calc.norms.steel import Grade
from calc.worksheet import Named, Sheet, _


def of_column(
    sheet: Sheet, code: Code, grade: Named[Grade], constants: Constants
) -> tuple[Steel, WeldSection]:
    """1.2: the steel of the shaft, and the weaker section of a manual weld."""
    band = resistances.band_at(sheet, grade.item.shapes, SHAPE_THICKNESS)
    caption = _("Shapes of the columns, steel {grade}", grade=grade)
    steel = resistances.resistances(sheet, code, caption, grade, band, constants, name="Ry0")
    sheet.say(
        _(
            "The plates of the base and the head get their resistances once their thickness is "
            "known. The column is welded by hand."
        )
    )
    return steel, resistances.weld_section(sheet, resistances.weld_metal(sheet, steel), "manual")
