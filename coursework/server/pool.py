"""Documents are made in a few processes of their own, each within a time limit."""

import gc
import threading
from collections.abc import Callable
from typing import TypeVar, cast

from django.conf import settings
from django.utils import translation
from pebble import ProcessExpired, ProcessPool

from coursework.server import children
from coursework.server.gates import Busy, Gate

R = TypeVar("R")

GATE = Gate(at_once=max(settings.DOCUMENT_PROCESSES, 1), waiting=12, patience=20)
_opening = threading.Lock()
_pool: ProcessPool | None = None


class TooLong(Exception):
    """The work passed the time limit, and was stopped."""


def opened(most: int | None = None) -> ProcessPool:
    """The first call sets its size. Its processes start with the first work."""
    global _pool
    with _opening:
        if _pool is None:
            size = min(settings.DOCUMENT_PROCESSES, most or settings.DOCUMENT_PROCESSES)
            _pool = ProcessPool(size, initializer=children.begin, context=children.spawning())
        return _pool


def _in_language(language: str | None, work: Callable[..., R], *arguments: object) -> R:
    try:
        with translation.override(language):
            return work(*arguments)
    finally:
        # A laid-out document is all cycles. They are freed once the result is on its way.
        threading.Timer(0.02, gc.collect).start()


def run(work: Callable[..., R], *arguments: object) -> R:
    """In the active language. `work` is a module's function, and uses no database."""
    with GATE.entered():
        if not settings.DOCUMENT_PROCESSES:
            return work(*arguments)
        task = [translation.get_language(), work, *arguments]
        done = opened().schedule(_in_language, task, timeout=settings.DOCUMENT_SECONDS)
        try:
            return cast(R, done.result())
        except TimeoutError:
            raise TooLong from None
        except ProcessExpired:
            raise Busy from None
