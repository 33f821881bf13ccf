"""The entry point behind both `manage.py` and `zapyska`."""

import io
import os
import sys

from django.core.management import execute_from_command_line
from django.db import DatabaseError

from coursework.server import damage


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "coursework.settings")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        with damage.noticed():
            execute_from_command_line()
    except (OSError, damage.Damaged) as error:
        sys.exit(str(error))
    except DatabaseError as error:
        sys.exit(f"The database cannot be used: {' '.join(str(error).split())}")
