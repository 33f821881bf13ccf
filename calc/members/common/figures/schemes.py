"""Design schemes. They are not to scale."""

from calc.drawing import Drawing, Pen, Point, View, signs
from calc.drawing.geometry import rectangle
from calc.worksheet import Quantity, verbatim
from calc.worksheet.units import mm

_LENGTH = 110.0
_STATIONS = 28


def simple_beam(span: Quantity, q: Quantity, M: Quantity, Q: Quantity) -> Drawing:
    """A beam under a uniform load, with its diagrams of moment and shear."""
    length = span.to(mm)
    view = View(Drawing(), length / _LENGTH)
    view.line((0, 0), (length, 0), pen=Pen.HEAVY)
    signs.pin_support(view, (0, 0))
    signs.pin_support(view, (length, 0), roller=True)
    view.outline(rectangle(0, view.real(1), length, view.real(7)), Pen.THIN)
    for i in range(15):
        signs.arrow(view, (length * i / 14, 0), (0, 7), (0, 1), Pen.THIN)
    view.label((length / 2, 0), verbatim("{q:=}", q=q), dy=9)
    view.width((0, -view.real(7)), (length, -view.real(7)), 0, -12)

    shares = [i / _STATIONS for i in range(_STATIONS + 1)]
    moments = View(view.drawing, 1, (0, -17))
    _diagram(moments, "$M$", [(_LENGTH * s, -40 * s * (1 - s)) for s in shares])
    moments.label((_LENGTH / 2, -14.5), verbatim("{M:=}", M=M))
    shears = View(view.drawing, 1, (0, -42))
    _diagram(shears, "$Q$", [(_LENGTH * s, 6 - 12 * s) for s in shares])
    shears.label((0, 8), verbatim("{Q:=}", Q=Q), anchor="start")
    shears.label((_LENGTH, -10.5), verbatim("−{Q}", Q=Q), anchor="end")
    return view.drawing


def _diagram(view: View, name: str, curve: list[Point]) -> None:
    view.outline([(0, 0), *curve, (_LENGTH, 0)])
    for x, y in curve[1:-1]:
        view.line((x, 0), (x, y), pen=Pen.THIN)
    view.label((-5, -1.3), verbatim(name), anchor="end", size=5)


def pinned_strut(length: Quantity, N: Quantity, depth: Quantity) -> Drawing:
    """A column pinned at both ends, with the shape that it buckles to."""
    top = length.to(mm)
    view = View(Drawing(), top / 36)
    view.line((0, 0), (0, top), pen=Pen.HEAVY)
    shares = [i / 12 for i in range(13)]
    view.line(*((view.real(16) * s * (1 - s), top * s) for s in shares), pen=Pen.HIDDEN)
    signs.pin_support(view, (0, 0))
    view.line((0, top), (view.real(8), top), pen=Pen.THIN)
    view.line((view.real(8), top - view.real(3)), (view.real(8), top + view.real(3)))
    for end in (0, top):
        view.circle((0, end), view.real(1.6), Pen.THIN)
    signs.arrow(view, (0, top), (0, 11), (0, 1))
    view.label((0, top), verbatim("{N:=}", N=N), 2, 8, "start")
    view.height((0, 0), (0, top), 0, -12)
    view.line((view.real(5), 0), (view.real(18), 0), pen=Pen.THIN)
    signs.level_mark(view, (view.real(14), 0), signs.level(-depth.to(mm)))
    return view.drawing
