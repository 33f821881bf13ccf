"""The slips of a guide's worked example, for the note that works that example."""

from collections.abc import Iterator, Mapping

from calc.courses import Course, Worksheet
from calc.worksheet import Number, Quantity, Text, Value, _, verbatim


def correction(course: Course, id: str) -> tuple[Text, Text, Text]:
    """What the guide prints for a step of its example, what is right, and why they differ."""
    printed, why = course.example.corrections[id]
    result = course.worked_example.steps[id].result
    assert isinstance(result, Quantity)
    wrong = Quantity(printed, result.unit, result.symbol)
    return (
        verbatim("{x:=}" if result.symbol else "{x}", x=wrong),
        verbatim("{x}", x=Number(result.number, result.unit)),
        why,
    )


def slips_at(worksheet: Worksheet, id: str) -> Iterator[list[Text]]:
    """The sentences on each slip at one step."""
    course = worksheet.course
    if id in course.example.corrections and _is_example(worksheet, {}):
        printed, right, why = correction(course, id)
        text = _(
            "In its example the guide has {printed} where {right} is right.",
            printed=printed,
            right=right,
        )
        yield [text, why]
    slip = course.example.errata.get(id)
    if slip and _is_example(worksheet, slip.shown_by):
        text = _("In the guide: {printed}; here: {right}.", printed=slip.printed, right=slip.right)
        yield [text, slip.why]


def _is_example(worksheet: Worksheet, changed: Mapping[str, Value]) -> bool:
    """Its optional inputs may be left out, and so may some of its parts."""
    course = worksheet.course
    example, part = {**course.example.inputs, **changed}, course.parts and course.parts.id
    return all(id == part or example.get(id) == value for id, value in worksheet.inputs.items())
