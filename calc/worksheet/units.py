"""The units that formulas are written in."""

from calc.worksheet.dimensions import ONE as ONE
from calc.worksheet.dimensions import Unit
from calc.worksheet.expressions import Number


class _Named(Unit):
    """A unit that makes a constant of the number before it: `10 * mm`."""

    __slots__ = ()

    def __rmul__(self, number: float) -> Number:
        return Number(number, self)


unit_of = _Named.of

percent = _Named.of(("%", 1))
deg = _Named.of(("deg", 1))
mm = _Named.of(("mm", 1))
cm = _Named.of(("cm", 1))
m = _Named.of(("m", 1))
cm2 = _Named.of(("cm", 2))
cm3 = _Named.of(("cm", 3))
cm4 = _Named.of(("cm", 4))
kN = _Named.of(("kN", 1))
kNm = _Named.of(("kN", 1), ("m", 1))
kNcm = _Named.of(("kN", 1), ("cm", 1))
kN_m = _Named.of(("kN", 1), ("m", -1))
kN_cm = _Named.of(("kN", 1), ("cm", -1))
kN_cm2 = _Named.of(("kN", 1), ("cm", -2))
MPa = _Named.of(("MPa", 1))
kg = _Named.of(("kg", 1))
kg_m = _Named.of(("kg", 1), ("m", -1))
kg_m2 = _Named.of(("kg", 1), ("m", -2))
t_m3 = _Named.of(("t", 1), ("m", -3))
N_kg = _Named.of(("N", 1), ("kg", -1))
kN_m3 = _Named.of(("kN", 1), ("m", -3))
kPa = _Named.of(("kPa", 1))
