"""Steps that every member of a rolled I-section has."""

from dataclasses import dataclass
from functools import partial

from calc.members.common.figures.rolled import i_section
from calc.norms import buckling
from calc.norms.documents import DSTU_CHANNELS, GOST_PARALLEL_BEAMS, GOST_TAPERED_BEAMS
from calc.sections.beams import PARALLEL_BEAMS, Profile
from calc.worksheet import Citation, Option, Quantity, Sheet, Text, _
from calc.worksheet.units import ONE, cm, cm2, cm3, cm4, kg_m, mm

PROFILE = Option(
    "profile",
    _("I-section"),
    PARALLEL_BEAMS,
    lambda p: p.number,
    lambda p: p.spellings,
    adoption=_("From the range we adopt the I-section {value}."),
)

_STANDARDS = {"I": GOST_TAPERED_BEAMS, "C": DSTU_CHANNELS}
# step: (attribute, unit, label). The symbol is the step's name if that has a subscript, or
# else the attribute.
_PROPERTIES = {
    "A": ("A", cm2, _("area of the section")),
    "Ix": ("I_x", cm4, _("moment of inertia about the axis $x$")),
    "Wx": ("W_x", cm3, _("section modulus about the axis $x$")),
    "Sx": ("S_x", cm3, _("first moment of half the section")),
    "ix": ("i_x", cm, _("radius of gyration about the axis $x$")),
    "iy": ("i_y", cm, _("radius of gyration about the axis $y$")),
    "A_b": ("A", cm2, _("area of one branch")),
    "I_b": ("I_y", cm4, _("moment of inertia of a branch about its own axis")),
    "i_b": ("i_y", cm, _("radius of gyration of a branch about its own axis")),
    "z_0": ("z_0", cm, _("distance from the back of the web to the centroid")),
    "m_1": ("mass", kg_m, _("mass of one metre")),
    "h_b": ("h", mm, _("depth of the section")),
    "h": ("h", mm, _("depth of the section")),
    "bf": ("b_f", mm, _("width of the flange")),
    "tf": ("t_f", mm, _("thickness of the flange")),
    "tw": ("t_w", mm, _("thickness of the web")),
    "R": ("R", mm, _("radius of the fillets")),
}
SIZES = ("h", "bf", "tf", "tw", "R")


@dataclass(frozen=True, slots=True)
class Plates:
    """The flat parts of web and flange, clear of the fillets."""

    h_ef: Quantity
    t_w: Quantity
    b_ef: Quantity
    t_f: Quantity


def properties(sheet: Sheet, profile: Profile, *names: str, **symbols: str) -> list[Quantity]:
    """The named properties as one table, and as quantities in the same order.

    `symbols` renames those that must be told from another member's.
    """
    standard = Citation(
        _STANDARDS.get(profile.series, GOST_PARALLEL_BEAMS), None, profile.unconfirmed
    )
    found = []
    with sheet.listing(_("Properties of the section {profile}", profile=profile.number)):
        for name in names:
            attribute, unit, label = _PROPERTIES[name]
            reading, symbol = getattr(profile, attribute) * unit, name if "_" in name else attribute
            found.append(
                sheet.lookup(name, reading, label, standard, symbol=symbols.get(name, symbol))
            )
    return found


def flat_parts(sheet: Sheet, sizes: list[Quantity]) -> Plates:
    h, b_f, t_f, t_w, R = sizes
    text = _("The depth of the web between the fillets is")
    h_ef = sheet.formula("h_ef", h - 2 * t_f - 2 * R, mm, text)
    text = _("The outstand of the flange beyond the fillet is")
    b_ef = sheet.formula("b_ef", (b_f - t_w - 2 * R) / 2, mm, text)
    return Plates(h_ef, t_w, b_ef, t_f)


def draw(sheet: Sheet, profile: Profile, caption: Text) -> None:
    sheet.say(_("We draw the section with all its sizes."))
    sheet.figure(caption, partial(i_section, profile))


def check_flange(sheet: Sheet, plates: Plates, limit: Quantity, R_y: Quantity, E: Quantity) -> None:
    reduced = buckling.reduced(plates.b_ef / plates.t_f, R_y, E)
    text = _("The reduced slenderness of the flange outstand is")
    lambda_f = sheet.formula("lambda_f", reduced, ONE, text, symbol="lambda_bar_f")
    label, text = _("local buckling of the flange"), _("We check the flange for local buckling")
    sheet.check("flange", lambda_f <= limit, label, text, cures=(sheet.more(PROFILE),))


def check_web(sheet: Sheet, plates: Plates, limit: Quantity, R_y: Quantity, E: Quantity) -> None:
    reduced = buckling.reduced(plates.h_ef / plates.t_w, R_y, E)
    text = _("The reduced slenderness of the web is")
    lambda_w = sheet.formula("lambda_w", reduced, ONE, text, symbol="lambda_bar_w")
    label, text = _("local buckling of the web"), _("We check the web for local buckling")
    sheet.check("web", lambda_w <= limit, label, text, cures=(sheet.more(PROFILE),))
