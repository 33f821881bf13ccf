"""A student's own note: its limits, and keeping it with their work until it is handed in."""

from __future__ import annotations

import hashlib
import uuid
import zipfile
from typing import Any

from django.core.exceptions import SuspiciousFileOperation
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction

from calc.worksheet import BadInput, _
from coursework.checking import spreadsheets
from coursework.checking.uploads import is_pdf
from coursework.checking.word.converting import is_doc
from coursework.classroom import leftovers
from coursework.classroom.models import Submission, Work

LARGEST_MB, LARGEST_UNPACKED_MB = 15, 100


def kind_of(attachment: File[Any]) -> str:
    """`pdf`, `docx` or `doc`, by its content."""
    if (attachment.size or 0) > LARGEST_MB * 2**20:
        raise BadInput(_("The attachment is larger than {limit} MB.", limit=LARGEST_MB))
    start = attachment.read(1024)
    try:
        if is_pdf(start):
            return "pdf"
        if is_doc(start + attachment.read()):
            return "doc"
        archive = zipfile.ZipFile(attachment)
        if spreadsheets.unpacked_size(archive) > LARGEST_UNPACKED_MB * 2**20:
            raise BadInput(
                _("Unpacked, the file is larger than {limit} MB.", limit=LARGEST_UNPACKED_MB)
            )
        if "word/document.xml" in archive.namelist():
            return "docx"
    except (zipfile.BadZipFile, NotImplementedError, OSError, UnicodeDecodeError):
        pass
    finally:
        attachment.seek(0)
    raise BadInput(_("Attach your note as a PDF or a DOCX file."))


def alike(one: str, other: str) -> bool:
    """Whether two stored files hold the same."""
    return one == other or "" != digest(one) == digest(other)


def digest(stored: str) -> str:
    """Of a stored file. It is empty if there is none to read."""
    try:
        with default_storage.open(stored) as file:
            return hashlib.sha256(file.read()).hexdigest()
    except (OSError, SuspiciousFileOperation):
        return ""


def attach(work: Work, file: File[Any], name: str) -> None:
    """In place of the work's present one. The file goes first, so that no row is without its own."""
    stored = default_storage.save(f"attachments/{uuid.uuid4()}.{kind_of(file)}", file)
    with transaction.atomic():
        present = work.locked().attachment.name or ""
        # A second click sends the same file, while the first is handing it in.
        kept, spare = (present, stored) if alike(present, stored) else (stored, present)
        Work.objects.filter(id=work.id).update(attachment=kept, attachment_name=name)
        leftovers.remove({spare} - {""})
    work.attachment, work.attachment_name = kept, name


def attach_again(work: Work, sent: Submission) -> None:
    """A copy of the note that went with an earlier attempt."""
    name = sent.attachment_name or f"note.{str(sent.attachment).rpartition('.')[2]}"
    try:
        file = default_storage.open(str(sent.attachment))
    except OSError:
        raise BadInput(_("That note cannot be opened. Attach the file again.")) from None
    with file:
        attach(work, file, name)


def release(work: Work, stored: str) -> bool:
    """Take that file from the work, and leave it on the disk. False if the work has another."""
    having = Work.objects.filter(id=work.id, attachment=stored)
    return bool(having.update(attachment="", attachment_name=""))


def detach(work: Work, stored: str) -> None:
    """Only that file: a stale page does not remove a newer one."""
    with transaction.atomic():
        if stored and release(work, stored):
            leftovers.remove([stored])
    work.refresh_from_db(fields=["attachment", "attachment_name"])


def drop_if_lost(work: Work) -> bool:
    """A submission must not name a file that is gone from the disk."""
    stored = work.attachment.name
    if not stored or default_storage.exists(stored):
        return False
    # If the work no longer names it, a twin click has just removed it, and nothing is lost.
    lost = release(work, stored)
    work.refresh_from_db(fields=["attachment", "attachment_name"])
    return lost
