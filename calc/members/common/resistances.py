"""The resistances of a floor's steels, welds and bolts."""

from dataclasses import dataclass, replace

from calc.members.common.design_code import Code
from calc.norms import bolts, steel, welds
from calc.worksheet import Citation, Named, Number, Quantity, Sheet, Text, _
from calc.worksheet.units import ONE, MPa, mm

# The thicknesses that are assumed before a member is sized: the tops of two bands of the table.
SHAPE_THICKNESS, PLATE_THICKNESS = 20, 40


@dataclass(frozen=True, slots=True)
class Constants:
    """What all the members of a floor share."""

    E: Quantity
    gamma_c: Quantity
    gamma_n: Quantity
    gamma_wf: Quantity
    gamma_wz: Quantity


@dataclass(frozen=True, slots=True)
class Steel:
    grade: Named[steel.Grade]
    R_y: Quantity
    R_s: Quantity
    R_un: Quantity
    R_yn: Number
    constants: Constants
    code: Code

    @property
    def E(self) -> Quantity:
        return self.constants.E

    @property
    def gamma_c(self) -> Quantity:
        return self.constants.gamma_c

    @property
    def gamma_n(self) -> Quantity:
        return self.constants.gamma_n

    def ordered(self, thickness: float) -> str:
        """The grade that a plate of this thickness, in mm, is made in."""
        return steel.band_of(self.grade.item.plates, thickness).ordered_as or self.grade.key


@dataclass(frozen=True, slots=True)
class WeldMetal:
    R_wf: Quantity
    R_wz: Quantity
    gamma_wf: Quantity
    gamma_wz: Quantity
    gamma_c: Quantity
    code: Code


@dataclass(frozen=True, slots=True)
class WeldSection:
    """The weaker of a fillet weld's two sections."""

    beta: Quantity
    R_w: Quantity
    gamma_w: Quantity
    gamma_c: Quantity
    beta_f: Quantity


@dataclass(frozen=True, slots=True)
class Bolts:
    grade: Named[Number]
    R_bs: Quantity
    R_bp: Quantity
    gamma_c: Quantity
    code: Code


def state_constants(sheet: Sheet, code: Code, source: Citation) -> Constants:
    with sheet.listing(_("Modulus of elasticity and factors")):
        E = sheet.lookup("E", steel.E, _("modulus of elasticity of steel"), source)
        gamma_c = sheet.lookup("gamma_c", 1, _("service factor"), code.service)
        gamma_n = sheet.lookup("gamma_n", 1, _("importance factor"), source)
        label = _("service factor of the weld metal")
        gamma_wf = sheet.lookup("gamma_wf", 1, label, source)
        label = _("service factor of the fusion boundary")
        gamma_wz = sheet.lookup("gamma_wz", 1, label, source)
    return Constants(E, gamma_c, gamma_n, gamma_wf, gamma_wz)


def band_at(sheet: Sheet, bands: tuple[steel.Band, ...], thickness: float) -> steel.Band:
    band = steel.band_of(bands, thickness)
    if thickness > band.t_max.number:
        sheet.remark(
            _(
                "The table gives this steel only up to {limit}. As in the guide, the resistance of "
                "that last band is kept; a real design would need another grade.",
                limit=band.t_max,
            )
        )
    return band


def yield_resistance(sheet: Sheet, code: Code, band: steel.Band, name: str = "Ry") -> Quantity:
    label = _("design resistance of the steel at yield")
    if band.ordered_as:
        label = _(
            "design resistance of {grade}, as which so thick a plate is ordered",
            grade=band.ordered_as,
        )
    return sheet.lookup(name, band.R_y, label, code.steel, symbol="R_y")


def shear_resistance(sheet: Sheet, code: Code, R_y: Quantity) -> Quantity:
    text = _("The design resistance of the steel in shear is")
    return sheet.formula("Rs", steel.shear_resistance(R_y), MPa, text, code.shear, symbol="R_s")


