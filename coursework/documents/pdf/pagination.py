"""Deals the strips of one long column out to pages."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

# Of a page's height: with more than this left empty, its strips are set further apart.
_EMPTY = 0.25
_MOST_SPREAD = 0.02


@dataclass(eq=False)
class Strip:
    """A band of the column that is never cut: a paragraph or its line, a formula, a table's row."""

    content: Any
    height: float
    above: float = 0  # the margins, of which the greater stands between two strips
    below: float = 0
    held: bool = False  # to the next one
    continues: bool = False  # the paragraph or table of the one before
    opens_page: bool = False
    floats: bool = False  # if it does not fit, what follows goes ahead of it
    resumed: Sequence["Strip"] = ()  # what stands above it at the top of a page


Placed = list[tuple[Strip, float]]  # each with how far down the page it begins


def paginate(
    strips: Sequence[Strip], height_of: Callable[[int], float], give: float = 0
) -> list[Placed]:
    """`height_of` is the room on a page, by its index.

    A chapter's strips close up by as much as `give`, where that saves it a page.
    """
    pages: list[Placed] = []
    for chapter in _runs(strips, lambda _last, strip: not strip.opens_page):
        groups = list(_runs(chapter, lambda last, _strip: last.held))
        ways = (
            _Chapter(height_of, len(pages), share * give).dealt(groups) for share in (0, 0.5, 1)
        )
        shortest = min(ways, key=len)
        pages += shortest
    return pages


def _runs(strips: Sequence[Strip], joined: Callable[[Strip, Strip], bool]) -> Iterator[list[Strip]]:
    run: list[Strip] = []
    for strip in strips:
        if run and not joined(run[-1], strip):
            yield run
            run = []
        run.append(strip)
    yield run


def _stacked(strips: Sequence[Strip], spread: float = 0) -> Placed:
    placed: Placed = []
    for strip in strips:
        top = 0.0
        if placed:
            last, at = placed[-1]
            top = at + last.height + max(last.below, strip.above) + spread * (not strip.continues)
        placed.append((strip, top))
    return placed


class _Chapter:
    def __init__(self, height_of: Callable[[int], float], first_page: int, closer: float) -> None:
        self._height_of, self._first_page, self._closer = height_of, first_page, closer
        self._pages: list[Placed] = []
        self._page: list[Strip] = []
        self._waiting: list[list[Strip]] = []

    def dealt(self, groups: list[list[Strip]]) -> list[Placed]:
        for group in groups:
            self._add(group)
        self._settle()
        while self._waiting:
            self._turn()
            self._settle()
        return [*self._pages, _stacked(self._page, -self._closer)]

    @property
    def _height(self) -> float:
        return self._height_of(self._first_page + len(self._pages))

    def _depth(self, strips: list[Strip]) -> float:
        last, top = _stacked(strips, -self._closer)[-1]
        return top + last.height

    def _fits(self, group: list[Strip]) -> bool:
        return not self._page or self._depth(self._page + group) <= self._height

    def _add(self, group: list[Strip]) -> None:
        first = group[0]
        if not first.continues:
            self._settle()
        if first.floats and (self._waiting or not self._fits(group)):
            self._waiting.append(group)
            return
        while not self._fits(group):
            self._turn()
            # A broken paragraph or table is finished before a figure comes.
            if first.continues:
                group = [*first.resumed, *group]
            else:
                self._settle()
        self._page += group

    def _settle(self) -> None:
        while self._waiting and self._fits(self._waiting[0]):
            self._page += self._waiting.pop(0)

    def _turn(self) -> None:
        spare = (1 - _EMPTY) * self._height - self._depth(self._page)
        gaps = max(sum(not strip.continues for strip in self._page[1:]), 1)
        spread = min(max(spare, 0) / gaps, _MOST_SPREAD * self._height)
        self._pages.append(_stacked(self._page, spread - self._closer))
        self._page = []
