from pathlib import Path

from django.conf import settings
from django.db import models

from coursework.server.jobs.orders import Order


def documents_folder() -> Path:
    return Path(settings.MEDIA_ROOT, "documents")


class Job(models.Model):
    """An order in the line. Once it is made, the row stands for its file in the cache."""

    passing = True

    class Rank(models.IntegerChoices):
        AWAITED = 0  # by someone, now
        BATCH = 1  # for a group's ZIP
        AHEAD = 2  # in case it is asked for

    class Outcome(models.TextChoices):
        MADE = "made"
        FAILED = "failed"
        TOO_LONG = "too long"

    key = models.CharField(max_length=64, unique=True)
    # As text, since PostgreSQL's JSON type keeps neither the order of keys nor the form of a number.
    made_from = models.TextField()
    rank = models.PositiveSmallIntegerField(choices=Rank)
    joined = models.DateTimeField()
    asked = models.DateTimeField()  # last, to within some minutes
    # A runner holds the job until its lease ends, and renews that while it lives.
    runner = models.CharField(max_length=60, blank=True)
    leased = models.DateTimeField()
    tries = models.PositiveSmallIntegerField(default=0)
    finished = models.DateTimeField(null=True, db_index=True)
    outcome = models.CharField(max_length=10, choices=Outcome, blank=True)
    size = models.PositiveIntegerField(default=0)
    collected = models.BooleanField(default=False)

    class Meta:
        ordering = ["rank", "joined", "id"]

    def __str__(self) -> str:
        return f"{self.key[:8]}: {self.outcome or 'in line'}"

    @property
    def order(self) -> Order:
        return Order.read(self.made_from)

    @property
    def file(self) -> Path:
        return documents_folder() / self.key
