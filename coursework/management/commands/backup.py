from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from coursework.management.base import prepare
from coursework.server.backups import archives
from coursework.server.schema import examined


class Command(BaseCommand):
    help = "Write the database and the attachments as one ZIP. The site may be running."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "file", nargs="?", type=Path, help="default: in the data folder's backups/"
        )

    def handle(self, *args: str, **options: Any) -> None:
        # A database in use is taken as it is: another version may be serving it.
        if not examined().recorded:
            prepare()
        with archives.workshop():
            path = options["file"]
            if path is None or path.is_dir():
                path = archives.dated("backup", path)
            if not path.parent.is_dir():
                raise CommandError(f"there is no folder {path.parent}", returncode=2)
            written = archives.write(examined(), path)
        for name in sorted(written.missing):
            self.stderr.write(f"{name} was not found, and is not in the backup")
        for flaw in written.flaws:
            self.stderr.write(f"The database is damaged, and a restore will leave out {flaw}")
        self.stdout.write(str(path))
