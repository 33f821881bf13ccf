"""Handing work in: whether a student may, the attachment's limits, and what is kept."""

from __future__ import annotations

import zipfile
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.core.files import File
from django.core.files.storage import default_storage
from django.db import IntegrityError, transaction

from calc import marking
from calc.worksheet import BadInput, _
from coursework.checking import spreadsheets
from coursework.classroom import stored_marks
from coursework.classroom.models import Assignment, Review, Submission, Work
from coursework.notes import variants
from coursework.server.version import program_version

LARGEST_MB, LARGEST_UNPACKED_MB = 15, 100


@dataclass(frozen=True)
class Progress:
    work: Work

    @cached_property
    def submissions(self) -> list[Submission]:
        return list(self.work.submissions.select_related("review").defer("verdicts"))

    @property
    def state(self) -> str:
        """Of the last submission."""
        review = self.submissions[-1].reviewed if self.submissions else None
        return review.state if review else ""

    @property
    def accepted(self) -> bool:
        return any(
            each.reviewed and each.reviewed.state == Review.State.ACCEPTED
            for each in self.submissions
        )

    @property
    def attempts_left(self) -> int:
        """Work that is returned can always be handed in once more."""
        if self.accepted:
            return 0
        return max(
            self.work.assignment.attempts - len(self.submissions),
            self.state == Review.State.RETURNED,
        )

    @property
    def solution_shown(self) -> bool:
        shown = self.work.assignment.shown
        return shown == Assignment.Shown.ALWAYS or (
            shown == Assignment.Shown.ACCEPTED and self.accepted
        )


def marks_of(work: Work, answers: Mapping[str, str]) -> marking.Marks:
    assignment = work.assignment
    others = variants.all_values(assignment.columns)
    return marking.mark(assignment.course, work.inputs, answers, assignment.tolerance / 100, others)


def kind_of(attachment: File[Any]) -> str:
    """`pdf` or `docx`, by its content."""
    if (attachment.size or 0) > LARGEST_MB * 2**20:
        raise BadInput(_("The attachment is larger than {limit} MB.", limit=LARGEST_MB))
    start = attachment.read(1024)
    try:
        if b"%PDF-" in start:
            return "pdf"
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


def submit(work: Work, number: int, attachment: File[Any] | None) -> Submission:
    """Hand in the draft as attempt `number`. Sending the same attempt twice makes one submission."""
    if sent := work.submissions.filter(number=number, answers=work.draft).first():
        return sent
    progress = Progress(work)
    if not progress.attempts_left:
        raise BadInput(_("You have no attempts left."))
    if number != len(progress.submissions) + 1:
        raise BadInput(
            _(
                "You have handed this work in since the page was opened. Your answers are saved; "
                "submit again."
            )
        )
    if not work.draft:
        raise BadInput(_("Enter your answers first."))
    kind = kind_of(attachment) if attachment else ""
    marks = marks_of(work, work.draft)
    verdicts = stored_marks.verdicts(marks)
    submission = Submission(
        work=work,
        number=number,
        version=program_version(),
        variant=work.variant,
        inputs=work.inputs,
        tolerance=work.assignment.tolerance,
        answers=work.draft,
        verdicts=verdicts,
        summary=stored_marks.summary(marks, verdicts),
        points=marks.points,
        max_points=marks.max_points,
    )
    # The file goes first, so that no submission is ever without the one that it names.
    if attachment:
        submission.attachment.name = default_storage.save(
            f"attachments/{submission.id}.{kind}", attachment
        )
    try:
        with transaction.atomic():
            submission.save()
    except IntegrityError:
        if submission.attachment.name:
            default_storage.delete(submission.attachment.name)
        return work.submissions.get(number=number)
    return submission
