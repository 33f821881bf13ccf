from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from coursework.classroom import bundles
from coursework.management.base import prepare
from coursework.server.backups import archives, restoring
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
            told = restoring.restore(path)
        except archives.Unusable as error:
            raise CommandError(f"{path} cannot be restored: {error}", returncode=2) from None
        prepare()
        bundles.sweep()
        cache.clear()
        cache.expire()
        self.stdout.write("Restored. " + "\n".join(told))