def end_bearing(sheet: Sheet, code: Code, R_un: Number, name: str = "Rp") -> Quantity:
    R_p, unconfirmed = steel.end_bearing_resistance(R_un)
    table = replace(code.end_bearing, unconfirmed=unconfirmed)
    return sheet.lookup(
        name, R_p, _("design resistance of a fitted end in bearing"), table, symbol="R_p"
    )


def resistances(
    sheet: Sheet,
    code: Code,
    caption: Text,
    grade: Named[steel.Grade],
    band: steel.Band,
    constants: Constants,
    name: str = "Ry",
) -> Steel:
    with sheet.listing(caption):
        R_y = yield_resistance(sheet, code, band, name)
        label = _("characteristic tensile strength of the steel")
        R_un = sheet.lookup("Run", band.R_un, label, code.steel, symbol="R_un")
    return Steel(grade, R_y, shear_resistance(sheet, code, R_y), R_un, band.R_yn, constants, code)


def weld_metal(sheet: Sheet, of: Steel) -> WeldMetal:
    R_wf = sheet.lookup(
        "Rwf",
        welds.metal_resistance(of.grade.item),
        _("design resistance of the weld metal"),
        of.code.weld_metal,
        symbol="R_wf",
    )
    text = _("The design resistance of the fusion boundary is")
    R_wz = sheet.formula("Rwz", welds.fusion_resistance(of.R_un), MPa, text, symbol="R_wz")
    shared = of.constants
    return WeldMetal(R_wf, R_wz, shared.gamma_wf, shared.gamma_wz, of.gamma_c, of.code)


def weld_section(
    sheet: Sheet, metal: WeldMetal, welding: welds.Process, leg: float = 0
) -> WeldSection:
    table = metal.code.penetration
    in_metal, at_boundary = welds.penetration(welding, leg)
    beta_f = sheet.lookup("beta_f", in_metal, _("penetration factor for the weld metal"), table)
    beta_z = sheet.lookup(
        "beta_z", at_boundary, _("penetration factor for the fusion boundary"), table
    )
    ratio = beta_f * metal.R_wf / (beta_z * metal.R_wz)
    if ratio <= 1:
        text, weaker = (
            _("The weld metal governs, as it is the weaker section"),
            (beta_f, metal.R_wf, metal.gamma_wf),
        )
    else:
        text, weaker = (
            _("The fusion boundary governs, as it is the weaker section"),
            (beta_z, metal.R_wz, metal.gamma_wz),
        )
    sheet.formula("weld_ratio", ratio, ONE, text, symbol="r")
    return WeldSection(*weaker, metal.gamma_c, beta_f)


def bolt_resistances(sheet: Sheet, grade: Named[Number], *joined: Steel) -> Bolts:
    code = joined[0].code
    R_un = min((each.R_un for each in joined), key=lambda R: R.value)
    with sheet.listing(_("Resistances of bolts of class {grade}, accuracy class B", grade=grade)):
        label = _("design resistance of the bolt in shear")
        R_bs = sheet.lookup("Rbs", grade.item, label, code.bolt_shear, symbol="R_bs")
        label = _("design resistance in bearing, by the weaker of the two steels")
        bearing = bolts.bearing_resistance(R_un, "B", code.bearing_table)
        R_bp = sheet.lookup("Rbp", bearing, label, code.bolt_bearing, symbol="R_bp")
    return Bolts(grade, R_bs, R_bp, joined[0].gamma_c, code)


def remark_on_leg(sheet: Sheet, k_f: Quantity, least: Number, thinner: Quantity) -> None:
    greatest = welds.greatest_leg(thinner)
    if k_f < least:
        sheet.remark(_("The code asks for a leg of at least {limit}.", limit=least))
    elif k_f > greatest:
        limit = round(greatest.to(mm), 2) * mm
        sheet.remark(
            _("The code allows a leg of at most 1.2 of the thinner part: {limit}.", limit=limit)
        )
