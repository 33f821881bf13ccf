"""The files that a database's rows name, such as attachments."""

import shutil
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from django.conf import settings
from django.core.exceptions import SuspiciousFileOperation
from django.core.files.storage import default_storage
from django.db.models import FileField

from coursework.server import damage
from coursework.server.folders import replacing
from coursework.server.schema import Schema, passing_tables


def path_of(name: str) -> Path:
    return Path(default_storage.path(name))


def named_in(database: Path, schema: Schema) -> set[str]:
    """By its file fields. Those of a later version are not known, so there any cell may name one."""
    fields = [
        (model._meta.db_table, str(field.column))
        for model in schema.models
        for field in model._meta.local_concrete_fields
        if isinstance(field, FileField)
        and field.column in schema.columns.get(model._meta.db_table, ())
    ]
    names = {name for name in _texts(database, fields) if _is_inside(name)}
    if not schema.is_known:
        root = Path(settings.MEDIA_ROOT)
        there = {path.relative_to(root).as_posix() for path in root.rglob("*") if path.is_file()}
        cells = [(table, column) for table, columns in schema.columns.items() for column in columns]
        names |= there.intersection(_texts(database, cells))
    return names


def _texts(database: Path, columns: list[tuple[str, str]]) -> Iterator[str]:
    passing = passing_tables()
    with damage.reading(database) as opened:
        for table, column in columns:
            if table not in passing:
                cells = opened.execute(f'SELECT "{column}" FROM "{table}"')
                yield from (text for (text,) in cells if text and isinstance(text, str))


def _is_inside(name: str) -> bool:
    with suppress(SuspiciousFileOperation):
        return bool(path_of(name))
    return False


def differs(entry: zipfile.ZipInfo) -> bool:
    """From the stored file of its name, or there is none."""
    checksum = 0
    try:
        with path_of(entry.filename).open("rb") as file:
            while block := file.read(2**20):
                checksum = zlib.crc32(block, checksum)
    except FileNotFoundError:
        return True
    return checksum != entry.CRC


def unpack(archive: zipfile.ZipFile, names: list[str]) -> None:
    """Each is whole or as it was, wherever this is cut short."""
    for folder in {path_of(name).parent for name in names}:
        folder.mkdir(parents=True, exist_ok=True)
        for left_over in folder.glob("*.part"):
            left_over.unlink()
    for name in names:
        with archive.open(name) as source, replacing(path_of(name)) as target:
            shutil.copyfileobj(source, target)


def remove(names: Iterable[str]) -> None:
    for name in names:
        with suppress(OSError):  # On Windows, someone is downloading it.
            default_storage.delete(name)
