import errno
import os
import shutil
import signal
import socket
import sys
from argparse import ArgumentParser
from typing import Any

import psycopg
from django.conf import settings
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.core.wsgi import get_wsgi_application
from django.db import connection
from django.utils import translation
from waitress import create_server

from coursework.classroom import accounts
from coursework.documents import pdf
from coursework.documents.wording import plain
from coursework.management.base import prepare
from coursework.management.commands.worker import begin_working
from coursework.server import collector, gates
from coursework.server.folders import data_folder, exclusively
from coursework.server.jobs import runners
from coursework.server.version import build_digest

# Well above the limit on an attachment, so that a file a little too large gets a message.
_LARGEST_REQUEST = 64 * 2**20
_THIS_COMPUTER, _EVERYWHERE = "127.0.0.1", "0.0.0.0"


class Command(BaseCommand):
    help = "Set up the database and serve the site."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=int, default=8000)
        parser.add_argument("--host", default=_THIS_COMPUTER, help="default: this computer only")
        parser.add_argument(
            "--proxy",
            default="127.0.0.1",
            help="the reverse proxy's address, if ZAPYSKA_URL is https",
        )
        parser.add_argument(
            "--no-worker",
            action="store_true",
            help="make only the documents that someone waits for",
        )

    def handle(self, *args: str, **options: Any) -> None:
        host, port = options["host"], options["port"]
        if not 0 <= port <= 65535:
            raise CommandError("the port must be from 0 to 65535", returncode=2)
        listener = _listener(host, port)  # first, so that a second start disturbs nothing
        _try_postgresql()
        if backup := prepare():
            self.stderr.write(f"The database was upgraded. A backup from before that is {backup}")
        call_command("clearsessions")
        _renew_caches()
        server = _server(listener, options["proxy"])
        if not pdf.available():
            with translation.override("en"):
                self.stderr.write(plain(pdf.HOW_TO_GET_PANGO))
        name = f"{socket.gethostname()}-{server.effective_port}"
        if options["no_worker"]:
            runners.start(settings.DOCUMENT_PROCESSES, name=name)
            self.stderr.write("A group's ZIP will wait until `worker` runs.")
        else:
            begin_working(max(settings.DOCUMENT_PROCESSES, 1), name)
        shown = {_EVERYWHERE: _THIS_COMPUTER}.get(host, f"[{host}]" if ":" in host else host)
        address = f"http://{shown}:{server.effective_port}"
        self.stdout.write(f"Zapyska is at {address}/ (Ctrl+C stops it)")
        if link := accounts.first_invitation():
            link = (settings.SITE_URL or address) + link
            self.stdout.write(f"To make the first instructor's account, open this once: {link}")
        self.stdout.flush()

        build_digest()
        collector.settle()
        collector.run_while(gates.is_idle)
        # Windows sends no SIGTERM, but has Ctrl+Break.
        signal.signal(getattr(signal, "SIGBREAK", signal.SIGTERM), lambda *_details: sys.exit())
        server.run()  # It gives the requests in hand a few seconds to finish.
        # The children end with this process, and their jobs keep their places.
        os._exit(0)


def _try_postgresql() -> None:
    """Past the pool of connections, which would hide why it cannot connect."""
    if connection.vendor == "postgresql":
        with connection.wrap_database_errors:
            psycopg.connect(**connection.get_connection_params()).close()


def _renew_caches() -> None:
    """Other versions' are removed. 0.2.0 kept its documents there too, with names on them."""
    caches = data_folder() / "cache"
    with exclusively(data_folder()):
        for old in {caches / "documents", *caches.glob("static*")} - {settings.STATIC_ROOT}:
            shutil.rmtree(old, ignore_errors=True)
        call_command("collectstatic", interactive=False, verbosity=0, ignore_patterns=["*.ttf"])


def _listener(host: str, port: int) -> socket.socket:
    """Not left to waitress, whose SO_REUSEADDR lets Windows bind a port that is in use."""
    host = _THIS_COMPUTER if host == "localhost" else host
    try:
        if os.name == "nt" and host in (_THIS_COMPUTER, _EVERYWHERE):
            # Windows also lets these two share a port.
            with socket.socket() as other:
                other.bind((_EVERYWHERE if host == _THIS_COMPUTER else _THIS_COMPUTER, port))
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host.strip("[]"), port), family=family)
    except (OSError, TypeError) as error:
        reason = str(getattr(error, "strerror", None) or error).partition(" (while")[0]
        if getattr(error, "errno", None) == errno.EADDRINUSE:
            reason = "it is in use, perhaps by Zapyska itself"
        message = f"port {port} of {host} cannot be used ({reason}); try another with --port"
        raise CommandError(message, returncode=2) from None


def _server(listener: socket.socket, proxy: str) -> Any:
    forwarded = {
        "trusted_proxy": proxy,
        "trusted_proxy_headers": "x-forwarded-for x-forwarded-proto",
    }
    return create_server(
        gates.seated(get_wsgi_application()),
        sockets=[listener],
        threads=gates.SEATS + gates.STANDING,
        connection_limit=450,  # Windows can watch 512 sockets
        channel_timeout=30,
        asyncore_use_poll=True,
        max_request_body_size=_LARGEST_REQUEST,
        **(forwarded if settings.SITE_URL.startswith("https:") else {}),
    )
