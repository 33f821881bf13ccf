"""Files that come with a request, and the bounds on reading notes while a visitor waits."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext

from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest

from calc.worksheet import BadInput, Text, _
from calc.worksheet.typed import read_text
from coursework.checking.word import Note, read_note
from coursework.checking.word.converting import as_docx, is_old_format
from coursework.server.gates import Busy, Gate

DOCX = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"

# With those of `gates.SOLVING`, the requests at work or waiting here still leave seats free.
READING = Gate(at_once=1, waiting=6, patience=15)
CONVERTING = Gate(at_once=1, waiting=2, patience=15)


class TooManyNotes(BadInput):
    def __init__(self) -> None:
        super().__init__(_("The site is reading other notes just now. Try again in a minute."))


def chosen_file(request: HttpRequest, name: str) -> UploadedFile[bytes] | None:
    file = request.FILES.get(name)
    return file if isinstance(file, UploadedFile) else None


def name_of(file: UploadedFile[bytes]) -> str:
    return read_text(file.name or "", 1000)[-255:]


def not_taken(file: UploadedFile[bytes], error: BadInput) -> Text:
    return _("The file “{name}” was not taken. {cause}", name=name_of(file), cause=error.text)


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]


@contextmanager
def in_turn(content: bytes) -> Iterator[Note]:
    """The note, to be worked on inside the block. A slow conversion holds up no DOCX."""
    try:
        with CONVERTING.entered() if is_old_format(content) else nullcontext():
            docx = as_docx(content)
        with READING.entered():
            yield read_note(docx)
    except Busy:
        raise TooManyNotes from None
