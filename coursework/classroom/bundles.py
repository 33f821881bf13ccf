"""A whole group's notes or answer keys as one ZIP.

Each task makes one file and queues the next, so a worker that is killed loses one file's work at most.
"""

import tempfile
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import partial
from typing import IO

from django.core.files import File
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import QuerySet
from django.utils import translation
from django_tasks import task

from coursework.classroom import answer_keys
from coursework.classroom.models import Assignment, Bundle, Work
from coursework.documents.formats import FORMATS
from coursework.notes.files import served
from coursework.server import pool
from coursework.server.downloads import safe_name
from coursework.server.gates import Busy

_TRIES = 3


def works_of(assignment: Assignment) -> QuerySet[Work]:
    return assignment.works_in_order.exclude(variant="").select_related("assignment__group")


def file_of(work: Work, kind: str, language: str) -> bytes:
    with translation.override(language):
        if kind == Bundle.Kind.KEYS:
            return pool.run(answer_keys.as_pdf, work.assignment, [work])
        return served(work.parameters(language), FORMATS["pdf"])


def pack(target: IO[bytes], files: Iterable[tuple[Work, bytes]]) -> None:
    """The files are numbered, so namesakes keep theirs apart."""
    with zipfile.ZipFile(target, "w") as archive:
        for number, (work, content) in enumerate(files, 1):
            archive.writestr(safe_name(f"{number:03}", work.student.name, suffix="pdf"), content)


def begin(assignment: Assignment, kind: str, language: str) -> Bundle:
    """It replaces a finished one of its kind. One that is being made goes on."""
    earlier = list(assignment.bundles.filter(kind=kind))
    if going := next((each for each in earlier if not (each.ready or each.failed)), None):
        return going
    works = [str(id) for id in works_of(assignment).values_list("id", flat=True)]
    with transaction.atomic():
        bundle = Bundle.objects.create(
            assignment=assignment, kind=kind, language=language, works=works
        )
        advance.enqueue(str(bundle.id), 0)
        discard(earlier)
    return bundle


def archive_name(bundle: Bundle) -> str:
    return f"{bundle.folder}/all.zip"


def discard(bundles: Iterable[Bundle]) -> None:
    for bundle in bundles:
        Bundle.objects.filter(id=bundle.id).delete()
        transaction.on_commit(partial(_clear, bundle))


def _clear(bundle: Bundle, but: str = "") -> None:
    with suppress(FileNotFoundError):
        for name in default_storage.listdir(bundle.folder)[1]:
            if f"{bundle.folder}/{name}" != but:
                default_storage.delete(f"{bundle.folder}/{name}")


def _put(name: str, content: "File[bytes]") -> None:
    """Over whatever a killed worker has left."""
    default_storage.delete(name)
    default_storage.save(name, content)


def _made(bundle: Bundle) -> Iterator[tuple[Work, bytes]]:
    for work in works_of(bundle.assignment):
        if default_storage.exists(name := f"{bundle.folder}/{work.id}.pdf"):
            with default_storage.open(name) as file:
                yield work, file.read()


def _step(bundle: Bundle) -> None:
    if bundle.done == len(bundle.works):
        with tempfile.TemporaryFile() as archive:
            pack(archive, _made(bundle))
            _put(archive_name(bundle), File(archive))
    elif work := works_of(bundle.assignment).filter(id=bundle.works[bundle.done]).first():
        content = file_of(work, bundle.kind, bundle.language)
        _put(f"{bundle.folder}/{work.id}.pdf", ContentFile(content))


@task()
def advance(bundle_id: str, done: int, tries: int = _TRIES) -> None:
    """Running it twice does no more than running it once.

    Queued rows name it by its module and name, so neither may change.
    """
    due = Bundle.objects.filter(id=bundle_id, done=done)
    if (bundle := due.first()) is None:
        return
    try:
        _step(bundle)
    except Exception as error:
        if isinstance(error, Busy) and tries > 1:
            advance.enqueue(bundle_id, done, tries - 1)
            return
        due.update(failed=True)
        raise
    last = done == len(bundle.works)
    with transaction.atomic():
        if due.update(done=done + 1) and not last:
            advance.enqueue(bundle_id, done + 1)
    if not Bundle.objects.filter(id=bundle_id).exists():
        _clear(bundle)
    elif last:
        _clear(bundle, but=archive_name(bundle))
