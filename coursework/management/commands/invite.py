from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management.base import BaseCommand, CommandError

from coursework import database
from coursework.classroom import accounts


class Command(BaseCommand):
    help = (
        "Print a one-time link that makes an instructor's account, or sets a new password for one."
    )

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("name", nargs="?", help="of the instructor who has lost their password")
        parser.add_argument(
            "--site",
            default=settings.SITE_URL or "http://127.0.0.1:8000",
            help="the address in the link",
        )

    def handle(self, *args: str, **options: Any) -> None:
        database.prepare()
        user = User.objects.filter(username=options["name"]).first()
        if options["name"] and user is None:
            raise CommandError(f"there is no instructor named {options['name']}", returncode=2)
        link = accounts.invite(user) if user else accounts.first_invitation() or accounts.invite()
        self.stdout.write(options["site"].rstrip("/") + link)
