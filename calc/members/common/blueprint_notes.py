"""The notes that stand on the drawings of any structure."""

from collections.abc import Iterable

from calc.norms import welds
from calc.norms.steel import Grade
from calc.worksheet import Text, _

PAINT = _("Clean the steel, prime it, and give it two coats of enamel.")
TEACHING = _("This is coursework, and not for building.")


def welding(grades: Iterable[Grade], ductile: bool = False) -> Text:
    R_wf = max(welds.metal_resistance(grade) for grade in grades)
    return _(
        "Weld by hand with electrodes of type {kind}, and by machine with wire {wire}. A fillet weld "
        "with no size has the least leg that the code allows.",
        kind=welds.electrode(R_wf, ductile),
        wire=welds.wire(R_wf),
    )
