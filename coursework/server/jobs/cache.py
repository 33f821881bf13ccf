"""How long finished documents are kept. One may have a student's name on it, so not for long."""

import time
from contextlib import suppress
from datetime import timedelta

from django.conf import settings
from django.db.models import Q, QuerySet, Sum
from django.utils import timezone

from coursework.server.jobs.models import Job, documents_folder

_KEPT = timedelta(days=1)  # since it was last asked for
_TO_COLLECT = timedelta(minutes=10)


def room(share: float = 1) -> float:
    """The bytes that are free in that share of the cache."""
    used = Job.objects.aggregate(used=Sum("size", default=0))["used"]
    return float(share * settings.DOCUMENT_CACHE_MB * 2**20 - used)


def trim() -> None:
    """Down to the cache's size, the least wanted first. What is about to be collected stays."""
    excess = -room()
    if excess <= 0:
        return
    spare = Q(collected=True) | Q(finished__lt=timezone.now() - _TO_COLLECT)
    for job in Job.objects.filter(spare).order_by("asked"):
        _drop(Job.objects.filter(spare, id=job.id))
        if (excess := excess - job.size) <= 0:
            break


def expire() -> None:
    """And remove the files that no job stands for: a killed process's, or one that was in use."""
    _drop(Job.objects.filter(asked__lt=timezone.now() - _KEPT))
    trim()
    keys = set(Job.objects.values_list("key", flat=True))
    for path in documents_folder().glob("*"):
        with suppress(OSError):
            if path.name not in keys and path.stat().st_mtime < time.time() - 60:
                path.unlink()


def clear() -> None:
    """All but what someone is waiting for, who would lose their place."""
    lately = timezone.now() - _TO_COLLECT
    awaited = Q(finished=None) | Q(collected=False, finished__gt=lately)
    _drop(Job.objects.exclude(awaited, rank=Job.Rank.AWAITED))


def _drop(jobs: QuerySet[Job]) -> None:
    files = [job.file for job in jobs.only("key")]
    if files:
        jobs.delete()
    for file in files:
        with suppress(OSError):
            file.unlink()
