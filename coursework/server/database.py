"""Migrates the database, by one process at a time and after a backup."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from coursework.server import backups
from coursework.server.folders import data_folder, exclusively

_SETUP_LOCK = 0x7A617079


@contextmanager
def alone() -> Iterator[None]:
    """Among the processes of this machine, and on PostgreSQL among all that share it."""
    with exclusively(data_folder()), connection.cursor() as cursor:
        if connection.vendor != "postgresql":
            yield
            return
        cursor.execute("SELECT pg_advisory_lock(%s)", [_SETUP_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_SETUP_LOCK])


def migrate() -> Path | None:
    """Inside `alone`. Returns the backup that it made, if the database was in use."""
    executor, backup = MigrationExecutor(connection), None
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        if executor.loader.applied_migrations:
            backups.write(backup := backups.dated("before-upgrade"))
        call_command("migrate", verbosity=0, interactive=False)
    return backup
