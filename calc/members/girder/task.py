"""What the steps of a girder share: its sizes, and what they hand on."""

from dataclasses import dataclass

from calc.members.common.figures.welded import Plates
from calc.members.common.resistances import Steel
from calc.members.floor.bay import Bay
from calc.members.floor.framing import Floor
from calc.members.girder.method import Method
from calc.norms.welds import LEGS
from calc.sections.plates import THICKNESSES, WIDTHS
from calc.worksheet import Amount, Quantity, _
from calc.worksheet.units import ONE, kN_m, m, mm

ERECTION_BOLT = 20  # mm, where bolts only hold a part in place

SELF_WEIGHT = Amount("g_n", "g", kN_m, _("assumed weight of the girder"), 2, 4)

TRIAL_WEB = Amount("t_w0", "t_w0", mm, _("trial thickness of the web"), 4, 60, sizes=THICKNESSES)
DEPTH = Amount("h", "h", mm, _("depth of the girder"), 200, 3500, step=100)
WEB = Amount("t_w", "t_w", mm, _("thickness of the web"), 4, 60, sizes=THICKNESSES)
FLANGE_WIDTH = Amount("b_f", "b_f", mm, _("width of the flanges"), 100, 1200, sizes=WIDTHS)
FLANGE = Amount("t_f", "t_f", mm, _("thickness of the flanges"), 4, 100, sizes=THICKNESSES)
CHANGE_AT = Amount("x1", "x_1", m, _("distance to the change of section"), 0.1, 10, step=0.1)
NARROW_WIDTH = Amount(
    "b_f1", "b_f1", mm, _("width of the narrowed flanges"), 100, 1200, sizes=WIDTHS
)
LEG = Amount("k_f", "k_f", mm, _("leg of the flange welds"), 3, 30, sizes=LEGS)
CHOICES = (TRIAL_WEB, DEPTH, WEB, FLANGE_WIDTH, FLANGE, NARROW_WIDTH, LEG)

EVERY = Amount("every", "j", ONE, _("number of beam steps between stiffeners"), 1, 10, whole=True)
PARTS = Amount("parts", "k", ONE, _("number of panels between two beams"), 1, 20, whole=True)
STIFFENER_WIDTH = Amount("b", "b_h", mm, _("width of the stiffeners"), 20, 500, step=10)
STIFFENER = Amount("t", "t_s", mm, _("thickness of the stiffeners"), 3, 60, sizes=THICKNESSES)
STIFFENER_CHOICES = (PARTS, STIFFENER_WIDTH, STIFFENER)

RIB_WIDTH = Amount("b", "b_r", mm, _("width of the support rib"), 100, 1200, sizes=WIDTHS)
RIB = Amount("t", "t_r", mm, _("thickness of the support rib"), 6, 100, sizes=THICKNESSES)
PROJECTION = Amount("a", "a_r", mm, _("projection of the support rib"), 5, 100, step=5)
RIB_LEG = Amount("k_f", "k_f", mm, _("leg of the support rib's welds"), 3, 30, sizes=LEGS)
RIB_CHOICES = (RIB_WIDTH, RIB, PROJECTION)


@dataclass(frozen=True, slots=True)
class Task:
    """A girder before it is sized."""

    method: Method
    steel: Steel
    R_p: Quantity
    bay: Bay
    floor: Floor
    q: Quantity
    M_n: Quantity
    M: Quantity
    Q: Quantity
    n_0: Quantity | float  # the span over the greatest deflection

    @property
    def L(self) -> Quantity:
        return self.bay.L

    @property
    def beams(self) -> int:
        """How many stand on the girder."""
        return int(self.floor.carried.layout.n.number)


@dataclass(frozen=True, slots=True)
class Seat:
    """How the beams meet the girder, and the deck's level; the floor's depth, if that was needed."""

    joint: str
    H: Quantity
    h_0: Quantity | None = None


@dataclass(frozen=True, slots=True)
class Section:
    h: Quantity
    t_w: Quantity
    b_f: Quantity
    t_f: Quantity
    h_w: Quantity
    h_f: Quantity
    seat: Seat

    def plates(self, b_f: Quantity | None = None) -> Plates:
        return Plates(self.h.number, self.t_w.number, (b_f or self.b_f).number, self.t_f.number)


@dataclass(frozen=True, slots=True)
class Narrowing:
    x_1: Quantity
    b_f1: Quantity
    I_x1: Quantity
    S_f1: Quantity | None = None  # if the shear stress has needed it
