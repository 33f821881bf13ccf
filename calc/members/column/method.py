"""What the guides do differently in a column. The defaults are those of the first guide to have the part."""

from collections.abc import Callable
from dataclasses import dataclass

from calc.members.common.resistances import PLATE_THICKNESS
from calc.members.common.stability import ByCurve, ByTable
from calc.norms import buckling
from calc.worksheet import Citation, Expr


def current_web_limit(lambda_bar: Expr) -> Expr:
    return buckling.column_web_limit(lambda_bar, cap=2.3)


@dataclass(frozen=True, slots=True)
class BattenedMethod:
    width_by_inertia: bool = False  # or else by the radius of gyration, as a share of the width
    depth: float = 0.7  # of a batten, over the column's width
    thinness: float = 50  # its greatest depth over its thickness
    weld_loses_ends: bool = False


@dataclass(frozen=True, slots=True)
class SolidMethod:
    trial_slenderness: float = 70
    thickest_web: float = 14
    web_limit: Callable[[Expr], Expr] = buckling.first_edition_web_limit
    steel_by_flange: bool = False  # Ry goes by the real thickness, not by the band up to 40 mm

    def steel_thickness(self, t_f: float) -> float:
        return t_f if self.steel_by_flange else max(PLATE_THICKNESS, t_f)


@dataclass(frozen=True, slots=True)
class BaseMethod:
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
    battened: BattenedMethod = BattenedMethod()
    solid: SolidMethod = SolidMethod()
    base: BaseMethod = BaseMethod()
    head_rib_thinness: float | None = None  # the greatest width over thickness
