"""The worked example of the `elements` guide."""

from calc.courses.examples import FOLLOWS, ROUNDED, Correction, Example
from calc.worksheet import _

EXAMPLE = Example(
    inputs={
        "common.responsibility": "СС3-А",
        "common.steel": "С235",
        "tension.N": 850,
        "tension.d": 24,
        "tension.angle_type": "unequal",
        "column.N": 1500,
        "column.lx": 11.5,
        "column.ly": 7.0,
        "beam.q0": 25,
        "beam.gamma_fm": 1.45,
        "beam.l": 7.0,
        "weld.N": 850,
        "weld.beta_f": 0.9,
        "weld.beta_z": 1.15,
        "bolts.N": 850,
        "bolts.grade": "12.9",
        "bolts.accuracy": "C",
        "friction.N": 850,
        "friction.element": "truss",
        "friction.surface": "blast",
    },
    picks={
        "tension.angle": "L160x100x12",
        "tension.S1": 100,
        "tension.S2": 50,
        "column.profile": "30К3",
        "beam.profile": "50Б1",
        "weld.kf": 10,
        "bolts.db": 20,
        "bolts.t_gusset": 14,
        "bolts.n": 8,
        "friction.n": 7,
    },
    corrections={
        "column.lambda_f": Correction(0.24, ROUNDED),
        "beam.Sx": Correction(970.2, _("The guide takes the value of 50Б2.")),
        "beam.tw": Correction(8.4, _("The guide takes the web of 45Б2.")),
        "beam.h_ef": Correction(
            233, _("The guide copies it from problem 2, and later uses 379 mm, that of 45Б2.")
        ),
        "beam.b_ef": Correction(
            126.3, _("The guide copies it from problem 2, though its check uses the right value.")
        ),
        "beam.shear": Correction(0.43, FOLLOWS),
        "beam.lambda_f": Correction(0.2, ROUNDED),
        "beam.lambda_w": Correction(1.47, FOLLOWS),
    },
    roundings={"bolts.n_req": 1}
    | dict.fromkeys(("beam.q_m", "beam.q_e", "beam.f", "beam.shear", "weld.ratio"), 2)
    | dict.fromkeys(("tension.strength", "column.stability", "column.lambda_uf"), 2)
    | dict.fromkeys(("column.lambda_f", "column.lambda_w", "beam.lambda_f", "beam.lambda_w"), 2),
)
