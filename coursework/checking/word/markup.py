"""The names of a Word file's XML, which are the same in its Transitional and Strict dialects."""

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
def short(tag: str) -> str:
    """`w:p` for a paragraph. A name from any other vocabulary has no prefix."""
    namespace, _brace, local = tag[1:].rpartition("}") if tag[0] == "{" else ("", "", tag)
    return f"{_PREFIXES[namespace]}:{local}" if namespace in _PREFIXES else local


def children(element: Element, name: str) -> Iterator[Element]:
    return (each for each in element if short(each.tag) == name)


def child(element: Element | None, *path: str) -> Element | None:
    for name in path:
        if element is not None:
            element = next(children(element, name), None)
    return element


def attribute(element: Element | None, name: str, default: str = "") -> str:
    pairs = () if element is None else element.items()
    return next((str(value) for key, value in pairs if short(key) == name), default)


def is_on(switch: Element | None) -> bool:
    """A switch that has no value is on."""
    return switch is not None and not {"0", "false", "off"} & set(switch.values())
