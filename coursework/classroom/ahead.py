"""Notes of assigned variants are made while nobody is waiting, so that they are there when asked for."""

import time
from collections.abc import Iterator
from datetime import timedelta

from django.utils import timezone

from coursework.classroom import bundles
from coursework.classroom.models import Assignment, Bundle
from coursework.server.jobs import cache, line, runners
from coursework.server.jobs.models import Job

QUIET = timedelta(seconds=20)
_PAST_THE_DEADLINE = timedelta(days=14)
_ROUND_SECONDS = 120
_SHARE_OF_THE_CACHE = 0.5


class MakingAhead:
    """A worker's chore. It orders one note at a time, so nobody waits behind more than one."""

    def __init__(self) -> None:
        self._round: Iterator[Job] = iter(())
        self._next_round = time.monotonic() + QUIET.total_seconds()

    def __call__(self) -> None:
        if not line.is_idle(QUIET) or cache.room(_SHARE_OF_THE_CACHE) <= 0:
            return
        if next(self._round, None):
            runners.wake()
        elif time.monotonic() >= self._next_round:
            self._round, self._next_round = _new_jobs(), time.monotonic() + _ROUND_SECONDS


def _new_jobs() -> Iterator[Job]:
    """The nearest deadline first. A note is in its course's language."""
    current = Assignment.objects.filter(
        deadline__gt=timezone.now() - _PAST_THE_DEADLINE, group__sample=False
    )
    for assignment in current:
        works = bundles.works_of(assignment)
        for id in works.values_list("id", flat=True):
            if work := works.filter(id=id).first():  # It may have been deleted meanwhile.
                order = bundles.order_of(work, Bundle.Kind.NOTES, assignment.course.language)
                if not (job := line.ask(order, Job.Rank.AHEAD)).finished:
                    yield job
