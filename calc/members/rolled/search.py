"""Which rolled sections are tried, and in what order."""

from collections.abc import Iterator

from calc.sections.beams import series
from calc.sections.picking import from_size
from calc.worksheet import Quantity

_BY_MODULUS = sorted(series("Б"), key=lambda profile: profile.W_x)
_BY_AREA = sorted(series("К"), key=lambda profile: profile.A)


def beams(W_req: Quantity) -> Iterator[str]:
    for profile in from_size(_BY_MODULUS, lambda profile: profile.W_x, W_req.number):
        yield profile.name


def columns(A_req: Quantity) -> Iterator[str]:
    for profile in from_size(_BY_AREA, lambda profile: profile.A, A_req.number):
        yield profile.name
