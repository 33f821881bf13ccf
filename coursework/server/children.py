"""Processes that the server starts. None outlives it, however it ends."""

import gc
import multiprocessing
import os
import signal
import threading
import time
from typing import Any

import django
from django.core.management import call_command


def spawning() -> Any:
    # Python's tracker frees the children's locks when the server ends, and need not warn of that.
    os.environ.setdefault("PYTHONWARNINGS", "ignore:resource_tracker")
    # With glibc's heap for each thread, memory that one has freed is of no use to the next.
    os.environ.setdefault("MALLOC_ARENA_MAX", "1")
    return multiprocessing.get_context("spawn")


def settle() -> None:
    """Spare the collector what is loaded for good, and let it run less often."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(20_000, 10, 10)


def begin() -> None:
    """The first call in a child."""
    parent = multiprocessing.parent_process()
    assert parent is not None

    def follow_parent() -> None:
        parent.join()
        os._exit(0)

    threading.Thread(target=follow_parent, daemon=True).start()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if hasattr(os, "nice"):
        os.nice(3)
    django.setup()
    settle()


def _work(name: str) -> None:
    begin()
    call_command("worker", name=name)


def keep_worker(name: str) -> None:
    """Run a queue worker, and another whenever it ends."""

    def keep() -> None:
        while threading.main_thread().is_alive():
            worker = spawning().Process(target=_work, args=(name,))
            worker.start()
            worker.join()
            time.sleep(1)

    threading.Thread(target=keep, daemon=True).start()
