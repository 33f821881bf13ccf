"""Much of a note is as it was before an edit, or as in another student's note."""

from collections.abc import Callable, Hashable
from threading import Lock
from typing import ParamSpec, TypeVar

from cachetools import LRUCache, cached

P = ParamSpec("P")
R = TypeVar("R")


def reused(key: Callable[..., Hashable], most: int) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """As `lru_cache`, for arguments that cannot be compared. `key` gives all that the result depends on."""
    return cached(LRUCache(most), key, Lock())
