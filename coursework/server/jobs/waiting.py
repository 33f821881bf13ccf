"""A request waits for its document: a program for up to a minute, a browser on a page of its own."""

import time
from collections.abc import Iterator
from contextlib import contextmanager

from django.conf import settings
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from coursework.server import gates, locks
from coursework.server.jobs import line, runners
from coursework.server.jobs.models import Job
from coursework.server.jobs.orders import Order

PROGRAM_SECONDS, BROWSER_SECONDS = 60, 8


class InLine(Exception):
    """The document is not made yet, and keeps its place."""

    def __init__(self, job: Job) -> None:
        self.key, self.place = job.key, line.place(job)


def document(request: HttpRequest, order: Order) -> bytes:
    with _unless_restoring():
        job: Job | None = line.ask(order)
    if job and not job.finished:
        runners.start(settings.DOCUMENT_PROCESSES)
        runners.wake()
        job = _wait(job.key, _patience(request, job))
    if job is None:
        raise gates.Busy
    if not job.finished:
        raise InLine(job)
    with _unless_restoring():
        return line.collect(job)


@contextmanager
def _unless_restoring() -> Iterator[None]:
    """A restore holds the database for as long as it takes."""
    with locks.leave_to_write() as given:
        if not given:
            raise gates.Busy
        yield


@never_cache
@require_safe
def place(_request: HttpRequest, key: str) -> JsonResponse:
    """For that page. It answers as soon as the document is made, with the place 0."""
    job = _wait(key, BROWSER_SECONDS)
    return JsonResponse({"place": line.place(job) if job and not job.finished else 0})


def _patience(request: HttpRequest, job: Job) -> float:
    """A browser that follows a link names XHTML, and a program's library does not."""
    if "application/xhtml+xml" not in request.headers.get("Accept", ""):
        return PROGRAM_SECONDS
    return BROWSER_SECONDS if line.place(job) <= max(settings.DOCUMENT_PROCESSES, 1) else 0


def _wait(key: str, seconds: float) -> Job | None:
    deadline = time.monotonic() + seconds
    while True:
        bell, job = runners.bell(key), Job.objects.filter(key=key).first()
        left = deadline - time.monotonic()
        if job is None or job.finished or left <= 0:
            return job
        if settings.DOCUMENT_PROCESSES:
            gates.stand(bell, left)
        elif not runners.run_here():
            gates.stand(bell, 0.2)
