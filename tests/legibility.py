"""Finds labels in a drawing that overlap each other or have a line through them."""

from itertools import combinations, pairwise

from calc.drawing import Drawing
from coursework.export.picture import Path, Run, bounds
from coursework.export.plot import items_of


def clashes(drawing):
    labels, segments = [], []
    for shape in drawing.shapes:
        for item in items_of(Drawing(shapes=[shape])):
            if isinstance(item, Run):
                labels.append((shape, item.text, _ink(item)))
            elif isinstance(item, Path):
                points = item.points + item.points[:1] * item.closed
                segments += [(shape, ends) for ends in pairwise(points)]
    overlapping = [
        (a, b)
        for (of_a, a, p), (of_b, b, q) in combinations(labels, 2)
        if of_a is not of_b
        and min(p[2], q[2]) > max(p[0], q[0])
        and min(p[3], q[3]) > max(p[1], q[1])
    ]
    struck = [
        text
        for owner, text, box in labels
        if any(shape is not owner and _crosses(ends, box) for shape, ends in segments)
    ]
    return overlapping + struck


def _ink(run):
    """The run's box, less the room for descenders and a little at each side."""
    left, bottom, right, top = bounds(run)
    below = 0.2 * run.size
    if run.upward:
        return left + 0.2, bottom + 0.2, right - below, top - 0.2
    return left + 0.2, bottom + below, right - 0.2, top - 0.2


def _crosses(ends, box):
    enter, leave = 0, 1
    for axis in (0, 1):
        start, run = ends[0][axis], ends[1][axis] - ends[0][axis]
        low, high = box[axis], box[axis + 2]
        if abs(run) < 1e-9:
            if not low < start < high:
                return False
        else:
            near, far = sorted(((low - start) / run, (high - start) / run))
            enter, leave = max(enter, near), min(leave, far)
            if enter >= leave:
                return False
    return True
