from argparse import ArgumentParser
from typing import Any

from django.core.management.base import BaseCommand, CommandError
from django.core.wsgi import get_wsgi_application
from django.utils import translation
from waitress import create_server

from coursework import database
from coursework.classroom import accounts
from coursework.export import pdf
from coursework.export.wording import plain

# Well above the limit on an attachment, so that a file a little too large gets a message.
_LARGEST_REQUEST = 64 * 2**20


class Command(BaseCommand):
    help = "Set up the database and serve the site on this computer."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000)

    def handle(self, *args: str, **options: Any) -> None:
        port = options["port"]
        if not 0 <= port <= 65535:
            raise CommandError("the port must be from 0 to 65535", returncode=2)
        database.prepare()
        try:
            server = create_server(
                get_wsgi_application(),
                host="127.0.0.1",
                port=port,
                threads=8,
                max_request_body_size=_LARGEST_REQUEST,
            )
        except OSError as error:
            message = f"port {port} cannot be used ({error.strerror}); try another with --port"
            raise CommandError(message, returncode=2) from None
        if not pdf.available():
            with translation.override("en"):
                self.stderr.write(plain(pdf.HOW_TO_GET_PANGO))
        address = f"http://127.0.0.1:{server.effective_port}"
        self.stdout.write(f"Zapyska is at {address}/ (Ctrl+C stops it)")
        if link := accounts.first_invitation():
            self.stdout.write(
                f"To make the first instructor's account, open this once: {address}{link}"
            )
        self.stdout.flush()
        server.run()
