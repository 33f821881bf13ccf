"""A damaged database is named as such, and can be restored over."""

import shutil
import sqlite3
from contextlib import closing

import pytest

from tests.backups import (
    BACKUP,
    add_newer_work,
    attachments,
    is_as_in_backup,
    put_by,
    refusal,
    restored,
    sql,
)
from tests.running import RunningSite, Visitor, eventually
from tests.variants import ROOT

PAGE = 4096
BOTH = [b"%PDF-1.7 kept", b"%PDF-newer"]


def overwrite(file, start, length):
    with file.open("r+b") as opened:
        opened.seek(start)
        opened.write(b"\xa5" * length)


def garbage_header(file):
    overwrite(file, 0, 100)


def truncated(file):
    file.write_bytes(file.read_bytes()[: 10 * PAGE + 7])


def corrupt_page(file):
    """Of a table that no command reads as it starts."""
    with closing(sqlite3.connect(file)) as database:
        [(page,)] = database.execute(
            "SELECT rootpage FROM sqlite_master WHERE name = 'classroom_review'"
        )
    overwrite(file, (page - 1) * PAGE, PAGE)


def stale_log(file):
    """Another database's, as when a file is copied in by hand after a crash."""
    with closing(sqlite3.connect(other := file.with_name("other"))) as database:
        database.executescript("PRAGMA journal_mode=WAL; CREATE TABLE other (id)")
        shutil.copy(f"{other}-wal", f"{file}-wal")


def missing_file(file):
    file.unlink()


def only_a_log(file):
    stale_log(file)
    file.write_bytes(b"")


@pytest.fixture(scope="module")
def used_folder(tmp_path_factory):
    site = restored(tmp_path_factory.mktemp("used"))
    add_newer_work(site)
    return site.folder


@pytest.mark.parametrize(
    ("spoil", "command"),
    [
        (garbage_header, ["start", "--port=0"]),
        (truncated, ["solve", "elements", "--variant=1"]),
        (corrupt_page, ["backup"]),
        (stale_log, ["worker"]),
        (missing_file, ["invite"]),
        (only_a_log, ["demo"]),
    ],
)
def test_a_damaged_file_is_kept_as_it_was_and_replaced(tmp_path, used_folder, spoil, command):
    site = RunningSite(shutil.copytree(used_folder, tmp_path / "site"))
    spoil(file := site.folder / "zapyska.sqlite3")
    damaged = {
        p.name: p.read_bytes() for p in (file, site.folder / f"{file.name}-wal") if p.exists()
    }

    assert "Run `restore FILE`" in refusal(site, *command)
    done = site.manage("restore", BACKUP)

    assert is_as_in_backup(site) and sql(site, "PRAGMA integrity_check") == [("ok",)]
    assert attachments(site) == BOTH
    assert {name: (put_by(done) / name).read_bytes() for name in damaged} == damaged


def test_a_database_that_lacks_a_table_is_kept_and_replaced(tmp_path, database_url):
    site = restored(tmp_path, database_url)
    add_newer_work(site)
    sql(site, "DROP TABLE classroom_invitation")

    assert "classroom_invitation is missing" in refusal(site, "start", "--port=0")
    done = site.manage("restore", BACKUP)

    assert is_as_in_backup(site) and attachments(site) == BOTH
    if database_url:
        aside = done.stdout.partition("in the schema ")[2].partition(".")[0]
        kept = sql(site, f"SELECT comment FROM {aside}.classroom_review")
    else:
        kept = sql(RunningSite(put_by(done)), "SELECT comment FROM classroom_review")
    assert kept == [("newer",)]


def test_spoilt_rows_are_named_by_a_backup_and_left_out_by_its_restore(tmp_path, used_folder):
    site = RunningSite(shutil.copytree(used_folder, tmp_path / "site"))
    with closing(sqlite3.connect(site.folder / "zapyska.sqlite3")) as database:
        database.executescript("""
            PRAGMA ignore_check_constraints = ON;
            UPDATE coursework_project SET pins = '{"a"; 1}';
            DELETE FROM classroom_submission;
        """)
    warned = site.manage("backup", tmp_path / "spoilt.zip").stderr
    told = site.manage("restore", tmp_path / "spoilt.zip").stdout
    for flaw in (
        "classroom_review that belong to something missing: 1",
        "pins that cannot be read: 1",
    ):
        assert flaw in warned and flaw in told
    assert sql(site, "SELECT pins FROM coursework_project") == [("{}",)]
    assert "no folder" in refusal(site, "backup", tmp_path / "nowhere" / "x.zip")


def test_a_running_site_has_its_own_scripts_and_its_health_knows_of_damage(tmp_path, used_folder):
    site = RunningSite(shutil.copytree(used_folder, tmp_path / "site"))
    (stale := site.folder / "cache" / "static" / "js" / "answers.js").parent.mkdir(parents=True)
    stale.write_text("of another version, and newer by its date")
    with site:
        student = Visitor(site).join("/join/stored-link/")
        script = student.get("/static/js/answers.js").content
        assert script == (ROOT / "static" / "js" / "answers.js").read_bytes()
        sql(site, "PRAGMA wal_checkpoint(TRUNCATE)")
        corrupt_page(site.folder / "zapyska.sqlite3")
        eventually(lambda: student.get("/work/").status == 500)
        assert b"damaged database" in Visitor(site).get("/health").content
        for file in site.folder.glob("zapyska.sqlite3*"):
            file.unlink()
        assert [each.get("/health").status for each in (Visitor(site), student)] == [503, 503]
