"""A truss's data, and what its steps hand on."""

from dataclasses import dataclass, replace

from calc.members.common.design_values import RESPONSIBILITY
from calc.members.tie.welds import BETA_F, BETA_Z
from calc.norms.documents import LUHCHENKO
from calc.norms.steel import GRADES, Grade, Responsibility
from calc.sections.angles import Angle
from calc.sections.trusses import SPANS, Bar, Scheme
from calc.worksheet import Amount, Field, Named, Option, Quantity, Sheet, _
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, m

SPAN = Amount("span", "L", m, _("span of the truss"), 18, 36, sizes=SPANS, listed_only=True)
SPACING = Amount(
    "spacing", "B", m, _("spacing of the trusses"), 6, 12, sizes=(6, 12), listed_only=True
)
DEPTH = Amount("h0", "h_0", m, _("depth at the support, between the chords' axes"), 1.5, 4)
SLOPE = Amount("slope", "i", ONE, _("slope of the top chord"), 0, 0.125)
STEEL = Option("steel", _("steel of the members"), GRADES)
GUSSET_STEEL = Option("gusset_steel", _("steel of the gussets"), GRADES)
TOP_RESTRAINTS = Amount(
    "ly_top", "l_t", m, _("distance between side restraints of the top chord"), 1, 12
)
BOTTOM_RESTRAINTS = replace(
    TOP_RESTRAINTS,
    name="ly_bottom",
    symbol="l_b",
    label=_("distance between side restraints of the bottom chord"),
    high=36,
)
INPUTS: tuple[Field, ...] = (
    *(SPAN, SPACING, DEPTH, SLOPE, RESPONSIBILITY, STEEL, GUSSET_STEEL),
    *(TOP_RESTRAINTS, BOTTOM_RESTRAINTS, BETA_F, BETA_Z),
)

FORCES, SECTIONS, NODES = (LUHCHENKO.clause(number) for number in ("3.3", "3.4", "3.5"))


@dataclass(frozen=True, slots=True)
class Data:
    scheme: Scheme
    L: Quantity
    B: Quantity
    h_0: Quantity
    slope: Quantity
    responsibility: Named[Responsibility]
    steel: Named[Grade]
    gusset_steel: Named[Grade]
    restraints: dict[str, Quantity]  # by the chord
    beta_f: Quantity
    beta_z: Quantity


def read(sheet: Sheet) -> Data:
    L, B, h_0, slope = map(sheet.input, (SPAN, SPACING, DEPTH, SLOPE))
    return Data(
        Scheme(L.number, h_0.number, slope.number),
        L,
        B,
        h_0,
        slope,
        sheet.input(RESPONSIBILITY),
        sheet.input(STEEL),
        sheet.input(GUSSET_STEEL),
        {"top": sheet.input(TOP_RESTRAINTS), "bottom": sheet.input(BOTTOM_RESTRAINTS)},
        sheet.input(BETA_F),
        sheet.input(BETA_Z),
    )


@dataclass(frozen=True, slots=True)
class Loaded:
    bar: Bar
    l: Quantity
    N: Quantity


@dataclass(frozen=True, slots=True)
class Forces:
    F: Quantity
    d: Quantity  # a panel of the top chord, in plan
    heights: list[Quantity]  # at each node, up to midspan
    bars: dict[str, Loaded]


@dataclass(frozen=True, slots=True)
class Task:
    """A truss whose members are to be sized."""

    data: Data
    forces: Forces
    gamma_n: Quantity
    E: Quantity
    t_g: Quantity
    R_y: Quantity  # of the gussets


@dataclass(frozen=True, slots=True)
class Pair:
    """Two equal angles, back to back on a gusset."""

    angle: Named[Angle]
    A: Quantity
    i_x: Quantity
    i_y: Quantity
    R_y: Quantity
    heavier: Cure


@dataclass(frozen=True, slots=True)
class Sized:
    loaded: Loaded
    pair: Pair
    P: Quantity
    row: tuple[object, ...]  # its cells in the table of sections

    @property
    def bar(self) -> Bar:
        return self.loaded.bar

    @property
    def angle(self) -> Angle:
        return self.pair.angle.item
