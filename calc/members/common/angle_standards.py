"""The standard that an angle's properties are cited from."""

from calc.norms.documents import GOST_EQUAL_ANGLES, GOST_UNEQUAL_ANGLES
from calc.sections.angles import Angle
from calc.worksheet import Citation


def standard_of(angle: Angle) -> Citation:
    return (GOST_EQUAL_ANGLES if angle.equal else GOST_UNEQUAL_ANGLES).whole()
