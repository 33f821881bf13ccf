"""The inputs and first steps that the short problems share."""

from calc.members.common import resistances
from calc.members.common.design_values import STEEL
from calc.norms import buckling, steel
from calc.norms.documents import DBN, GOST_EQUAL_ANGLES, GOST_UNEQUAL_ANGLES
from calc.sections.angles import ANGLES, Angle
from calc.worksheet import Amount, Citation, Named, Option, Quantity, Sheet, _
from calc.worksheet.units import ONE, cm, kN, kN_cm2, m

__all__ = ["STEEL"]

ANGLE = Option("angle", _("angle"), ANGLES, lambda angle: angle.designation, prefixes="L")
LENGTH = Amount("L", "L", m, _("length of the member"), 0.1, 20)
FORCE = Amount("N", "N", kN, _("ultimate axial force"), 1, 10_000)
MU = Amount("mu", "mu", ONE, _("effective length factor"), 0.5, 3)
GAMMA_C = Amount("gamma_c", "gamma_c", ONE, _("service factor"), 0.5, 1.5)
GAMMA_N = Amount("gamma_n", "gamma_n", ONE, _("responsibility factor"), 0.5, 1.5)
FACTORS = (GAMMA_C, GAMMA_N)


def standard_of(angle: Angle) -> Citation:
    return (GOST_EQUAL_ANGLES if angle.equal else GOST_UNEQUAL_ANGLES).whole()


def band(
    sheet: Sheet, grade: Named[steel.Grade], thickness: float, shape: bool = False
) -> steel.Band:
    return resistances.band_at(sheet, grade.item.shapes if shape else grade.item.plates, thickness)


def yield_resistance(sheet: Sheet, of: steel.Band, name: str = "Ry") -> Quantity:
    label = _("design resistance of the steel at this thickness")
    return sheet.lookup(name, of.R_y, label, DBN.table("Г.2"), unit=kN_cm2, symbol="R_y")


def tensile_strength(sheet: Sheet, of: steel.Band) -> Quantity:
    label = _("characteristic tensile strength of the steel")
    return sheet.lookup("Run", of.R_un, label, DBN.table("Г.2"), unit=kN_cm2, symbol="R_un")


def modulus(sheet: Sheet, citation: Citation) -> Quantity:
    return sheet.lookup("E", steel.E, _("modulus of elasticity of steel"), citation, unit=kN_cm2)


def slenderness(
    sheet: Sheet, L: Quantity, mu: Quantity, i: Quantity, R_y: Quantity, citation: Citation
) -> tuple[Quantity, Quantity]:
    """The slenderness, and the reduced one."""
    l_ef = sheet.formula("l_ef", mu * L, cm, _("The effective length is"), DBN.table("13.7"))
    plain = sheet.formula("lambda", l_ef / i, ONE, _("The slenderness is"))
    reduced = buckling.reduced(plain, R_y, modulus(sheet, citation))
    return plain, sheet.formula("lambda_bar", reduced, ONE, _("The reduced slenderness is"))
