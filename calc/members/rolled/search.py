"""Which rolled sections are tried, and in what order."""

from calc.sections.beams import series
from calc.sections.picking import from_size
from calc.worksheet import Quantity

_BY_MODULUS = sorted(series("Б"), key=lambda profile: profile.W_x)
_BY_AREA = sorted(series("К"), key=lambda profile: profile.A)


def beams(W_req: Quantity) -> list[str]:
    return [p.name for p in from_size(_BY_MODULUS, lambda p: p.W_x, W_req.number)]


def columns(A_req: Quantity) -> list[str]:
    return [p.name for p in from_size(_BY_AREA, lambda p: p.A, A_req.number)]
