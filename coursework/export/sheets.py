"""A worksheet's drawing sheets, laid out and framed in the active language."""

from dataclasses import replace
from typing import NamedTuple

from django.template.loader import render_to_string

from calc.courses import Worksheet
from calc.drawing import Drawing
from calc.drawing.blueprints import Page, lay_out
from calc.drawing.callouts import Box
from calc.drawing.shapes import Label
from calc.worksheet import Text
from coursework.brief import Brief
from coursework.export import title_block
from coursework.export.picture import Picture, around
from coursework.export.plot import items_of
from coursework.export.svg import svg
from coursework.export.verdicts import status_text
from coursework.export.wording import plain


class Framed(NamedTuple):
    title: Text
    size: tuple[float, float]
    drawing: Drawing

    def picture(self) -> Picture:
        return Picture(items_of(self.drawing), 0, 0, *self.size)


def _measure(label: Label) -> Box:
    x, y = label.at
    if not (items := items_of(Drawing(shapes=[label]))):
        return x, y, x, y
    p = around(items, margin=0)
    return p.left, p.bottom, p.left + p.width, p.bottom + p.height


def pages(worksheet: Worksheet) -> list[Page]:
    """A design that fails a check says so first among the notes."""
    first, *rest = worksheet.blueprints()
    if any(check.id.startswith(first.prefix) for check in worksheet.failures):
        first = replace(first, notes=(status_text(worksheet), *first.notes))
    return lay_out([first, *rest], _measure)


def framed(brief: Brief, worksheet: Worksheet) -> list[Framed]:
    laid_out = pages(worksheet)
    entries = title_block.entries(brief, brief.course.title, len(laid_out))
    return [
        Framed(page.contents.title, page.contents.size, page.drawing(entries, number))
        for number, page in enumerate(laid_out, 1)
    ]


def on_page(brief: Brief, worksheet: Worksheet) -> bytes:
    shown = [
        (each.title, svg(each.picture(), plain(each.title))) for each in framed(brief, worksheet)
    ]
    return render_to_string("sheets/boards.html", {"sheets": shown}).encode()
