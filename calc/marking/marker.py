"""Marking one work, from what was typed to its points."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import takewhile

from calc.courses import Course
from calc.courses.columns import Column, all_values
from calc.marking import other_data
from calc.marking.answers import Paper, read_paper, twins
from calc.marking.borrowed import borrowed
from calc.marking.inquiry import Inquiry
from calc.marking.judging import Judge
from calc.marking.marks import Fits, Judged, Marks
from calc.worksheet import Amount, Value, _
from calc.worksheet.units import percent

TOLERANCE = 0.01
TOLERANCE_FIELD = Amount("tolerance", "", percent, _("tolerance"), 0, 20)

_NOT_YOURS = _("This comes from other data than yours, so it earns no points.")


def mark(
    course: Course,
    inputs: Mapping[str, Value],
    answers: Mapping[str, str] | Paper,
    allowed: float = TOLERANCE,
    table: Sequence[Column] = (),
    *,
    guarded: bool = False,
) -> Marks:
    """`answers` are as typed. `table` holds the other variants. If `guarded`, no hint bounds a value.

    Sizes among the `inputs` stand for those that the answers do not give.
    """
    paper = answers if isinstance(answers, Paper) else read_paper(course, answers)
    inquiry = Inquiry(course, inputs, paper, allowed)
    fit = other_data.inquire(inquiry, table)
    design = inquiry.design
    rubric = course.rubric.of_design(design.steps, paper.typed, twins(design.steps))
    keys = {id for chapter in rubric for criterion in chapter.criteria for id in criterion.steps}
    others = all_values(table) if inquiry.slips else {}
    judged = Judge(inquiry, others, guarded, explains=fit is None).verdicts(keys)
    inferred = [step for id, step in design.steps.items() if id in inquiry.inferred]
    marks = Marks(design, rubric, judged, inferred, inquiry.answers.unreadable)
    if fit is None:
        return marks
    theirs = borrowed(design, fit.inquiry.design) - fit.inquiry.slips.keys()
    if fit.since in judged:
        theirs -= set(takewhile(fit.since.__ne__, judged))
    judged = {id: _borrowed(each) if id in theirs else each for id, each in judged.items()}
    return replace(marks, judged=judged, fits=Fits(fit.source, fit.variant, fit.inputs))


def _borrowed(judged: Judged) -> Judged:
    if not judged.earns:
        return replace(judged, hint=_NOT_YOURS) if judged.verdict == "wrong" else judged
    return replace(judged, earns=False, withheld=True, hint=_NOT_YOURS)
