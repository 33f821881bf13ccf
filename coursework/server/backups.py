"""A backup is a ZIP of an SQLite database and the attachments that it names.

It has that form whichever database it is of, so it also moves a site from one to the other.
"""

import re
import shutil
import sqlite3
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from django.apps import apps
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management.color import no_style
from django.db import connection, connections, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from coursework.server.environment import sqlite
from coursework.server.folders import data_folder, replacing

_DATABASE = "database.sqlite3"
# A restore has both open, as it backs up first.
_INCOMING, _OUTGOING = "incoming", "outgoing"
_ATTACHMENT = re.compile(r"attachments/[\w-]+\.(pdf|docx)")
# Jobs under way, whose files a backup does not hold.
_PASSING = ("classroom.Bundle", "jobs.Job")
# Its records stay in the backups of versions that had it.
_RETIRED_APP = "django_tasks_database"


class Unusable(Exception):
    """The file is not a backup that this version can restore."""


def dated(purpose: str) -> Path:
    folder = data_folder() / "backups"
    folder.mkdir(exist_ok=True)
    return folder / f"{timezone.localtime():%Y-%m-%d-%H%M%S}-{purpose}.zip"


@contextmanager
def _staged(path: Path, alias: str) -> Iterator[MigrationExecutor]:
    """The SQLite file at `path`, as a further database."""
    completed = connections.configure_settings({"default": sqlite(path, "MEMORY")})
    connections.settings[alias] = completed["default"]
    try:
        yield MigrationExecutor(connections[alias])
    finally:
        connections[alias].close()
        del connections[alias], connections.settings[alias]


def _copy(models: list[Any], source: str, target: str) -> None:
    """Replace every row of `target`, all at once."""
    into = connections[target]
    tables = [into.ops.quote_name(model._meta.db_table) for model in models]
    with transaction.atomic(target), into.cursor() as cursor:
        if into.vendor == "postgresql":
            cursor.execute(f"LOCK TABLE {', '.join(tables)} IN EXCLUSIVE MODE")
        for table in tables:
            cursor.execute(f"DELETE FROM {table}")
        for model in (model for model in models if model._meta.label not in _PASSING):
            for row in model._base_manager.using(source).iterator(200):
                row.save_base(raw=True, force_insert=True, using=target)
        for statement in into.ops.sequence_reset_sql(no_style(), models):
            cursor.execute(statement)


def _snapshot(path: Path) -> None:
    """The database at one moment, in the schema that it has, with no writer held up."""
    if connection.vendor == "sqlite":
        connection.ensure_connection()
        with closing(sqlite3.connect(path)) as target:
            connection.connection.backup(target)
            target.execute("PRAGMA journal_mode=DELETE")
        return
    loader = MigrationLoader(connection)
    applied = [node for node in loader.applied_migrations if node in loader.graph.nodes]
    with _staged(path, _OUTGOING) as executor:
        plan = executor.migration_plan(executor.loader.graph.leaf_nodes())
        state = executor.migrate(
            applied, [step for step in plan if (step[0].app_label, step[0].name) in applied]
        )
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            _copy(state.apps.get_models(include_auto_created=True), "default", _OUTGOING)


def _attachments(path: Path) -> list[str]:
    with closing(sqlite3.connect(path)) as database:
        if not database.execute("PRAGMA table_info(classroom_submission)").fetchall():
            return []
        rows = database.execute(
            "SELECT attachment FROM classroom_submission WHERE attachment != ''"
        )
        return [name for (name,) in rows]


def write(path: Path) -> list[str]:
    """Returns the attachments that were not there to take: deleted meanwhile, or lost."""
    missing = []
    with (
        tempfile.TemporaryDirectory(dir=data_folder()) as folder,
        replacing(path) as file,
        zipfile.ZipFile(file, "w") as archive,
    ):
        _snapshot(snapshot := Path(folder, _DATABASE))
        archive.write(snapshot, _DATABASE, zipfile.ZIP_DEFLATED)
        for name in _attachments(snapshot):
            try:
                with default_storage.open(name) as source, archive.open(name, "w") as target:
                    shutil.copyfileobj(source, target)
            except FileNotFoundError:
                missing.append(name)
    return missing


@contextmanager
def opened(path: Path) -> Iterator[zipfile.ZipFile]:
    """Checked, and with its database brought up to this version's schema. The site is not touched."""
    with (
        tempfile.TemporaryDirectory(dir=data_folder()) as folder,
        _archive(path) as archive,
        _staged_checked(Path(archive.extract(_DATABASE, folder))),
    ):
        yield archive


def _archive(path: Path) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(path)
        damaged = archive.testzip()
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        raise Unusable("it is not a whole ZIP file") from None
    if damaged or _DATABASE not in archive.namelist():
        archive.close()
        raise Unusable(f"{damaged} in it is damaged" if damaged else "it holds no database")
    return archive


@contextmanager
def _staged_checked(path: Path) -> Iterator[None]:
    try:
        with closing(sqlite3.connect(path)) as database:
            applied = set(database.execute("SELECT app, name FROM django_migrations"))
    except sqlite3.Error:
        raise Unusable("its database cannot be read") from None
    with _staged(path, _INCOMING) as executor:
        if not any(app == "coursework" for app, _name in applied):
            raise Unusable("its database is not Zapyska's")
        if {app for app, _name in applied - executor.loader.disk_migrations.keys()} - {
            _RETIRED_APP
        }:
            raise Unusable("it was made by a later version; upgrade first")
        executor.migrate(executor.loader.graph.leaf_nodes())
        yield


def restore(archive: zipfile.ZipFile) -> None:
    """Inside `opened`. A running site sees the old data, and then all of the new."""
    submissions = apps.get_model("classroom.Submission").objects.values_list(
        "attachment", flat=True
    )
    wanted, before = set(submissions.using(_INCOMING)), set(submissions.all())
    for name in filter(_ATTACHMENT.fullmatch, wanted & set(archive.namelist())):
        if not (
            default_storage.exists(name)
            and default_storage.size(name) == archive.getinfo(name).file_size
        ):
            default_storage.delete(name)
            with archive.open(name) as content:
                default_storage.save(name, File(content))
    _copy(apps.get_models(include_auto_created=True), _INCOMING, "default")
    for name in before - wanted - {""}:
        default_storage.delete(name)
