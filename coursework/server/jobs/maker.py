"""A process that makes documents, one at a time. It never outlives the one that started it."""

import gc
import logging
import multiprocessing
import os
import signal
import threading
from typing import Any

import django

from coursework.server.jobs.orders import Order
from coursework.server.logs import OURS


class Died(Exception):
    """The process ended before it answered."""


class Maker:
    """It is started when it is first needed, and again after it has died."""

    def __init__(self) -> None:
        self._process: Any = None
        self._pipe: Any = None

    def send(self, order: Order) -> None:
        if not (self._process and self._process.is_alive()):
            self._start()
        try:
            self._pipe.send(order)
        except OSError:
            raise Died from None

    def has_answered(self, within: float) -> bool:
        try:
            return bool(self._pipe.poll(within))
        except OSError:
            raise Died from None

    def answer(self) -> bytes | None:
        try:
            content: bytes | None = self._pipe.recv()
        except (OSError, EOFError):
            raise Died from None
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


def settle() -> None:
    """Spare the collector what is loaded for good, and let it run less often."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000, 10, 10)


def _serve(pipe: Any) -> None:
    threading.Thread(target=_follow_parent, daemon=True).start()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(5)  # Pages come first.
    django.setup()
    settle()
    while True:
        try:
            pipe.send(attempt(pipe.recv()))
        except (OSError, EOFError):
            return
        gc.collect()  # A laid-out document is all cycles.


def _follow_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(0)
