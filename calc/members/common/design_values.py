"""The design values that all six problems of Bannikov's guide share, looked up once."""

from dataclasses import dataclass

from calc.members.common import dbn_lookups
from calc.members.common.fields import RESPONSIBILITY, STEEL
from calc.norms import steel
from calc.norms.documents import DBN, DBN_RELIABILITY
from calc.worksheet import Named, Number, Quantity, Sheet, Text, _
from calc.worksheet.units import kN_cm2

INPUTS = (RESPONSIBILITY, STEEL)


@dataclass(frozen=True, slots=True)
class DesignValues:
    steel: Named[steel.Grade]
    gamma_n1: Quantity
    gamma_n2: Quantity
    R_y: Quantity
    R_un: Quantity
    R_yn: Number
    E: Quantity
    t_max: Number  # the thickest shape that the resistances hold for


def look_up(sheet: Sheet) -> DesignValues:
    sheet.say(_("The steel and the responsibility of the structure are the same in all problems."))
    with sheet.listing(_("Data common to all problems")):
        responsibility = sheet.input(RESPONSIBILITY).item
        grade = sheet.input(STEEL)
    band = grade.item.shapes[-1]
    sheet.say(
        _(
            "The design situation is steady. The resistances are those of the thickest shapes in "
            "this steel, up to {t}; they are not revised once a section is picked.",
            t=band.t_max,
        )
    )
    with sheet.listing(_("Factors and resistances")):
        gamma_n1 = dbn_lookups.responsibility_factor(sheet, responsibility, "gamma_n1")
        label = _("responsibility factor for the second group of limit states")
        gamma_n2 = sheet.lookup(
            "gamma_n2", responsibility.gamma_n2, label, DBN_RELIABILITY.table("5")
        )
        R_un = dbn_lookups.tensile_strength(sheet, band)
        label = _("design resistance of the steel at yield")
        R_y = sheet.lookup("Ry", band.R_y, label, DBN.table("Г.2"), unit=kN_cm2, symbol="R_y")
        E = dbn_lookups.modulus(sheet)
    sheet.remark(
        _(
            "Numbers go into each formula in units that agree with one another. A result is rounded "
            "to four significant digits, and that rounded value is used from there on."
        )
    )
    return DesignValues(grade, gamma_n1, gamma_n2, R_y, R_un, band.R_yn, E, band.t_max)


def say_if_past_table(sheet: Sheet, values: DesignValues, t: Quantity) -> None:
    """The table of steels holds nothing for a profile thicker than its last band."""
    if t > values.t_max:
        text = _(
            "With {t:=} the profile is thicker than {limit}; we take its resistance as for {limit}.",
            t=t,
            limit=values.t_max,
        )
        sheet.say(text)
        sheet.remark(
            _(
                "The table of steels ends short of this thickness; a real design would need another grade."
            )
        )


def service_factor(sheet: Sheet, gamma_c: float, label: Text) -> Quantity:
    return sheet.lookup("gamma_c", gamma_c, label, DBN.table("5.1"))
