"""Python's collector of cycles would take a seventh of a page's time, so it runs between pages."""

import gc
import threading
import time
from collections.abc import Callable

_YOUNG, _YOUNG_UNDER_LOAD = 20_000, 300_000  # objects
_YOUNG_ROUNDS = 100  # to one of all the objects


def settle() -> None:
    """Spare it what is loaded for good, and let it run less often."""
    gc.collect()
    gc.freeze()
    gc.set_threshold(_YOUNG, 10, 10)


def run_while(is_idle: Callable[[], bool]) -> None:
    """A process that is never idle still collects, in larger lots."""

    def collect() -> None:
        while True:
            time.sleep(0.1)
            young, _middle, rounds = gc.get_count()
            if young > _YOUNG and is_idle():
                gc.collect(2 if rounds >= _YOUNG_ROUNDS else 1)

    gc.set_threshold(_YOUNG_UNDER_LOAD, 3, 10)
    threading.Thread(target=collect, daemon=True).start()
