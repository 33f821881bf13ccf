"""The terms of SNiP, where DBN has "characteristic", "service" and "ultimate"."""

from calc.worksheet import _

TERMS = [
    (_("characteristic ultimate strength"), _("normative ultimate strength")),
    (_("service load on a deck beam"), _("normative load on a deck beam")),
    (_("ultimate load on a deck beam"), _("design load on a deck beam")),
    (
        _("The ultimate load cannot be below the service load."),
        _("The design load cannot be below the normative load."),
    ),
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
        _("The assignment states the beam's service load"),
        _("The assignment states the beam's normative load"),
    ),
    (_("Its ultimate value is"), _("Its design value is")),
    (
        _("The moment at midspan under the service load is"),
        _("The moment at midspan under the normative load is"),
    ),
    (_("Under the ultimate load it is"), _("Under the design load it is")),
    (
        _("The deflection under the service load is"),
        _("The deflection under the normative load is"),
    ),
]
