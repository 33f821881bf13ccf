"""The names of a Word file's XML, which are the same in its Transitional and Strict dialects."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

Element = Any  # of lxml, which has no types

_PREFIXES = {
    "http://schemas.openxmlformats.org/wordprocessingml/2006/main": "w",
    "http://purl.oclc.org/ooxml/wordprocessingml/main": "w",
    "http://schemas.openxmlformats.org/officeDocument/2006/math": "m",
    "http://purl.oclc.org/ooxml/officeDocument/math": "m",
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships": "r",
    "http://purl.oclc.org/ooxml/officeDocument/relationships": "r",
    "http://schemas.openxmlformats.org/markup-compatibility/2006": "mc",
}


@lru_cache(maxsize=1024)
def short(tag: object) -> str:
    """`w:p` for a paragraph. A name from any other vocabulary has no prefix, and a remark no name."""
    if not isinstance(tag, str):
        return ""
    namespace, _brace, local = tag.removeprefix("{").rpartition("}")
    return f"{_PREFIXES[namespace]}:{local}" if namespace in _PREFIXES else local


def children(element: Element, name: str) -> Iterator[Element]:
    return (each for each in element if short(each.tag) == name)


def child(element: Element | None, *path: str) -> Element | None:
    for name in path:
        if element is not None:
            element = next(children(element, name), None)
    return element


def shown(element: Element) -> Iterator[Element]:
    """Its children, out of their content controls, and of alternatives only the first."""
    for each in element:
        match short(each.tag):
            case "w:sdt" | "w:sdtContent" | "w:customXml":
                yield from shown(each)
            case "mc:AlternateContent":
                for choice in each.findall("*")[:1]:
                    yield from shown(choice)
            case _:
                yield each


def outermost(element: Element, name: str) -> Iterator[Element]:
    for each in shown(element):
        if short(each.tag) == name:
            yield each
        else:
            yield from outermost(each, name)


def attribute(element: Element | None, name: str, default: str = "") -> str:
    pairs = () if element is None else element.items()
    return next((str(value) for key, value in pairs if short(key) == name), default)


def number(element: Element | None, default: int = 0) -> int:
    """Its value, if that is a whole number. Strict files add the unit to a length."""
    digits = re.match(r"-?\d{1,6}", attribute(element, "w:val"))
    return int(digits[0]) if digits else default


def is_on(switch: Element | None) -> bool:
    """A switch that has no value is on."""
    return switch is not None and not {"0", "false", "off"} & set(switch.values())
