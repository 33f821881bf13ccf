"""The notes that stand on the drawings of any structure."""

from collections.abc import Iterable

from calc.norms import welds
from calc.norms.steel import Grade
from calc.worksheet import Text, _

PAINT = _("Clean the steel, prime it, and give it two coats of enamel.")
PLATES = _("The range of plates was recalled and has not been confirmed against its standard.")
TEACHING = _("This is coursework, and not for building.")


def welding(grades: Iterable[Grade]) -> Text:
    needed = max(welds.metal_resistance(grade).number for grade in grades)
    kind = next(name for name, R_wf in welds.ELECTRODES.items() if R_wf.number >= needed)
    return _(
        "Weld with electrodes of type {kind}, or with wire as strong. A fillet weld with no size has "
        "the least leg that the code allows.",
        kind=kind,
    )
