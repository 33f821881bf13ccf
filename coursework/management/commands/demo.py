from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand

from coursework.classroom import accounts, sample
from coursework.management.base import add_site, prepare


class Command(BaseCommand):
    help = "Make a sample group, with made-up work, for the first instructor."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_site(parser)

    def handle(self, *args: str, **options: Any) -> None:
        prepare()
        site, group = options["site"].rstrip("/"), sample.make(accounts.first_instructor())
        self.stdout.write(f"The sample group is “{group.name}”. With the site running, open:")
        self.stdout.write(
            f"  as the instructor: {site}{accounts.first_invitation() or group.get_absolute_url()}"
        )
        self.stdout.write(
            f"  as a student, in a private window: {site}{list(group.students.all())[-1].link}"
        )
