"""Deals the strips of one long column out to pages, choosing a chapter's breaks all together."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

# Of a page's height: with more than this left empty, its strips are set further apart.
_EMPTY = 0.25
_MOST_SPREAD = 0.02
_THIN = 0.25  # of a page's height: a chapter's last page should hold no less

# What each blemish costs, where one more page costs 1.
_DEFERRED_FIGURE, _BROKEN_TABLE, _CLOSED_UP, _SHRUNK = 0.03, 0.1, 0.08, 0.25


@dataclass(eq=False)
class Strip:
    """A band of the column that is never cut: a paragraph or its line, a formula, a table's row."""

    content: Any
    height: float
    above: float = 0  # the margins, of which the greater stands between two strips
    below: float = 0
    held: bool = False  # to the next one
    continues: bool = False  # the one before, so that no figure may come between them
    opens_page: bool = False
    floats: bool = False  # what follows may go ahead of it
    fence: bool = False  # it goes ahead of no figure
    shrink: float = 0  # how much of its height it can lose
    resumed: Sequence["Strip"] = ()  # what stands above it at the top of a page


Placed = list[tuple[Strip, float]]  # each with how far down the page it begins


def paginate(
    strips: Sequence[Strip], height_of: Callable[[int], float], give: float = 0
) -> list[Placed]:
    """`height_of` is the room on a page, by its index. Strips may close up by as much as `give`.

    A figure that has shrunk is placed as a copy of its strip, with the lesser height.
    """
    pages: list[Placed] = []
    for chapter in _runs(strips, lambda _last, strip: not strip.opens_page):
        pages += _Chapter(chapter, give).dealt(height_of, len(pages))
    return pages


def _runs(strips: Sequence[Strip], joined: Callable[[Strip, Strip], bool]) -> Iterator[list[Strip]]:
    run: list[Strip] = []
    for strip in strips:
        if run and not joined(run[-1], strip):
            yield run
            run = []
        run.append(strip)
    yield run


class _Page(NamedTuple):
    height: float
    give: float
    strips: tuple[Strip, ...] = ()
    depth: float = 0  # with nothing closed up or shrunk
    gaps: int = 0
    shrink: float = 0

    def adding(self, group: Sequence[Strip]) -> "_Page":
        height, give, strips, depth, gaps, shrink = self
        for strip in group if strips else (*group[0].resumed, *group):
            if strips:
                depth += max(strips[-1].below, strip.above)
                gaps += not strip.continues
            strips, depth, shrink = (*strips, strip), depth + strip.height, shrink + strip.shrink
        return _Page(height, give, strips, depth, gaps, shrink)

    @property
    def fits(self) -> bool:
        return self.depth - self.gaps * self.give - self.shrink <= self.height

    @property
    def squeeze(self) -> tuple[float, float]:
        """The shares that it uses of its give, and then of its figures' shrink."""
        over, give = max(self.depth - self.height, 0), self.gaps * self.give
        closed = min(over / give, 1) if give else 0
        return closed, min(max(over - give, 0) / self.shrink, 1) if self.shrink else 0

    def cost(self, last: bool) -> float:
        closed, shrunk = self.squeeze
        full = min(self.depth / self.height, 1)
        thin = 8 * max(_THIN - full, 0)
        empty = 2 * (1 - full) ** 2 + 20 * max(1 - full - _EMPTY, 0)
        return 1 + (thin if last else empty) + _CLOSED_UP * closed + _SHRUNK * shrunk

    def placed(self, last: bool) -> Placed:
        closed, shrunk = self.squeeze
        spare = 0 if last else max((1 - _EMPTY) * self.height - self.depth, 0)
        spread = min(spare / max(self.gaps, 1), _MOST_SPREAD * self.height) - closed * self.give
        placed: Placed = []
        for strip in self.strips:
            top = 0.0
            if placed:
                before, at = placed[-1]
                top = at + before.height + max(before.below, strip.above)
                top += spread * (not strip.continues)
            lost = shrunk * strip.shrink
            placed.append((replace(strip, height=strip.height - lost) if lost else strip, top))
        return placed


_Done = tuple[int, int]  # how many groups of text, and how many figures, have been placed


class _Chapter:
    def __init__(self, strips: Sequence[Strip], give: float) -> None:
        self._give = give
        self._texts: list[list[Strip]] = []
        self._figures: list[tuple[int, list[Strip]]] = []  # each with how many texts come before
        for group in _runs(strips, lambda last, _strip: last.held):
            if group[0].floats:
                self._figures.append((len(self._texts), group))
            else:
                self._texts.append(group)

    def dealt(self, height_of: Callable[[int], float], first_page: int) -> list[Placed]:
        """The cheapest way. Each page moves `_Done` on, so it is a shortest path, taken in order."""
        end = (len(self._texts), len(self._figures))
        best: dict[_Done, tuple[float, tuple[_Page, ...]]] = {(0, 0): (0, ())}
        while (start := min(best)) != end:
            spent, pages = best.pop(start)
            blank = _Page(height_of(first_page + len(pages)), self._give)
            for page, done in self._ways(blank, start):
                cost = spent + page.cost(last=done == end) + self._cost_of_break(done)
                if done not in best or cost < best[done][0]:
                    best[done] = cost, (*pages, page)
        _cost, pages = best[end]
        return [page.placed(last=page is pages[-1]) for page in pages]

    def _is_due(self, done: _Done) -> bool:
        """Whether the text has reached the next figure."""
        texts, figures = done
        return figures < len(self._figures) and self._figures[figures][0] <= texts

    def _next(self, done: _Done) -> Strip | None:
        return self._texts[done[0]][0] if done[0] < len(self._texts) else None

    def _cost_of_break(self, done: _Done) -> float:
        following = self._next(done)
        in_table = bool(following and following.resumed)
        return _BROKEN_TABLE * in_table + _DEFERRED_FIGURE * self._is_due(done)

    def _ways(self, page: _Page, done: _Done) -> Iterator[tuple[_Page, _Done]]:
        """Each way to go on with a page. A figure stands where it is due, or else on a later page."""
        deferred = False
        while True:
            texts, figures = done
            following, due = self._next(done), self._is_due(done)
            if due and not deferred and not (following and following.continues):
                with_figure = page.adding(self._figures[figures][1])
                if with_figure.fits or not page.strips:
                    yield with_figure, (texts, figures + 1)
                    yield from self._ways(with_figure, (texts, figures + 1))
                if not page.strips:
                    return
                deferred = True
            if following is None or (due and following.fence):
                return
            longer = page.adding(self._texts[texts])
            if page.strips and not longer.fits:
                return
            page, done = longer, (texts + 1, figures)
            yield page, done
