"""The drawing sheets as a PDF. They have no flowing text, and so need no Pango."""

from calc.courses import Worksheet
from coursework.brief import Brief
from coursework.export.pdf import painter
from coursework.export.sheets import framed
from coursework.export.wording import plain


def sheets(brief: Brief, worksheet: Worksheet) -> bytes:
    pictures = [sheet.picture() for sheet in framed(brief, worksheet)]
    return painter.document(pictures, plain(brief.course.title))
