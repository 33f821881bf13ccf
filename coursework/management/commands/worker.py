import os
import socket
import threading
import time
from argparse import ArgumentParser
from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand
from django.db import Error, connection
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from coursework.management.base import prepare
from coursework.server import pool


def requeue(name: str = "") -> None:
    """Put back the tasks of workers that died: those of this name, and any past the time limit."""
    now, tasks = timezone.now(), DBTaskResult.objects
    overdue = now - timedelta(seconds=2 * settings.DOCUMENT_SECONDS)
    for each in tasks.running():
        if each.started_at < overdue or each.worker_ids[-1] == name:
            tasks.running().filter(id=each.id, started_at=each.started_at).update(status="READY")
    tasks.finished().filter(finished_at__lt=now - timedelta(hours=1)).delete()


def _watch() -> None:
    while True:
        time.sleep(20)
        with suppress(Error):
            requeue()
        connection.close()


class Command(BaseCommand):
    help = "Work through the queue of long jobs. `start` runs one worker by itself."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--name", help="unique; a worker restarted under it resumes at once")

    def handle(self, *args: str, **options: Any) -> None:
        name = (options["name"] or f"{socket.gethostname()}-{os.getpid()}")[-60:]
        prepare()
        pool.opened(most=1)  # It makes one file at a time.
        requeue(name)
        threading.Thread(target=_watch, daemon=True).start()
        call_command("db_worker", worker_id=name, reload=False, startup_delay=False, verbosity=0)
