import time
from argparse import ArgumentParser
from contextlib import suppress
from typing import Any

from django.core.management.base import BaseCommand

from coursework.classroom import bundles, leftovers
from coursework.classroom.ahead import MakingAhead
from coursework.classroom.batches import marking
from coursework.management.base import prepare
from coursework.server.jobs import runners
from coursework.server.jobs.models import Job


def begin_working(processes: int, name: str) -> None:
    """Take jobs of every rank, and order those that nobody is waiting for."""
    runners.start(processes, Job.Rank.AHEAD, name)
    runners.keep_doing(bundles.advance_all, pause=1)
    runners.keep_doing(marking.advance_all, pause=1)
    runners.keep_doing(MakingAhead(), pause=1)
    runners.keep_doing(leftovers.sweep, pause=60)


class Command(BaseCommand):
    help = "Work through the queue of documents. `start` does so by itself."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--name", help="unique; a worker restarted under it resumes at once")

    def handle(self, *args: str, **options: Any) -> None:
        prepare()
        begin_working(1, options["name"] or "")
        with suppress(KeyboardInterrupt):
            while True:
                time.sleep(60)
