"""Replaces what a database's tables hold. All of it is for one transaction, which `held` begins."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from typing import Any

from django.contrib.sessions.models import Session
from django.db import connection, connections, transaction

from coursework.server.schema import all_models, migrate, passing_tables


@contextmanager
def held(tables: Collection[str]) -> Iterator[None]:
    """No other process can write to them, and each reads the old rows until this ends."""
    # SQLite changes no schema while it checks keys, and cannot stop checking inside a transaction.
    with connection.constraint_checks_disabled(), transaction.atomic():
        if tables and connection.vendor == "postgresql":
            _execute(f"LOCK TABLE {_listed(tables)} IN EXCLUSIVE MODE")
        yield


def refill(source: str) -> None:
    """Of a site that may be running. People stay signed in, and keep their places in line."""
    sessions = list(Session.objects.all())
    _copy([model for model in all_models() if not _stands_apart(model)], source, "default")
    Session.objects.bulk_create(sessions, ignore_conflicts=True, batch_size=200)


def _stands_apart(model: Any) -> bool:
    refers = any(field.is_relation for field in model._meta.fields)
    return model._meta.db_table in passing_tables() and not refers


def drop(tables: Collection[str]) -> None:
    if connection.vendor == "sqlite":
        for table in tables:
            _execute(f"DROP TABLE {_listed([table])}")
    elif tables:
        _execute(f"DROP TABLE {_listed(tables)} CASCADE")


def set_aside(tables: Collection[str], schema_name: str) -> None:
    """On PostgreSQL. No row is read, so it works on corrupt tables too."""
    _execute(f'CREATE SCHEMA "{schema_name}"')
    for table in tables:
        _execute(f'ALTER TABLE {_listed([table])} SET SCHEMA "{schema_name}"')


def build(source: str, target: str = "default") -> None:
    """In a database that has none."""
    migrate(target)
    _copy(all_models(), source, target)


def _copy(models: list[Any], source: str, target: str) -> None:
    passing = passing_tables()
    with transaction.atomic(target):
        for model in models:
            _execute(f"DELETE FROM {_listed([model._meta.db_table])}", target)
        for model in (model for model in models if model._meta.db_table not in passing):
            for row in model._base_manager.using(source).iterator(200):
                row.save_base(raw=True, force_insert=True, using=target)
            if connections[target].vendor == "postgresql":
                _advance_sequences(model._meta.db_table)


def _advance_sequences(table: str) -> None:
    """Never back: no rollback undoes that, and the old rows would be left with their ids given out again."""
    with connection.cursor() as cursor:
        for sequence in connection.introspection.get_sequences(cursor, table):
            highest = f"(SELECT max({_listed([sequence['column']])}) FROM {_listed([table])})"
            name = _listed([sequence["name"]])
            cursor.execute(f"SELECT setval(%s, greatest(nextval(%s), {highest}))", [name, name])


def _listed(names: Collection[str]) -> str:
    return ", ".join(map(connection.ops.quote_name, sorted(names)))


def _execute(statement: str, alias: str = "default") -> None:
    with connections[alias].cursor() as cursor:
        cursor.execute(statement)
