"""Pairing mentions with targets, one to one: the surest first, then the rest by their order."""

from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from calc.marking.graph import Numbers, member_of
from calc.marking.matching.features import BINS, blurred, digits_bin
from calc.marking.matching.likeness import Likeness
from calc.marking.matching.mentions import Mention
from calc.marking.matching.rows import by_row
from calc.marking.matching.targets import Target
from calc.worksheet import Quantity

_ANCHOR, _LIKELY = 8.0, 5.0  # points
_FORMULAS = 8  # in a member that no note would give without working
_LANDMARKS = 3  # the anchors on each side that tell where a mention stands


class Pair(NamedTuple):
    mention: Mention
    target: Target
    points: float
    agrees: bool  # the figure is the step's value
    explained: float  # the share of its operands that the step accounts for


def pairs(likeness: Likeness) -> dict[str, Pair]:
    """By the step's id."""
    of_row = by_row(likeness)
    points = alone = likeness.points + of_row
    in_order = ~of_row.any(axis=1, keepdims=True)  # A table of like parts has an order of its own.
    taken = _greedy(likeness, points - _rivalry(points), _ANCHOR)
    for least in (_ANCHOR, _LIKELY, _LIKELY):
        points = alone + in_order * _order(likeness, taken) + _use(likeness, taken)
        taken = _greedy(likeness, points, least)
    taken = _of_members_present(likeness, taken + _repeated(likeness, points, taken))
    return {
        likeness.targets[j].id: Pair(
            likeness.mentions[i],
            likeness.targets[j],
            float(points[i, j]),
            bool(likeness.same_value[i, j]),
            float(likeness.explained[i, j]),
        )
        for i, j in sorted(taken, key=lambda pair: pair[1])
    }


def _of_members_present(likeness: Likeness, taken: list[tuple[int, int]]) -> list[tuple[int, int]]:
    """A member with no worked line is not in the note, so its sizes and figures are another's."""
    targets = likeness.targets
    formulas = Counter(member_of(each.id) for each in targets if each.leaves)
    worked = {member_of(targets[j].id) for i, j in taken if likeness.mentions[i].operands}
    absent = {member for member, count in formulas.items() if count >= _FORMULAS} - worked
    return [
        (i, j)
        for i, j in taken
        if targets[j].step.kind == "input" or member_of(targets[j].id) not in absent
    ]


def _rivalry(points: Numbers) -> Numbers:
    """A mention that suits two steps alike is no landmark."""
    if points.shape[1] < 2:
        return np.zeros((len(points), 1))
    second, first = np.partition(points, -2, axis=1)[:, -2:].T
    found: Numbers = 4.0 * (first - second < 1)[:, None]
    return found


def _greedy(likeness: Likeness, points: Numbers, least: float) -> list[tuple[int, int]]:
    """Of two mentions that suit a step alike, the later is taken: the earlier was a trial."""
    rows, columns = np.nonzero(points >= least)
    order = np.lexsort((-rows, -points[rows, columns].round(1)))
    mentions: set[int] = set()
    ids: set[str] = set()
    found = []
    for i, j in zip(rows[order].tolist(), columns[order].tolist(), strict=True):
        if i not in mentions and likeness.targets[j].id not in ids:
            mentions.add(i)
            ids.add(likeness.targets[j].id)
            found.append((i, j))
    return found


def _order(likeness: Likeness, taken: list[tuple[int, int]]) -> Numbers:
    places = np.array([each.place for each in likeness.targets])
    anchors = [(i, j) for i, j in sorted(taken) if likeness.mentions[i].operands]
    if len(anchors) < 2:
        return np.zeros(1)
    rows, at = np.array([(i, places[j]) for i, j in anchors]).T
    everyone = np.arange(len(likeness.mentions))
    before, after = rows.searchsorted(everyone) - 1, rows.searchsorted(everyone, "right")
    padded = np.concatenate([[-1] * _LANDMARKS, at, [places.max() + 1] * _LANDMARKS])
    near = np.sort(
        [
            np.abs(places - padded[index + _LANDMARKS][:, None])
            for step in range(_LANDMARKS)
            for index in (before - step, after + step)
        ],
        axis=0,
    )
    closeness = np.interp(near[:2].mean(axis=0), (4, 15, 40, 100), (1.2, 0.4, -1.5, -4))
    low, high = (padded[each + _LANDMARKS][:, None] for each in (before, after))
    between = (low <= places) & (places <= high)
    found: Numbers = np.where(between, np.maximum(closeness + 1.3, 1), closeness)
    return found


def _use(likeness: Likeness, taken: list[tuple[int, int]]) -> Numbers:
    """A size or a table's figure is the number that is put in, in the lines of the steps that use it."""
    users: defaultdict[str, list[int]] = defaultdict(list)
    for i, j in taken:
        target = likeness.targets[j]
        for id in {leaf.id for leaf in target.leaves if isinstance(leaf, Quantity)}:
            users[id] += [i] * bool(likeness.mentions[i].operands)
    put_in = blurred(likeness.put_in)
    digits = np.array(
        [digits_bin(m.figure.number) if m.figure else BINS for m in likeness.mentions]
    )
    found = np.zeros_like(likeness.points)
    for j, target in enumerate(likeness.targets):
        if users[target.id] and not isinstance(target.step.value, str):
            share = np.append(put_in[users[target.id]].mean(axis=0), 0)[digits]
            weight = 1 if target.step.kind in ("choice", "lookup") else 0.4
            found[:, j] = (
                weight * np.interp(share, (0, 0.5, 1), (-1.5, 1.5, 2)) * np.where(digits, 1, 0.6)
            )
    return found


def _repeated(
    likeness: Likeness, points: Numbers, taken: list[tuple[int, int]]
) -> list[tuple[int, int]]:
    """A student states a figure once, where the course reads it for each member."""
    ids = {likeness.targets[j].id for _i, j in taken}
    agreeing = np.where(
        likeness.same_value * likeness.same_symbol, np.maximum(points, likeness.points - 1), 0
    )
    found = []
    for j, target in enumerate(likeness.targets):
        if target.id not in ids and target.step.kind == "lookup":
            i = int(agreeing[:, j].argmax())
            found += [(i, j)] * bool(agreeing[i, j] >= _LIKELY)
    return found
