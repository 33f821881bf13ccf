"""What each course is marked by: its key steps, and the points that they share."""

from collections.abc import Mapping
from typing import NamedTuple

from calc.worksheet import Text


class Criterion(NamedTuple):
    """Its points are shared equally by those of its steps that the design has."""

    points: float
    steps: tuple[str, ...]


class Chapter(NamedTuple):
    id: str  # stored with submissions, so it never changes
    title: Text
    criteria: tuple[Criterion, ...]


class Rubric(NamedTuple):
    chapters: tuple[Chapter, ...]
    # What the key steps are called in a question, where they have no label of their own.
    names: Mapping[str, Text]

    @property
    def keys(self) -> list[str]:
        return [id for chapter in self.chapters for each in chapter.criteria for id in each.steps]


def chapter(id: str, title: Text, *criteria: tuple[float, str]) -> Chapter:
    """Each criterion is its points, and its ids parted by spaces."""
    split = tuple(Criterion(points, tuple(ids.split())) for points, ids in criteria)
    return Chapter(id, title, split)
