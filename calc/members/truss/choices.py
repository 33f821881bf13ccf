"""The sizes of a truss that can be pinned."""

from dataclasses import replace

from calc.sections.angles import EQUAL_ANGLES
from calc.sections.plates import THICKNESSES
from calc.sections.trusses import WEB_BARS
from calc.worksheet import Amount, Field, Option, _
from calc.worksheet.units import mm

_END_PLATES = (20.0, 22.0, 25.0, 28.0, 30.0, 32.0, 36.0, 40.0)
_COVERS = (8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 30.0)
_ANGLE_LABELS = {
    "top": _("angles of the top chord"),
    "bottom": _("angles of the bottom chord"),
    **{name: _("{member}: angles", member=bar.title) for name, bar in WEB_BARS.items()},
}

GUSSET = Amount("t_gusset", "t_g", mm, _("thickness of the gussets"), 4, 40, sizes=THICKNESSES)
ANGLES = {
    name: Option(
        f"angle_{name}",
        label,
        EQUAL_ANGLES,
        lambda angle: angle.designation,
        lambda angle: angle.spellings,
        paired=True,
        adoption=_("From the range we adopt two angles {value}."),
    )
    for name, label in _ANGLE_LABELS.items()
}
LEGS = tuple(
    Amount(f"kf{i}", f"k_f{i}", mm, label, 3, 30)
    for i, label in enumerate((_("smallest leg"), _("middle leg"), _("largest leg")), 1)
)
END_PLATE = Amount("t_flange", "t_f", mm, _("thickness of the end plate"), 6, 60, sizes=_END_PLATES)
SUPPORT_LEG = Amount("kf_support", "k_f", mm, _("leg of the end plate's welds"), 3, 30)
COVER = Amount("t_cover", "t_n", mm, _("thickness of the flat covers"), 4, 60, sizes=_COVERS)
TOP_COVER = replace(COVER, name="t_cover_top", label=_("thickness of the top chord's flat covers"))
CHOICES: tuple[Field, ...] = (
    GUSSET,
    *ANGLES.values(),
    *LEGS,
    *(END_PLATE, SUPPORT_LEG, COVER, TOP_COVER),
)
