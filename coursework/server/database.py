"""Migrates the database after a backup, and refuses one that this version cannot work on."""

from pathlib import Path

from django.core.management import call_command
from django.core.management.base import CommandError

from coursework.server import damage
from coursework.server.backups import archives
from coursework.server.schema import examined


def migrate() -> Path | None:
    """While `alone` at the setup. Returns the backup that it made, if the database was in use."""
    schema, backup = examined(), None
    if schema.is_later:
        raise CommandError(
            "A later version of Zapyska has upgraded this database. Install that version again; "
            f"or, to go back to this one, run {damage.how_to_restore('before-upgrade')}"
        )
    if schema.is_behind:
        with archives.workshop():
            if schema.recorded:
                archives.write(schema, backup := archives.dated("before-upgrade"))
            call_command("migrate", verbosity=0, interactive=False)
    return backup
