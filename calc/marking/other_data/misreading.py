"""One misread input, where blank sizes hide it: a size can be found that mends its first answers."""

from collections.abc import Iterator
from contextlib import suppress

from calc.marking.causes import Usual
from calc.marking.graph import is_listed
from calc.marking.inquiry import Inquiry
from calc.marking.other_data.worked_back import values_for
from calc.marking.search import Search
from calc.worksheet import BadInput, Value

_TRIED = 2


def likeliest(own: Inquiry, usual: Usual) -> tuple[str, Inquiry] | None:
    """The input, and the answers followed with another value for it, if that saves two slips."""
    for _cost, id, value in sorted(_guesses(own, usual))[:_TRIED]:
        with suppress(BadInput):
            inputs = {**own.inputs, id: value}
            other = Inquiry(own.course, inputs, own.paper, own.plain.rerun.tolerance).follow(usual)
            if len(other.slips) <= min(len(own.slips) - 2, 1):
                return id, other
    return None


def _guesses(own: Inquiry, usual: Usual) -> Iterator[tuple[float, str, Value]]:
    """Each input is sought together with the blank sizes, from the first answer that it spoils."""
    account, graph = own.plain, own.plain.graph
    numbers = {id for id, step in account.steps.items() if step.field and not is_listed(step)}
    blank = numbers.intersection(own.course.choices) - own.own_sizes.keys()
    for id in (id for id in usual if id in numbers and len(usual[id]) > 2):
        spoiled = [each for each in account.astray if id in graph.behind(each)]
        sizes = blank & frozenset().union(*map(graph.behind, spoiled[:2]))
        if len(spoiled) < 2 or not sizes:
            continue
        unknowns = {
            each: values_for(usual, graph.steps[each], False)
            for each in (id, *graph.in_order(sizes))
        }
        proposals = Search(account, graph, spoiled[0], unknowns).proposals()
        for cost, changes in [each for each in proposals if id in each.changes][:1]:
            if -cost > len(spoiled) / 3:
                yield cost, id, changes[id]
