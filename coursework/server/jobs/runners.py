"""Threads that take jobs from the line, each with a process of its own to make them in."""

import logging
import os
import socket
import threading
import time
from collections.abc import Callable
from datetime import timedelta
from weakref import WeakValueDictionary

from django.conf import settings
from django.db import connection

from coursework.server import gates
from coursework.server.jobs import cache, line
from coursework.server.jobs.maker import Died, Maker, attempt
from coursework.server.jobs.models import Job
from coursework.server.logs import OURS

_GLANCE = 2  # seconds between looks for what other processes have done
_lock, _more_work = threading.Lock(), threading.Event()
_bells: WeakValueDictionary[str, threading.Event] = WeakValueDictionary()
_started = False


def keep_doing(turn: Callable[[], object], pause: float = 0) -> None:
    """In a thread of its own, whatever goes wrong: a database that is away comes back."""

    def loop() -> None:
        while True:
            try:
                turn()
            except Exception:
                logging.getLogger(OURS).exception("a turn of the queue failed")
                time.sleep(_GLANCE)
            connection.close()
            time.sleep(pause)

    threading.Thread(target=loop, daemon=True).start()


def start(count: int, last: Job.Rank = Job.Rank.AWAITED, name: str = "") -> None:
    """For the ranks down to `last`. Only the first call in a process does anything."""
    global _started
    with _lock:
        if _started or not count:
            return
        name = (name or f"{socket.gethostname()}-{os.getpid()}")[-60:]
        line.release(name)
        spare_cores = max((os.cpu_count() or 1) - 1, 1)
        for number in range(count):
            keep_doing(Runner(name, last, gives_way=number >= spare_cores).turn)
        keep_doing(cache.expire, pause=60)
        _started = True


def wake() -> None:
    _more_work.set()


def bell(key: str) -> threading.Event:
    """It is set once that job is no longer in line."""
    with _lock:
        return _bells.setdefault(key, threading.Event())


def _ring() -> None:
    with _lock:
        awaited = dict(_bells)
    if awaited:
        for key in awaited.keys() - set(line.waiting().values_list("key", flat=True)):
            with _lock:
                _bells.pop(key, awaited[key]).set()


class Runner:
    """One that `gives_way` leaves its core to the pages while they are crowded."""

    def __init__(self, name: str, last: Job.Rank, gives_way: bool = False) -> None:
        self.name, self.last, self.gives_way, self.maker = name, last, gives_way, Maker()

    def turn(self) -> None:
        if self.gives_way and gates.is_crowded():
            time.sleep(0.5)
            return
        _ring()
        if job := line.take(self.name, self.last):
            self.run(job)
        elif _more_work.wait(_GLANCE):
            _more_work.clear()

    def run(self, job: Job) -> None:
        """If the process dies, the job goes back to its place at the head of the line."""
        try:
            line.finish(job, *self._made(job))
        except BaseException as error:
            self.maker.stop()  # or its late answer would be taken for the next job's
            if not isinstance(error, Died):
                raise
            line.hold(job, timedelta(0))

    def _made(self, job: Job) -> tuple[Job.Outcome, bytes]:
        deadline = time.monotonic() + settings.DOCUMENT_SECONDS
        self.maker.send(job.order)
        while not self.maker.has_answered(min(_GLANCE, settings.DOCUMENT_SECONDS)):
            if time.monotonic() > deadline:
                self.maker.stop()
                return Job.Outcome.TOO_LONG, b""
            line.hold(job)
            _ring()
        return _outcome(self.maker.answer())


def run_here(last: Job.Rank = Job.Rank.AWAITED) -> bool:
    """Make the next job in this very thread, with no time limit. Returns whether there was one."""
    if job := line.take("", last):
        line.hold(job, timedelta(seconds=settings.DOCUMENT_SECONDS))
        line.finish(job, *_outcome(attempt(job.order)))
    return bool(job)


def _outcome(content: bytes | None) -> tuple[Job.Outcome, bytes]:
    return (Job.Outcome.FAILED, b"") if content is None else (Job.Outcome.MADE, content)
