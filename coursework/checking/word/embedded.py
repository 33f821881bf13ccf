"""Pictures and objects: an equation is read, another formula is unreadable, and a figure is nothing."""

import re

from calc.proofreading.paragraphs import UNREADABLE
from coursework.checking.word import compound, mathtype, refusals
from coursework.checking.word.markup import Element, attribute, child, short
from coursework.checking.word.package import Package

_LARGEST_EQUATION = 128 * 1024
_CALCULATES = re.compile(r"equation|math|excel\.sheet", re.IGNORECASE)  # an object's program
_POINTS = {"pt": 1, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4, "px": 0.75, "": 1 / 12700}
# A picture passes for a formula if it is no higher, in points, and at least so many times as wide.
_FORMULA_SHAPES = ((26, 0), (60, 1.5), (110, 4))


class Embedded:
    def __init__(self, package: Package) -> None:
        self._package = package
        self._streams: dict[bytes, bytes] = {}
        self._left = refusals.MOST_EQUATIONS_MB * 2**20

    def text(self, element: Element) -> str:
        """Of a `w:object`, `w:pict` or `w:drawing`."""
        for each in element:
            if short(each.tag) in ("OLEObject", "w:objectEmbed"):
                if stream := self._equation(attribute(each, "r:id")):
                    return mathtype.equation(stream)
                if _CALCULATES.search(attribute(each, "ProgID") or attribute(each, "w:progId")):
                    return UNREADABLE
        width, height = _picture_size(element)
        flat = any(
            0 < height <= most and width >= times * height for most, times in _FORMULA_SHAPES
        )
        return UNREADABLE if flat else ""

    def _equation(self, id: str) -> bytes:
        content = self._package.embedded.get(id, b"")
        if len(content) > _LARGEST_EQUATION:
            return b""
        if content not in self._streams:
            self._streams[content] = compound.stream(content, "Equation Native")
        self._left -= len(self._streams[content])
        if self._left < 0:
            raise refusals.too_long()
        return self._streams[content]


def _picture_size(element: Element) -> tuple[float, float]:
    """Zeros, for a shape or a text box."""
    if child(shape := child(element, "shape"), "imagedata") is not None:
        style = {
            name.strip(): value
            for name, _colon, value in (
                rule.partition(":") for rule in attribute(shape, "style").split(";")
            )
        }
        return _points(style.get("width", "")), _points(style.get("height", ""))
    for frame in element:
        if child(frame, "graphic", "graphicData", "pic") is not None:
            extent = child(frame, "extent")
            return _points(attribute(extent, "cx")), _points(attribute(extent, "cy"))
    return 0, 0


def _points(length: str) -> float:
    found = re.fullmatch(r"(\d{1,12}|\d{0,6}\.\d+)(pt|in|cm|mm|px|)", length.strip())
    return float(found[1]) * _POINTS[found[2]] if found else 0
