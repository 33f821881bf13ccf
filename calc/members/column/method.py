"""What the guides do differently in a column. The defaults are those of the first guide to have the part."""

from dataclasses import dataclass

from calc.members.common.stability import ByCurve, ByTable
from calc.worksheet import Citation


@dataclass(frozen=True, slots=True)
class Battened:
    width_by_inertia: bool = False  # or else by the radius of gyration, as a share of the width
    depth: float = 0.7  # of a batten, over the column's width
    thinness: float = 50  # its greatest depth over its thickness
    weld_loses_ends: bool = False


@dataclass(frozen=True, slots=True)
class Solid:
    trial_slenderness: float = 70
    thickest_web: float = 14
    first_edition: bool = True  # of the code, for the web's limit
    steel_by_flange: bool = False  # Ry goes by the real thickness, not by the band up to 40 mm


@dataclass(frozen=True, slots=True)
class Base:
    thickest: float = 60
    step: float = 50  # of the plate's sides
    anchor_room: float = 140  # past a pair of channels
    lightest: bool = False  # the plate is the lightest, with diaphragms; or else the narrowest
    traverses: tuple[float, ...] = (10, 12, 14, 16)  # the thicknesses to try
    checks_traverses: bool = False  # in bending, and in their welds to the plate


@dataclass(frozen=True)
class Method:
    source: Citation
    buckling: ByCurve | ByTable = ByCurve("b")  # noqa: RUF009
    slenderness_cap: float | None = None
    ends_under_rib: bool = True  # whether the projection of the girder's rib shortens it
    diaphragms: bool = False  # whether a shaft of two branches is given them
    battened: Battened = Battened()
    solid: Solid = Solid()
    base: Base = Base()
    head_rib_thinness: float | None = None  # the greatest width over thickness
