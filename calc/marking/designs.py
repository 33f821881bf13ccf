"""A student's own sizes: which cannot be built, which are unsafe, and which are wasteful."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from functools import cache, lru_cache

from calc.courses import Course, Worksheet
from calc.marking.graph import is_kind
from calc.worksheet import BadInput, Option, Value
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


def sizes_of(design: Worksheet) -> dict[str, Value]:
    return {id: step.value for id, step in design.steps.items() if step.kind == "choice"}


@cache
def any_steps(course: Course) -> dict[str, Step]:
    """Those of the guide's example, and of the same with each other kind of structure."""
    found = dict(course.worked_example.steps)
    for id, field in {**course.inputs, **course.choices}.items():
        for name in field.items if isinstance(field, Option) and is_kind(field) else ():
            with suppress(BadInput):
                found = course.solve({id: name}).steps | found
    return found


def unusual(design: Worksheet, ids: Sequence[str]) -> dict[str, Value]:
    """Those of these pins that the unpinned design has otherwise."""
    usual = _by_the_rules(design.course, frozenset(design.inputs.items()))[0] if ids else {}
    return {id: design.pins[id] for id in ids if design.pins[id] != usual.get(id)}


def unsafe(
    design: Worksheet, failures: Sequence[Step], given: Collection[str]
) -> dict[str, list[Step]]:
    """The guide's failing checks, by the one `given` size that is to blame for each."""
    failures = [check for check in failures if check.in_guide]
    own = [id for id in design.steps if id in given and id in design.pins]
    if not failures or not own:
        return {}
    usual, hopeless = _by_the_rules(design.course, frozenset(design.inputs.items()))
    odd = list(unusual(design, own))
    blamed: dict[str, list[Step]] = {}
    for check in failures:
        if check.id in hopeless and float(check.value) <= float(usual[check.id]):
            continue
        cures = [cure.id for cure in check.cures if cure.id in own]
        suspects = [id for id in cures if id in blamed] + [id for id in cures if id in odd]
        if check.id not in hopeless:
            suspects += [*blamed, *cures, *reversed(odd)]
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
