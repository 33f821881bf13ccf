"""The symbols and terms of the `girder` course's guide."""

from calc.courses.dialects import snip
from calc.worksheet import Dialect, Text, _

# The assignment, the materials, the deck and its beams.

FLOOR_SYMBOLS: dict[str, str] = {
    "bay.L": "L_1",
    "bay.B": "L_2",
    "bay.H": "H",
    "base.depth": "h_1",
    "beam.q_n": "q_1,n",
    "beam.M_n": "M_n",
    "beam.h_b": "h_2",
    "beam.W_req": "W_req",
    "beam.cope": "a_c",
}

FLOOR_WORDS: list[tuple[Text, Text]] = snip.TERMS


# The girder, its splice and the beams' joint.

GIRDER_SYMBOLS: dict[str, str] = {}

GIRDER_WORDS: list[tuple[Text, Text]] = []


# The column, its base and its head.

COLUMN_SYMBOLS: dict[str, str] = {
    "column.alpha": "alpha_u",
}

COLUMN_WORDS: list[tuple[Text, Text]] = [
    (_("Design scheme of the column"), _("Choice of the design scheme")),
    (_("The shaft"), _("The battened shaft")),
]


DIALECT = Dialect(
    FLOOR_SYMBOLS | GIRDER_SYMBOLS | COLUMN_SYMBOLS, FLOOR_WORDS + GIRDER_WORDS + COLUMN_WORDS
)
