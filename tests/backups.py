"""A site with the stored data of 0.2.0, and a way to read its database without the program."""

import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import psycopg

from tests.running import RunningSite
from tests.variants import ROOT

BACKUP = ROOT / "tests" / "stored" / "0.2.0.zip"
COMMENTS = "SELECT comment FROM classroom_review"


def restored(folder, database_url=""):
    site = RunningSite(folder, database_url)
    site.manage("restore", BACKUP)
    return site


def sql(site, statement):
    url = site.environment["DATABASE_URL"]
    opened = psycopg.connect(url) if url else sqlite3.connect(site.folder / "zapyska.sqlite3")
    with closing(opened) as database:
        cursor = database.execute(statement)
        rows = cursor.fetchall() if cursor.description else None
        database.commit()
    return rows


def sql_in(archive, statement):
    with zipfile.ZipFile(archive) as opened, closing(sqlite3.connect(":memory:")) as database:
        database.deserialize(opened.read("database.sqlite3"))
        return database.execute(statement).fetchall()


def attachments(site):
    """Their contents."""
    return sorted(path.read_bytes() for path in site.folder.glob("files/attachments/*"))


def add_newer_work(site):
    """What `BACKUP` does not have: a comment, and a note that is not yet handed in."""
    (site.folder / "files" / "attachments" / "newer.pdf").write_bytes(b"%PDF-newer")
    first = "(SELECT work_id FROM classroom_submission)"
    sql(site, f"UPDATE classroom_work SET attachment = 'attachments/newer.pdf' WHERE id = {first}")
    sql(site, "UPDATE classroom_review SET comment = 'newer'")


def is_as_in_backup(site):
    return sql(site, COMMENTS) == sql_in(BACKUP, COMMENTS)


def put_by(done):
    """Where a restore says that the earlier data is."""
    return Path(done.stdout.strip().rpartition(" is in ")[2])


def refusal(site, *command):
    done = site.manage(*command, check=False)
    [line] = done.stderr.splitlines()
    assert done.returncode
    return line
