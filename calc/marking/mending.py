"""Changing what is not known of a student's work, until an answer follows or a check passes."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice

from calc.courses.ways import Way
from calc.marking import search
from calc.marking.accounts import MARGIN, Account
from calc.marking.graph import Graph, is_kind, is_listed, member_of
from calc.worksheet import Amount, Value
from calc.worksheet.steps import Step

_EFFORT = 100  # searches and real runs for one work, which is some four times what honest ones take
_REACH = 8  # no size changes an answer by more times than this
_PICKS = 12  # for one answer
_PLAINLY = 0.6  # tolerances
_TRIED = 5  # of the graph's proposals
_WAY = 0.05  # what one counts against a proposal: a little less than a changed size
_TIMES = 2.2  # by which a size that anyone would take may differ from the rule's
_THICKEST = 100


def sizes_near(step: Step, listed: bool) -> Sequence[Value]:
    """What a student may have taken in place of this size. The `listed` few are each worth a run."""
    field, value = step.field, step.value
    assert field is not None
    if listed or not isinstance(field, Amount):
        around = field.around(value, 4 if is_listed(step) else 2)
        place = around.index(value)
        return sorted(around, key=lambda each: abs(around.index(each) - place - 0.9))
    size = float(value)
    # Between the standard thicknesses and the counts that the rule tries, there are whole numbers.
    if field.whole or (field.sizes and size < _THICKEST):
        field = replace(field, sizes=(), step=1)
    every = replace(field, step=min(field.step, 10)).around(size, 60)
    return [each for each in every if size / _TIMES <= float(each) <= _TIMES * size + 3]


def plain_misprints(account: Account) -> dict[str, Way]:
    """For each answer that is astray, a misprint of the guide that gives it with nothing else changed."""
    found = {}
    for id in account.astray:
        for way, expr in account.ways_to(id).items():
            graph = account.graph.reworked({way.id: expr})
            if way.why and search.misses(account, graph, {}, id).get(id, 1) < _PLAINLY:
                found[id] = way
    return found


def _meets(before: Account, after: Account, target: str) -> bool:
    return after.follows(target) if target in before.astray else after.passes(target)


def _new_failures(before: Account, after: Account) -> list[str]:
    """Also those that fail by more than they did."""
    was = {id: float(before.steps[id].value) for id in before.failing}
    return [id for id in after.failing if float(after.steps[id].value) > MARGIN * was.get(id, 0)]


def _kinds(account: Account) -> list[Value]:
    return [step.value for step in account.steps.values() if is_kind(step.field)]


@dataclass
class Mender:
    """`unknown` are the ids that may be changed, and `candidates` gives the values for each.

    `as_designer`, it may take the guide's ways too, and keeps the guide's checks.
    """

    unknown: Collection[str]
    candidates: Callable[[Step, bool], Sequence[Value]]
    as_designer: bool
    effort: int = _EFFORT

    def mended(self, account: Account, target: str) -> Account | None:
        if target in account.astray and not 1 / _REACH < account.ratio(target) < _REACH:
            return None
        for other in self._others(account, target):
            kept = _meets(account, other, target) and not search.spoils(account, other, target)
            if kept and (sound := self._sound(account, other)):
                return sound
        return None

    def _can_go_on(self) -> bool:
        self.effort -= 1
        return self.effort >= 0

    def _others(self, account: Account, target: str) -> Iterator[Account]:
        for place, other in enumerate(self._by_numbers(account, target)):
            yield other
            if (
                not place
            ):  # A real run may have taken another branch, which only its own graph knows.
                kept = (id for id in other.astray if id == target or id not in account.astray)
                for id in islice(kept, 1):
                    yield from islice(self._by_numbers(other, id), 1)
        yield from self._by_picks(account, target)

    def _by_picks(self, account: Account, target: str, nested: bool = False) -> Iterator[Account]:
        for id, value in self._picks(account, target)[: _PICKS // (3 if nested else 1)]:
            of_kind = id in account.course.choices and is_kind(account.steps[id].field)
            if (of_kind and nested) or not self._can_go_on():
                continue
            other = account.but({id: value})
            if (
                of_kind and not other.run.whole
            ):  # The sizes after it were chosen for another structure.
                later = list(account.steps)[account.graph.place[id] + 1 :]
                other = other.without([each for each in later if each in self.unknown])
            yield other
            if target in other.steps and not search.spoils(account, other, target):
                yield from islice(self._by_numbers(other, target), 1)
                yield from self._by_picks(other, target, nested=True) if of_kind else ()

    def _by_numbers(self, account: Account, target: str) -> Iterator[Account]:
        """The likeliest first: with no way of the guide's, with each alone, and with all together."""
        if not self._can_go_on():
            return
        exprs = account.ways_to(target) if self.as_designer else {}
        together = list({way.id: way for way in exprs}.values())
        found = []
        for ways in ([], *([way] for way in exprs), *([together] if len(together) > 1 else [])):
            graph = account.graph.reworked({way.id: exprs[way] for way in ways})
            unknowns = {
                id: self.candidates(graph.steps[id], False) for id in self._near(graph, target)
            }
            if unknowns or ways:
                is_curable = partial(self._free, account) if self.as_designer else None
                proposals = search.Search(account, graph, target, unknowns, is_curable).proposals()
                found += [(cost + _WAY * len(ways), changes, ways) for cost, changes in proposals]
        for _cost, changes, ways in sorted(found, key=lambda each: each[0])[:_TRIED]:
            if (changes or ways) and self._can_go_on():
                yield account.but(changes, ways)

    def _near(self, graph: Graph, target: str) -> list[str]:
        """The unknown numbers behind the target, and the others of the member that the last is of."""
        numbers = {
            id for id in self.unknown if id in graph.steps and not is_listed(graph.steps[id])
        }
        behind = graph.in_order(numbers & graph.behind(target))
        beside = (id for id in numbers if behind and member_of(id) == member_of(behind[-1]))
        return graph.in_order({*behind, *beside})

    def _picks(self, account: Account, target: str) -> list[tuple[str, Value]]:
        """One change each: the nearest value of every unknown, the latest first; then the next."""
        graph, ranked = account.graph, []
        for id in reversed(graph.in_order(graph.picking(target).intersection(self.unknown))):
            step = account.steps[id]
            others = (each for each in self.candidates(step, True) if each != step.value)
            ranked += [(rank, (id, value)) for rank, value in enumerate(others)]
        return [pick for _rank, pick in sorted(ranked, key=lambda each: each[0])]

    def _sound(self, before: Account, after: Account) -> Account | None:
        """With any check that has come to fail mended in its turn."""
        if not self.as_designer or _kinds(before) != _kinds(after):
            return after
        kept = [id for id in after.answered if after.follows(id)]
        if free := {
            id for check in _new_failures(before, after) for id in self._free(after, check)
        }:
            after = after.without(free)
        for check in _new_failures(before, after):
            cures = [after] if after.passes(check) else self._by_numbers(after, check)
            cured = (each for each in cures if each.passes(check) and all(map(each.follows, kept)))
            if (found := next(cured, None)) is None:
                return None
            after = found
        return after if after.run.whole >= before.run.whole else None

    def is_stale(self, account: Account, check: str) -> bool:
        """Whether it fails by a blank size that answers stand on: the rule's was for other numbers."""
        cures = account.steps[check].cures
        return bool(cures) and cures[0].id in self.unknown and cures[0].id in account.behind_answers

    def _free(self, account: Account, check: str) -> set[str]:
        """Its unknown cures that no answer stands on, which the course's rule can choose anew."""
        cures = {cure.id for cure in account.steps[check].cures}.intersection(self.unknown)
        return (cures & account.graph.behind(check)) - account.behind_answers
