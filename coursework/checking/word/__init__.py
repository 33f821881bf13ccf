"""A student's Word note: its text and equations as paragraphs, and comments written back into it."""

from coursework.checking.word.comments import Comment, commented, with_longer_summary
from coursework.checking.word.note import Note, read_note

__all__ = ["Comment", "Note", "commented", "read_note", "with_longer_summary"]
