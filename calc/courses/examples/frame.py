"""The five worked problems of the `frame` guide. It has no example of a truss: those data are ours."""

from functools import partial

from calc.courses.examples import FOLLOWS, MISPRINT, ROUNDED, Correction, Erratum, Example
from calc.courses.ways import Steps, Way
from calc.worksheet import Expr, _, verbatim
from calc.worksheet.units import mm


def _with_a_tenth(q: Steps) -> Expr | None:
    m, slenderness = q("eccentric.m"), q("eccentric.lambda_bar")
    if m > 5 or slenderness > 5:
        return None
    return 1.45 - 0.05 * m - 0.1 * (5 - m) * slenderness


def _with_leg(k_f: Expr, q: Steps) -> Expr | None:
    """The guide leaves each weld's leg to the student. Ours is the greatest that the angle allows."""
    ours = q("truss.kf_heel_diag1")
    return q("truss.lw_heel_diag1") * (ours / k_f) if k_f < ours else None


EXAMPLE = Example(
    inputs={
        "note.part": "all",
        "bar.L": 2.4,
        "bar.angle": "L100x8",
        "bar.steel": "С255",
        "bar.N": 150,
        "bar.mu": 1.0,
        "bar.gamma_c": 1.0,
        "bar.gamma_n": 1.0,
        "eccentric.L": 2.8,
        "eccentric.N": 120,
        "eccentric.M": 11.4,
        "eccentric.h": 140,
        "eccentric.b": 60,
        "eccentric.t": 6,
        "eccentric.A": 22.8,
        "eccentric.W": 65.6,
        "eccentric.i": 4.68,
        "eccentric.steel": "С235",
        "eccentric.mu": 2.0,
        "eccentric.gamma_c": 1.0,
        "eccentric.gamma_n": 1.0,
        "lap.b": 120,
        "lap.t": 16,
        "lap.t_plate": 10,
        "lap.steel": "С245",
        "lap.electrode": "Э42А",
        "lap.gamma_c": 1.0,
        "lap.gamma_n": 1.0,
        "bolts.b": 140,
        "bolts.t": 16,
        "bolts.t_cover": 12,
        "bolts.steel": "С255",
        "bolts.db": 16,
        "bolts.grade": "5.6",
        "bolts.accuracy": "B",
        "bolts.n_total": 8,
        "bolts.gamma_c": 1.0,
        "bolts.gamma_n": 1.0,
        "friction.angle": "L100x63x6",
        "friction.N": 380,
        "friction.surface": "flame",
        "friction.gamma_c": 1.0,
        "friction.gamma_n": 1.0,
        "truss.span": 24,
        "truss.spacing": 6,
        "truss.h0": 3.1,
        "truss.slope": 0,
        "truss.roof": "warm_deck",
        "truss.snow_region": 4,
        "truss.life": 50,
        "truss.responsibility": "СС2-А",
        "truss.steel": "С245",
        "truss.gusset_steel": "С255",
        "truss.ly_top": 3,
        "truss.ly_bottom": 6,
        "truss.beta_f": 0.7,
        "truss.beta_z": 1,
    },
    picks={
        "lap.kf": 12,
        "lap.L": 110,
        "friction.db": 20,
        "friction.n": 4,
        "friction.pitch": 70,
        "friction.edge": 60,
    },
    corrections={
        "bar.reserve": Correction(13.4, _("The guide rounds the buckling factor to 0.419.")),
        "eccentric.Af_Aw": Correction(0.23, ROUNDED),
        "eccentric.eta": Correction(
            0.545, _("The guide copies the code's 0.01 as 0.1, and then slips in the arithmetic.")
        ),
        "eccentric.m_ef": Correction(2, FOLLOWS),
        "eccentric.phi_e": Correction(0.256, FOLLOWS),
        "eccentric.stability": Correction(
            0.894, _("With the miscopied $eta$ put right, the guide's own post fails this check.")
        ),
        "bolts.N_bp": Correction(
            97.8, _("The guide puts in 1.4 cm for 1.6 cm; shear governs either way.")
        ),
        "friction.n_req": Correction(3.4, ROUNDED),
    },
    errata={
        "eccentric.lambda_bar": Erratum(verbatim("121"), verbatim("120"), MISPRINT),
        "eccentric.stability": Erratum(
            verbatim("{N}; {A}", N=150, A=22.68), verbatim("{N}; {A}", N=120, A=22.8), MISPRINT
        ),
        "lap.l_wf": Erratum(verbatim("$R_yf$"), verbatim("$R_wf$"), MISPRINT),
        "lap.l_wz": Erratum(verbatim("$R_yz$"), verbatim("$R_wz$"), MISPRINT),
        "friction.strength": Erratum(
            verbatim("$N$·$A$·$gamma_n$·$mu$"),
            verbatim("$N$·$gamma_n$"),
            _("The formula for the number of bolts has two stray letters."),
        ),
    },
    ways=(
        Way("eccentric.eta", _with_a_tenth, _("The guide copies the code's 0.01 as 0.1.")),
        *(Way("truss.lw_heel_diag1", partial(_with_leg, leg * mm)) for leg in (10, 8, 7, 6, 5, 4)),
    ),
    roundings={"bar.stability": 2, "bar.ratio": 1, "eccentric.Af_Aw": 2, "friction.n_req": 1},
)
