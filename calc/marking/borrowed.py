"""Which answers owe something to other data than the student's own."""

from calc.courses import Worksheet
from calc.marking.graph import Graph, member_of


def borrowed(own: Worksheet, other: Worksheet) -> set[str]:
    """The steps that differ between the two, the sizes that were chosen by those, and so on."""
    graph = Graph(other.course, other.steps)
    found = {
        id
        for id, step in other.steps.items()
        if id not in own.steps or (step.kind != "choice" and step.value != own.steps[id].value)
    }
    count = 0
    while count < len(found):
        count = len(found)
        for id, step in other.steps.items():
            if id in found or not graph.parents(id).isdisjoint(found):
                # A check's later cures only lighten its load, and were not chosen by it.
                found |= {
                    id,
                    *(cure.id for cure in step.cures if member_of(cure.id) == member_of(id)),
                }
    return found
