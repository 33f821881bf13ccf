"""The line, its cache, and the requests that wait in it."""

import os
import time
from contextlib import nullcontext
from datetime import timedelta

import pytest
from django.utils import timezone

from coursework.classroom import ahead, enrolment
from coursework.server.gates import Busy
from coursework.server.jobs import cache, line, orders, runners, waiting
from coursework.server.jobs.models import Job, documents_folder
from coursework.server.jobs.orders import Order
from tests.classroom import faculty

AWAITED, BATCH, AHEAD = Job.Rank
BROWSER = {"accept": "text/html,application/xhtml+xml,*/*;q=0.8"}
WORD = "/solve/elements/note.docx"
MEGABYTE = 2**20


@pytest.fixture(autouse=True)
def _own_folder(tables, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path


def order(name):
    return Order("tests.makers.echo", {"text": name}, "en")


def made_in_turn(last=AHEAD):
    made = []
    while job := line.take("runner", last):
        made.append(job.order.arguments["text"])
        line.finish(job, Job.Outcome.MADE, b"x")
    return made


def test_first_come_first_served_and_asking_again_keeps_the_place():
    for name in "abcab":
        line.ask(order(name))
    assert [line.place(line.ask(order(name))) for name in "cba"] == [3, 2, 1]
    assert made_in_turn() == ["a", "b", "c"]


def test_a_person_goes_before_a_zip_and_that_before_what_is_made_ahead():
    for name, rank in [("ahead", AHEAD), ("wanted", AHEAD), ("zip", BATCH), ("person", AWAITED)]:
        line.ask(order(name), rank)
    line.ask(order("wanted"))
    assert made_in_turn(AWAITED) == ["person", "wanted"]
    assert made_in_turn() == ["zip", "ahead"]


def test_the_job_of_a_dead_runner_is_still_first():
    first, second = line.ask(order("a")), line.ask(order("b"))
    assert line.take("dead", AHEAD) == first and line.take("alive", AHEAD) == second
    assert line.take("third", AHEAD) is None
    line.ask(order("c"))
    line.release("dead")
    assert made_in_turn() == ["a", "c"]
    Job.objects.update(leased=timezone.now())
    assert made_in_turn() == ["b"]


def test_a_line_past_its_limit_takes_no_more(monkeypatch):
    monkeypatch.setattr(line, "LONGEST", 2)
    line.ask(order("a")), line.ask(order("b")), line.ask(order("a"))
    with pytest.raises(Busy):
        line.ask(order("c"))


def outcome_in(runner, maker, **arguments):
    job = line.ask(Order(f"tests.makers.{maker}", arguments, "en"))
    while taken := line.take("runner", AWAITED):
        runner.run(taken)
    job.refresh_from_db()
    return line.collect(job) if job.outcome == Job.Outcome.MADE else job.outcome


def test_a_runner_stops_long_work_and_outlives_any_death_of_its_process(settings):
    runner = runners.Runner("runner", AWAITED)
    first = int(outcome_in(runner, "pid", call=1))
    assert first != os.getpid()
    os.kill(first, 9)  # while it is idle
    assert int(outcome_in(runner, "pid", call=2)) != first
    assert outcome_in(runner, "fail") == "failed"
    settings.DOCUMENT_SECONDS = 0.2
    assert outcome_in(runner, "hang") == "too long"
    settings.DOCUMENT_SECONDS = 60
    assert outcome_in(runner, "crash") == "failed"
    assert outcome_in(runner, "echo", text="still here") == b"still here"
    runner.maker.stop()


def test_a_browser_is_shown_its_place_and_a_program_waits_its_turn(client, monkeypatch):
    for name in "ab":
        line.ask(order(name))
    page = client.get(WORD, {"lang": "en"}, headers=BROWSER)
    assert page.status_code == 503 and page["Retry-After"]
    assert 'Your place in line: <b id="place">3</b>' in page.text
    assert client.get("/solve/elements/").status_code == 200
    assert client.get("/health").json()["waiting"] == 3

    place = f"/line/{Job.objects.last().key}"
    with monkeypatch.context() as hurried:
        hurried.setattr(waiting, "BROWSER_SECONDS", 0)
        hurried.setattr(waiting, "PROGRAM_SECONDS", 0)
        runners.run_here()
        assert client.get(place).json() == {"place": 2}
        assert client.get(WORD, {"lang": "en"}).status_code == 503
    assert client.get(WORD, {"lang": "en"}).content.startswith(b"PK")
    assert client.get(place).json() == {"place": 0} and Job.objects.count() == 3


def test_a_failure_is_told_and_tried_again_and_health_knows_of_it(client, monkeypatch):
    with monkeypatch.context() as broken:
        broken.setattr(Order, "make", None)
        for student in "ABC":
            assert client.get("/health").status_code == 200
            failed = client.get(WORD, {"lang": "en", "title.student": student})
            assert failed.status_code == 500 and "could not be made" in failed.text
    assert client.get("/health").json()["status"] == "no documents"
    assert client.get(WORD, {"lang": "en", "title.student": "A"}).status_code == 200
    assert client.get("/health").status_code == 200


def test_during_a_restore_a_document_is_asked_to_wait_at_once(client, monkeypatch):
    monkeypatch.setattr(waiting.locks, "leave_to_write", lambda: nullcontext(False))
    later = client.get(WORD)
    assert (later.status_code, later["Refresh"]) == (503, later["Retry-After"])
    assert not Job.objects.exists()


def test_health_knows_of_a_line_that_does_not_move(client):
    line.ask(order("a"))
    assert client.get("/health").status_code == 200
    Job.objects.update(joined=timezone.now() - timedelta(minutes=3))
    assert client.get("/health").status_code == 503


def test_a_document_is_made_once_for_its_inputs_and_version(client, settings, monkeypatch):
    settings.DOCUMENT_CACHE_MB, made = 8, []
    monkeypatch.setattr(Order, "make", lambda order: made.append(order) or b"file")
    queries = ("lang=en", "beam.profile=55Б1", "title.student=X", "cipher=ВБЖЗБ", "remarks=1")
    for query in ("", "", *queries):
        client.get(f"{WORD}?{query}")
    assert len(made) == 6
    monkeypatch.setattr(orders, "build_digest", lambda: "the next version")
    client.get(WORD)
    assert len(made) == 7
    Job.objects.last().file.unlink()
    assert client.get(WORD).content == b"file" and len(made) == 8
    settings.DOCUMENT_CACHE_MB = 0
    client.get(WORD)
    assert len(made) == 9


def kept(name, collected=True):
    line.finish(line.ask(order(name)), Job.Outcome.MADE, bytes(MEGABYTE))
    job = line.ask(order(name))
    if collected:
        line.collect(job)
    return job


def test_the_cache_is_bounded_but_spares_what_is_not_yet_collected(settings):
    settings.DOCUMENT_CACHE_MB = 4
    awaited = kept("awaited", collected=False)
    for number in range(12):
        kept(str(number))
    assert len(list(documents_folder().iterdir())) == 4 and awaited.file.exists()


def test_nothing_stays_past_a_day_and_no_file_without_its_job(settings):
    settings.DOCUMENT_CACHE_MB = 4
    old, fresh = kept("old"), kept("fresh")
    Job.objects.filter(id=old.id).update(asked=timezone.now() - timedelta(hours=25))
    (stray := documents_folder() / "half.part").touch()
    os.utime(stray, (time.time() - 120,) * 2)
    cache.expire()
    assert list(documents_folder().iterdir()) == [fresh.file]


def test_deleting_a_group_empties_the_cache_and_costs_nobody_their_place(
    settings, django_capture_on_commit_callbacks
):
    settings.DOCUMENT_CACHE_MB = 4
    named, awaited = kept("a student's note"), line.ask(order("b"))
    with django_capture_on_commit_callbacks(execute=True):
        enrolment.erase(faculty().group)
    assert list(Job.objects.all()) == [awaited] and not named.file.exists()


def test_assigned_notes_are_made_ahead_only_while_nobody_waits(settings, monkeypatch):
    settings.DOCUMENT_CACHE_MB, site = 8, faculty(shown="always")
    monkeypatch.setattr(ahead, "QUIET", timedelta(0))
    chore = ahead.MakingAhead()
    line.ask(order("a person's"))
    chore(), chore()
    assert Job.objects.count() == 1
    for _turn in range(5):
        runners.run_here(AHEAD)
        chore()
        assert line.waiting(AHEAD).count() <= 1
    assert Job.objects.filter(rank=AHEAD, outcome="made").count() == 2

    monkeypatch.setattr(Order, "make", None)
    suffix = ahead.bundles.suffix_of("notes")
    assert site.student.get(f"{site.work.get_absolute_url()}note.{suffix}").status_code == 200
