"""Makes the database ready, so that every command works on an empty data folder."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from coursework import backups
from coursework.folders import data_folder, exclusively
from coursework.variants import load_fixtures

_SETUP_LOCK = 0x7A617079


@contextmanager
def _alone() -> Iterator[None]:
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


def prepare() -> Path | None:
    """Returns the backup that it made, if it had to migrate a database that was in use."""
    with _alone():
        executor, backup = MigrationExecutor(connection), None
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            if executor.loader.applied_migrations:
                backups.write(backup := backups.dated("before-upgrade"))
            call_command("migrate", verbosity=0, interactive=False)
        load_fixtures()
        return backup
