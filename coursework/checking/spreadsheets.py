"""Rows of text from a CSV or XLSX file, however a spreadsheet saved it; and such files from rows."""

import codecs
import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Sequence
from itertools import islice

from calc.worksheet import BadInput, _
from calc.worksheet.rounding import digits_of

LARGEST_KB, LARGEST_UNPACKED_MB, MOST_ROWS, MOST_COLUMNS = 1024, 20, 5000, 60
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"

Rows = list[list[str]]
Cell = str | float | None

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_DELIMITERS = "\t;,|"


def read_tabs(content: bytes) -> list[Rows]:
    """Each tab's rows. A CSV file has one tab."""
    if len(content) > LARGEST_KB * 1024:
        raise BadInput(_("The file is larger than {limit} KB.", limit=LARGEST_KB))
    if content.startswith(_OLD_EXCEL):
        raise BadInput(_("This is an old or protected Excel file. Save it as XLSX or CSV."))
    if content.startswith(_ZIP):
        return _workbook(content)
    return [read_text_rows(_decoded(content))]


def read_text_rows(text: str) -> Rows:
    """From CSV, or from cells pasted out of a spreadsheet."""
    text = text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if declared := re.match(r'"?sep=(.)"?\n', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        # Commas also stand inside numbers and names, so any other mark that most lines have wins.
        lines = [re.sub(r'"[^"]*"', "", line) for line in text.split("\n", 50)[:50] if line.strip()]
        counts = {mark: sum(mark in line for line in lines) for mark in _DELIMITERS}
        delimiter = next(
            (mark for mark, n in counts.items() if n and 2 * n >= max(counts.values())), ","
        )
    try:
        return _limited(csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True))
    except (csv.Error, ValueError, TypeError) as error:
        if isinstance(error, BadInput):
            raise
        raise _unreadable() from None


def _unreadable() -> BadInput:
    return BadInput(_("The file cannot be read as a table. Save it as XLSX or as CSV in UTF-8."))


def _decoded(content: bytes) -> str:
    start = content[:400]
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in start or b"\x04" in start:
        high_bytes = [sum(byte in (0, 4) for byte in start[side::2]) for side in (0, 1)]
        encodings = ["utf-16-be" if high_bytes[0] > high_bytes[1] else "utf-16-le"]
    else:
        # UTF-8 with a damaged byte would read as Windows-1251 too, but as nonsense.
        lenient = content.decode(errors="replace")
        cyrillic = len(re.findall("[\u0400-\u04ff]", lenient))
        encodings = ["utf-8-sig"] + ["cp1251"] * (cyrillic <= lenient.count("\ufffd"))
    for encoding in encodings:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if not re.search(r"[\x00-\x08]", text):
            return text
    raise _unreadable()


def _limited(rows: Iterable[Iterable[object]]) -> Rows:
    found: Rows = []
    # A tab may claim a million rows that hold nothing but formatting.
    for row in islice(rows, 4 * MOST_ROWS):
        found.append([_text(cell) for cell in islice(row, MOST_COLUMNS)])
        if len(found) > MOST_ROWS and any(found[-1]):
            raise BadInput(_("The table has more than {limit} rows.", limit=MOST_ROWS))
    return found[:MOST_ROWS]


def _text(cell: object) -> str:
    if isinstance(cell, float):
        return digits_of(cell)
    return "" if cell is None else str(cell).strip().strip("\ufeff\u200b")


def unpacked_size(archive: zipfile.ZipFile) -> int:
    """As the archive declares it; `zipfile` reads no more than that."""
    return sum(member.file_size for member in archive.infolist())


def _workbook(content: bytes) -> list[Rows]:
    from openpyxl import load_workbook

    try:
        if unpacked_size(zipfile.ZipFile(io.BytesIO(content))) > LARGEST_UNPACKED_MB * 2**20:
            raise BadInput(
                _("Unpacked, the file is larger than {limit} MB.", limit=LARGEST_UNPACKED_MB)
            )
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            tabs = []
            for tab in book.worksheets[:10]:
                tab.reset_dimensions()
                tabs.append(_limited(tab.iter_rows(values_only=True, max_col=MOST_COLUMNS)))
            return tabs
    except BadInput:
        raise
    except Exception:  # A damaged workbook can fail in any of openpyxl's layers.
        raise _unreadable() from None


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
