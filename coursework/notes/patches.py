"""What a browser's page lacks of a new one. `static/js/note.js` puts it in.

A page is known by the hash of its content, which the browser sends with an edit. So an answer that
was lost changes nothing, and a page that is not remembered here is sent whole.
"""

import marshal
from collections import defaultdict
from collections.abc import Iterator, Sequence
from threading import Lock

from cachetools import LRUCache

from coursework.documents.html.elements import Element, Parent

# Packed, a page takes about 30 KB.
_pages, _lock = LRUCache[int, bytes](800), Lock()

# A fingerprint for each element: its hash; or a parent's tag and id, attributes and children.
Prints = tuple[tuple[int | str, str, "Prints"], ...]


def prints_of(elements: Sequence[Element]) -> Prints:
    return tuple(
        (hash(each), "", ())
        if isinstance(each, str)
        else (f"{each.tag} {each.id}", each.attributes, prints_of(each.children))
        for each in elements
    )


def remember(prints: Prints, name: str = "") -> str:
    """Returns the name to recall them by, which by default is their own hash."""
    name = name or f"{hash(prints):x}"
    with _lock:
        _pages[hash(name)] = marshal.dumps(prints)
    return name


def recall(name: str) -> Prints:
    with _lock:
        packed = _pages.get(hash(name))
    prints: Prints = marshal.loads(packed) if packed else ()
    return prints


def patch(elements: Sequence[Element], prints: Prints, held: Prints) -> list[Element]:
    """The elements, less those that the page holds.

    `<template data-kept="3 7">` stands for the children that were at places 3 to 6 of the same
    parent. A parent with `data-was="2"` is the one that was at place 2. It takes these attributes, and its
    children are patched in turn.
    """
    found: list[Element | range] = []
    for element, new, place in zip(elements, prints, _places(prints, held), strict=True):
        if place is None:
            found.append(element)
        elif isinstance(element, Parent) and new != held[place]:
            children = patch(element.children, new[2], held[place][2])
            attributes = f'{element.attributes} data-was="{place}"'
            found.append(Parent(element.tag, element.id, attributes, children))
        elif found and isinstance(run := found[-1], range) and run.stop == place:
            found[-1] = range(run.start, place + 1)
        else:
            found.append(range(place, place + 1))
    return [
        f'<template data-kept="{each.start} {each.stop}"></template>'
        if isinstance(each, range)
        else each
        for each in found
    ]


def _places(prints: Prints, held: Prints) -> Iterator[int | None]:
    """Where each is among those held. One that is held serves only once."""
    free: defaultdict[int | str, list[int]] = defaultdict(list)
    for place, (name, _attributes, _children) in enumerate(held):
        free[name].append(place)
    for name, _attributes, _children in prints:
        yield free[name].pop(0) if free[name] else None
