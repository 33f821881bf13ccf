"""The verdicts on a student's answers, and the points."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property
from typing import Literal, NamedTuple

from calc.courses import Worksheet
from calc.courses.rubrics import Chapter
from calc.marking import designs
from calc.worksheet import BadInput, Text, Value, _
from calc.worksheet.steps import Step
from calc.worksheet.typed import read_text

Verdict = Literal["correct", "carried", "wrong", "missing", "unsafe"]
# A variant of the table; the guide's example; or inputs that were worked back from the answers.
Source = Literal["variant", "example", "inputs"]


@dataclass(frozen=True, slots=True)
class Judged:
    step: Step  # with the right value for the student's sizes
    verdict: Verdict
    shown: Step  # the same, as the side that was answered: a check's stress, or its utilisation
    typed: str = ""
    hint: Text | None = None
    # What the student's own earlier numbers give, where that differs from the right value.
    follows: float | None = None
    inferred: tuple[Step, ...] = ()  # the blank sizes that make it right
    earns: bool = False
    withheld: bool = False  # it would earn, but it comes from other data

    @property
    def id(self) -> str:
        return self.step.id


class Fits(NamedTuple):
    """The data that a work fits far better than its own. A student is never told of them."""

    source: Source
    variant: str
    inputs: dict[str, Value]  # those that are not the student's


@dataclass(frozen=True, slots=True)
class Score:
    id: str
    title: Text
    points: float
    withheld: float
    max_points: float
    keys: list[str]


@dataclass(frozen=True)
class Marks:
    design: Worksheet
    rubric: list[Chapter]  # with the key steps that this design has
    judged: dict[str, Judged]  # in the note's order
    inferred: list[Step] = field(default_factory=list)  # blank sizes, as the answers show them
    unreadable: Mapping[str, Text] = field(default_factory=dict)
    fits: Fits | None = None

    @cached_property
    def chapters(self) -> list[Score]:
        scores = []
        for id, title, criteria in self.rubric:
            shares = [
                (self.judged[key], points / len(keys)) for points, keys in criteria for key in keys
            ]
            earned = sum(share * judged.earns for judged, share in shares)
            withheld = sum(share * judged.withheld for judged, share in shares)
            most = sum(each.points for each in criteria)
            scores.append(Score(id, title, earned, withheld, most, [j.id for j, _share in shares]))
        return scores

    @property
    def keys(self) -> list[str]:
        return [id for chapter in self.chapters for id in chapter.keys]

    @property
    def points(self) -> float:
        return round(sum(chapter.points for chapter in self.chapters), 2)

    @property
    def restored_points(self) -> float:
        """What the work gets if it is the student's own after all."""
        return round(sum(chapter.points + chapter.withheld for chapter in self.chapters), 2)

    @property
    def max_points(self) -> float:
        return sum(chapter.max_points for chapter in self.chapters)

    @property
    def first_error(self) -> Judged | None:
        return next(
            (each for each in self.judged.values() if each.verdict in ("wrong", "unsafe")), None
        )

    @cached_property
    def unforced(self) -> dict[str, Value]:
        """The sizes that the student gave, and that the course's rule would not lead to."""
        given = [id for id, each in self.judged.items() if each.typed and id in self.design.pins]
        return designs.unusual(self.design, [id for id in given if id not in self.unreadable])

    def refuse_strange(self, ids: Collection[str]) -> None:
        """Stop at an id that is of no design of this course, as far as can be told."""
        course = self.design.course
        known = {
            *self.judged,
            *self.design.steps,
            *course.inputs,
            *course.choices,
            *course.rubric.keys,
        }
        for id in ids:
            if id not in known and id not in designs.any_steps(course):
                name = read_text(id)
                nearest = ", ".join(get_close_matches(name, self.design.steps, 3, 0))
                raise BadInput(
                    _(
                        "“{id}” is not a step of this design. The nearest are: {names}.",
                        id=name,
                        names=nearest,
                    )
                )
