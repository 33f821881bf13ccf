"""Where the program's own files and the user's data are."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from django.core.files import locks
from platformdirs import user_data_path

PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries templates/, static/ and fixtures/ inside the package; a checkout, beside it.
ASSETS = PACKAGE / "assets" if (PACKAGE / "assets").is_dir() else PACKAGE.parent


def data_folder() -> Path:
    folder = Path(os.environ.get("ZAPYSKA_DATA") or user_data_path("zapyska", appauthor=False))
    folder = folder.expanduser().resolve()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


@contextmanager
def exclusively(folder: Path) -> Iterator[None]:
    """Keep other processes out while the data folder is being set up."""
    with (folder / "setup.lock").open("ab") as file:
        locks.lock(file, locks.LOCK_EX)
        try:
            yield
        finally:
            locks.unlock(file)


@contextmanager
def replacing(path: Path) -> Iterator[IO[bytes]]:
    """A file that takes the place of `path` only once it is whole. Only its owner can read it."""
    draft = path.with_name(f"{path.name}.{os.getpid()}.part")
    try:
        draft.touch(mode=0o600)
        with draft.open("wb") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    with exclusively(folder):
        if not path.exists() or not path.stat().st_size:
            path.touch(mode=0o600)
            path.write_text(secrets.token_urlsafe(50), "ascii")
    return path.read_text("ascii")
