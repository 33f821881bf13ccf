"""What a submission keeps of its marking, so that it can be compared with others."""

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from calc.courses import Course
from calc.marking import Fits, Judged, Marks
from calc.marking.hints import NO_CAUSE
from calc.worksheet import BadInput, Value
from calc.worksheet.measures import read_measure
from coursework.classroom.models import Submission


class Slip(NamedTuple):
    number: float
    # How many times it is what the student's earlier values give, or 0 if that is not known.
    factor: float = 0
    strange: bool = False  # it has three digits, and none of the usual slips gives it


class Traces(NamedTuple):
    fits: Fits | None
    slips: dict[str, Slip]
    unforced: dict[str, Value]
    file: str = ""  # the attachment's digest

    @classmethod
    def of(cls, marks: Marks) -> "Traces":
        """Whatever is as in the guide's example says nothing of a classmate, and is left out."""
        example = marks.design.course.worked_example.steps
        slips = {id: _slip(each, marks.design.course) for id, each in marks.judged.items()}
        unforced = {
            id: size
            for id, size in marks.unforced.items()
            if id not in example or example[id].value != size
        }
        return cls(marks.fits, {id: slip for id, slip in slips.items() if slip}, unforced)

    @property
    def as_stored(self) -> dict[str, Any]:
        return self._asdict() | {"fits": self.fits and self.fits._asdict()}

    @classmethod
    def stored_with(cls, sent: Submission, course: Course) -> "Traces":
        """Up to version 0.3.0 none were stored, and only the wrong numbers can be told."""
        if (kept := sent.traces) is None:
            wrong = sent.summary["errors"].keys() - course.choices.keys() - course.inputs.keys()
            return cls(None, _as_typed({id: sent.answers.get(id, "") for id in wrong}), {})
        slips = {id: Slip(*each) for id, each in kept["slips"].items()}
        return cls(kept["fits"] and Fits(**kept["fits"]), slips, kept["unforced"], kept["file"])


def _as_typed(answers: Mapping[str, str]) -> dict[str, Slip]:
    slips = {}
    for id, text in answers.items():
        with suppress(BadInput):
            slips[id] = Slip(read_measure(text).number)
    return slips


def _slip(judged: Judged, course: Course) -> Slip | None:
    if judged.verdict != "wrong" or judged.step.kind in ("choice", "input"):
        return None
    try:
        number = read_measure(judged.typed).to(judged.shown.unit)
    except BadInput:
        return None
    due = judged.follows or float(judged.shown.value)
    if not (number and due and math.isfinite(number / due)) or _is_guides(judged, number, course):
        return None
    strange = judged.hint == NO_CAUSE and number != float(f"{number:.2g}")
    return Slip(number, float(f"{number / due:.3g}"), strange)


def _is_guides(judged: Judged, number: float, course: Course) -> bool:
    step = course.worked_example.steps.get(judged.id)
    misprint = course.example.corrections.get(judged.id)
    printed = [*([step.value] if step else []), *([misprint.printed] if misprint else [])]
    return any(math.isclose(number, float(each), rel_tol=0.005) for each in printed)
