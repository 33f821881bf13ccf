"""What a student is asked."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from calc.marking import Marks
from calc.worksheet import Field, Quantity, Text, _, verbatim
from calc.worksheet.steps import Step
from calc.worksheet.symbols import Symbol, symbol_of
from coursework.documents.outline import places
from coursework.documents.wording import plain, unit_name


class Question(NamedTuple):
    id: str
    label: Text
    symbol: Symbol | None
    unit: str
    field: Field | None  # of a size


class Group(NamedTuple):
    title: Text
    questions: list[Question]


def question(marks: Marks, step: Step) -> Question:
    """Worded so as to give nothing of the solution away."""
    course = marks.design.course
    name = course.dialect.text(course.rubric.names.get(step.id))
    label = name or step.label or verbatim("{id}", id=step.id)
    if step.kind == "check":
        label = _("utilisation: {check}", check=label)
    result = step.result
    symbol = symbol_of(result.symbol) if isinstance(result, Quantity) and result.symbol else None
    field = step.field if step.kind == "choice" else None
    return Question(step.id, label, symbol, unit_name(step.unit), field)


def name(marks: Marks, id: str) -> str:
    """For running text. A step that the design does not have goes by its id."""
    if id not in marks.design.steps:
        return id
    asked = question(marks, marks.design.steps[id])
    return f"{plain(asked.label)} {plain(asked.symbol or '')}".strip()


def data(marks: Marks) -> list[Question]:
    return [question(marks, step) for step in marks.design.steps.values() if step.kind == "input"]


def sizes(marks: Marks) -> tuple[list[Question], list[Question]]:
    """Those that earn points, and those that are only taken into account."""
    keys = set(marks.design.course.rubric.keys)
    asked = [question(marks, step) for step in marks.design.steps.values() if step.kind == "choice"]
    # A beam's section and a column's may have one name.
    names, where = Counter(plain(each.label) for each in asked), places(marks.design)
    asked = [
        each._replace(label=verbatim("{place}: {label}", place=where[each.id], label=each.label))
        if names[plain(each.label)] > 1
        else each
        for each in asked
    ]
    marked = [each for each in asked if each.id in keys]
    return marked, [each for each in asked if each.id not in keys]


def values(marks: Marks) -> Iterator[Group]:
    """The key steps by chapter, and then any others that were answered."""
    steps = marks.design.steps
    for chapter in marks.chapters:
        asked = [question(marks, steps[id]) for id in chapter.keys if steps[id].kind != "choice"]
        yield Group(chapter.title, asked)
    keys = set(marks.design.course.rubric.keys)
    others = [
        each.step
        for id, each in marks.judged.items()
        if id not in keys and each.step.kind != "choice"
    ]
    if others:
        yield Group(_("Other steps"), [question(marks, step) for step in others])
