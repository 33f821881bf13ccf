"""What is sent during a restore, and what a restore leaves if it is cut short."""

import threading
import zipfile
from concurrent.futures import ThreadPoolExecutor
from datetime import datetime
from itertools import count

from django.db import connection
from django.test import Client

from coursework.classroom.models import Work
from coursework.server import locks
from coursework.server.backups import archives
from tests.backups import (
    BACKUP,
    COMMENTS,
    add_newer_work,
    attachments,
    put_by,
    restored,
    sql,
    sql_in,
)
from tests.classroom import PASSWORD, faculty, pdf_file
from tests.running import RunningSite, Visitor, enrolled, eventually, hidden_fields

DYING = """
import os
from django.core.management import call_command
from coursework.server.backups import stored_files, tables
step = {0}
{0} = lambda *arguments: (step(*arguments), os._exit(9))
call_command("restore", {1!r})
"""


def test_whatever_is_acknowledged_during_a_restore_is_kept(tmp_path, database_url):
    site = RunningSite(tmp_path / "site", database_url)
    students = enrolled(site, 3)
    site.manage("backup", backup := tmp_path / "backup.zip")
    over, statuses = threading.Event(), set()

    def keep_sending(link, work, _fields):
        """A new answer each time, and a new note. The last that were taken before the pause."""
        visitor, taken = Visitor(site).join(link), None
        visitor.open_form(work)
        signed_in.wait()
        for number in count(1):
            fields = {"v-tension.A_req": str(number), "hand-in": ""}
            answer = visitor.post(work, fields, attachment=b"%%PDF-%d" % number)
            statuses.add(answer.status)
            if answer.status != 302:
                break
            taken = number
        assert over.wait(120)
        assert visitor.post(work, hidden_fields(answer.content.decode())).status == 302
        return work.split("/")[-2].replace("-", ""), taken

    with site, ThreadPoolExecutor() as pool:
        signed_in = threading.Barrier(len(students) + 1, timeout=120)
        sending = [pool.submit(keep_sending, *student) for student in students]
        signed_in.wait()
        safety = put_by(site.manage("restore", backup))
        over.set()
        last = dict(each.result() for each in sending)

    assert statuses == {302, 503}
    answer = """draft ->> '$."tension.A_req"'"""
    for id, typed, name in sql_in(safety, f"SELECT id, {answer}, attachment FROM classroom_work"):
        assert (typed, zipfile.ZipFile(safety).read(name)) == (
            str(last[id]),
            b"%%PDF-%d" % last[id],
        )
    for id, draft in sql(site, "SELECT CAST(id AS text), CAST(draft AS text) FROM classroom_work"):
        assert f'"{last[id.replace("-", "")] + 1}"' in draft


def test_a_pause_waits_for_a_form_in_hand_and_hands_back_the_next(transactional_db, tables):
    site, paused, over = faculty(), threading.Event(), threading.Event()
    typed = {"v-tension.A_req": '1 "<b>', "hand-in": ""}

    def pause():
        with locks.writes_paused():
            paused.set()
            over.wait(60)
        connection.close()

    def is_turned_away():
        with locks.leave_to_write() as given:
            pass
        connection.close()
        return not given

    with ThreadPoolExecutor() as pool:
        with locks.leave_to_write():
            pool.submit(pause)
            eventually(lambda: pool.submit(is_turned_away).result())
            assert not paused.is_set()
        assert paused.wait(60)
        page = site.student.post(site.work.get_absolute_url(), typed | {"attachment": pdf_file()})
        signing_in = Client().post("/sign-in/", {"username": "owner", "password": PASSWORD})
        reading = site.student.get(site.work.get_absolute_url())
        over.set()

    assert (page.status_code, signing_in.status_code, reading.status_code) == (503, 503, 200)
    assert hidden_fields(page.text) == typed and "«note.pdf»" in page.text
    assert PASSWORD not in signing_in.text
    assert Work.objects.get(id=site.work.id).draft == {}


def test_a_restore_that_is_cut_short_loses_nothing(tmp_path, database_url):
    site = restored(tmp_path, database_url)
    add_newer_work(site)
    invite = "INSERT INTO classroom_invitation (digest, expires) VALUES ('{}', '2030-01-01')"
    sql(site, invite.format("first"))

    def die_after(step):
        done = site.manage("shell", "--command", DYING.format(step, str(BACKUP)), check=False)
        assert done.returncode == 9, done.stderr

    die_after("tables.refill")  # with the rows replaced, and not yet committed
    assert sql(site, COMMENTS) == [("newer",)] and b"%PDF-newer" in attachments(site)
    sql(site, invite.format("second"))  # Its id is not the first's.

    die_after("stored_files.remove")
    assert sql(site, COMMENTS) == sql_in(BACKUP, COMMENTS)
    assert attachments(site) == [b"%PDF-1.7 kept"]
    safety = max(tmp_path.glob("backups/*"))
    assert sql_in(safety, COMMENTS) == [("newer",)]
    assert zipfile.ZipFile(safety).read("attachments/newer.pdf") == b"%PDF-newer"


def test_backups_of_one_second_have_names_of_their_own(tmp_path, monkeypatch):
    monkeypatch.setattr(archives.timezone, "localtime", lambda: datetime(2030, 1, 2, 3, 4, 5))
    for _backup in range(2):
        archives.dated("backup", tmp_path).touch()
    names = ["2030-01-02-030405-backup.zip", "2030-01-02-030405.2-backup.zip"]
    assert sorted(path.name for path in tmp_path.iterdir()) == names
