"""What the guides do differently in a girder. The defaults are those of the guide by Chornoloz."""

from dataclasses import dataclass
from typing import Literal

from calc.members.common import deflection
from calc.members.common.stability import ByCurve, ByTable
from calc.members.floor import beam_joint
from calc.worksheet import Citation, Number

# The girder's steel is taken from the band of plates up to this thickness.
THICKEST = 40
# To weld well, a flange is at most so many times as thick as the web.
FLANGE_TO_WEB = 3


@dataclass(frozen=True, slots=True)
class Depth:
    trial: float = 10  # the span over the first depth
    k_opt: float = 1
    k_in_text: float | None = None  # where a guide's text and its example differ
    rounds_up: bool = True  # or else to the nearest 100 mm


@dataclass(frozen=True, slots=True)
class Web:
    slenderness: float = 6  # the greatest that needs no longitudinal stiffeners
    rational: bool = False  # whether 7 + 3h is applied again, and the limits go by the whole depth
    thickened_to: float | None = None  # when no flange passes, before the girder is deepened


@dataclass(frozen=True, slots=True)
class Flanges:
    widths: tuple[float, float] = (5, 3)  # the depth over the least and the greatest
    thinnest: float | None = 6  # None: as thick as the web
    thickest: float = THICKEST
    allowance: Number | None = None  # for both, before they are sized; None: 5 % of the depth
    clear_outstand: bool = False  # whether local buckling leaves the web out of their width
    own_inertia: bool = True  # whether I counts their inertia about their own axes
    weld_sides: int = 2
    braced_by_code: bool = False  # b/t counts as at least 15, and h runs between their axes


@dataclass(frozen=True, slots=True)
class Change:
    width_first: bool = False  # the place then follows from the width, not the width from the place
    exact_shear: bool = False  # Q·S/(I·t), for the mean stress
    stiffness: float | None = 0.9  # what the change of section leaves of it


@dataclass(frozen=True, slots=True)
class Panels:
    # Stiffeners are set out from midspan and may skip beams, and a panel is checked in one section
    # with the narrowed flange. Otherwise one stands under each beam, and two sections are averaged.
    from_midspan: bool = False


@dataclass(frozen=True, slots=True)
class Rib:
    buckling: ByCurve | ByTable = ByCurve("c")  # noqa: RUF009
    no_thinner_than: Literal["flange", "web"] | None = None
    thinnest: float = 20
    strip_stiffens: bool = True  # whether I counts the strip of web
    checks_details: bool = False  # its outstand and its welds


@dataclass(frozen=True)
class Method:
    source: Citation
    depth: Depth = Depth()
    web: Web = Web()
    flanges: Flanges = Flanges()
    change: Change = Change()
    panels: Panels = Panels()
    rib: Rib = Rib()
    joint: beam_joint.Method = beam_joint.Method()  # noqa: RUF009
    limit: deflection.Limit = 400
    checks_butt_splice: bool = False
