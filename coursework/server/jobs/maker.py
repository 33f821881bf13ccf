"""A process that makes documents, one at a time. It never outlives the one that started it."""

import gc
import logging
import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from multiprocessing.connection import wait
from typing import Any

import django

from coursework.server import collector
from coursework.server.jobs.orders import Order
from coursework.server.logs import OURS


class Died(Exception):
    """The process ended before it answered."""


@contextmanager
def _or_died() -> Iterator[None]:
    try:
        yield
    except (OSError, EOFError):
        raise Died from None


class Maker:
    """It is started when it is first needed, and again after it has died."""

    def __init__(self) -> None:
        self._process: Any = None
        self._pipe: Any = None
        self._due: Order | None = None  # until a new process says that it is ready

    def send(self, order: Order) -> None:
        if not (self._process and self._process.is_alive()):
            self._start()
            self._due = order
            return
        with _or_died():
            self._pipe.send(order)

    def has_answered(self, within: float) -> bool:
        """The process is watched too: on Windows, one that dies as it starts leaves its pipe open."""
        with _or_died():
            if not wait([self._pipe, self._process.sentinel], within):
                return False
            if not self._pipe.poll():
                raise Died
            if self._due is None:
                return True
            self._pipe.recv()
            self._pipe.send(self._due)
            self._due = None
            return False

    def answer(self) -> bytes | None:
        with _or_died():
            content: bytes | None = self._pipe.recv()
        return content

    def stop(self) -> None:
        if self._process:
            self._process.kill()
            self._process.join()
            self._pipe.close()
            self._process = None

    def _start(self) -> None:
        self.stop()
        # With glibc's heap for each thread, memory that one has freed is of no use to the next.
        os.environ.setdefault("MALLOC_ARENA_MAX", "1")
        spawning = multiprocessing.get_context("spawn")
        self._pipe, theirs = spawning.Pipe()
        with theirs:
            process = spawning.Process(target=_serve, args=(theirs,), daemon=True)
            process.start()
        self._process = process


def attempt(order: Order) -> bytes | None:
    """Nothing, if its maker fails."""
    try:
        return order.make()
    except Exception:
        logging.getLogger(OURS).exception("%s failed", order.maker)
        return None


def _serve(pipe: Any) -> None:
    threading.Thread(target=_follow_parent, daemon=True).start()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(5)  # Pages come first.
    django.setup()
    collector.settle()
    with suppress(OSError, EOFError):
        pipe.send("ready")
        while True:
            pipe.send(attempt(pipe.recv()))
            gc.collect()  # A laid-out document is all cycles.


def _follow_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(0)
