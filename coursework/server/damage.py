"""Tells a damaged database from one that is only away, and says what to do about it."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from urllib.parse import quote

from django.conf import settings
from django.core.management.base import CommandError
from django.db import DatabaseError

from coursework.server.folders import data_folder

_SQLITE_DAMAGE = ("SQLITE_CORRUPT", "SQLITE_NOTADB")
_POSTGRESQL_DAMAGE = ("XX001", "XX002", "58P01")  # of a table, of an index; a lost file


class Damaged(CommandError):
    def __init__(self, fault: str, otherwise: str = "") -> None:
        self.fault = " ".join(fault.split())
        super().__init__(
            f"The database is damaged ({self.fault}). Run {how_to_restore()}{otherwise}"
        )


def backups_folder() -> Path:
    return data_folder() / "backups"


def how_to_restore(purpose: str = "") -> str:
    """What a restore has put by was replaced on purpose, so it is named last."""
    found = backups_folder().glob(f"*{purpose}.zip")
    newest = max(found, key=lambda path: ("before-restore" not in path.name, path), default=None)
    return "`restore FILE` with a backup" + (f", such as {newest}" if newest else "")


@contextmanager
def noticed() -> Iterator[None]:
    """Raises `Damaged` in place of a database's own word for it."""
    try:
        yield
    except DatabaseError as error:
        if is_damage(error):
            raise Damaged(str(error)) from None
        raise


def is_damage(error: BaseException) -> bool:
    cause = error.__cause__
    return getattr(cause, "sqlstate", "") in _POSTGRESQL_DAMAGE or _is_sqlite_damage(cause)


def _is_sqlite_damage(error: BaseException | None) -> bool:
    name = getattr(error, "sqlite_errorname", "")
    return name.startswith(_SQLITE_DAMAGE) or str(error) == "unsupported file format"


def read_only(path: Path) -> str:
    """A connection that could write would fold a stale log into the file, and spoil it for good."""
    return f"file:{quote(str(path))}?mode=ro"


def reading(path: Path) -> closing[sqlite3.Connection]:
    return closing(sqlite3.connect(read_only(path), uri=True, timeout=60))


def has_log(path: Path) -> bool:
    return _size(Path(f"{path}-wal")) > 0


def check_pages(path: Path) -> bool:
    """Returns whether the file has any tables."""
    try:
        with reading(path) as database:
            [(verdict,)] = database.execute("PRAGMA integrity_check(1)")
            [(tables,)] = database.execute("SELECT count(*) FROM sqlite_master")
    except UnicodeDecodeError:  # SQLite's complaint quotes the garbage.
        raise Damaged("its list of tables cannot be read") from None
    except sqlite3.Error as error:
        if _is_sqlite_damage(error):
            raise Damaged(str(error)) from None
        return True  # Whatever else is wrong, the next to open it is told.
    if verdict != "ok":
        raise Damaged("some of its pages are corrupt")
    return bool(tables)


def check_file(path: Path) -> None:
    """Before anything else opens the site's SQLite file, which would make a lost one anew."""
    if _size(path) and check_pages(path):
        return
    if (
        (not _size(path) and has_log(path))
        or any(backups_folder().glob("*.zip"))
        or any(Path(settings.MEDIA_ROOT).glob("attachments/*"))
    ):
        afresh = "; or, to begin afresh, name another folder in ZAPYSKA_DATA"
        raise Damaged(f"{path} is missing or empty", afresh)


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except FileNotFoundError:
        return 0
