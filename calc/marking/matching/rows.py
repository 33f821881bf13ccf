"""Tables with a row for each of several like parts, such as the bars of a truss.

A student names the rows in their own way. Each name is tied to the ending of our ids, as in
`truss.N_top2`, that its figures agree with.
"""

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np

from calc.marking.graph import Numbers
from calc.marking.matching.likeness import Likeness
from calc.marking.matching.targets import Target

_STEPS = 6  # with one ending, for it to name a part
_AGREEING = 2.5  # points that a row needs, from figures that agree
_OWN, _OTHERS = 3.5, -4


def _parts(targets: Sequence[Target]) -> list[str]:
    """For each target: `top2`, or `top` for what all the panels of a chord share; else nothing."""
    endings = [each.id.rpartition("_")[2] for each in targets]
    counts = Counter(endings)
    numbered = {
        each for each in counts if counts[each] >= _STEPS and each[-1].isdigit() and len(each) > 3
    }
    known = numbered | {each.rstrip("0123456789") for each in numbered}
    return [each if each in known else "" for each in endings]


def by_row(likeness: Likeness) -> Numbers:
    """Points for the steps of the part that a mention's row is about, and against those of the others."""
    parts, found = np.array(_parts(likeness.targets)), np.zeros_like(likeness.points)
    names = sorted({each for each in parts if each[-1:].isdigit()}, key=list(parts).index)
    rows: defaultdict[str, list[int]] = defaultdict(list)
    for i, mention in enumerate(likeness.mentions):
        rows[mention.row].append(i)
    rows.pop("", None)
    if not (names and rows):
        return found
    agreeing = likeness.same_value * np.clip(likeness.points / 4, 0, 1.5)
    of_part = np.column_stack([agreeing[:, parts == name].max(axis=1) for name in names])
    votes = np.array([of_part[members].sum(axis=0) for members in rows.values()])
    for members, name in _in_turn(votes, list(rows.values()), names):
        own = (parts == name) | (parts == name.rstrip("0123456789"))
        found[members] = np.where(own, _OWN, np.where(parts == "", 0, _OTHERS))
    return found


def _in_turn(
    votes: Numbers, rows: list[list[int]], names: list[str]
) -> list[tuple[list[int], str]]:
    """One to one, the surest first. Like parts with like figures go by their order."""
    found = []
    while (most := votes.max()) >= _AGREEING:
        row, column = np.argwhere(votes >= most - 0.05)[0]
        found.append((rows[row], names[column]))
        votes[row, :] = votes[:, column] = 0
    return found
