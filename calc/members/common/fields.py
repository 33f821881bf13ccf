"""The inputs and choices that several members have."""

from calc.norms import bolts, steel
from calc.worksheet import Amount, Option, _
from calc.worksheet.units import ONE, mm

_TREATMENTS = {
    "blast": _("shot blasting"),
    "flame": _("flame cleaning"),
    "brush": _("wire brushing"),
    "none": _("no treatment"),
}

STEEL = Option("steel", _("steel grade"), steel.GRADES)
RESPONSIBILITY = Option(
    "responsibility", _("consequence class and category of responsibility"), steel.RESPONSIBILITIES
)
BETA_F = Amount("beta_f", "beta_f", ONE, _("penetration factor for the weld metal"), 0.5, 1.5)
BETA_Z = Amount("beta_z", "beta_z", ONE, _("penetration factor for the fusion boundary"), 0.5, 1.5)
BOLT_GRADE = Option("grade", _("strength class of the bolts"), bolts.SHEAR_RESISTANCES)
BOLT_ACCURACY = Option("accuracy", _("accuracy class of the bolts"), bolts.ACCURACIES)
BOLT_DIAMETER = Amount(
    "db",
    "d_b",
    mm,
    _("bolt diameter"),
    16,
    48,
    sizes=tuple(bolts.BOLTS),
    listed_only=True,
    diameter=True,
)
BOLT_COUNT = Amount("n", "n", ONE, _("number of bolts"), 1, 2000, whole=True)
SURFACE = Option(
    "surface", _("treatment of the surfaces"), bolts.SURFACES, lambda s: _TREATMENTS[s.name]
)
