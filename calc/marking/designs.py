"""A student's own sizes: which cannot be built, which are unsafe, and which are wasteful."""

from collections.abc import Mapping
from functools import lru_cache

from calc.courses import Course, Worksheet
from calc.worksheet import BadInput, Value
from calc.worksheet.steps import Step

# A size is wasteful if no check uses it above this, and the rule's size is used this much more.
_IDLE, _MUCH_MORE = 0.75, 1.2


def design_of(
    course: Course, inputs: Mapping[str, Value], sizes: Mapping[str, Value]
) -> tuple[Worksheet, list[str]]:
    """The right values for these sizes, and the sizes that had to be left out as meaningless."""
    kept = dict(sizes)
    refused: list[str] = []
    while True:
        try:
            return course.solve({**inputs, **kept}), refused
        except BadInput as error:
            blamed = error.blamed_among(kept)
            if blamed is None or error.field in course.inputs:
                raise
            refused.append(blamed)
            del kept[blamed]


@lru_cache(maxsize=512)
def _by_the_rules(
    course: Course, inputs: frozenset[tuple[str, Value]]
) -> tuple[dict[str, Value], frozenset[str]]:
    """The sizes and utilisations of the unpinned design, and the checks that it fails."""
    worksheet = course.solve(dict(inputs))
    values = {
        id: step.value for id, step in worksheet.steps.items() if step.kind in ("choice", "check")
    }
    return values, frozenset(check.id for check in worksheet.failures)


def unsafe(design: Worksheet) -> dict[str, list[Step]]:
    """The failing checks by the one size that is to blame for each."""
    if not design.failures or not design.pins:
        return {}
    usual, hopeless = _by_the_rules(design.course, frozenset(design.inputs.items()))
    own = [id for id in design.steps if id in design.pins]
    unusual = [id for id in own if design.pins[id] != usual.get(id)]
    blamed: dict[str, list[Step]] = {}
    for check in design.failures:
        if not check.in_guide:
            continue
        if check.id in hopeless and float(check.value) <= float(usual[check.id]):
            continue
        cures = [cure.id for cure in check.cures if cure.id in own]
        suspects = [id for id in cures if id in blamed] + [id for id in cures if id in unusual]
        if check.id not in hopeless:
            suspects += [*blamed, *cures, *reversed(unusual)]
        if suspects:
            blamed.setdefault(suspects[0], []).append(check)
    return blamed


def wasteful(design: Worksheet, id: str) -> bool:
    checks = [step for step in design.steps.values() if (id, True) in step.cures]
    tightest = max((float(check.value) for check in checks), default=1)
    if tightest >= _IDLE:
        return False
    usual, _hopeless = _by_the_rules(design.course, frozenset(design.inputs.items()))
    by_rule = max(float(usual.get(check.id, 0)) for check in checks)
    return design.pins[id] != usual.get(id) and by_rule > _MUCH_MORE * tightest
