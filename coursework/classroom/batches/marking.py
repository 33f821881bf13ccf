"""Marking a batch's notes. Each entry's row says whether it is done, so any worker can go on."""

import json
from collections.abc import Mapping
from typing import Any

from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import QuerySet
from django.utils import translation

from calc.courses import COURSES
from calc.courses.columns import Column
from calc.worksheet import BadInput, Text, Value, _
from coursework.checking.marked_notes import mark_note
from coursework.checking.word import read_note
from coursework.classroom import leftovers, stored_marks, submitting
from coursework.classroom.batches.models import Entry
from coursework.classroom.batches.uploading import store
from coursework.classroom.models import Assignment
from coursework.documents.wording import plain
from coursework.server import locks
from coursework.server.jobs import line, runners
from coursework.server.jobs.maker import attempt
from coursework.server.jobs.models import Job
from coursework.server.jobs.orders import Order

_ORDERED_AT_ONCE = 6
_FAILED = _("The program could not mark this note.")
_TOO_LONG = _("Marking this note took too long, and was stopped.")


def waiting() -> QuerySet[Entry]:
    entries = Entry.objects.filter(state=Entry.State.WAITING, batch__confirmed=True)
    return entries.select_related("batch", "work__assignment__table").order_by(
        "batch__created", "path"
    )


def advance_all() -> None:
    """A worker's chore: order the next few notes, and record those that are done."""
    while waiting().exists():
        with locks.leave_to_write() as given:
            entries = list(waiting()[:_ORDERED_AT_ONCE]) if given else []
            if not sum(map(_advance, entries)):
                return


def _advance(entry: Entry) -> bool:
    job = line.ask(_order_of(entry), Job.Rank.BATCH)
    if not job.finished:
        runners.wake()
        return False
    try:
        made = line.collect(job)
    except line.NotMade:
        with translation.override(entry.batch.language):
            made = _refusal(_TOO_LONG if job.outcome == Job.Outcome.TOO_LONG else _FAILED)
    _record(entry, made)
    return True


def mark_here(entry: Entry) -> None:
    """Without the queue, and so with no time limit."""
    if waiting().filter(id=entry.id).exists():  # A worker may have come first.
        _record(entry, attempt(_order_of(entry)) or _refusal(_FAILED))


def mark_again(entry: Entry, by_hand: Mapping[str, str]) -> None:
    Entry.objects.filter(id=entry.id).update(by_hand=by_hand, state=Entry.State.WAITING, cause="")


def _order_of(entry: Entry) -> Order:
    assert entry.work
    of = entry.work.assignment
    return Order.of(
        marked,
        entry.batch.language,
        stored=entry.file.name,
        course_id=of.course_id,
        inputs=entry.work.inputs,
        tolerance=of.tolerance,
        table=[(each.position, each.keys, each.inputs) for each in of.columns],
        guarded=of.shown != Assignment.Shown.ALWAYS,
        by_hand=entry.by_hand,
    )


def marked(
    *,
    stored: str,
    course_id: str,
    inputs: dict[str, Value],
    tolerance: float,
    table: list[Any],
    guarded: bool,
    by_hand: dict[str, str],
) -> bytes:
    """A line of JSON with the attempt's fields or with a cause; after it, the commented note."""
    if not inputs:
        return _refusal(_("This student has no variant."))
    try:
        with default_storage.open(stored) as file:
            note = read_note(file.read())
    except BadInput as error:
        return _refusal(error.text)
    course, columns = COURSES[course_id], [Column(*each) for each in table]
    found = mark_note(
        course, inputs, note, tolerance / 100, columns, guarded=guarded, by_hand=by_hand
    )
    if not (answers := {**found.reading.answers, **by_hand}):
        return _refusal(_("No step of this assignment was found in the note."))
    fields = submitting.fields_of(found.marks, stored)
    fields |= {"inputs": inputs, "tolerance": tolerance, "answers": answers}
    missing = {
        each["id"]: each["label"] for each in fields["verdicts"] if each["verdict"] == "missing"
    }
    steps = found.marks.design.steps.values()
    unread = [each for each in steps if each.id in course.choices and each.id not in answers]
    sizes = stored_marks.sizes(found.marks, unread)
    fields["summary"] |= {"by_hand": by_hand, "not_found": missing, "sizes": sizes}
    return json.dumps(fields).encode() + b"\n" + found.docx()


def _refusal(cause: Text) -> bytes:
    return json.dumps({"cause": plain(cause)}).encode()


@transaction.atomic
def _record(entry: Entry, made: bytes) -> None:
    """Unless it is done already, or what it is marked from has changed meanwhile."""
    now = waiting().select_for_update(of=["self"]).filter(id=entry.id).first()
    if now is None or now.work is None or _order_of(now) != _order_of(entry):
        return
    head, _end, docx = made.partition(b"\n")
    fields = json.loads(head)
    if "cause" in fields:
        now.state, now.cause = Entry.State.FAILED, fields["cause"]
    else:
        name = now.path.rpartition("/")[2][-255:]
        submitting.upload(now.work, fields | {"attachment_name": name})
        leftovers.remove([now.commented.name] if now.commented.name else [])
        now.state, now.commented = Entry.State.MARKED, store("batches", "docx", docx)
    now.save()
