"""What a note says of its checks as a whole."""

from calc.courses import Worksheet
from calc.worksheet import Text, _, verbatim
from calc.worksheet.steps import Step
from coursework.documents.outline import listed
from coursework.documents.sentences import advice


def status_text(worksheet: Worksheet) -> Text:
    if worksheet.status == "ok":
        return _("All checks pass.")
    failed = listed([check.label for check in worksheet.failures])
    if all(check.pinned for check in worksheet.failures):
        text = _("The section that is given fails these checks: {checks}.", checks=failed)
    elif worksheet.status == "failed":
        text = _("With the sizes chosen by hand, these checks fail: {checks}.", checks=failed)
    else:
        text = _(
            "No design exists for these data. Even with the best sizes that the rules allow, these "
            "checks fail: {checks}.",
            checks=failed,
        )
    notices = worksheet.notices
    if len(notices) == len(worksheet.failures):
        # Each failure is explained, and the design stands if the instructor agrees.
        text, *notices = notices
    for notice in notices:
        text = verbatim("{text} {notice}", text=text, notice=notice)
    return text


def cures(check: Step, worksheet: Worksheet) -> list[tuple[str, Text]]:
    """For a failing check: the id of each size to change, and which way."""
    return [(cure.id, advice(cure, worksheet.course.field(cure.id))) for cure in check.cures]
