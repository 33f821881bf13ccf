"""The terms of SNiP, where DBN has "characteristic", "service" and "ultimate"."""

from calc.worksheet import _

TERMS = [
    (_("ultimate bending moment"), _("bending moment under the design load")),
    (_("ultimate axial force"), _("axial force under the design load")),
    (_("characteristic ultimate strength"), _("normative ultimate strength")),
    (_("The weight of the deck is"), _("The normative weight of the deck is")),
    (
        _("The service load on a metre of the beam is"),
        _("The normative load on a metre of the beam is"),
    ),
    (
        _("The ultimate load on a metre of the beam is"),
        _("The design load on a metre of the beam is"),
    ),
    (
        _("The moment at midspan under the service load is"),
        _("The moment at midspan under the normative load is"),
    ),
    (_("Under the ultimate load it is"), _("Under the design load it is")),
]
