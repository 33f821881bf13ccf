"""The verdict on each of a student's answers, and the points."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cached_property
from typing import Literal

from calc.courses import Course, Worksheet
from calc.marking import designs, hints, tolerance
from calc.marking.arithmetic import has_operator
from calc.marking.rerun import Rerun
from calc.worksheet import Amount, BadInput, Text, Value, _
from calc.worksheet.steps import Step
from calc.worksheet.typed import read_number, read_text
from calc.worksheet.units import percent

Verdict = Literal["correct", "carried", "wrong", "missing", "unsafe"]

TOLERANCE = 0.01
TOLERANCE_FIELD = Amount("tolerance", "", percent, _("tolerance"), 0, 20)
_THOROUGH_HINTS = 2
_DRIFT = 0.05  # more than this is no longer rounding, but another branch of the method


@dataclass(frozen=True, slots=True)
class Judged:
    step: Step  # with the right value for the student's sizes
    verdict: Verdict
    typed: str = ""
    hint: Text | None = None
    # What the student's own earlier numbers give, where that differs from the right value.
    follows: float | None = None
    earns: bool = False

    @property
    def id(self) -> str:
        return self.step.id


@dataclass(frozen=True, slots=True)
class Score:
    id: str
    title: Text
    points: float
    max_points: float
    keys: list[str]


@dataclass(frozen=True)
class Marks:
    design: Worksheet
    judged: dict[str, Judged]  # in the note's order

    @cached_property
    def chapters(self) -> list[Score]:
        """Those that the design has."""
        scores = []
        for chapter, title, criteria in self.design.course.rubric.chapters:
            asked = [
                (points, ids)
                for points, steps in criteria
                if (ids := [id for id in steps if id in self.design.steps])
            ]
            earned = sum(
                points * self.judged[id].earns / len(ids) for points, ids in asked for id in ids
            )
            if asked:
                keys = [id for _points, ids in asked for id in ids]
                most = sum(points for points, _ids in asked)
                scores.append(Score(chapter, title, earned, most, keys))
        return scores

    @property
    def points(self) -> float:
        return round(sum(chapter.points for chapter in self.chapters), 2)

    @property
    def max_points(self) -> float:
        return sum(chapter.max_points for chapter in self.chapters)

    @property
    def first_error(self) -> Judged | None:
        return next(
            (each for each in self.judged.values() if each.verdict in ("wrong", "unsafe")), None
        )

    def refuse_strange(self, ids: Collection[str]) -> None:
        """Stop at an id that is of no design of this course, as far as can be told."""
        course = self.design.course
        known = {
            *self.judged,
            *self.design.steps,
            *course.inputs,
            *course.choices,
            *course.rubric.keys,
        }
        for id in ids:
            if id not in known and id not in course.worked_example.steps:
                name = read_text(id)
                nearest = ", ".join(get_close_matches(name, self.design.steps, 3, 0))
                raise BadInput(
                    _(
                        "“{id}” is not a step of this design. The nearest are: {names}.",
                        id=name,
                        names=nearest,
                    )
                )


def mark(
    course: Course,
    inputs: Mapping[str, Value],
    answers: Mapping[str, str],
    allowed: float = TOLERANCE,
    others: Mapping[str, Sequence[Value]] | None = None,
) -> Marks:
    """`answers` are as typed. `others` are the inputs of other variants, for the hints.

    Sizes among the `inputs` stand for those that the answers do not give.
    """
    typed = {id: text.strip() for id, text in answers.items() if text.strip()}
    values, unreadable = _read(course, typed)
    sizes = {id: value for id, value in values.items() if id in course.choices}
    design, refused = designs.design_of(course, inputs, sizes)
    numbers = {
        id: value for id, value in values.items() if id not in sizes and isinstance(value, float)
    }
    misread = {
        id: values[id]
        for id, step in design.steps.items()
        if step.kind == "input" and id in values and not _same(values[id], step.value, allowed)
    }
    sound = {
        id: v
        for id, v in misread.items()
        if _may_be_carried(course, id, typed[id], design, allowed)
    }
    all_sizes = {id: step.value for id, step in design.steps.items() if step.kind == "choice"}
    judge = _Judge(
        design, Rerun(course, {**design.inputs, **sound}, all_sizes, numbers, allowed), others or {}
    )

    found = {}
    for id, step in judge.in_order(typed).items():
        if id not in typed:
            found[id] = Judged(step, "missing")
            continue
        if id in unreadable:
            judged = Judged(step, "wrong", hint=unreadable[id])
        elif id in refused:
            judged = Judged(step, "unsafe", hint=_("This size cannot be built with the others."))
        elif step.kind == "choice":
            judged = judge.size(step)
        elif id in misread:
            judged = Judged(step, "wrong", hint=_("This is not what the assignment gives."))
        elif step.kind == "input":
            judged = Judged(step, "correct", earns=True)
        else:
            judged = judge.number(step, numbers[id])
        judge.slips += judged.verdict == "wrong"
        found[id] = replace(judged, typed=typed[id])
    return Marks(design, found)


def unreadable_among(course: Course, answers: Mapping[str, str]) -> dict[str, Text]:
    """With the cause of each."""
    return _read(course, answers)[1]


def _read(course: Course, typed: Mapping[str, str]) -> tuple[dict[str, Value], dict[str, Text]]:
    values: dict[str, Value] = {}
    unreadable = {}
    for id, text in typed.items():
        named = id in course.choices or (
            id in course.inputs and not isinstance(course.inputs[id], Amount)
        )
        try:
            values[id] = course.read(id, text) if named else read_number(text)
        except BadInput as error:
            unreadable[id] = error.text
    return values, unreadable


def _same(given: Value, right: Value, allowed: float) -> bool:
    if isinstance(given, str) or isinstance(right, str):
        return given == right
    return tolerance.near(given, right, allowed)


def _may_be_carried(course: Course, id: str, typed: str, design: Worksheet, allowed: float) -> bool:
    try:
        value = course.read(id, typed)
    except BadInput:
        return False
    return isinstance(value, str) or not tolerance.absurd(
        value, float(design.steps[id].value), allowed
    )


class _Judge:
    def __init__(
        self, design: Worksheet, rerun: Rerun, others: Mapping[str, Sequence[Value]]
    ) -> None:
        self.design, self.rerun, self.others = design, rerun, others
        self.slips = 0

    @cached_property
    def carried(self) -> dict[str, Step]:
        return self.rerun.steps()

    @cached_property
    def rounded(self) -> list[dict[str, Step]]:
        return [self.rerun.steps(rounding=ties) for ties in (1, -1)]

    @cached_property
    def hidden(self) -> dict[str, Step]:
        worked = (step for step in self.carried.values() if step.text and step.kind != "choice")
        return {step.id: step for step in worked if step.id not in self.rerun.given}

    @cached_property
    def unsafe(self) -> dict[str, list[Step]]:
        return designs.unsafe(self.design)

    def in_order(self, typed: Collection[str]) -> dict[str, Step]:
        """The steps to judge. A slip may have led the student to some that the right note has not."""
        keys = set(self.design.course.rubric.keys)
        steps = {id: step for id, step in self.design.steps.items() if id in typed or id in keys}
        if self.rerun.given.keys() - steps.keys():
            steps |= {id: s for id, s in self.carried.items() if id in typed and id not in steps}
        return steps

    def size(self, step: Step) -> Judged:
        checks = self.unsafe.get(step.id)
        if not checks:
            spare = designs.wasteful(self.design, step.id)
            remark = _("It is safe, but wasteful: a smaller size would pass.") if spare else None
            return Judged(step, "correct", hint=remark, earns=True)
        text = _("With this size, the check “{check}” fails.", check=checks[0].label)
        if self.slips and not any(self.carried.get(check.id, check).fails for check in checks):
            text = _(
                "It passes only because of an earlier slip. With the right values, the check "
                "“{check}” fails.",
                check=checks[0].label,
            )
            return Judged(step, "unsafe", hint=text, earns=True)
        return Judged(step, "unsafe", hint=text)

    def number(self, step: Step, given: float) -> Judged:
        allowed = self.rerun.tolerance
        if step.id in self.design.steps and tolerance.agrees(given, step, allowed, {}):
            return Judged(step, "correct", earns=True)
        own = self.carried.get(step.id, step)
        differs = not tolerance.near(float(own.value), float(step.value), allowed)
        follows = float(own.value) if differs else None
        if tolerance.agrees(given, own, allowed, self.hidden) or self._is_rounding(given, own):
            verdict: Verdict = "carried" if self.slips and (differs or own is step) else "correct"
            return Judged(step, verdict, follows=follows, earns=True)
        steps = self.carried if step.id in self.carried else self.design.steps
        slip = hints.Slip(given, own, steps, self.hidden, self.rerun, self.others)
        return Judged(
            step, "wrong", hint=hints.hint(slip, self.slips < _THOROUGH_HINTS), follows=follows
        )

    def _is_rounding(self, given: float, own: Step) -> bool:
        """Whether it lies between our value and that of a student who rounds at every step."""
        rough = [steps.get(own.id, own) for steps in self.rounded]
        low, *_middle, high = sorted(float(step.value) for step in (own, *rough))
        smooth = not has_operator(own.expr, "ceil", "floor") and high - low < _DRIFT * abs(high)
        return (smooth and low <= given <= high) or any(
            tolerance.agrees(given, step, self.rerun.tolerance / 4, {}) for step in rough
        )
