"""The note as a framed PDF.

WeasyPrint flows the prose into one long column, which is then cut into pages. It leaves an empty
block for each formula and figure. Those, the frames and the page numbers of the contents are
painted straight onto the pages: that is several times faster than an element for each piece.
"""

from coursework.documents.pdf.blueprints import blueprints
from coursework.documents.pdf.engine import HOW_TO_GET_PANGO, PangoMissing, available, require
from coursework.documents.pdf.note import note

__all__ = ["HOW_TO_GET_PANGO", "PangoMissing", "available", "blueprints", "note", "require"]
