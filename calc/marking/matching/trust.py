"""Whether a match is sure enough for its figure to be called the student's error."""

import math
from collections.abc import Collection

import numpy as np

from calc.marking import tolerance
from calc.marking.accounts import Account
from calc.marking.graph import Graph
from calc.marking.matching import slips
from calc.marking.matching.pairing import Pair
from calc.marking.search import fixed, misses

_SURE = 7.5  # points
_FAR_OFF = 0.08  # more than another way through an estimate would give


def is_sure(account: Account, read: Collection[str], pair: Pair) -> bool:
    """The line is much like the step, and is worked by our method from values that were all read."""
    id = pair.target.id
    if id not in account.steps:
        return False
    own, line = account.own(id), pair.mention.statement
    gives = line.computed if line and pair.explained > 0.7 else None
    if gives and tolerance.power_of_ten(gives, float(own.value), 0.01) is not None:
        return True  # Its numbers give our value, whatever result is written.
    strange, absent = slips.differences(pair.mention.operands, own)
    if not strange:
        return pair.points >= _SURE
    if len(strange) > 1 or any(
        each.id in account.course.choices and each.id not in read for each in absent
    ):
        return False
    if len(absent) == 1 and id in account.answers.numbers:
        return _is_miscopied(account, id, absent[0].id, strange[0]) or pair.points >= _SURE
    return pair.points >= _SURE and abs(account.ratio(id) - 1) > _FAR_OFF


def _is_miscopied(account: Account, id: str, leaf: str, number: float) -> bool:
    """Whether our formula gives the written result, with this number in the place of that step."""
    right = account.steps[leaf].value if leaf in account.steps else 0
    if not (right and number):
        return False
    taken = number * 10.0 ** round(math.log10(abs(float(right) / number)))
    carried = {each: value for each, value in account.run.carried.items() if each != leaf}
    graph = Graph(account.course, account.steps, carried)
    return bool(misses(account, graph, {leaf: fixed(np.array(taken))}, id).get(id, math.inf) <= 1)
