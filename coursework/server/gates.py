"""Heavy work waits in a short queue or is turned away, so that threads stay free for the rest."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, TypeVar, cast

from django.http import HttpResponse

View = TypeVar("View", bound=Callable[..., HttpResponse])


class Busy(Exception):
    """Worth trying again in a few seconds."""


class Gate:
    def __init__(self, at_once: int, waiting: int, patience: float) -> None:
        self.places = at_once + waiting
        self._admitted = threading.BoundedSemaphore(self.places)
        self._working = threading.BoundedSemaphore(at_once)
        self._patience = patience  # seconds

    @contextmanager
    def entered(self) -> Iterator[None]:
        if not self._admitted.acquire(blocking=False):
            raise Busy
        try:
            if not self._working.acquire(timeout=self._patience):
                raise Busy
            try:
                yield
            finally:
                self._working.release()
        finally:
            self._admitted.release()


# Python runs one thread at a time, so a second solve at once would only slow the light pages.
SOLVING = Gate(at_once=1, waiting=24, patience=8)


def solving(view: View) -> View:
    """For a page that works a whole note."""

    @wraps(view)
    def gated(*args: Any, **kwargs: Any) -> HttpResponse:
        with SOLVING.entered():
            return view(*args, **kwargs)

    return cast(View, gated)
