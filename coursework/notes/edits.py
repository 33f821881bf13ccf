"""Saving a page's edits field by field, so that a stale page never overwrites newer work."""

from collections.abc import Collection, Mapping
from typing import NamedTuple


class Edit(NamedTuple):
    text: str  # empty to clear the field
    # What it may replace: the text that its page showed, and any that the page has sent since.
    seen: Collection[str]


class Merged(NamedTuple):
    texts: dict[str, str]
    # The edits that were not made, because the field holds a text that their page has not seen.
    conflicts: dict[str, Edit]


def merge(saved: Mapping[str, str], edits: Mapping[str, Edit]) -> Merged:
    texts, conflicts = dict(saved), {}
    for name, edit in edits.items():
        if saved.get(name, "") in (edit.text, *edit.seen):
            texts[name] = edit.text
        else:
            conflicts[name] = edit
    return Merged({name: text for name, text in texts.items() if text}, conflicts)
