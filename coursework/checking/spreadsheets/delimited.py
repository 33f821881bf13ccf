"""A table from text: CSV in any dialect, cells pasted out of a spreadsheet, or plain lines."""

import codecs
import csv
import io
import re

from calc.worksheet import BadInput, _
from coursework.checking.spreadsheets.tabs import Filling, Tab, not_a_spreadsheet, unreadable

_DELIMITERS = "\t;|,"
_END = "\ufffe"  # put after the last line, where a quote that is never closed swallows it
_DOCUMENT = re.compile(
    rb"(\xef\xbb\xbf)?\s*(%PDF|\{\\rtf|MIME-Version|<(\?xml|!doctype|html|head|meta|table))",
    re.IGNORECASE,
)
# Of Windows, of DOS, of Unix, of the Mac, of Ukrainian DOS, of ISO, and of a Windows with no
# Cyrillic. The first wins a tie.
_CODE_PAGES = ("cp1251", "cp866", "koi8-u", "mac-cyrillic", "cp1125", "iso8859-5", "cp1252")
# What text seldom has, unless it was read in the wrong code page.
_GARBLED = re.compile(
    r"[^\0-\x7fА-яЁёІіЇїЄєҐґÀ-ÿŠšŽž№«»‘’“”–—°·²³\xa0]|(?!к[НП])[а-яёіїєґ](?=[А-ЯЁІЇЄҐ])"
    r"|[À-ÿ](?=[À-ÿ]|\d)|(?<=\d)[À-ÿ]|(?<=[a-z]{2})[А-я]|[А-я](?=[a-z]{2})"
    # The two pages of DOS differ only in Ґ, Є, І and Ї.
    r"|°(?=[а-яА-РТ-Я])|Їв[гдтс]|Їфр|[Єє][аоуи]|[Ґґ][вфм]|[бвгджзклмнпрстфхцчшщ]ї"
)


def read_delimited(content: bytes) -> Tab:
    if _DOCUMENT.match(content):
        raise not_a_spreadsheet()
    text = re.sub("\r\n?|[\v\f\u2028]", "\n", _decoded(content)).rstrip("\x1a")
    if declared := re.match(r'"?sep=([^"\n])"?[;,\t]*\n', text, re.IGNORECASE):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        text = _with_tabs(text)
        delimiter = _delimiter(text)
    filling, row = Filling(), 0
    filling.begin(delimiter=delimiter)
    lines = io.StringIO(f"{text}\n{_END}")
    try:
        for row, cells in enumerate(csv.reader(lines, delimiter=delimiter, skipinitialspace=True)):
            if cells == [_END]:
                return filling.tabs[0]
            for column, cell in enumerate(cells):
                filling.put(row, column, cell)
    except csv.Error:
        raise unreadable() from None
    raise BadInput(filling.tabs[0].at(row, _("A quotation mark is opened and never closed.")))


def _with_tabs(text: str) -> str:
    """In place of the runs of spaces that line columns up, where nothing else parts them."""
    lines, gap = [line.strip() for line in text.split("\n") if line.strip()], re.compile(" {3,}")
    aligned = 2 * sum(bool(gap.search(line)) for line in lines) > len(lines)
    return gap.sub("\t", text) if aligned and not re.search("[\t;|,]", lines[0]) else text


def _delimiter(text: str) -> str:
    """Commas also stand inside numbers and names, so any other mark that most lines have wins."""
    lines = [re.sub(r'"[^"]*"', "", line) for line in text.lstrip().split("\n", 200)[:200]]
    counts = {mark: sum(mark in line.strip() for line in lines) for mark in _DELIMITERS}
    most = max(counts.values())
    return next((mark for mark, count in counts.items() if count and 2 * count >= most), "\t")


def _decoded(content: bytes) -> str:
    try:
        text = content.decode(encoding_of(content))
    except UnicodeDecodeError:
        raise unreadable() from None
    if re.search(r"[\x00-\x08]", text):
        raise unreadable()
    return text


def encoding_of(content: bytes) -> str:
    start = content[:400]
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if start.count(0) + start.count(4) > len(start) / 4:
        high_bytes = [sum(byte in (0, 4) for byte in start[side::2]) for side in (0, 1)]
        return "utf-16-be" if high_bytes[0] > high_bytes[1] else "utf-16-le"
    # UTF-8 with a damaged byte would read in a code page too, but as nonsense.
    lenient = content.decode(errors="replace")
    if len(re.findall("[\u0400-\u04ff]", lenient)) >= lenient.count("\ufffd"):
        return "utf-8-sig"
    return min(
        _CODE_PAGES,
        key=lambda page: len(_GARBLED.findall(content[:50_000].decode(page, "replace"))),
    )
