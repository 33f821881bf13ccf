"""A note's file from the cache, or else from the pool."""

from typing import Any

from calc.courses import COURSES
from coursework.documents.formats import Format
from coursework.notes.parameters import NoteParameters
from coursework.server import document_cache, pool


def served(parameters: NoteParameters, format: Format) -> bytes:
    # A course holds functions, so it goes by its id.
    fields = vars(parameters) | {"course": parameters.course.id}
    return document_cache.kept((format.name, fields), lambda: pool.run(_made, format, fields))


def _made(format: Format, fields: dict[str, Any]) -> bytes:
    fields = fields | {"course": COURSES[fields["course"]]}
    asked = NoteParameters(**fields)
    return format.make(asked.manuscript(asked.course.solve(asked.values)))
