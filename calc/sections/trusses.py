"""The nodes and bars of a roof truss with a triangular web and posts. Lengths are in metres."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

from calc.worksheet import Text, _, verbatim

PANEL = 3
SPANS = (18, 24, 30, 36)

Kind = Literal["top", "bottom", "diag", "post"]
_KINDS = {
    "top": _("top chord"),
    "bottom": _("bottom chord"),
    "diag": _("diagonal"),
    "post": _("post"),
}


class Node(NamedTuple):
    top: bool
    place: int  # in panels from the left support

    @property
    def name(self) -> str:
        return f"{'T' if self.top else 'B'}{self.place}"

    @property
    def text(self) -> Text:
        return _("T{i}", i=self.place) if self.top else _("B{i}", i=self.place)


class Bar(NamedTuple):
    """A bar of the right half has the name of its twin in the left."""

    kind: Kind
    number: int
    start: Node
    end: Node

    @property
    def name(self) -> str:
        return f"{self.kind}{self.number}"

    @property
    def text(self) -> Text:
        return verbatim("{start}–{end}", start=self.start.text, end=self.end.text)

    @property
    def kind_name(self) -> Text:
        return _KINDS[self.kind]

    @property
    def title(self) -> Text:
        return verbatim("{kind} {bar}", kind=self.kind_name, bar=self.text)

    @property
    def in_chord(self) -> bool:
        return self.kind in ("top", "bottom")

    @property
    def main(self) -> bool:
        """The chords, and the diagonal and the post at a support."""
        return self.in_chord or self.start.place == 0


@dataclass(frozen=True)
class Scheme:
    span: float
    h_0: float
    slope: float

    @property
    def panels(self) -> int:
        return round(self.span / PANEL)

    @property
    def middle(self) -> int:
        return self.panels // 2

    def at(self, node: Node) -> tuple[float, float]:
        x = PANEL * node.place
        return x, self.h_0 + self.slope * min(x, self.span - x) if node.top else 0

    @cached_property
    def half(self) -> list[Bar]:
        """The left half, with the post at midspan."""
        top = [Node(True, i) for i in range(self.middle + 1)]
        bottom = [Node(False, i) for i in range(self.middle + 1) if i % 2 == 0 or i == self.middle]
        zigzag = [Node(i % 2 == 1, i) for i in range(self.middle + 1)]
        chains: dict[Kind, list[Node]] = {"top": top, "bottom": bottom, "diag": zigzag}
        bars = [
            Bar(kind, number, start, end)
            for kind, nodes in chains.items()
            for number, (start, end) in enumerate(pairwise(nodes), 1)
        ]
        return bars + [Bar("post", node.place, node, top[node.place]) for node in bottom]

    @cached_property
    def bars(self) -> list[Bar]:
        def twin(node: Node) -> Node:
            return Node(node.top, self.panels - node.place)

        twins = (bar._replace(start=twin(bar.start), end=twin(bar.end)) for bar in self.half)
        return list(dict.fromkeys([*self.half, *twins]))

    @cached_property
    def nodes(self) -> list[Node]:
        return sorted(
            {node for bar in self.bars for node in (bar.start, bar.end)},
            key=lambda n: (not n.top, n.place),
        )

    def count_of(self, bar: Bar) -> int:
        return sum(each.name == bar.name for each in self.bars)


# The names of all web members that any span has.
WEB_BARS = {bar.name: bar for span in SPANS for bar in Scheme(span, 1, 0).half if not bar.in_chord}
