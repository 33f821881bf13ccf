"""The blueprints as a PDF. They have no flowing text, and so need no Pango."""

from coursework.documents.blueprints import framed
from coursework.documents.manuscript import Manuscript
from coursework.documents.pdf import painter
from coursework.documents.wording import plain


def blueprints(manuscript: Manuscript) -> bytes:
    pictures = [each.picture() for each in framed(manuscript)]
    return painter.document(pictures, plain(manuscript.course.title))
