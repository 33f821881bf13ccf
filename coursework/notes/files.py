"""A note's file, as an order for the queue."""

from typing import Any

from django.http import HttpRequest

from calc.courses import COURSES
from coursework.documents import pdf
from coursework.documents.formats import BLUEPRINTS_ON_PAGE, BY_NAME, Format
from coursework.notes.parameters import NoteParameters
from coursework.server.jobs import waiting
from coursework.server.jobs.orders import Order

_FORMATS = BY_NAME | {BLUEPRINTS_ON_PAGE.name: BLUEPRINTS_ON_PAGE}


def order_for(asked: NoteParameters, format: Format) -> Order:
    if format.write is pdf.note:
        pdf.require()
    # A course holds functions, so it goes by its id.
    fields = vars(asked) | {"course": asked.course.id}
    return Order.of(make, asked.language, format=format.name, fields=fields)


def served(request: HttpRequest, asked: NoteParameters, format: Format) -> bytes:
    return waiting.document(request, order_for(asked, format))


def make(format: str, fields: dict[str, Any]) -> bytes:
    fields = fields | {"course": COURSES[fields["course"]]}
    asked = NoteParameters(**fields)
    return _FORMATS[format].make(asked.manuscript(asked.course.solve(asked.values)))
