"""A wrong number, and a guess at how it came about."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calc.marking.rerun import Rerun
from calc.worksheet import Number, Quantity, Text, Value
from calc.worksheet.steps import Step
from calc.worksheet.symbols import symbol_of

# How rare a kind of slip is. Each step back from the answer adds one.
TYPICAL, COMMON, OCCASIONAL, RARE = 0, 4, 7, 9


@dataclass(frozen=True)
class Slip:
    given: float
    step: Step
    steps: Mapping[str, Step]
    hidden: Mapping[str, Step]  # the worked steps that the student does not give
    rerun: Rerun
    others: Mapping[str, Sequence[Value]]  # what other variants have for each input


class Guess(NamedTuple):
    # What is got wrong. Guesses that fit alike and have one subject are one cause in other words.
    subject: str
    factors: Mapping[str, float]  # how many times as great it makes the quantities with these ids
    text: Text
    rarity: int


def misread(quantity: Quantity, factor: float, text: Text, rarity: int) -> Guess:
    """That another number is put in for the quantity, wherever it stands."""
    return Guess(quantity.id, {quantity.id: factor}, text, rarity)


def name_in(id: str) -> str:
    return id.partition(".")[2]


def beside(id: str, name: str) -> str:
    """The id of the step with that name in the same member."""
    return f"{id.partition('.')[0]}.{name}"


def sign_of(leaf: Number) -> object:
    """For a hint: a quantity's symbol, which keeps its value back, or a formula's own constant."""
    return symbol_of(leaf.symbol) if isinstance(leaf, Quantity) else leaf
