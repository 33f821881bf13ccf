from argparse import ArgumentParser
from typing import Any

from django.contrib.auth.models import User
from django.core.management.base import BaseCommand, CommandError

from coursework.classroom import accounts
from coursework.management.base import add_site, prepare


class Command(BaseCommand):
    help = (
        "Print a one-time link that makes an instructor's account, or sets a new password for one."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", nargs="?", help="of the instructor who has lost their password")
        add_site(parser)

    def handle(self, *args: str, **options: Any) -> None:
        prepare()
        user = User.objects.filter(username=options["name"]).first()
        if options["name"] and user is None:
            raise CommandError(f"there is no instructor named {options['name']}", returncode=2)
        link = accounts.invite(user) if user else accounts.first_invitation() or accounts.invite()
        self.stdout.write(options["site"].rstrip("/") + link)
