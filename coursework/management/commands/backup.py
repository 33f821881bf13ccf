from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand
from django.db import connection

from coursework.management.base import prepare
from coursework.server import backups


class Command(BaseCommand):
    help = "Write the database and the attachments as one ZIP. The site may be running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "file", nargs="?", type=Path, help="default: in the data folder's backups/"
        )

    def handle(self, *args: str, **options: Any) -> None:
        # A database in use is taken as it is: an older version may be serving it.
        if not connection.introspection.table_names():
            prepare()
        path = options["file"] or backups.dated("backup")
        if path.is_dir():
            path /= backups.dated("backup").name
        for name in backups.write(path):
            self.stderr.write(f"{name} was not found, and is not in the backup")
        self.stdout.write(str(path))
