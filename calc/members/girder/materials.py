"""The resistances of a girder's plates and welds."""

from calc.members.common import resistances
from calc.members.common.design_code import Code
from calc.members.common.resistances import (
    PLATE_THICKNESS,
    SHAPE_THICKNESS,
    Constants,
    Steel,
    WeldMetal,
)
from calc.members.girder.choices import FLANGE, RIB, WEB
from calc.norms import welds
from calc.norms.steel import Grade
from calc.worksheet import Named, Quantity, Sheet, _
from calc.worksheet.units import mm


def of_girder(
    sheet: Sheet, code: Code, grade: Named[Grade], constants: Constants
) -> tuple[Steel, Quantity, WeldMetal]:
    """1.2: the steel, the resistance of its fitted ends, and the weld metal."""
    # Only a pinned plate can be thicker than the band that is assumed.
    pinned = (sheet.pinned(WEB), sheet.pinned(FLANGE), sheet.under("rib").pinned(RIB))
    thickness = max(PLATE_THICKNESS, *(t or 0 for t in pinned))
    R_wf = welds.metal_resistance(grade.item)
    band = resistances.band_at(sheet, grade.item.plates, thickness)
    if band.ordered_as:
        text = _(
            "The girders' plates up to {thin} thick are of steel {grade}. The table has no thicker "
            "ones in it, so those are of {other}, whose resistances we take for the whole girder.",
            thin=SHAPE_THICKNESS * mm,
            grade=grade,
            other=band.ordered_as,
        )
    else:
        text = _(
            "The girders are of plates of steel {grade}. For all of them we take the resistances "
            "of the thickest that may be needed, {t}.",
            grade=grade,
            t=thickness * mm,
        )
    sheet.say(text)
    sheet.say(
        _(
            "The flange welds are automatic, with wire {wire} under flux {flux}; the others are "
            "manual, with electrodes of type {kind}.",
            wire=welds.wire(R_wf),
            flux=welds.FLUX,
            kind=welds.electrode(R_wf),
        )
    )
    steel = resistances.resistances(sheet, code, grade, band, constants)
    R_p = resistances.end_bearing(sheet, code, steel.R_un)
    return steel, R_p, resistances.weld_metal(sheet, steel)
