"""What a database holds, against what this version's migrations would have made."""

from collections.abc import Iterable
from contextlib import closing
from functools import cached_property
from pathlib import Path
from typing import Any

from django.apps import apps
from django.db import connections
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from coursework.server import damage

# Its records stay in the databases and backups of the version that had it.
_RETIRED_APP = "django_tasks_database"


def all_models() -> list[Any]:
    return apps.get_models(include_auto_created=True)


def passing_tables() -> set[str]:
    """A model says `passing = True` if its rows are work under way, which no restore brings back."""
    return {model._meta.db_table for model in all_models() if getattr(model, "passing", False)}


def own_tables(connection: Any, recorded: Iterable[tuple[str, str]] = ()) -> set[str]:
    """On PostgreSQL, a table that neither bears an app's name nor refers to ours is someone else's."""
    tables = set(connection.introspection.table_names())
    if connection.vendor == "sqlite":
        return tables
    labels = {"django", *apps.app_configs, *(app for app, _name in recorded)}
    ours = {table for table in tables if any(table.startswith(f"{x}_") for x in labels)}
    with connection.cursor() as cursor:
        keys = {t: connection.introspection.get_relations(cursor, t) for t in tables - ours}
    while more := {t for t in tables - ours if any(key[1] in ours for key in keys[t].values())}:
        ours |= more
    return ours


class Schema:
    """As it was when this was made."""

    def __init__(self, connection: Any) -> None:
        self._graph = MigrationLoader(None).graph
        self.recorded: set[tuple[str, str]] = set()
        self.columns: dict[str, set[str]] = {}  # by table
        with connection.cursor() as cursor:
            if "django_migrations" in connection.introspection.table_names(cursor):
                self.recorded = set(cursor.execute("SELECT app, name FROM django_migrations"))
            for table in own_tables(connection, self.recorded):
                cursor.execute(f'SELECT * FROM "{table}" LIMIT 1')
                self.columns[table] = {column[0] for column in cursor.description}
        self.applied = [node for node in self._graph.nodes if node in self.recorded]

    @property
    def is_later(self) -> bool:
        """A later version has migrated it."""
        return any(app != _RETIRED_APP for app, _name in self.recorded - set(self.applied))

    @property
    def is_behind(self) -> bool:
        return len(self.applied) < len(self._graph.nodes)

    @property
    def is_known(self) -> bool:
        """It is just what the migrations that this version knows have made."""
        found = {t: c for t, c in self.columns.items() if not t.startswith(_RETIRED_APP)}
        found.pop("django_migrations", None)
        return not self.is_later and found == self._expected

    @cached_property
    def models(self) -> list[Any]:
        """As they were after the applied migrations."""
        state = self._graph.make_state(self.applied)
        return list(state.apps.get_models(include_auto_created=True))

    @property
    def _expected(self) -> dict[str, set[str]]:
        return {
            model._meta.db_table: {field.column for field in model._meta.local_concrete_fields}
            for model in self.models
        }

    def check_whole(self) -> None:
        """What a later version has taken away cannot be told from what is lost."""
        if self.is_later:
            return
        if not self.recorded and self.columns.keys() - {"django_migrations"}:
            raise damage.Damaged("it has no record of its migrations")
        for table, columns in sorted(self._expected.items()):
            if table not in self.columns:
                raise damage.Damaged(f"the table {table} is missing")
            if lost := columns - self.columns[table]:
                raise damage.Damaged(f"the column {table}.{min(lost)} is missing")


def migrate(alias: str, only: list[tuple[str, str]] | None = None) -> None:
    """Unlike the command, it adds no rows of its own, and touches no other database."""
    executor = MigrationExecutor(connections[alias])
    last = executor.loader.graph.leaf_nodes()
    plan = executor.migration_plan(last)
    if only is not None:
        plan = [step for step in plan if (step[0].app_label, step[0].name) in only]
    executor.migrate(last, plan)


def sqlite_file() -> Path | None:
    """The site's, unless it is on PostgreSQL."""
    connection = connections["default"]
    return Path(connection.settings_dict["NAME"]) if connection.vendor == "sqlite" else None


def examined() -> Schema:
    """The site's. Raises `Damaged`, and leaves a damaged file as it is."""
    reader = connections["default"].copy()
    if path := sqlite_file():
        damage.check_file(path)
        if damage.has_log(path):
            reader.settings_dict |= {"NAME": damage.read_only(path), "OPTIONS": {"timeout": 60}}
    with damage.noticed(), closing(reader):
        schema = Schema(reader)
    schema.check_whole()
    return schema
