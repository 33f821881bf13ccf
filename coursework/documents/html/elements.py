"""Markup that is kept in pieces, so that two pages can be compared."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from django.utils.safestring import SafeString, mark_safe


class Parent(NamedTuple):
    """An element that holds nothing but its children. `attributes` begin with a space."""

    tag: str
    attributes: str
    children: Sequence[Element]

    def around(self, content: str) -> str:
        return f"<{self.tag}{self.attributes}>{content}</{self.tag}>"


# A string is the safe markup of exactly one element.
Element = Parent | str


def markup(elements: Iterable[Element]) -> SafeString:
    return mark_safe(
        "".join([e if isinstance(e, str) else e.around(markup(e.children)) for e in elements])
    )
