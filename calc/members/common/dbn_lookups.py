"""Readings of the DBN's tables, for the guides that work in kN and cm."""

from calc.members.common.resistances import band_at
from calc.norms import bolts, steel
from calc.norms.documents import DBN, DBN_RELIABILITY
from calc.worksheet import Citation, Number, Quantity, Sheet, _
from calc.worksheet.units import kN_cm2, mm


def responsibility_factor(sheet: Sheet, of: steel.Responsibility, name: str) -> Quantity:
    label = _("responsibility factor for the first group of limit states")
    return sheet.lookup(name, of.gamma_n1, label, DBN_RELIABILITY.table("5"))


def modulus(sheet: Sheet) -> Quantity:
    return sheet.lookup("E", steel.E, _("modulus of elasticity of steel"), DBN.whole(), unit=kN_cm2)


def steel_table(band: steel.Band, thickness: float) -> Citation | None:
    """Past its last band, the table holds no figure for the steel."""
    return DBN.table("Г.2") if thickness <= band.t_max.number else None


def yield_resistance(
    sheet: Sheet, band: steel.Band, thickness: float, name: str = "Ry"
) -> Quantity:
    table = steel_table(band, thickness)
    if table is None:
        label = _("design resistance of the steel, taken as for a thickness of {t}", t=band.t_max)
    elif band.shaped:
        label = _("design resistance of shapes {t} thick", t=thickness * mm)
    else:
        label = _("design resistance of plate {t} thick", t=thickness * mm)
    return sheet.lookup(name, band.R_y, label, table, unit=kN_cm2, symbol="R_y")


def yield_resistance_at(
    sheet: Sheet, bands: tuple[steel.Band, ...], thickness: float, name: str = "Ry"
) -> Quantity:
    return yield_resistance(sheet, band_at(sheet, bands, thickness), thickness, name)


def tensile_strength(sheet: Sheet, band: steel.Band, thickness: float = 0) -> Quantity:
    label, table = _("characteristic tensile strength of the steel"), steel_table(band, thickness)
    return sheet.lookup("Run", band.R_un, label, table, unit=kN_cm2, symbol="R_un")


def weld_metal(sheet: Sheet, R_wf: Number) -> Quantity:
    label = _("design resistance of the weld metal")
    return sheet.lookup("Rwf", R_wf, label, DBN.table("Д.2"), unit=kN_cm2, symbol="R_wf")


def bolt_shear(sheet: Sheet, R_bs: Number) -> Quantity:
    label = _("design resistance of the bolt in shear")
    return sheet.lookup("Rbs", R_bs, label, DBN.table("Д.4"), unit=kN_cm2, symbol="R_bs")


def bolt_bearing(sheet: Sheet, R_un: Quantity, accuracy: str) -> Quantity:
    R_bp = bolts.bearing_resistance(R_un, accuracy)
    label = _("design resistance of the steel in bearing under a bolt")
    return sheet.lookup("Rbp", R_bp, label, DBN.table("Д.5"), unit=kN_cm2, symbol="R_bp")


def bolt_tension(sheet: Sheet, d_b: Quantity) -> Quantity:
    """Of a high-strength bolt. A size that the table lacks takes the next larger one's."""
    R_bh = bolts.TENSILE_RESISTANCES[min(d for d in bolts.TENSILE_RESISTANCES if d >= d_b.number)]
    label = _("design resistance of the high-strength bolt in tension")
    table = DBN.table("Д.7") if d_b.number in bolts.TENSILE_RESISTANCES else None
    return sheet.lookup("Rbh", R_bh, label, table, unit=kN_cm2, symbol="R_bh")


def bolt_area(sheet: Sheet, d_b: Quantity) -> Quantity:
    A_b = bolts.BOLTS[d_b.number].A_b
    return sheet.lookup("Ab", A_b, _("gross area of the bolt"), DBN.table("Д.8"), symbol="A_b")


def friction_factors(
    sheet: Sheet, surface: bolts.Surface, symbol: str, loose: bool = False
) -> tuple[Quantity, Quantity]:
    """The friction factor, under the guide's symbol, and gamma_h. `loose`: the gap is above 4 mm."""
    mu = sheet.lookup("mu", surface.mu, _("friction factor"), DBN.table("16.5"), symbol=symbol)
    gamma_h, label = surface.gamma_h_small_gap, _("reliability factor for a gap of up to 4 mm")
    if loose:
        gamma_h, label = surface.gamma_h_large_gap, _("reliability factor for a gap above 4 mm")
    return mu, sheet.lookup("gamma_h", gamma_h, label, DBN.table("16.5"))
