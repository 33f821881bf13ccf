"""Reading a list of students, and telling those who are new from those who are there already."""

from coursework.classroom.rosters.columns import Layout
from coursework.classroom.rosters.matching import (
    Match,
    State,
    identity,
    match,
    says_more,
    spelled_as,
)
from coursework.classroom.rosters.names import Order, cipher_from, mended
from coursework.classroom.rosters.reading import Entry, Roster, read_roster
from coursework.classroom.rosters.tables import Table
from coursework.classroom.rosters.words import Role

__all__ = [
    "Entry",
    "Layout",
    "Match",
    "Order",
    "Role",
    "Roster",
    "State",
    "Table",
    "cipher_from",
    "identity",
    "match",
    "mended",
    "read_roster",
    "says_more",
    "spelled_as",
]
