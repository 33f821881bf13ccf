"""Which works of a group are more alike than chance makes them.

Works are met only through something rare that they share, so the time grows with the group's size,
and not with its square.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping
from itertools import chain, combinations
from typing import Generic, NamedTuple, TypeVar

from coursework.classroom.evidence.traces import Slip, Traces

K = TypeVar("K", bound=Hashable)

_NEIGHBOURS = 5  # of the many who may share one thing, each is compared with so many
_RAREST = 4  # of a work's sizes, any two of which lead to another work
_SEVERAL = 4  # sizes
_MOSTLY = 0.75  # of the unforced sizes of the work that has fewer
# Equal sizes must be as rare as one in the group's size to this power. The pairs make it 2; the rest
# allows for sizes that go together, as they do in like variants.
_RARITY = 4
_SAME_FACTOR = 0.015  # two answers of three digits, and their factors rounded to three


class Likeness(NamedTuple):
    """Only what is telling: the ids of steps, and whether the files are the same."""

    slips: list[str]
    sizes: list[str]
    file: bool


def _error(slip: Slip) -> int | None:
    """Its factor, to some 2 %."""
    return round(50 * math.log(slip.factor)) if slip.factor > 0 else None


def _are_equal(one: Slip, other: Slip) -> bool:
    """The same number, or wrong by the same factor."""
    return one.number == other.number or (
        one.factor > 0 and math.isclose(one.factor, other.factor, rel_tol=_SAME_FACTOR)
    )


class Comparison(Generic[K]):
    def __init__(self, works: Mapping[K, Traces]) -> None:
        self._works = works
        slips = [(id, slip) for each in works.values() for id, slip in each.slips.items()]
        self._numbers = Counter((id, slip.number) for id, slip in slips)
        self._errors = Counter((id, _error(slip)) for id, slip in slips)
        self._sizes = Counter(size for each in works.values() for size in each.unforced.items())
        self._few = max(2, math.isqrt(len(works)))

    def alike(self) -> dict[K, dict[K, Likeness]]:
        """Each pair is given both ways."""
        found: defaultdict[K, dict[K, Likeness]] = defaultdict(dict)
        for one, other in dict.fromkeys(self._met()):
            likeness = self._between(self._works[one], self._works[other])
            if any(likeness):
                found[one][other] = found[other][one] = likeness
        return dict(found)

    def _met(self) -> Iterator[tuple[K, K]]:
        sharing: defaultdict[Hashable, list[K]] = defaultdict(list)
        for key, work in self._works.items():
            for lead in self._leads(work):
                sharing[lead].append(key)
        for keys in sharing.values():
            for place, one in enumerate(keys, 1):
                yield from ((one, other) for other in keys[place : place + _NEIGHBOURS])

    def _leads(self, work: Traces) -> Iterable[Hashable]:
        slips = self._rare_slips(work).items()
        shared = [size for size in work.unforced.items() if self._sizes[size] > 1]
        rarest = sorted(shared, key=lambda size: (self._sizes[size], size[0]))[:_RAREST]
        return chain(
            (("number", id, slip.number) for id, slip in slips),
            (("error", id, _error(slip)) for id, slip in slips if _error(slip) is not None),
            combinations(rarest, 2),
            [work.file] if work.file else [],
        )

    def _between(self, one: Traces, other: Traces) -> Likeness:
        same_file = bool(one.file) and one.file == other.file
        return Likeness(self._equal_slips(one, other), self._equal_sizes(one, other), same_file)

    def _rare_slips(self, work: Traces) -> dict[str, Slip]:
        return {
            id: slip
            for id, slip in work.slips.items()
            if self._numbers[id, slip.number] <= self._few
            and (_error(slip) is None or self._errors[id, _error(slip)] <= self._few)
        }

    def _equal_slips(self, one: Traces, other: Traces) -> list[str]:
        """Any two are telling, and so is one strange number."""
        ours, theirs = self._rare_slips(one), self._rare_slips(other)
        equal = [id for id in ours if id in theirs and _are_equal(ours[id], theirs[id])]
        strange = any(
            ours[id].strange and theirs[id].strange and ours[id].number == theirs[id].number
            for id in equal
        )
        return equal if strange or len(equal) > 1 else []

    def _equal_sizes(self, one: Traces, other: Traces) -> list[str]:
        equal = [size for size in one.unforced.items() if size in other.unforced.items()]
        if len(equal) < max(_SEVERAL, _MOSTLY * min(len(one.unforced), len(other.unforced))):
            return []
        count = len(self._works)
        rarity = sum(math.log(count / (self._sizes[size] - 1)) for size in equal)
        return [id for id, _size in equal] if rarity >= _RARITY * math.log(count) else []
