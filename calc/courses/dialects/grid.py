"""The symbols and terms of the `grid` course's guide."""

from calc.courses.dialects import snip
from calc.worksheet import Dialect, Text, _  # noqa: F401

# The assignment, the materials, the deck and its beams.

FLOOR_SYMBOLS: dict[str, str] = {
    "bay.L": "L",
    "bay.B": "l",
    "bay.H": "H",
    "load.p": "p_n",
    "common.gamma_fp": "gamma_f1",
    "common.gamma_fs": "gamma_f2",
    **{
        f"{deck}.{name}": symbol
        for deck in ("deck", "deck2")
        for name, symbol in (("t", "t_н"), ("g_n", "g_н"), ("H", "H_н"))
    },
    "beam.a": "l_н",
    "beam2.a": "l_н",
    "beam.q_n": "q_1,n",
    "beam2.q_n": "q_1,n",
    "aux.q_n": "q_2,n",
    **{
        f"{beam}.{name}": symbol
        for beam in ("beam", "beam2", "aux")
        for name, symbol in (
            ("M_n", "M_n"),
            ("c_0", "c_1"),
            ("c_x", "c_1"),
            ("W_req", "W_req"),
            ("f_u", "[f]"),
        )
    },
}

FLOOR_WORDS: list[tuple[Text, Text]] = snip.TERMS


# The girder, its splice and the beams' joint.

GIRDER_SYMBOLS: dict[str, str] = {}

GIRDER_WORDS: list[tuple[Text, Text]] = []


# The column, its base and its head.

COLUMN_SYMBOLS: dict[str, str] = {}

COLUMN_WORDS: list[tuple[Text, Text]] = []


DIALECT = Dialect(
    FLOOR_SYMBOLS | GIRDER_SYMBOLS | COLUMN_SYMBOLS, FLOOR_WORDS + GIRDER_WORDS + COLUMN_WORDS
)
