"""Geometry in millimetres, with no knowledge of SVG, PDF or DXF."""

from calc.drawing.shapes import Drawing, Pen, Point
from calc.drawing.view import View, fitted

__all__ = ["Drawing", "Pen", "Point", "View", "fitted"]
