"""Puts a backup in place of the site's data, whatever state that is in.

The order keeps everything, wherever this is cut short: the writers stop; what is there is put by;
the backup's files are added; the rows change, all at once; only then do the old files go.
"""

import shutil
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

from django.core.management.base import CommandError
from django.db import connection
from django.utils import timezone

from coursework.server import damage, locks
from coursework.server.backups import archives, snapshots, stored_files, tables
from coursework.server.backups.archives import Opened
from coursework.server.folders import patiently, replacing
from coursework.server.schema import examined, own_tables, sqlite_file

_LOGS = ("-wal", "-journal")


def restore(path: Path) -> list[str]:
    """Returns what there is to tell. Raises `Unusable` before anything has changed."""
    with (
        locks.alone("setup"),
        archives.workshop(),
        archives.opened(path) as backup,
        locks.writes_paused(),
    ):
        try:
            with damage.noticed():
                told = _over_sound(backup)
        except damage.Damaged as error:
            told = [f"The database was damaged ({error.fault}).", *_over_damaged(backup)]
        lost = [name for name in sorted(backup.files) if not stored_files.path_of(name).exists()]
    return [
        *(f"Left out, as damaged in the backup, were {flaw}" for flaw in backup.left_out),
        *(f"{name} is neither in the backup nor on the site." for name in lost),
        *told,
    ]


def _over_sound(backup: Opened) -> list[str]:
    schema, told, old_files = examined(), [], set[str]()
    with tables.held(schema.columns):
        if schema.recorded:
            safety = archives.dated("before-restore")
            old_files = archives.write(schema, safety).files
            told.append(f"What was there before is in {safety}")
        stored_files.unpack(backup.archive, _changed_files(backup))
        if schema.is_known and not schema.is_behind:
            tables.refill(backup.alias)
        else:
            tables.drop(schema.columns)
            tables.build(backup.alias)
    stored_files.remove(old_files - backup.files)
    return told


def _over_damaged(backup: Opened) -> Iterator[str]:
    """No stored file is removed, since there is no telling which of them its rows name."""
    file, changed = sqlite_file(), _changed_files(backup)
    kept = archives.dated("damaged", suffix="")
    endangered = {f"files/{name}": stored_files.path_of(name) for name in changed}
    if file:
        connection.close()
        # The log goes first: a running site may move rows from it to the file, but never back.
        endangered |= {file.name + end: Path(f"{file}{end}") for end in (*_LOGS, "")}
    _copy_into(kept, endangered)
    stored_files.unpack(backup.archive, changed)
    if file:
        _replace_file(file, backup)
    else:
        old, aside = own_tables(connection), f"damaged_{timezone.localtime():%Y%m%d_%H%M%S_%f}"
        with tables.held(old):
            tables.set_aside(old, aside)
            tables.build(backup.alias)
        yield f"Its tables are kept in it, in the schema {aside}."
    yield f"The attachments that only it knew of stay in {stored_files.path_of('')}"
    if kept.exists():
        yield f"What was there before is in {kept}"


def _changed_files(backup: Opened) -> list[str]:
    entries = [entry for entry in backup.archive.infolist() if entry.filename in backup.files]
    return [entry.filename for entry in entries if stored_files.differs(entry)]


def _copy_into(folder: Path, files: dict[str, Path]) -> None:
    """Those that exist."""
    for name, path in files.items():
        with suppress(FileNotFoundError), path.open("rb") as source:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            with replacing(folder / name) as target:
                shutil.copyfileobj(source, target)


def _replace_file(file: Path, backup: Opened) -> None:
    with snapshots.staged(fresh := archives.scratch() / "fresh.sqlite3") as alias:
        tables.build(backup.alias, alias)
    try:
        _swap(file, fresh)
    except PermissionError:
        raise CommandError(f"{file} is in use. Stop the site, and restore again.") from None


def _swap(file: Path, fresh: Path) -> None:
    """Neither file may be opened with the other's log, so what stands between them is no database."""
    with replacing(file) as target:
        target.write(b"A restore was cut short. Run it again.\n" * 100)
    for end in (*_LOGS, "-shm"):
        patiently(partial(Path(f"{file}{end}").unlink, missing_ok=True))
    with fresh.open("rb") as source, replacing(file) as target:
        shutil.copyfileobj(source, target)
