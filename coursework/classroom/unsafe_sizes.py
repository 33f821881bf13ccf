"""How far each unsafe size of a work falls short, and what would do instead."""

from contextlib import suppress
from typing import NamedTuple

from calc.marking import Marks, designs
from calc.worksheet import BadInput
from calc.worksheet.steps import Step


class Shortfall(NamedTuple):
    checks: list[Step]  # none, for a size that cannot be built
    instead: Step | None  # the size that the rule picks, if those checks pass with it


def shortfalls(marks: Marks) -> dict[str, Shortfall]:
    unsafe = [id for id, each in marks.judged.items() if each.verdict == "unsafe"]
    if not unsafe:
        return {}
    design, given = marks.design, [id for id, each in marks.judged.items() if each.typed]
    blamed = designs.unsafe(design, design.failures, given)
    mended: dict[str, Step] = {}
    with suppress(BadInput):
        sound = {id: size for id, size in design.pins.items() if id not in unsafe}
        mended = dict(design.course.solve({**design.inputs, **sound}).steps)

    def shortfall(id: str) -> Shortfall:
        checks, size = blamed.get(id, []), mended.get(id)
        fails = any(mended[check.id].fails for check in checks if check.id in mended)
        # Where it stays as it was, the checks were mended by another size.
        same = size is not None and size.value == design.pins.get(id)
        return Shortfall(checks, None if fails or same else size)

    return {id: shortfall(id) for id in unsafe}
