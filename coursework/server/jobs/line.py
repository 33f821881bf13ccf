"""The line: first come, first served within a rank, and equal orders are one job."""

from datetime import timedelta

from django.conf import settings
from django.db.models import QuerySet
from django.utils import timezone

from coursework.server.folders import patiently, replacing
from coursework.server.gates import Busy
from coursework.server.jobs import cache
from coursework.server.jobs.models import Job
from coursework.server.jobs.orders import Order

LONGEST = 1000
LEASE = timedelta(seconds=10)
_TRIES = 3  # so that a job which kills its process does not do so for ever
_LATELY = timedelta(minutes=5)


class NotMade(Exception):
    """Its argument is the job's outcome."""


def waiting(last: Job.Rank = Job.Rank.AWAITED) -> QuerySet[Job]:
    """Of the ranks down to `last`, with those being made."""
    return Job.objects.filter(finished=None, rank__lte=last)


def place(job: Job) -> int:
    return max(waiting().filter(joined__lte=job.joined).count(), 1)


def ask(order: Order, rank: Job.Rank = Job.Rank.AWAITED) -> Job:
    """Asking again keeps the place."""
    now, same = timezone.now(), Job.objects.filter(key=order.key)
    afresh = {"rank": rank, "joined": now, "asked": now, "leased": now, "tries": 0}
    job = same.first()
    if job is None:
        if rank == Job.Rank.AWAITED and waiting().count() >= LONGEST:
            raise Busy
        return Job.objects.get_or_create(
            key=order.key, defaults={**afresh, "made_from": order.text}
        )[0]
    if job.finished and _is_spent(job, rank):
        same.filter(finished=job.finished).update(**afresh, finished=None, collected=False)
    elif not job.finished and rank < job.rank:
        same.update(rank=rank, joined=now, asked=now)
    elif job.asked < now - _LATELY:
        same.update(asked=now)
    else:
        return job
    return ask(order, rank)


def _is_spent(job: Job, rank: Job.Rank) -> bool:
    """A failure is told once, to whoever waited for it, and then tried again."""
    if job.outcome != Job.Outcome.MADE:
        return job.collected or rank < job.rank
    return not job.file.exists() or (job.collected and not settings.DOCUMENT_CACHE_MB)


def collect(job: Job) -> bytes:
    """The file of a finished job."""
    if not job.collected:
        Job.objects.filter(id=job.id, finished=job.finished).update(collected=True)
    if job.outcome != Job.Outcome.MADE:
        raise NotMade(job.outcome)
    try:
        return patiently(job.file.read_bytes)
    except FileNotFoundError:
        raise Busy from None


def take(runner: str, last: Job.Rank) -> Job | None:
    """The first job that nobody holds. One whose runner has died is still in its place."""
    while job := waiting(last).filter(leased__lte=timezone.now()).first():
        unchanged = waiting(last).filter(id=job.id, tries=job.tries)
        job.tries += 1
        if not unchanged.update(runner=runner, leased=timezone.now() + LEASE, tries=job.tries):
            continue
        if job.tries <= _TRIES:
            return job
        finish(job, Job.Outcome.FAILED)
    return None


def hold(job: Job, longer: timedelta = LEASE) -> None:
    Job.objects.filter(id=job.id, tries=job.tries).update(leased=timezone.now() + longer)


def release(runner: str) -> None:
    """What a runner of this name held when it died."""
    Job.objects.filter(finished=None, runner=runner).update(leased=timezone.now())


def finish(job: Job, outcome: Job.Outcome, content: bytes = b"") -> None:
    """The file is on the disk before its row says so."""
    if outcome == Job.Outcome.MADE:
        job.file.parent.mkdir(parents=True, exist_ok=True)
        with replacing(job.file) as file:
            file.write(content)
    Job.objects.filter(id=job.id, finished=None).update(
        finished=timezone.now(), outcome=outcome, size=len(content)
    )
    cache.trim()


def is_idle(quiet: timedelta) -> bool:
    """Nothing is in line, and nobody has waited in it for so long."""
    awaited = Job.objects.filter(rank=Job.Rank.AWAITED, finished__gt=timezone.now() - quiet)
    return not (waiting(Job.Rank.AHEAD).exists() or awaited.exists())


def is_stalled() -> bool:
    """The last few jobs have all failed, or someone has long waited and nothing is finished."""
    since = timezone.now() - 2 * timedelta(seconds=settings.DOCUMENT_SECONDS)
    recent = Job.objects.filter(finished__gt=since).order_by("-finished")
    outcomes = list(recent.values_list("outcome", flat=True)[:_TRIES])
    if not outcomes:
        return waiting().filter(joined__lt=since).exists()
    return len(outcomes) == _TRIES and Job.Outcome.MADE not in outcomes
