"""The note as a Word file.

python-docx keeps the package, its styles and its sections. It has no equations, fields or shapes, so
the text is written as WordprocessingML and handed to it whole.
"""

from coursework.documents.word.note import note

__all__ = ["note"]
