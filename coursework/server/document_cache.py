"""Finished documents, kept by all that they were made from."""

import hashlib
import json
from collections.abc import Callable
from functools import cache

from diskcache import Cache
from django.conf import settings
from django.utils import timezone

from coursework.server.folders import data_folder
from coursework.server.version import build_digest

# A document may have a student's name on it, so none is kept for long.
_A_DAY = 24 * 3600


@cache
def _opened(megabytes: int) -> Cache:
    return Cache(str(data_folder() / "cache" / "documents"), size_limit=megabytes * 2**20)


def _cache() -> Cache:
    return _opened(settings.DOCUMENT_CACHE_MB)


def kept(made_from: object, make: Callable[[], bytes]) -> bytes:
    """`made_from` is JSON. The year counts too, as a title page has it."""
    if not settings.DOCUMENT_CACHE_MB:
        return make()
    whole = json.dumps([build_digest(), timezone.localdate().year, made_from], sort_keys=True)
    key = hashlib.sha256(whole.encode()).hexdigest()
    content: bytes | None = _cache().get(key)
    if content is None:
        content = make()
        _cache().set(key, content, expire=_A_DAY)
    return content


def clear() -> None:
    _cache().clear()
