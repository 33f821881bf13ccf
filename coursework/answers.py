"""A student's answers: the questions that are asked, and the file that holds both."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calc.marking import Marks
from calc.worksheet import BadInput, Field, Quantity, Text, _, verbatim
from calc.worksheet.steps import Step
from calc.worksheet.symbols import Symbol, symbol_of
from calc.worksheet.typed import LONGEST, folded, read_number, read_text
from coursework import spreadsheets
from coursework.export.outline import places
from coursework.export.wording import plain, unit_name

_VALUE_HEADINGS = ("value", "значення", "значение")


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
    label = (
        marks.design.course.rubric.names.get(step.id) or step.label or verbatim("{id}", id=step.id)
    )
    if step.kind == "check":
        label = _("utilisation: {check}", check=label)
    result = step.result
    symbol = symbol_of(result.symbol) if isinstance(result, Quantity) and result.symbol else None
    return Question(
        step.id, label, symbol, unit_name(step.unit), step.field if step.kind == "choice" else None
    )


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
    return [each for each in asked if each.id in keys], [
        each for each in asked if each.id not in keys
    ]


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


def answer_sheet(marks: Marks, answers: Mapping[str, str], title: str) -> bytes:
    marked, others = sizes(marks)
    groups = [
        Group(_("Your sizes"), marked),
        *values(marks),
        Group(_("Other sizes, if yours differ"), others),
    ]
    rows: list[list[spreadsheets.Cell]] = [
        [title],
        [
            plain(
                _("Fill in the column “value”, in the units given. Leave the column “id” as it is.")
            )
        ],
        [
            plain(_("Part")),
            plain(_("Quantity")),
            plain(_("Symbol")),
            "value",
            plain(_("Unit")),
            "id",
        ],
    ]
    for group in groups:
        for each in group.questions:
            symbol = plain(each.symbol) if each.symbol else ""
            rows.append(
                [
                    plain(group.title),
                    plain(each.label),
                    symbol,
                    answers.get(each.id),
                    each.unit,
                    each.id,
                ]
            )
    return spreadsheets.as_xlsx(rows, (28, 58, 10, 16, 10, 22), header=3, typed_column=4)


def read_answers(content: bytes) -> dict[str, str]:
    """The columns `id` and `value` of the first sheet that has them, without the blank answers."""
    for rows in spreadsheets.read_sheets(content):
        for number, row in enumerate(rows):
            names = [read_text(cell[:LONGEST]).casefold() for cell in row]
            value = next((names.index(name) for name in _VALUE_HEADINGS if name in names), None)
            if "id" in names and value is not None:
                if names.count("id") > 1 or names.count(names[value]) > 1:
                    raise BadInput(_("The table has two columns named “id” or “value”."))
                width = max(place for place, name in enumerate(names, 1) if name)
                return _pairs(rows[number + 1 :], names.index("id"), value, width)
    raise BadInput(_("The table has no columns “id” and “value”."))


def _pairs(rows: spreadsheets.Rows, id_at: int, value_at: int, width: int) -> dict[str, str]:
    answers: dict[str, str] = {}
    for row in rows:
        cells = row + [""] * (width + 1 - len(row))
        id, typed = read_text(cells[id_at]), read_text(cells[value_at]).removeprefix("'")
        if (
            not id
            or not typed
            or (id.casefold(), typed.casefold() in _VALUE_HEADINGS) == ("id", True)
        ):
            continue
        if typed.lstrip("-−").isdigit() and cells[value_at + 1].isdigit() and any(cells[width:]):
            text = _(
                "The value of {id} is split at its decimal comma. Put it in quotes, or use a point.",
                id=id,
            )
            raise BadInput(text)
        if not _alike(answers.setdefault(id, typed), typed):
            raise BadInput(_("{id} is given twice, with different values.", id=id))
    return answers


def _alike(a: str, b: str) -> bool:
    try:
        return read_number(a) == read_number(b)
    except BadInput:
        return folded(a) == folded(b)
