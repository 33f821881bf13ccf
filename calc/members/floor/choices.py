"""What can be pinned in a floor."""

from dataclasses import replace

from calc.norms.bolts import BOLTS
from calc.norms.welds import LEGS
from calc.sections.beams import PARALLEL_BEAMS, TAPERED_BEAMS
from calc.sections.plates import THICKNESSES
from calc.worksheet import Amount, Option, _
from calc.worksheet.units import ONE, mm

BEAM_COUNT = Amount("n", "n", ONE, _("number of deck beams in a bay"), 2, 60, whole=True)
AUXILIARY_COUNT = Amount(
    "n", "n_a", ONE, _("number of auxiliary beams in a bay"), 2, 20, whole=True
)

DECK_THICKNESS = Amount("t", "t", mm, _("thickness of the deck"), 3, 40, sizes=THICKNESSES)
DECK_LEG = Amount("k_f", "k_f", mm, _("leg of the deck's welds"), 3, 30, sizes=LEGS)

PROFILE = Option(
    "profile",
    _("section of the deck beams"),
    TAPERED_BEAMS | PARALLEL_BEAMS,
    lambda profile: profile.number,
    lambda profile: profile.spellings,
    adoption=_("From the range we adopt the I-beam {value}."),
)
AUXILIARY_PROFILE = replace(PROFILE, label=_("section of the auxiliary beams"))

STAYS = Amount("n_stay", "n_s", ONE, _("number of stays between two deck beams"), 0, 5, whole=True)

BOLT_DIAMETER = Amount(
    "d", "d_b", mm, _("bolt diameter"), 16, 48, sizes=tuple(BOLTS), listed_only=True, diameter=True
)
BOLT_COUNT = Amount("n", "n_b", ONE, _("number of bolts"), 1, 20, whole=True)
