"""What a mention and a step are compared by, whatever their units and alphabets."""

import math
import re
from collections.abc import Hashable, Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from calc.marking.graph import Numbers
from calc.worksheet.symbols import symbol_of

BINS = 360  # to a decade: neighbours differ by 0.64 %
_STEM = 4  # letters
_TWINS = str.maketrans("АВСЕНІКМОРТХаеіорсухкϕɸ𝜑ℓµ", "ABCEHIKMOPTXaeiopcyxkφφφlμ")
_NEEDED = re.compile(r"req|nec|tp|тp|пoтp|нeoбx?|нeoб|треб|пoт", re.I)


class Name(NamedTuple):
    letter: str
    subscript: str


@lru_cache(maxsize=4096)
def name_in_note(symbol: str) -> Name:
    text = re.sub(r"[_{}\s,.Σ∑()]", "", symbol).translate(_TWINS)
    bar = "\u0304" * ("\u0304" in text or "\u0305" in text)
    text = text.replace("\u0304", "").replace("\u0305", "")
    return Name(text[:1] + bar, _NEEDED.sub("!", text[1:].lower()))


@lru_cache(maxsize=4096)
def name_of_step(spelling: str) -> Name:
    symbol = symbol_of(spelling)
    return name_in_note(symbol.letter + "\u0304" * symbol.bar + "".join(symbol.subscripts))


def letters_in(formula: str) -> set[str]:
    """Without their subscripts."""
    bare = re.sub(r"_\{[^{}]*\}", "", formula).translate(_TWINS)
    return set(re.findall(r"[A-Za-zα-ω]", bare))


def stems(text: str) -> set[str]:
    words = re.findall(r"[^\W\d_]{4,}", text.lower().replace("ё", "е"))
    return {word[:_STEM] for word in words}


def digits_bin(number: float) -> int:
    """The same for numbers that differ by a power of ten."""
    return round(math.log10(abs(number)) * BINS) % BINS if number else 0


def bags(rows: Sequence[Iterable[int]], width: int) -> Numbers:
    found = np.zeros((len(rows), width))
    for place, row in enumerate(rows):
        found[place, list(row)] = 1
    return found


def blurred(bag: Numbers) -> Numbers:
    """Another rounding of a number falls in the next bin."""
    return np.maximum(bag, np.maximum(np.roll(bag, 1, axis=1), np.roll(bag, -1, axis=1)))


def overlap(ours: Sequence[set[str]], theirs: Sequence[set[str]]) -> Numbers:
    """The cosine of each pair of sets, in which what is rare among `theirs` counts for more."""
    index = {item: place for place, item in enumerate(sorted(set().union(*theirs)))}
    a, b = (
        bags([[index[item] for item in row if item in index] for row in rows], len(index))
        for rows in (ours, theirs)
    )
    weight = np.log(1 + len(theirs) / np.maximum(b.sum(axis=0), 1))
    a, b = a * weight, b * weight
    lengths = np.outer(np.linalg.norm(a, axis=1), np.linalg.norm(b, axis=1))
    found: Numbers = a @ b.T / np.maximum(lengths, 1e-9)
    return found


def equal(ours: Sequence[Hashable], theirs: Sequence[Hashable]) -> Numbers:
    """1 for each pair that is the same."""
    index: dict[Hashable, int] = {}
    a, b = (
        np.array([index.setdefault(each, len(index)) for each in row]) for row in (ours, theirs)
    )
    found: Numbers = np.equal.outer(a, b).astype(float)
    return found
