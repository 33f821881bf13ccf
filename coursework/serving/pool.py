"""Documents are made in a few processes of their own, each within a time limit."""

import gc
import threading
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar, cast

from django.conf import settings
from django.utils import translation
from pebble import ProcessExpired, ProcessPool

from coursework.serving import children
from coursework.serving.gates import Busy, Gate

R = TypeVar("R")

GATE = Gate(at_once=max(settings.DOCUMENT_PROCESSES, 1), waiting=12, patience=20)
_starting = threading.Lock()


class TooLong(Exception):
    """The work passed the time limit, and was stopped."""


@cache
def _pool() -> ProcessPool:
    context = cast(Any, children.spawning())
    return ProcessPool(settings.DOCUMENT_PROCESSES, initializer=children.begin, context=context)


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
        with _starting:
            pool = _pool()
        task = [translation.get_language(), work, *arguments]
        try:
            return cast(
                R, pool.schedule(_in_language, task, timeout=settings.DOCUMENT_SECONDS).result()
            )
        except TimeoutError:
            raise TooLong from None
        except ProcessExpired:
            raise Busy from None
