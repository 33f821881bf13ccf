from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from coursework.classroom import bundles
from coursework.classroom.models import Bundle
from coursework.management.base import prepare
from coursework.server import backups
from coursework.server.jobs import cache


class Command(BaseCommand):
    help = (
        "Replace all data with a backup's, after backing up what is there. The site may be running."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, *args: str, **options: Any) -> None:
        path = options["file"]
        try:
            with backups.opened(path) as archive:
                prepare()
                backups.write(before := backups.dated("before-restore"))
                bundles.discard(Bundle.objects.all())
                cache.clear()
                backups.restore(archive)
        except (backups.Unusable, FileNotFoundError) as error:
            reason = getattr(error, "strerror", error)
            raise CommandError(f"{path} cannot be restored: {reason}", returncode=2) from None
        prepare()
        self.stdout.write(f"Restored. What was there before is in {before}")
