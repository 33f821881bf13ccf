"""Picking from a range of sizes."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from calc.worksheet.rounding import exceeds

T = TypeVar("T")


def from_size(ranked: Sequence[T], size: Callable[[T], float], required: float) -> list[T]:
    """The items, in rising order of size, that reach `required`; the last alone if none does."""
    return [item for item in ranked if not exceeds(required, size(item))] or [ranked[-1]]


def at_least(sizes: Sequence[float], required: float) -> float:
    return from_size(sizes, float, required)[0]


def at_most(sizes: Sequence[float], allowed: float) -> float:
    """The largest size within `allowed`; the smallest if none is."""
    return next((size for size in reversed(sizes) if not exceeds(size, allowed)), sizes[0])
