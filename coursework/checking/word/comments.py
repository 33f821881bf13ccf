"""Comments in the margin of the student's own file."""

import io
from collections.abc import Iterable
from typing import NamedTuple

from coursework.checking.word.note import Note


class Comment(NamedTuple):
    paragraph: int  # its place in `Note.paragraphs`
    text: str


def commented(note: Note, comments: Iterable[Comment], summary: str) -> bytes:
    import docx

    document, file = docx.Document(io.BytesIO(note.docx)), io.BytesIO()
    for text in (summary, *(comment.text for comment in comments)):
        document.add_comment(document.paragraphs[0].add_run(), text, "Zapyska")
    document.save(file)
    return file.getvalue()
