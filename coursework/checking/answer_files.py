"""The spreadsheet that holds the questions, and reading a student's answers from it."""

from collections.abc import Mapping

from calc.marking import Marks
from calc.worksheet import BadInput, _
from calc.worksheet.typed import LONGEST, folded, read_number, read_text
from coursework.checking import questions, spreadsheets
from coursework.documents.wording import plain

_VALUE_HEADINGS = ("value", "значення", "значение")


def answer_file(marks: Marks, answers: Mapping[str, str], title: str) -> bytes:
    marked, others = questions.sizes(marks)
    groups = [
        (_("Your sizes"), marked),
        *questions.values(marks),
        (_("Other sizes, if yours differ"), others),
    ]
    advice = _("Fill in the column “value”, in the units given. Leave the column “id” as it is.")
    head = (_("Part"), _("Quantity"), _("Symbol"), "value", _("Unit"), "id")
    rows: list[list[spreadsheets.Cell]] = [[title], [plain(advice)], [*map(plain, head)]]
    for part, asked in groups:
        for each in asked:
            names = map(plain, (part, each.label, each.symbol or ""))
            rows.append([*names, answers.get(each.id), each.unit, each.id])
    return spreadsheets.as_xlsx(rows, (28, 58, 10, 16, 10, 22), header=3, typed_column=4)


def read_answers(content: bytes) -> dict[str, str]:
    """The columns `id` and `value` of the first tab that has them, without the blank answers."""
    for rows in spreadsheets.read_tabs(content):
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
        heading = id.casefold() == "id" and typed.casefold() in _VALUE_HEADINGS
        if heading or not id or not typed:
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
