"""Single rows that are spoilt in an SQLite file whose pages are whole: by a hand edit, or a changed byte.

They must not make every later backup useless, so a restore takes the rest and says what it left.
"""

import re
import sqlite3
from collections import Counter
from contextlib import closing
from pathlib import Path

from coursework.server import damage


def found_in(path: Path) -> list[str]:
    with damage.reading(path) as database:
        return _told(_orphans(database), _unreadable(database))


def remove_from(path: Path) -> list[str]:
    """Returns what they were."""
    with closing(sqlite3.connect(path)) as database, database:
        unreadable, orphans = _unreadable(database), []
        for table, column, row in unreadable:
            database.execute(f'UPDATE "{table}" SET "{column}" = ? WHERE rowid = ?', ("{}", row))
        while more := _orphans(database):
            for table, row in more:
                database.execute(f'DELETE FROM "{table}" WHERE rowid = ?', (row,))
            orphans += more
    return _told(orphans, unreadable)


def _orphans(database: sqlite3.Connection) -> list[tuple[str, int]]:
    rows = database.execute("PRAGMA foreign_key_check")
    return sorted({(table, row) for table, row, *_parent in rows})


def _unreadable(database: sqlite3.Connection) -> list[tuple[str, str, int]]:
    """Django declares each JSON column by a check."""
    tables = database.execute("SELECT name, sql FROM sqlite_master WHERE type = 'table'").fetchall()
    return [
        (table, column, row)
        for table, definition in tables
        for column in re.findall(r'JSON_VALID\("(\w+)"\)', definition)
        for (row,) in database.execute(
            f'SELECT rowid FROM "{table}" WHERE "{column}" NOT NULL AND NOT json_valid("{column}")'
        )
    ]


def _told(orphans: list[tuple[str, int]], unreadable: list[tuple[str, str, int]]) -> list[str]:
    lost = Counter(f"rows of {table} that belong to something missing" for table, _row in orphans)
    lost += Counter(f"values of {t}.{column} that cannot be read" for t, column, _row in unreadable)
    return [f"{what}: {count}" for what, count in lost.items()]
