"""What a user may set: a course's inputs, and the choices that can be pinned."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from calc.worksheet.dimensions import Unit
from calc.worksheet.expressions import Number, Quantity
from calc.worksheet.rounding import digits_of
from calc.worksheet.text import BadInput, Text, _, verbatim
from calc.worksheet.typed import read_name, read_number

T = TypeVar("T")
Value = float | str


@dataclass(frozen=True, slots=True)
class Named(Generic[T]):
    """The result of a step that is not a number: a grade, a class, a profile."""

    key: str
    item: T
    text: Text
    id: str = ""


@dataclass(frozen=True, eq=False)
class Amount:
    """A number within a range."""

    name: str
    symbol: str
    unit: Unit
    label: Text
    low: float
    high: float
    whole: bool = False
    # The standard sizes, offered on the page. With `listed_only`, no other size is taken.
    sizes: tuple[float, ...] = ()
    listed_only: bool = False
    # Where there is no list, sizes go in multiples of this.
    step: float = 1
    optional: bool = False  # an input that may be left out
    # The sentence that adopts it as `{value}`, where "We adopt" and the label will not do.
    adoption: Text | None = None

    def read(self, typed: str) -> float:
        number = read_number(typed)
        given = Number(number, self.unit)
        if self.listed_only and number not in self.sizes:
            sizes = ", ".join(map(digits_of, self.sizes))
            raise BadInput(
                _(
                    "{given} is not a standard size. Choose one of: {sizes}.",
                    given=given,
                    sizes=sizes,
                )
            )
        if not self.low <= number <= self.high:
            low, high = Number(self.low), Number(self.high, self.unit)
            raise BadInput(_("The value must be from {low} to {high}.", low=low, high=high))
        if self.whole and number != int(number):
            raise BadInput(_("The value must be a whole number."))
        return number

    def result(self, value: Value, id: str = "") -> Quantity:
        return Quantity(float(value), self.unit, self.symbol, id)

    def around(self, value: Value, reach: int) -> list[Value]:
        """The value among the standard sizes next to it, up to `reach` on each side."""
        size = float(value)
        nearest = round(size / self.step)
        multiples = (
            round(i * self.step, 6) for i in range(nearest - reach - 1, nearest + reach + 2)
        )
        sizes = [float(s) for s in self.sizes or multiples if self.low <= s <= self.high]
        return [
            *[s for s in sizes if s < size][-reach:],
            size,
            *[s for s in sizes if s > size][:reach],
        ]


@dataclass(frozen=True, eq=False)
class Option(Generic[T]):
    """One of a list of names, each standing for an item."""

    name: str
    label: Text
    items: Mapping[str, T]
    # How an item is printed, where that is not just its name.
    wording: Callable[[T], Text] | None = None
    prefixes: str = ""
    optional: bool = False
    # For a choice: the sentence that adopts it as `{value}`, or one for each name.
    adoption: Text | Mapping[str, Text] | None = None

    def read(self, typed: str) -> str:
        return read_name(typed, self.items, self.prefixes)

    def result(self, value: Value, id: str = "") -> Named[T]:
        key = str(value)
        item = self.items[key]
        text = self.wording(item) if self.wording else verbatim("{name}", name=key)
        return Named(key, item, text, id)

    def around(self, value: Value, reach: int) -> list[Value]:
        names: list[Value] = list(self.items)
        place = names.index(value)
        return names[max(place - reach, 0) : place + reach + 1]


Field = Amount | Option[Any]
Result = Quantity | Named[Any]
