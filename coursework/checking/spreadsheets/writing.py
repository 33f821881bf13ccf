"""CSV and XLSX files from rows, in which text stays text."""

import csv
import io
from collections.abc import Iterable, Sequence

from calc.worksheet.rounding import digits_of

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

Cell = str | float | None


def as_csv(rows: Iterable[Sequence[Cell]], decimal_comma: bool) -> bytes:
    """In the dialect that a spreadsheet with that decimal mark opens by a double click."""

    def written(cell: Cell) -> str:
        if isinstance(cell, str):
            return "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
        return "" if cell is None else digits_of(cell).replace(".", "," if decimal_comma else ".")

    output = io.StringIO()
    csv.writer(output, delimiter=";" if decimal_comma else ",").writerows(
        map(written, row) for row in rows
    )
    return output.getvalue().encode("utf-8-sig")


def as_xlsx(
    rows: Iterable[Sequence[Cell]], widths: Sequence[float], header: int = 1, typed_column: int = 0
) -> bytes:
    """`header` is the heading's row. Cells of `typed_column` keep what is typed, and never become dates."""
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    book = Workbook()
    tab = book.worksheets[0]
    bold, wrapped, tint = (
        Font(bold=True),
        Alignment(wrap_text=True, vertical="top"),
        PatternFill("solid", "FFF8DC"),
    )
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            text = isinstance(value, str)
            cell = tab.cell(
                number, column, ILLEGAL_CHARACTERS_RE.sub("", str(value)) if text else value
            )
            if text:
                cell.data_type = "s"
            if number >= header:
                cell.alignment = wrapped
            if number == header:
                cell.font = bold
            elif number > header and column == typed_column:
                cell.number_format, cell.fill = "@", tint
    for column, width in enumerate(widths, 1):
        tab.column_dimensions[get_column_letter(column)].width = width
    tab.freeze_panes = f"A{header + 1}"
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()
