"""Whether a match is sure enough for its figure to be called the student's error."""

import math
from collections.abc import Collection, Sequence

import numpy as np

from calc.marking import tolerance
from calc.marking.accounts import Account
from calc.marking.matching import slips
from calc.marking.matching.mentions import Mention
from calc.marking.matching.pairing import Pair
from calc.marking.matching.unstated import last_statement_of
from calc.worksheet import Quantity

_SURE = 7.5  # points
_FAR_OFF = 0.08  # more than another way through an estimate would give


def is_sure(account: Account, read: Collection[str], pair: Pair, said: Sequence[Mention]) -> bool:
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
    far_off = abs(account.ratio(id) - 1) > _FAR_OFF
    for size in (account.steps[each.id] for each in absent if each.id in account.course.choices):
        is_estimate = not far_off and id not in account.course.rubric.keys
        if is_estimate or last_statement_of(size, strange[0], said, pair.mention):
            return False  # It is worked with a trial size.
    if len(absent) == 1 and id in account.answers.numbers:
        return _is_miscopied(account, id, absent[0], strange[0]) or pair.points >= _SURE
    return pair.points >= _SURE and far_off


def _is_miscopied(account: Account, id: str, leaf: Quantity, number: float) -> bool:
    """Whether our formula gives the written result, with this number in the place of that step."""
    if not (leaf.number and number and leaf.id in account.steps):
        return False
    taken = number * 10.0 ** round(
        math.log10(abs(float(account.steps[leaf.id].value) / number) or 1)
    )
    gives = account.graph.with_put_in(account.own(id), leaf.id, np.array(taken))
    return gives is not None and tolerance.near(
        account.answers.numbers[id].number, float(gives), 0.01
    )
