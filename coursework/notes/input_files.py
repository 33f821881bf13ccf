"""Reads the `[inputs]` and `[choices]` of a TOML file."""

import codecs
import re
import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

from calc.worksheet import BadInput, _

LARGEST_KB = 256
MOST_PARTS = 30  # of a dotted key; the parser's time grows with their square

_LONG_KEY = re.compile(rf"""(?:\.[ \t]*(?:[\w-]++|"[^"\n]*+"|'[^'\n]*+')[ \t]*){{{MOST_PARTS}}}""")
_OUR_TABLE = re.compile("(input|choice)s?", re.IGNORECASE)


@contextmanager
def reading(path: Path) -> Iterator[IO[bytes]]:
    try:
        with path.open("rb") as file:
            yield file
    except OSError as error:
        text = _("The file {name} cannot be read: {reason}.", name=str(path), reason=error.strerror)
        raise BadInput(text) from None


def read_file(path: Path, largest_kb: int) -> bytes:
    """A byte more than the limit at most, which shows that a file is too large."""
    with reading(path) as file:
        return file.read(largest_kb * 1024 + 1)


def read_input_file(path: Path) -> list[tuple[str, str]]:
    """Each id with its value as text, to be read like anything else that is typed."""
    name, content = str(path), read_file(path, LARGEST_KB)
    if len(content) > LARGEST_KB * 1024:
        raise BadInput(_("The file {name} is larger than {limit} KB.", name=name, limit=LARGEST_KB))
    try:
        source = _decoded(content)
    except UnicodeDecodeError:
        raise BadInput(_("The file {name} is not in UTF-8. Save it as UTF-8.", name=name)) from None
    if _LONG_KEY.search(source):
        text = _(
            "The file {name} has a key of more than {limit} parts.", name=name, limit=MOST_PARTS
        )
        raise BadInput(text)
    try:
        tables = [
            table for key, table in tomllib.loads(source).items() if _OUR_TABLE.fullmatch(key)
        ]
        if tables and all(isinstance(table, dict) for table in tables):
            return [pair for table in tables for pair in _flattened(table)]
    except (ValueError, RecursionError) as error:
        text = _("The file {name} is not valid TOML: {reason}.", name=name, reason=str(error))
        raise BadInput(text) from None
    raise BadInput(_("The file {name} has no table [inputs] or [choices].", name=name))


def _decoded(content: bytes) -> str:
    marked_utf16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    text = content.decode("utf-16" if marked_utf16 else "utf-8-sig")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _flattened(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    """An id without quotes, such as `tension.N`, is a nested table to TOML."""
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _flattened(value, f"{prefix}{key}.")
        else:
            yield prefix + key, str(value)
