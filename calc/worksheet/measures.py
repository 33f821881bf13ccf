"""A number with its unit, as a person writes it."""

import re
from typing import NamedTuple

from calc.worksheet.dimensions import Unit
from calc.worksheet.rounding import shifted
from calc.worksheet.text import BadInput, _
from calc.worksheet.typed import read_number, read_text
from calc.worksheet.unit_names import read_unit as read_unit


class Measure(NamedTuple):
    number: float
    unit: Unit | None = None  # None if none was typed
    one_in: bool = False  # typed as a share such as 1/626, of which `number` is the quotient

    def fits(self, unit: Unit) -> bool:
        return self.unit is None or self.unit.dimension == unit.dimension

    def to(self, unit: Unit) -> float:
        """The number in a unit. With no unit typed, it is taken to be in that one already."""
        if self.unit is None:
            return self.number
        if not self.fits(unit):
            raise BadInput(_("Enter a number."))
        return float(f"{shifted(self.number, self.unit.exponent - unit.exponent):.12g}")


def read_measure(typed: str) -> Measure:
    text = read_text(typed)
    if share := re.fullmatch(r"[1l] ?/ ?([1-9][0-9]*)", text):
        return Measure(1 / read_number(share[1]), one_in=True)
    if (found := re.fullmatch(r"([-0-9., ]+)(.+)", text)) and (unit := read_unit(found[2])):
        return Measure(read_number(found[1]), unit)
    return Measure(read_number(text))
