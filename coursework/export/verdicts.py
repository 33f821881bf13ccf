"""What a note says of its checks as a whole."""

from calc.courses import Worksheet
from calc.worksheet import Text, _
from calc.worksheet.steps import Step
from coursework.export.outline import listed


def status_text(worksheet: Worksheet) -> Text:
    if worksheet.status == "ok":
        return _("All checks pass.")
    failed = listed([check.label for check in worksheet.failures])
    if worksheet.status == "failed":
        return _("With the sizes chosen by hand, these checks fail: {checks}.", checks=failed)
    return _(
        "No design exists for these data. Even with the best sizes that the rules allow, these "
        "checks fail: {checks}.",
        checks=failed,
    )


def cures(check: Step, worksheet: Worksheet) -> list[tuple[str, Text]]:
    """For a failing check: the id of each size to change, and which way."""
    found = []
    for cure in check.cures:
        size = worksheet.course.field(cure.id).label
        text = (
            _("Increase: {size}.", size=size) if cure.increase else _("Reduce: {size}.", size=size)
        )
        found.append((cure.id, text))
    return found
