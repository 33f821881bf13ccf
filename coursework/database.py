"""Makes the database ready, so that every command works on an empty data folder."""

from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from coursework.folders import data_folder, exclusively
from coursework.variants import load_fixtures


def prepare() -> None:
    with exclusively(data_folder()):
        executor = MigrationExecutor(connection)
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            call_command("migrate", verbosity=0, interactive=False)
        load_fixtures()
