"""Removing the files of what is deleted. Windows keeps a file that is open, so it may take several tries."""

import shutil
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from django.core.files.storage import default_storage
from django.db import transaction

from coursework.classroom.models import Leftover, Submission
from coursework.server import locks


def remove(names: Iterable[str]) -> None:
    """Files or folders of the storage, once the transaction that deletes their rows is over."""
    Leftover.objects.bulk_create(Leftover(name=name) for name in names)
    transaction.on_commit(sweep, robust=True)


def sweep() -> None:
    """Also a worker's chore. What cannot be removed now stays on the list."""
    with locks.leave_to_write() as given:  # A restore may be bringing the same files back.
        for leftover in Leftover.objects.all() if given else ():
            with suppress(OSError):
                if Path(path := default_storage.path(leftover.name)).is_dir():
                    shutil.rmtree(path)
                elif not Submission.objects.filter(attachment=leftover.name).exists():
                    default_storage.delete(leftover.name)
                leftover.delete()
