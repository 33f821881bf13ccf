"""The settings that come from the environment."""

import os
import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any, cast
from urllib.parse import SplitResult, urlsplit

import dj_database_url


def whole_number(name: str, default: int) -> int:
    text = os.environ.get(name, "").strip()
    if text and not text.isdecimal():
        sys.exit(f"{name} must be a whole number, and is “{text}”")
    return int(text or default)


def public_address() -> SplitResult | None:
    text = os.environ.get("ZAPYSKA_URL", "").strip()
    address = urlsplit(text)
    if text and not (
        address.scheme in ("http", "https") and address.hostname and address.path in "/"
    ):
        sys.exit(
            f"ZAPYSKA_URL must be like https://steel.example.edu, with no path, and is “{text}”"
        )
    return address if text else None


def started_on() -> str | None:
    """The `--host` of `start`, if that is the command: Django reads its settings before any flags."""
    if sys.argv[1:2] != ["start"]:
        return None
    parser = ArgumentParser(add_help=False)
    parser.add_argument("--host", nargs="?", default="127.0.0.1")
    return cast(str | None, parser.parse_known_args(sys.argv[2:])[0].host)


def sqlite(path: Path, journal: str = "WAL") -> dict[str, Any]:
    """A writer takes its lock at once and waits its turn, so none finds the database locked."""
    pragmas = f"PRAGMA journal_mode={journal}; PRAGMA synchronous=FULL"
    options = {"transaction_mode": "IMMEDIATE", "timeout": 60, "init_command": pragmas}
    return {"ENGINE": "django.db.backends.sqlite3", "NAME": path, "OPTIONS": options}


def database(data: Path, serving: bool) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL", "").strip()
    if not url:
        return sqlite(data / "zapyska.sqlite3")
    try:
        found = dict(dj_database_url.parse(url))
    except ValueError:
        found = {}
    if str(found.get("ENGINE")).endswith("sqlite3"):
        return sqlite(Path(str(found["NAME"])))
    if not str(found.get("ENGINE")).endswith("postgresql"):
        sys.exit("DATABASE_URL must be like postgres://user:password@host/name")
    if serving:  # A new connection would cost PostgreSQL more than most requests do.
        pool = {"min_size": 2, "max_size": 50, "timeout": 10}
        found["OPTIONS"] = {"pool": pool, **cast(dict[str, Any], found.get("OPTIONS", {}))}
        found["CONN_HEALTH_CHECKS"] = True
    return found
