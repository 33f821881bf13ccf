"""The production server: its headers, its limits, and its processes."""

import io
import logging
import runpy
import sys
import threading
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from django.core.cache import cache
from pypdf import PdfReader

import coursework.settings
from coursework.server.logs import Impersonal
from tests.classroom import PASSWORD, faculty
from tests.running import RunningSite, Visitor, enrolled, eventually, stored


def test_a_running_site(tmp_path, pango):
    asked = [("ОПШЕВ", "uk", "Зміст"), ("ВБЖЗБ", "ru", "Содержание"), ("ГЕЖАЖ", "en", "Contents")]
    asked = [(*each, f"Student{n}") for n, each in enumerate((asked * 3)[:8])]
    with RunningSite(tmp_path) as site:
        visitor = Visitor(site)
        assert b'"ok"' in visitor.get("/health").content
        assert "default-src 'self'" in visitor.get("/").headers["Content-Security-Policy"]
        assert visitor.get("/static/css/site.css").headers["Content-Encoding"] == "gzip"
        assert b"DEBUG" not in visitor.get("/join/secret-token/x").content

        def download(case):
            query = {"cipher": case[0], "lang": case[1], "title.student": case[3]}
            return Visitor(site).get("/solve/elements/note.pdf", query)

        with ThreadPoolExecutor(8) as threads:
            answers = list(threads.map(download, asked))
        for case, answer in zip(asked, answers, strict=True):
            text = "".join(
                p.extract_text() for p in PdfReader(io.BytesIO(answer.content)).pages[:4]
            )
            assert all(word.upper() in text.upper() for word in (case[0], *case[2:]))
        visitor.get("/join/secret-token/")
        children = site.kill()
    eventually(
        lambda: not any(c.is_running() and c.status() != psutil.STATUS_ZOMBIE for c in children)
    )
    log = (tmp_path / "requests.log").read_text()
    assert "/join/<slug:token>/ 404" in log
    assert not any(secret in log for secret in ("secret-token", "Student", "127.0.0.1"))


def test_the_deployment_check_is_clean_behind_https(tmp_path):
    site = RunningSite(tmp_path, ZAPYSKA_URL="https://steel.example.edu")
    assert "no issues" in site.manage("check", "--deploy", "--fail-level=WARNING").stdout
    with site:
        visitor, host = Visitor(site), {"Host": "steel.example.edu"}
        assert visitor.get("/", **host).headers["Location"] == "https://steel.example.edu/"
        assert visitor.get("/", **host, X_Forwarded_Proto="https").headers[
            "Strict-Transport-Security"
        ]
        assert visitor.get("/", Host="other.example.edu", X_Forwarded_Proto="https").status == 400
        assert visitor.get("/health").status == 200


def test_submissions_at_once_outlive_a_killed_server(tmp_path, database_url):
    site = RunningSite(tmp_path, database_url)
    students = enrolled(site, 16)
    together = threading.Barrier(len(students))

    def submit(student):
        link, work, fields = student
        me = Visitor(site).join(link)
        together.wait(60)
        return me.post(work, fields | {"submit": 1}, attachment=b"%PDF-" + link.encode())

    with site, ThreadPoolExecutor(len(students)) as threads:
        answers = list(threads.map(submit, students))
    kept = stored(site)
    assert [kept[a.headers["Location"]][1] for a in answers] == ["%PDF-" + s[0] for s in students]


def makers(site):
    return [child for child in site.children() if "spawn_main" in str(child.cmdline())]


def test_a_zip_outlives_its_killed_maker_and_its_killed_server(tmp_path, database_url, pango):
    site = RunningSite(tmp_path, database_url)
    enrolled(site, 12)
    with site:
        teacher, page = zip_asked_for(site)
        eventually(lambda: makers(site))[0].kill()
        eventually(lambda: b"> 0/12" not in teacher.get(page).content)
        site.kill()
        site.start()
        eventually(lambda: b"all.zip" in teacher.get(page).content)
        archive = zipfile.ZipFile(io.BytesIO(teacher.get(page + "all.zip").content))
    texts = [PdfReader(archive.open(name)).pages[0].extract_text() for name in archive.namelist()]
    assert [text.split(",")[0] for text in texts] == [f"Студент {n}" for n in range(12)]


def test_with_no_worker_documents_are_served_and_a_zip_waits_for_one(tmp_path, database_url):
    site = RunningSite(tmp_path, database_url, ZAPYSKA_PROCESSES="1")
    enrolled(site, 1)
    with site.start("--no-worker"):
        teacher, page = zip_asked_for(site)
        for student in ("First", "Second"):
            answer = teacher.get("/solve/elements/note.docx", {"title.student": student})
            assert answer.content.startswith(b"PK")
            makers(site)[0].kill()  # while it is idle
        assert b"> 0/1" in teacher.get(page).content
        with site.worker():
            eventually(lambda: b"all.zip" in teacher.get(page).content)


def zip_asked_for(site):
    [board] = site.ask(
        "from coursework.classroom.models import Assignment\n"
        "answer = [each.get_absolute_url() for each in Assignment.objects.all()]"
    )
    teacher = Visitor(site)
    teacher.get("/sign-in/")
    teacher.post("/sign-in/", {"username": "owner", "password": PASSWORD})
    return teacher, teacher.post(board + "bundle/", {"kind": "keys"}).headers["Location"]


def test_the_bundle_command(tmp_path, pango):
    site = RunningSite(tmp_path)
    enrolled(site, 2)
    done = site.manage("bundle", "Б-32", "--kind=keys", "--output", tmp_path / "keys.zip")
    assert "2/2" in done.stderr and len(zipfile.ZipFile(tmp_path / "keys.zip").namelist()) == 2
    assert (
        site.manage("bundle", "nobody", "--output", tmp_path / "x.zip", check=False).returncode == 2
    )


def test_only_visitors_are_limited(client, tables, settings, monkeypatch):
    site = faculty()
    monkeypatch.setattr(
        "django_ratelimit.core._get_window", lambda *_arguments: int(time.time() // 1e6 + 1) * 10**6
    )
    settings.VISITOR_REQUESTS = 3
    cache.clear()
    assert [client.get("/").status_code for _try in range(4)] == [200, 200, 200, 429]
    assert client.get("/", REMOTE_ADDR="192.0.2.7").status_code == 200
    assert site.student.get("/work/").status_code == client.get("/health").status_code == 200


def test_an_error_is_logged_without_its_data():
    name = "Ґудзь"
    try:
        raise KeyError(name)
    except KeyError as error:
        details = (KeyError, error, error.__traceback__)
    record = logging.LogRecord(
        "django.request", 40, "log.py", 1, "Error: %s", ("/join/abc/",), details
    )
    written = Impersonal().format(record)
    assert "KeyError" in written and "test_serving.py" in written
    assert name not in written and "abc" not in written


@pytest.mark.parametrize(
    ("command", "any_name"),
    [
        ("start", False),
        ("start --host=::1", False),
        ("start --port 0 --host 0.0.0.0", True),
        ("worker", False),
    ],
)
def test_only_a_site_on_a_network_goes_by_any_name(monkeypatch, command, any_name):
    monkeypatch.setattr(sys, "argv", ["zapyska", *command.split()])
    assert ("*" in runpy.run_path(coursework.settings.__file__)["ALLOWED_HOSTS"]) == any_name
