"""From a ZIP to a batch in which each note has its student."""

import hashlib
import uuid
from collections import Counter
from collections.abc import Mapping
from itertools import chain
from typing import IO

from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.utils.translation import gettext

from calc.worksheet import BadInput, _
from coursework.classroom import leftovers, submitting
from coursework.classroom.batches import archives
from coursework.classroom.batches.authors import Authors
from coursework.classroom.batches.models import Batch, Entry
from coursework.classroom.models import Assignment, Submission, Work
from coursework.documents.wording import plain


def store(folder: str, suffix: str, content: bytes) -> str:
    return default_storage.save(f"{folder}/{uuid.uuid4()}.{suffix}", ContentFile(content))


def sort_out(
    assignment: Assignment, file: IO[bytes], largest_mb: int, keep: bool = True
) -> list[Entry]:
    """The entries are not saved yet. The notes' files are, if they are to be kept."""
    works = list(assignment.works_in_order.defer("draft"))
    authors = Authors((work.student.name for work in works), [work.variant for work in works])
    known = {who: works.index(work) for who, work in participants(assignment).items()}
    entries = []
    seen: set[tuple[int | None, str]] = set()
    for member in archives.members(file, largest_mb):
        entries.append(entry := Entry(path=member.path, state=Entry.State.WAITING))
        if member.junk:
            entry.state, entry.cause = Entry.State.LEFT_OUT, plain(member.cause)
            if not member.path.lower().endswith(".pdf") or archives.is_temporary(member.path):
                continue
        place, doubt, candidates, titled = authors.of_note(member.path, member.content)
        if doubt and (who := archives.participant(member.path)) and who in known:
            place, doubt = known[who], None
        entry.work = None if place is None or (doubt and member.cause) else works[place]
        if member.junk:
            continue
        entry.candidates = [str(works[at].id) for at in candidates]
        entry.titled = None if titled is None else works[titled]
        entry.digest = hashlib.sha256(member.content).hexdigest()
        if member.cause:
            entry.state, entry.cause = Entry.State.FAILED, plain(member.cause)
        elif not doubt and (place, entry.digest) in seen:
            entry.state = Entry.State.LEFT_OUT
            entry.cause = gettext("This is a copy of another file of this student.")
        else:
            seen.add((None if doubt else place, entry.digest))
            entry.cause = plain(doubt) if doubt else ""
            if keep:
                suffix = member.path.rpartition(".")[2].lower()
                entry.file = store("attachments", suffix, member.content)
    if all(entry.state == Entry.State.LEFT_OUT for entry in entries):
        raise BadInput(_("The ZIP holds no Word documents."))
    _doubt_several(entries)
    _fail_lone_pdfs(entries)
    return sorted(entries, key=lambda entry: entry.path)


def participants(assignment: Assignment) -> dict[archives.Participant, Work]:
    """Whose work each of Moodle's participants was last taken to be, in the uploads that are kept."""
    entries = Entry.objects.filter(batch__assignment=assignment, batch__confirmed=True)
    given = entries.exclude(state=Entry.State.LEFT_OUT).select_related("work")
    return {
        who: entry.work
        for entry in given.order_by("batch__created")
        if entry.work and (who := archives.participant(entry.path))
    }


def _fail_lone_pdfs(entries: list[Entry]) -> None:
    """A PDF beside a note is a drawing. Alone, it is the note, and its student must be told."""
    having = {each.work_id for each in entries if each.state != Entry.State.LEFT_OUT}
    for entry in entries:
        if entry.work and entry.work_id not in having:
            entry.state = Entry.State.FAILED


def _doubt_several(entries: list[Entry]) -> None:
    sure = [each for each in entries if each.state == Entry.State.WAITING and not each.cause]
    counts = Counter(each.work_id for each in sure)
    for entry in sure:
        if counts[entry.work_id] > 1:
            entry.cause = gettext("This student has several files. Only one can be marked.")


@transaction.atomic
def begin(assignment: Assignment, entries: list[Entry], language: str) -> Batch:
    """It replaces any that was never confirmed."""
    assignment.uploads.filter(confirmed=False).delete()
    batch = Batch.objects.create(assignment=assignment, language=language)
    for entry in entries:
        entry.batch = batch
    Entry.objects.bulk_create(entries)
    return batch


@transaction.atomic
def confirm(batch: Batch, chosen: Mapping[uuid.UUID, Work | None]) -> None:
    """By the entries' ids. A note that is given to nobody is not kept."""
    if not Batch.objects.filter(id=batch.id, confirmed=False).update(confirmed=True):
        return
    for entry in batch.entries.filter(state=Entry.State.WAITING):
        if work := chosen.get(entry.id):
            earlier = submitting.uploaded_before(work.submissions.defer("verdicts"), entry.digest)
            entry.work, entry.cause = work, ""
            entry.by_hand = earlier.summary["by_hand"] if earlier else {}
        else:
            leftovers.remove([str(entry.file)])
            entry.state, entry.file = Entry.State.LEFT_OUT, ""
            entry.cause = entry.cause or gettext("You skipped it.")
        entry.save()


@transaction.atomic
def withdraw(attempt: Submission) -> None:
    """An attempt that was made of an uploaded note. Its file is left out of every upload."""
    assert attempt.traces
    digest, note = attempt.traces["file"], str(attempt.attachment)
    submitting.withdraw(attempt)
    if not submitting.uploaded_before(attempt.work.submissions.all(), digest):
        entries = Entry.objects.filter(work=attempt.work, digest=digest, batch__confirmed=True)
        leftovers.remove(filter(None, chain(*entries.values_list("file", "commented"))))
        cause = gettext("You withdrew its attempt.")
        entries.update(state=Entry.State.LEFT_OUT, cause=cause, work=None, file="", commented="")
    if not Entry.objects.filter(file=note).exists():
        leftovers.remove([note])


def keep_worksheet(batch: Batch, content: bytes) -> None:
    stored = store("batches", "csv", content)
    with transaction.atomic():
        before = Batch.objects.select_for_update().get(id=batch.id).worksheet.name
        Batch.objects.filter(id=batch.id).update(worksheet=stored)
        leftovers.remove([before] if before else [])
