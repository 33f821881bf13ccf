"""Markup that is kept in pieces, so that two pages can be compared."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from django.utils.safestring import SafeString, mark_safe


class Parent(NamedTuple):
    """An element that holds nothing but its children. Each of its attributes begins with a space."""

    tag: str
    id: str
    attributes: str
    children: Sequence[Element]

    def around(self, content: str) -> str:
        id = self.id and f' id="{self.id}"'
        return f"<{self.tag}{id}{self.attributes}>{content}</{self.tag}>"


# A string is the safe markup of exactly one element.
Element = Parent | str


def markup(elements: Iterable[Element]) -> SafeString:
    return mark_safe(_joined(elements))


def _joined(elements: Iterable[Element]) -> str:
    return "".join([e if isinstance(e, str) else e.around(_joined(e.children)) for e in elements])
