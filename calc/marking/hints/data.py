"""Numbers that come from elsewhere: a misprint in the guide, its example, another variant."""

import math
from collections.abc import Iterator

from calc.marking.arithmetic import Working
from calc.marking.hints.guesses import OCCASIONAL, TYPICAL, Guess, Slip, misread, sign_of
from calc.worksheet import _

_SAME = 0.005


def misprints(slip: Slip, working: Working) -> Iterator[Guess]:
    """The guide's figure, where the right one is that of its example."""
    course = slip.rerun.course
    text = _("This repeats a misprint in the guide. See the corrections to it.")
    for id, quantity in working.quantities.items():
        if (known := course.example.corrections.get(id)) and quantity.number:
            right = float(course.worked_example.steps[id].value)
            if math.isclose(quantity.number, right, rel_tol=_SAME):
                yield misread(quantity, known.printed / quantity.number, text, TYPICAL)


def other_inputs(slip: Slip, working: Working) -> Iterator[Guess]:
    example = slip.rerun.course.example.inputs
    for id, quantity in working.quantities.items():
        if own := slip.rerun.inputs.get(id):
            name, rarity = sign_of(quantity), OCCASIONAL + working.depths[id]
            if id in example:
                text = _("{name} seems to be taken from the guide's example.", name=name)
                yield misread(quantity, float(example[id]) / float(own), text, rarity)
            text = _("{name} seems to be taken from another variant.", name=name)
            for value in dict.fromkeys(slip.others.get(id, ())):
                yield misread(quantity, float(value) / float(own), text, rarity + 1)
