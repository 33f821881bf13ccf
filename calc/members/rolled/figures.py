"""The design scheme of a column whose effective lengths are given."""

from calc.drawing import Drawing, Pen, View, signs
from calc.worksheet import Quantity, Text, _, verbatim
from calc.worksheet.units import mm

_HEIGHT, _APART = 38.0, 70.0  # on paper


def column_scheme(N: Quantity, l_x: Quantity, l_y: Quantity) -> Drawing:
    """For each axis, the pinned strut of that effective length."""
    drawing, scale = Drawing(), max(l_x.to(mm), l_y.to(mm)) / _HEIGHT
    _strut(View(drawing, scale), N, l_x, _("about the axis $x$"))
    _strut(View(drawing, scale, (_APART, 0)), N, l_y, _("about the axis $y$"))
    return drawing


def _strut(view: View, N: Quantity, length: Quantity, title: Text) -> None:
    top = max(length.to(mm), view.real(12))
    view.line((0, 0), (0, top), pen=Pen.HEAVY)
    shares = [i / 12 for i in range(13)]
    view.line(*((-view.real(14) * s * (1 - s), top * s) for s in shares), pen=Pen.HIDDEN)
    signs.pin_support(view, (0, 0))
    wall = -view.real(8)
    view.line((0, top), (wall, top), pen=Pen.THIN)
    view.line((wall, top - view.real(3)), (wall, top + view.real(3)))
    for end in (0, top):
        view.circle((0, end), view.real(1.6), Pen.THIN)
        view.line((view.real(2), end), (view.real(8), end), pen=Pen.THIN)
        signs.arrow(view, (view.real(6), end), (0, -6 if end else 6), pen=Pen.THIN)
    view.line((view.real(6), 0), (view.real(6), top), pen=Pen.THIN)
    view.label((0, top / 2), verbatim("{l:=}", l=length), 8, -1.3, "start")
    signs.arrow(view, (0, top), (0, 11), (0, 1))
    view.label((0, top), verbatim("{N:=}", N=N), 2, 7, "start")
    view.label((0, 0), title, 4, -11)
