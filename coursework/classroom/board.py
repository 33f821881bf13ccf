"""A whole group's standing in one assignment, in a fixed number of queries."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

from django.utils import timezone
from django.utils.translation import gettext

from calc.worksheet import Text
from coursework.checking.spreadsheets import Cell
from coursework.classroom.models import Assignment, Review, Submission, Work
from coursework.documents.wording import plain

_COMMONEST = 8


@dataclass(frozen=True)
class Row:
    work: Work
    # The one that counts: the accepted submission, or else the last.
    submission: Submission | None
    attempts: int
    shares_variant: bool
    late: bool
    chapters: list[dict[str, Any] | None]

    @property
    def state(self) -> Review.State | None:
        if self.submission is None:
            return None
        review = self.submission.reviewed
        return Review.State(review.state if review else Review.State.OPEN)

    @property
    def grades(self) -> list[Cell]:
        if not ((sent := self.submission) and self.state):
            return [None, None, gettext("Not submitted")]
        return [
            *(sent.final_points, sent.max_points, str(self.state.label), self.attempts),
            f"{timezone.localtime(sent.created):%Y-%m-%d %H:%M}",
            gettext("yes") * self.late,
            sent.points,
            *(each["points"] if each else None for each in self.chapters),
        ]


class Board:
    def __init__(self, assignment: Assignment) -> None:
        self.assignment = assignment
        works = list(assignment.works_in_order.defer("draft"))
        counted: dict[object, Submission] = {}
        attempts: Counter[object] = Counter()
        submissions = Submission.objects.filter(work__assignment=assignment)
        for each in submissions.select_related("review").defer("verdicts", "answers", "inputs"):
            attempts[each.work_id] += 1
            kept = counted[each.work_id].reviewed if each.work_id in counted else None
            if not (kept and kept.state == Review.State.ACCEPTED):
                counted[each.work_id] = each
        self.titles = self._titles()
        sharing = Counter(repr(sorted(work.inputs.items())) for work in works)
        self.rows = [
            Row(
                work,
                submission := counted.get(work.id),
                attempts[work.id],
                bool(work.variant) and sharing[repr(sorted(work.inputs.items()))] > 1,
                bool(submission and assignment.is_late(submission.created)),
                self._chapters(submission),
            )
            for work in works
        ]

    def _titles(self) -> list[Text]:
        course, part = self.assignment.course, self.assignment.part
        taken = course.parts.taken[part] if course.parts and part else None
        return [
            chapter.title
            for chapter in course.rubric.chapters
            if taken is None or chapter.criteria[0].steps[0].partition(".")[0] in taken
        ]

    def _chapters(self, submission: Submission | None) -> list[dict[str, Any] | None]:
        marked = submission.summary["chapters"] if submission else []
        return [*marked, *[None] * len(self.titles)][: len(self.titles)]

    @property
    def handed_in(self) -> int:
        return sum(row.submission is not None for row in self.rows)

    @property
    def commonest_errors(self) -> list[tuple[str, dict[str, str], int]]:
        """Each step's id and name, and how many students have it wrong."""
        errors = [row.submission.summary["errors"] for row in self.rows if row.submission]
        labels = {id: label for each in errors for id, label in each.items()}
        counts = Counter(id for each in errors for id in each)
        return [(id, labels[id], count) for id, count in counts.most_common(_COMMONEST)]

    def gradebook(self) -> list[list[Cell]]:
        head: list[Cell] = [
            *(gettext("Student"), gettext("Group"), gettext("Variant")),
            *(gettext("Points"), gettext("Out of"), gettext("State"), gettext("Attempts")),
            *(gettext("Submitted"), gettext("Late"), gettext("Points as marked")),
            *map(plain, self.titles),
        ]
        group = self.assignment.group.name
        return [head, *([r.work.student.name, group, r.work.variant, *r.grades] for r in self.rows)]
