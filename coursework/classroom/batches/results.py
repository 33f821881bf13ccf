"""What comes of a batch: each note's attempt, the commented notes, and the grades."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property
from typing import IO, NamedTuple

from coursework.classroom import submitting
from coursework.classroom.batches import archives
from coursework.classroom.batches.authors import Authors
from coursework.classroom.batches.models import Batch, Entry
from coursework.classroom.batches.worksheets import Grade, Row, Worksheet
from coursework.classroom.board import Roll
from coursework.classroom.models import Submission, Work


class Result(NamedTuple):
    entry: Entry
    attempt: Submission | None = None
    counts: bool = True  # or else another attempt of that student does

    @property
    def not_found(self) -> dict[str, dict[str, str]]:
        """The steps' names, by their ids."""
        return dict(self.attempt.summary["not_found"]) if self.attempt else {}


class Results:
    def __init__(self, batch: Batch) -> None:
        self._roll = Roll(batch.assignment)
        self._entries = list(batch.entries.select_related("work__student"))

    @cached_property
    def all(self) -> list[Result]:
        return [self._result(entry) for entry in self._entries]

    def _result(self, entry: Entry) -> Result:
        if entry.state != Entry.State.MARKED or entry.work is None:
            return Result(entry)
        attempt = submitting.uploaded_before(self._roll.attempts[entry.work_id], entry.digest)
        return Result(entry, attempt, attempt == self._roll.counted.get(entry.work))

    @property
    def without_note(self) -> list[Work]:
        having = {each.work_id for each in self._entries if each.state != Entry.State.LEFT_OUT}
        return [work for work in self._roll.works if work.id not in having]

    def write_feedback(self, target: IO[bytes]) -> None:
        archives.pack(target, self._commented())

    def _commented(self) -> Iterator[tuple[str, bytes]]:
        for entry in self._entries:
            if entry.state == Entry.State.MARKED:
                with entry.commented.open("rb") as file:
                    yield entry.path, file.read()

    def grades(self, worksheet: Worksheet) -> dict[str, Grade]:
        """By Moodle's ids: of the attempts that count, wherever they were handed in."""
        return {
            id: Grade(sent.final_points / sent.max_points, len(sent.summary.get("not_found", ())))
            for id, work in self._works_of(worksheet.rows).items()
            if (sent := self._roll.counted.get(work))
        }

    def _works_of(self, rows: list[Row]) -> dict[str, Work]:
        """By the id in a note's path. Or else by the name, if it fits one student and one row."""
        by_id = {
            moodle.id: entry.work
            for entry in self._entries
            if entry.work and entry.state != Entry.State.LEFT_OUT
            if (moodle := archives.participant(entry.path))
        }
        works = self._roll.works
        taken = {by_id[row.id] for row in rows if row.id in by_id}
        authors = Authors(work.student.name for work in works)
        places = {row.id: authors.named(row.name) for row in rows if row.id not in by_id}
        claims = Counter(places.values())
        return {row.id: by_id[row.id] for row in rows if row.id in by_id} | {
            id: works[place]
            for id, place in places.items()
            if place is not None and claims[place] == 1 and works[place] not in taken
        }
