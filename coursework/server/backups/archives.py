"""Writes a backup, and opens one."""

import shutil
import sqlite3
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import NamedTuple

from django.db import DatabaseError, connections
from django.utils import timezone

from coursework.server import damage, locks
from coursework.server.backups import flaws, snapshots, stored_files
from coursework.server.folders import data_folder, replacing
from coursework.server.schema import Schema, migrate

_DATABASE = "database.sqlite3"


class Unusable(Exception):
    """The file is not a backup that this version can restore."""


class Written(NamedTuple):
    files: set[str]
    missing: set[str]  # named, but not there to take: deleted meanwhile, or lost
    flaws: list[str]


class Opened(NamedTuple):
    archive: zipfile.ZipFile
    alias: str  # of its database, which has this version's schema
    files: set[str]  # that its rows name
    left_out: list[str]


def scratch() -> Path:
    return data_folder() / "backup-in-hand"


@contextmanager
def workshop() -> Iterator[None]:
    """All else here is done inside it: one backup or restore at a time, clear of what a killed one left."""
    with locks.alone("backups"):
        for left_over in damage.backups_folder().glob("*.zip.*.part"):
            left_over.unlink()
        shutil.rmtree(scratch(), ignore_errors=True)
        scratch().mkdir()
        try:
            yield
        finally:
            shutil.rmtree(scratch(), ignore_errors=True)


def dated(purpose: str, folder: Path | None = None, suffix: str = ".zip") -> Path:
    """A name that nothing has yet."""
    folder = folder or damage.backups_folder()
    folder.mkdir(exist_ok=True)
    now = f"{timezone.localtime():%Y-%m-%d-%H%M%S}"
    paths = (folder / f"{now}{f'.{n}' if n > 1 else ''}-{purpose}{suffix}" for n in count(1))
    return next(path for path in paths if not path.exists())


def write(schema: Schema, path: Path) -> Written:
    with replacing(path) as file, zipfile.ZipFile(file, "w") as archive, damage.noticed():
        snapshots.take(schema, snapshot := scratch() / "outgoing.sqlite3")
        archive.write(snapshot, _DATABASE, zipfile.ZIP_DEFLATED)
        names, missing = stored_files.named_in(snapshot, schema), set()
        for name in sorted(names):
            try:
                with stored_files.path_of(name).open("rb") as source, archive.open(name, "w") as to:
                    shutil.copyfileobj(source, to)
            except FileNotFoundError:
                missing.add(name)
    return Written(names - missing, missing, flaws.found_in(snapshot))


@contextmanager
def opened(path: Path) -> Iterator[Opened]:
    """Checked, and with its database brought up to this version's schema. The site is not touched."""
    with _whole_zip(path) as archive:
        database = Path(archive.extract(_DATABASE, scratch()))
        with snapshots.staged(database) as alias:
            try:
                damage.check_pages(database)
                left_out = flaws.remove_from(database)
                _bring_up_to_date(alias)
            except damage.Damaged as error:
                raise Unusable(f"its database is damaged ({error.fault})") from None
            except (DatabaseError, sqlite3.Error) as error:
                raise Unusable(f"its database cannot be read ({error})") from None
            files = stored_files.named_in(database, Schema(connections[alias]))
            yield Opened(archive, alias, files, left_out)


def _whole_zip(path: Path) -> zipfile.ZipFile:
    try:
        archive = zipfile.ZipFile(path)
        damaged = archive.testzip()
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        raise Unusable("it is not a whole ZIP file") from None
    except OSError as error:
        raise Unusable(error.strerror) from None
    if damaged or _DATABASE not in archive.namelist():
        archive.close()
        raise Unusable(f"{damaged} in it is damaged" if damaged else "it holds no database")
    return archive


def _bring_up_to_date(alias: str) -> None:
    schema = Schema(connections[alias])
    if not any(app == "coursework" for app, _name in schema.recorded):
        raise Unusable("its database is not Zapyska's")
    if schema.is_later:
        raise Unusable("it was made by a later version; upgrade first")
    schema.check_whole()
    connections[alias].check_constraints()
    migrate(alias)
