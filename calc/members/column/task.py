"""What the steps of a column share."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from calc.members.column.figures.details import Branches, Solid
from calc.members.column.figures.shafts import Infill
from calc.members.column.method import Method
from calc.members.common.resistances import Steel, WeldSection
from calc.norms.welds import LEGS
from calc.sections.beams import CHANNELS, PARALLEL_BEAMS, TAPERED_BEAMS, Profile
from calc.sections.plates import THICKNESSES
from calc.worksheet import Amount, Expr, Named, Number, Option, Quantity, Text, _
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, mm

TRIAL_SLENDERNESS = Amount("lambda_0", "lambda_0", ONE, _("trial slenderness"), 10, 150, step=10)
PROFILE = Option(
    "profile",
    _("section of the branches"),
    CHANNELS | TAPERED_BEAMS | PARALLEL_BEAMS,
    lambda profile: profile.designation,
    prefixes="I",
)
WIDTH = Amount("b", "b", mm, _("width of the column"), 100, 2000, step=10)
CHOICES = (TRIAL_SLENDERNESS, PROFILE, WIDTH)

BATTEN_DEPTH = Amount("d", "d_s", mm, _("depth of the battens"), 50, 1500, step=10)
BATTEN = Amount("t", "t_s", mm, _("thickness of the battens"), 3, 60, sizes=THICKNESSES)
CLEAR_LENGTH = Amount("l_b", "l_b", mm, _("clear distance between the battens"), 10, 4000, step=50)
BATTEN_LEG = Amount("k_f", "k_f", mm, _("leg of the battens' welds"), 3, 30, sizes=LEGS)
BATTEN_CHOICES = (BATTEN_DEPTH, BATTEN, CLEAR_LENGTH, BATTEN_LEG)


@dataclass(frozen=True, slots=True)
class Task:
    """A column before it is sized."""

    method: Method
    steel: Steel
    weld: WeldSection
    N: Quantity
    l_c: Quantity


@dataclass(frozen=True, slots=True)
class Branch:
    profile: Named[Profile]
    R_y: Quantity
    A_b: Quantity
    I_b: Quantity
    i_b: Quantity
    h: Quantity
    b_f: Quantity
    t_f: Quantity
    t_w: Quantity
    mass: Quantity
    z_0: Quantity | None  # of a channel


@dataclass(frozen=True, slots=True)
class Battens:
    d: Quantity
    t: Quantity
    l_b: Quantity
    length: Quantity


class Ends(NamedTuple):
    """What the base and the head take of the column's length, and how long their plates are."""

    base_plate: Quantity
    traverse: Quantity
    head_plate: Quantity
    base_length: float
    head_length: float


class Detail(NamedTuple):
    """A shaft as it is set out between its ends."""

    mass: Expr
    infill: Infill
    diaphragms: int = 0


@dataclass(frozen=True, slots=True)
class Shaft:
    """A shaft of any kind, as its base and head see it. The traverses run along its `length`."""

    name: Text
    outline: Branches | Solid
    R_y: Quantity
    b: Quantity
    t_f: Quantity
    t_w: Quantity
    between_traverses: Quantity
    length: Expr
    anchor_room: Number  # what the plate needs beyond `length` for its anchor bolts
    held_length: Expr  # between the two panels that are held on three sides
    inner_panel: tuple[Expr, Quantity]  # across its web or webs, and along them
    webs: int
    # What to enlarge when no base plate is thick enough.
    larger: tuple[Cure, ...]
    # Sets the shaft out between its ends, given the density of steel.
    detail: Callable[[Ends, Quantity], Detail]
    # The least height that its top takes below the head plate.
    top: Quantity | None = None
    # The grade that its plates are ordered as, if it is welded.
    steel: str = ""
