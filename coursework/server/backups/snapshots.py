"""The site's database at one moment, as an SQLite file, with no writer held up."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import Any
from uuid import UUID

from django.db import connection, connections
from django.utils.duration import duration_microseconds

from coursework.server import damage
from coursework.server.environment import sqlite
from coursework.server.schema import Schema, migrate, passing_tables, sqlite_file

# By PostgreSQL's name for a type. Any other is kept as text.
_SQLITE_TYPES = {
    **dict.fromkeys(("int2", "int4", "int8", "interval"), "integer"),
    **dict.fromkeys(("float4", "float8"), "real"),
    **{"bool": "bool", "numeric": "decimal", "bytea": "blob"},
    **{"timestamptz": "datetime", "date": "date", "time": "time"},
}


@contextmanager
def staged(path: Path) -> Iterator[str]:
    """The SQLite file at `path`, as a further database. Gives its alias."""
    alias, completed = (
        path.stem,
        connections.configure_settings({"default": sqlite(path, "MEMORY")}),
    )
    connections.settings[alias] = completed["default"]
    try:
        yield alias
    finally:
        connections[alias].close()
        del connections[alias], connections.settings[alias]


def take(schema: Schema, path: Path) -> None:
    """In the schema that it has, whichever version made that. It is read by a connection of its own."""
    if file := sqlite_file():
        with damage.reading(file) as source, closing(sqlite3.connect(path)) as target:
            source.backup(target)
            target.execute("PRAGMA journal_mode=DELETE")
    else:
        _take_from_postgresql(schema, path)


def _take_from_postgresql(schema: Schema, path: Path) -> None:
    """With the records of all its migrations, by which the version that made it will know it."""
    made = set()
    if schema.is_known:
        with staged(path) as alias:
            migrate(alias, only=schema.applied)
            made = set(connections[alias].introspection.table_names())
    with closing(connection.copy()) as source, closing(sqlite3.connect(path)) as target, target:
        source.cursor().execute("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY")
        for table in sorted(schema.columns):
            if table not in made:
                _make_alike(source, target, table)
            if table not in passing_tables():
                _copy_rows(source, target, table)


def _make_alike(source: Any, target: sqlite3.Connection, table: str) -> None:
    """With no model to go by: its columns, keys and indexes, which later migrations may look for."""
    cursor, types = source.cursor(), source.connection.adapters.types
    parts, indexes = [], []
    for column in source.introspection.get_table_description(cursor, table):
        kind = getattr(types.get(column.type_code), "name", "")
        parts.append(f'"{column.name}" {_SQLITE_TYPES.get(kind, "text")}')
    for name, rule in source.introspection.get_constraints(cursor, table).items():
        columns = ", ".join(f'"{column}"' for column in rule["columns"] if column)
        if rule["primary_key"]:
            parts.append(f"PRIMARY KEY ({columns})")
        elif columns and (rule["index"] or rule["unique"]):
            # A unique index may hold for some rows only; a unique constraint holds for all.
            kind = "INDEX" if rule["index"] else "UNIQUE INDEX"
            indexes.append(f'CREATE {kind} "{name}" ON "{table}" ({columns})')
    for statement in (f'CREATE TABLE "{table}" ({", ".join(parts)})', *indexes):
        target.execute(statement)


def _copy_rows(source: Any, target: sqlite3.Connection, table: str) -> None:
    names = [f'"{name}"' for _id, name, *_ in target.execute(f'PRAGMA table_info("{table}")')]
    columns, places = ", ".join(names), ", ".join("?" * len(names))
    target.execute(f'DELETE FROM "{table}"')
    with source.chunked_cursor() as rows:
        rows.execute(f'SELECT {columns} FROM "{table}"')
        target.executemany(
            f'INSERT INTO "{table}" ({columns}) VALUES ({places})',
            ([_for_sqlite(value) for value in row] for row in rows),
        )


def _for_sqlite(value: object) -> object:
    """As Django would have stored it there. JSON comes as text."""
    match value:
        case None | int() | float() | str() | bytes():
            return value
        case UUID():
            return value.hex
        case datetime():
            return str(value.astimezone(UTC).replace(tzinfo=None))
        case timedelta():
            return duration_microseconds(value)
    return str(value)
