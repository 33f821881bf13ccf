"""The symbols and terms of the `girder` course's guide."""

from calc.courses.dialects import limbs, snip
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
    "beam.area_ratio": "alpha_A",
}

FLOOR_WORDS: list[tuple[Text, Text]] = snip.TERMS


# The girder, its splice and the beams' joint.

GIRDER_SYMBOLS: dict[str, str] = {
    "girder.F_n": "F_n",
    "girder.q_n": "q_eq,n",
    "girder.q": "q_eq",
    "girder.M_n": "M_n,max",
    "girder.M": "M_max",
    "girder.Q": "Q_max",
    "girder.W_req": "W_n",
    "girder.t_w_shear": "t_w,min1",
    "girder.t_w_slender": "t_w,min2",
    "girder.I_req": "I_n",
    "girder.alpha": "alpha_f",
    "girder.W1_req": "W_1,n",
    "girder.I1_req": "I_1,n",
    "girder.I_f1_req": "I_1,f",
    "girder.A_f1_req": "A_1,f",
    "girder.b_f1_req": "b_1,f,req",
    "girder.b_f1": "b_1,f",
    "girder.I_x1": "I_1,x",
    "girder.S_f1": "S_1,f",
    "joint.d": "d_b,1",
    "joint.d_hole": "d_h,1",
    "joint.gamma_b": "gamma_b,1",
    "web.lambda_d": "lambda_bar_ef",
}

GIRDER_WORDS: list[tuple[Text, Text]] = [
    (
        _("The service value of the force from the deck beams is"),
        _("The characteristic value of the force from the deck beams is"),
    ),
    (_("The ultimate value of that force is"), _("The design value of that force is")),
    (
        _("With the girder's weight, the equivalent uniform service load is"),
        _("With the girder's weight, the equivalent uniform characteristic load is"),
    ),
    (_("The equivalent ultimate load is"), _("The equivalent design load is")),
]


# The column, its base and its head.

COLUMN_SYMBOLS: dict[str, str] = {
    "column.alpha": "alpha_u",
    "column.h_b": "h_к",
    "column.h": "h_к",
    "column.Q_s": "Q_fic,1",
}

COLUMN_WORDS: list[tuple[Text, Text]] = [
    (_("Design scheme of the column"), _("Choice of the design scheme")),
    (_("The shaft"), _("The battened shaft")),
    *limbs.TERMS,
]


DIALECT = Dialect(
    FLOOR_SYMBOLS | GIRDER_SYMBOLS | COLUMN_SYMBOLS, FLOOR_WORDS + GIRDER_WORDS + COLUMN_WORDS
)
