"""What a student is asked, and in what order."""

from typing import NamedTuple

from calc.marking.answers import as_asked
from calc.marking.graph import Graph, member_of
from calc.marking.marks import Marks, Score
from calc.worksheet.steps import Step


class Asked(NamedTuple):
    """A check stands as the side that its guide works out."""

    chapter: Score
    steps: list[Step]  # the key steps, each after the sizes that it is the first to depend on
    spare: list[Step]  # the chapter's other sizes, which are only tried for safety
    extra: list[Step]  # other steps of the chapter that have been answered


def asked(marks: Marks) -> list[Asked]:
    steps = marks.design.steps
    graph, keys = Graph(marks.design.course, steps), marks.keys
    found = [Asked(chapter, [], [], []) for chapter in marks.chapters]
    placed: set[str] = set()
    for each in found:
        for key in each.chapter.keys:
            sizes = (id for id in graph.behind(key) if steps[id].kind == "choice")
            new = [id for id in (*graph.in_order(sizes), key) if id not in placed]
            each.steps.extend(as_asked(steps[id]) for id in new)
            placed.update(new)
    chapter_of = {key: each for each in found for key in each.chapter.keys}
    of_prefix = {member_of(key): chapter_of[key] for key in reversed(keys)}
    current = found[0]
    for id, step in (steps | {id: each.step for id, each in marks.judged.items()}).items():
        current = chapter_of.get(id, current)
        home = current if id in placed else _home(id, current, of_prefix)
        if id not in placed and step.kind == "choice":
            home.spare.append(step)
        elif id not in placed and id in marks.judged:
            home.extra.append(marks.judged[id].shown)
    return found


def _home(id: str, current: Asked, of_prefix: dict[str, Asked]) -> Asked:
    """The chapter in hand, unless the step is of a member that only another chapter has."""
    prefix = member_of(id)
    if any(key.startswith(f"{prefix}.") for key in current.chapter.keys):
        return current
    return of_prefix.get(prefix, current)
