"""Bounds on what requests do at once, so that threads stay free for light pages and submissions."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, TypeVar, cast

from django.db import connection
from django.http import HttpResponse

View = TypeVar("View", bound=Callable[..., HttpResponse])

# A request at work has a seat, and may have a connection to the database. One that waits has neither.
SEATS, STANDING = 40, 300
_seats, _standing = threading.BoundedSemaphore(SEATS), threading.BoundedSemaphore(STANDING)
_seated: set[threading.Thread] = set()
_CROWD, _CROWD_SECONDS = 4, 3
_crowded_until = 0.0


class Busy(Exception):
    """Worth trying again in a few seconds."""


def seated(application: Callable[..., Any]) -> Callable[..., Any]:
    """For a WSGI server with a thread for each seat and each standing place."""

    def serve(*arguments: Any) -> Any:
        _sit()
        try:
            return application(*arguments)
        finally:
            _rise()

    return serve


def is_idle() -> bool:
    return not _seated


def is_crowded() -> bool:
    """Whether several requests have just been at work together."""
    return time.monotonic() < _crowded_until


def _sit() -> None:
    global _crowded_until
    _seats.acquire()
    _seated.add(threading.current_thread())
    if len(_seated) >= _CROWD:
        _crowded_until = time.monotonic() + _CROWD_SECONDS


def _rise() -> None:
    _seated.remove(threading.current_thread())
    _seats.release()


def stand(until: threading.Event, seconds: float) -> None:
    """Give up the seat while waiting."""
    if threading.current_thread() not in _seated:
        until.wait(seconds)
        return
    if not _standing.acquire(blocking=False):
        raise Busy
    connection.close()
    _rise()
    until.wait(seconds)
    _sit()
    _standing.release()


class Gate:
    def __init__(self, at_once: int, waiting: int, patience: float) -> None:
        self._admitted = threading.BoundedSemaphore(at_once + waiting)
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
