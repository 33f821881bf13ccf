"""Who may touch the data, and when. A lock ends with its process, however that ends."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from django.core.files import locks
from django.db import connection

from coursework.server.folders import data_folder

# Each is a file in the data folder, or a key on PostgreSQL. They are taken in this order.
_KEYS = {"setup": 0x7A617079, "backups": 0x7A61707A, "writes": 0x7A61707B}


@contextmanager
def alone(at: str) -> Iterator[None]:
    """Among the processes of this machine, and on PostgreSQL among all that share it."""
    with _file(at, locks.LOCK_EX), ExitStack() as held:
        if connection.vendor == "postgresql":
            _ask("pg_advisory_lock", at)
            held.callback(_ask, "pg_advisory_unlock", at)
        yield


@contextmanager
def writes_paused() -> Iterator[None]:
    """Turns away new writers, and waits for those at work."""
    # A file's lock has no queue, so without the door a busy site would never let go of it.
    with _file("door", locks.LOCK_EX), alone("writes"):
        yield


@contextmanager
def leave_to_write() -> Iterator[bool]:
    """Whether there is no pause. If there is none, none begins before this is left."""
    with ExitStack() as held:
        if connection.vendor == "postgresql":
            if given := _ask("pg_try_advisory_lock_shared", "writes"):
                held.callback(_ask, "pg_advisory_unlock_shared", "writes")
        else:
            if_free = locks.LOCK_SH | locks.LOCK_NB
            with _file("door", if_free) as is_open:
                given = is_open and held.enter_context(_file("writes", if_free))
        yield given


@contextmanager
def _file(name: str, manner: int) -> Iterator[bool]:
    with (data_folder() / f"{name}.lock").open("a+b") as file:
        taken = locks.lock(file, manner)
        try:
            yield taken
        finally:
            locks.unlock(file)


def _ask(function: str, name: str) -> bool:
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT {function}(%s)", [_KEYS[name]])
        return bool(cursor.fetchone()[0])
