from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand

from coursework import database
from coursework.classroom import accounts, sample


class Command(BaseCommand):
    help = "Make a sample group, with made-up work, for the first instructor."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--site",
            default=settings.SITE_URL or "http://127.0.0.1:8000",
            help="the address in the links",
        )

    def handle(self, *args: str, **options: Any) -> None:
        database.prepare()
        site, group = options["site"].rstrip("/"), sample.make(accounts.first_instructor())
        self.stdout.write(f"The sample group is “{group.name}”. With the site running, open:")
        self.stdout.write(
            f"  as the instructor: {site}{accounts.first_invitation() or group.get_absolute_url()}"
        )
        self.stdout.write(
            f"  as a student, in a private window: {site}{list(group.students.all())[-1].link}"
        )
