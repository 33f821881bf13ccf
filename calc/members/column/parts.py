"""A column's shipping mark, with the parts that it is made of."""

import math
from collections.abc import Iterator

from calc.members.column.figures.outlines import Branches, Solid
from calc.members.column.figures.shafts import Along, BattenRow, Lacing, Stiffeners
from calc.members.column.task import DIAPHRAGM, Column
from calc.members.common import steel_list
from calc.members.common.shipping_marks import Mark
from calc.members.common.steel_list import Part
from calc.worksheet import Text, _
from calc.worksheet.units import kN

_Cut = tuple[str, Text, int, tuple[float, float, float]]


def stiffener(shaft: Solid) -> tuple[float, float]:
    """The least width and thickness of the code's rule for a pair."""
    width = math.ceil((shaft.inside / 30 + 40) / 10) * 10
    return width, max(math.ceil(width / 30) * 2, 6)


def _plates(column: Column, c: Along) -> Iterator[_Cut]:
    shaft, (_mass, infill, diaphragms) = column.shaft.outline, column.detail
    foot, head, length = column.base.sizes, column.head.sizes, c.top - c.base_plate
    ribs = 1
    if isinstance(shaft, Solid):
        assert isinstance(infill, Stiffeners)
        p, ribs = shaft.plates, 2
        yield "flange", _("flange"), 2, (p.b_f, p.t_f, length)
        yield "web", _("web"), 1, (shaft.inside, p.t_w, length - head.h_rib * bool(head.t_insert))
        yield "infill", _("stiffener"), 2 * infill.pairs, (*stiffener(shaft), shaft.inside)
    if isinstance(infill, BattenRow):
        yield "infill", _("batten"), 2 * infill.number, (infill.depth, infill.t, infill.length)
    yield "diaphragm", _("diaphragm"), diaphragms, (shaft.depth, DIAPHRAGM.number, shaft.inside)
    yield "base", _("base plate"), 1, (foot.B, foot.t, foot.L)
    yield "traverse", _("traverse"), 2, (foot.h_traverse, foot.t_traverse, foot.L)
    # In a solid column, the web parts each diaphragm in two.
    across = shaft.rib_length / 2 if ribs == 2 else shaft.depth
    yield (
        "divider",
        _("diaphragm of the base"),
        ribs * foot.diaphragms,
        (across, DIAPHRAGM.number, foot.h_diaphragm),
    )
    yield "head", _("head plate"), 1, (head.B, head.t, head.L)
    yield "rib", _("rib of the head"), ribs, (head.l_rib / ribs, head.t_rib, head.h_rib)
    clear = math.floor(shaft.between_flanges)
    yield "insert", _("insert in the web"), 2 // ribs, (clear, head.t_insert, head.h_rib)
    yield "shelf", _("horizontal rib"), ribs, (shaft.rib_length / ribs, head.t_shelf, clear)


def _shapes(column: Column, c: Along) -> Iterator[Part]:
    shaft, infill, steel = column.shaft.outline, column.detail.infill, column.steel.grade.key
    if isinstance(shaft, Branches):
        p, length = shaft.profile, c.top - c.base_plate
        yield steel_list.rolled(_("branch"), 2, p.designation, p.mass, length, steel).keyed(
            "flange"
        )
    if isinstance(infill, Lacing) and infill.number:
        a, struts = infill.angle, len(infill.strutted(c, shaft.b))
        for key, name, count, cut in (
            ("infill", _("diagonal"), infill.number, math.hypot(shaft.b, infill.rise)),
            ("strut", _("strut"), struts, shaft.b),
        ):
            yield steel_list.rolled(name, 2 * count, a.designation, a.mass, cut, steel).keyed(key)


def column_mark(column: Column, c: Along, name: Text, number: int) -> Mark:
    steel = column.steel
    plates = [
        steel_list.plate(title, count, sizes, steel.ordered(sizes[1])).keyed(key)
        for key, title, count, sizes in _plates(column, c)
        if count and min(sizes) > 0
    ]
    parts, N = [*_shapes(column, c), *plates], column.N.to(kN)
    return Mark(name, _("Column"), number, column.shaft.name, parts, N=N)
