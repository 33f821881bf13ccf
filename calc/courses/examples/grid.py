"""The `grid` guide has no worked example: here are its first variant, and the slips in its text."""

from calc.courses.examples import MISPRINT, Erratum, Example, floor_ways
from calc.worksheet import _, verbatim

_SOLID = {"column.type": "solid"}

EXAMPLE = Example(
    inputs={
        "load.p": 13,
        "bay.L": 16,
        "bay.B": 6,
        "girder.L_ship": 12,
        "column.type": "battened",
        "bay.h_clear": 7.8,
        "bay.H": 9.2,
        "deck.steel": "С235",
        "beam.steel": "С245",
        "girder.steel": "С245",
        "column.steel": "С245",
        "joint.grade": "5.6",
        "base.concrete": "B12.5",
        "base.depth": 0.6,
    },
    picks={},
    corrections={},
    errata={
        "beam.n_0": Erratum(verbatim("$l$/150$l$"), verbatim("$l$/150"), MISPRINT),
        "girder.depth": Erratum(
            _("no check"),
            verbatim("$h_0$ ≤ $H$ − $h_c$"),
            _(
                "The guide gives both levels but never compares them. Variants 8, 9, 12, 13 and 14 "
                "do not fit between them."
            ),
        ),
        "girder.A_f_req": Erratum(
            _("2–3 mm"),
            _("2–3 cm"),
            _("The flanges' centres are closer than the depth by one flange's thickness."),
        ),
        "column.buckling_y": Erratum(
            _("no check"),
            verbatim("$sigma_y$ ≤ $R_y$"),
            _("Once its width is rounded, a battened column must be checked about the free axis."),
            {"column.type": "battened"},
        ),
        "column.A": Erratum(verbatim("$t_w$·$b_w$"), verbatim("$t_w$·$h_w$"), MISPRINT, _SOLID),
        "column.web_buckling": Erratum(
            verbatim("$lambda$"),
            verbatim("$lambda_bar$"),
            _("The limit goes by the reduced slenderness."),
            _SOLID,
        ),
        "base.Rb": Erratum(
            _("no value"),
            _("7.5 MPa"),
            _("The guide assigns concrete B12.5, but leaves out its resistance."),
        ),
        "traverse.weld_length": Erratum(
            verbatim("$h_T$ ≤ 85$beta_f$·$k_f$"),
            verbatim("$l_w$ ≤ 85$beta_f$·$k_f$"),
            _("The code limits the weld, not the plate."),
        ),
        "head.t_rib": Erratum(
            _("14–20 mm"),
            _("by bearing"),
            _("In most variants so thin a rib fails the guide's own check of bearing."),
        ),
        "head.weld_length": Erratum(
            verbatim("85$beta_z$·$k_z$"),
            verbatim("85$beta_f$·$k_f$"),
            _("The limit is the same whichever section of the weld governs."),
        ),
    },
    ways=floor_ways.GRID,
)
