"""Where the program's own files and the user's data are."""

import os
import secrets
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, TypeVar

from django.core.files import locks
from platformdirs import user_data_path

PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries templates/, static/ and fixtures/ inside the package; a checkout, beside it.
ASSETS = PACKAGE / "assets" if (PACKAGE / "assets").is_dir() else PACKAGE.parent
_PAUSES = (0.01, 0.05, 0.2, 0.5, 1)  # seconds

Result = TypeVar("Result")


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


def patiently(action: Callable[[], Result]) -> Result:
    """Windows will not move or delete a file while a reader or a virus scanner has it open."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            return action()
        time.sleep(pause)
    return action()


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
        patiently(lambda: draft.replace(path))
    finally:
        with suppress(OSError):
            draft.unlink()


def secret_key(folder: Path) -> str:
    path = folder / "secret-key"
    with exclusively(folder):
        if not path.exists() or not path.stat().st_size:
            path.touch(mode=0o600)
            path.write_text(secrets.token_urlsafe(50), "ascii")
    return path.read_text("ascii")
