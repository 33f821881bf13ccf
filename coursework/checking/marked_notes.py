"""A student's own Word note, marked against a course and handed back with comments."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from django.utils import translation

from calc import marking
from calc.courses import Course
from calc.courses.columns import Column
from calc.marking import Judged, Marks
from calc.marking.marker import TOLERANCE
from calc.marking.matching import Reading, read_steps
from calc.marking.matching.slips import cause
from calc.proofreading import Statement, statements
from calc.worksheet import Text, Value, _, verbatim
from coursework.checking import proofs, questions
from coursework.checking.word import Comment, Note, commented
from coursework.documents.wording import plain

_ENDINGS = (".docx", ".docm", ".doc", ".rtf", ".odt")
_NOT_FOUND = _("It was not found in the note. If it is there, enter it by hand.")
OTHER_COURSE = _("Hardly any line of the note is a step of this course. Is it the right course?")
_NO_RESULT = _("These numbers do not give the result that is written.")


class Remark(NamedTuple):
    paragraph: int
    line: str
    text: Text
    judged: Judged | None = None  # if the line is a step's


@dataclass(frozen=True)
class MarkedNote:
    note: Note
    lines: list[Statement]
    reading: Reading
    marks: Marks
    guarded: bool  # the solution is hidden from the student

    @property
    def not_found(self) -> list[Judged]:
        """The key steps. They are no errors: someone has to fill them in."""
        return [each for each in self.marks.judged.values() if each.verdict == "missing"]

    @property
    def is_of_another_course(self) -> bool:
        """It has much arithmetic, and hardly any of it is of this course."""
        worked = sum(bool(each.mention.operands) for each in self.reading.found.values())
        return 10 * worked < sum(bool(line.operands) for line in self.lines) - 10

    def docx(self) -> bytes:
        with translation.override(self.note.language):
            comments = [Comment(each.paragraph, plain(each.text)) for each in self.remarks()]
            summary = "\n".join(map(plain, self._summary(len(comments))))
            return commented(self.note, sorted(comments), summary)

    def remarks(self) -> Iterator[Remark]:
        """One for each line: on its step, or else on its arithmetic."""
        told = set()
        for id, judged in self.marks.judged.items():
            found = self.reading.found.get(id)
            if found and (text := self._on_step(judged, found.mention.statement)):
                told.add(found.mention.statement)
                yield Remark(found.mention.paragraph, found.mention.text, text, judged)
        # A power of ten in a line whose step is right, or is not known, is a change of units.
        for line in self.lines:
            if line.verdict == "slip" and line not in told:
                text = None if self.guarded else proofs.line_comment(line)
                yield Remark(line.paragraph, line.text, text or _NO_RESULT)

    def _on_step(self, judged: Judged, line: Statement | None) -> Text | None:
        if not judged.hint or judged.verdict in ("correct", "missing") or judged.withheld:
            return None
        if judged.verdict == "carried" and judged.inferred:
            return None
        hint: Text | None = judged.hint
        if line and line.verdict == "slip" and not self.guarded:
            hint = proofs.line_comment(line)
        asked = questions.by_id(self.marks, judged.id)
        if judged.step.label or judged.id in self.marks.design.course.rubric.names:
            name = questions.name(self.marks, judged.id)
            return verbatim("{step:capital}. {hint}", step=name, hint=hint)
        return (
            verbatim("{symbol}: {hint}", symbol=asked.symbol, hint=hint) if asked.symbol else hint
        )

    def _summary(self, remarks: int) -> Iterator[Text]:
        marks = self.marks
        yield _(
            "Points: {points} of {most}. Comments: {remarks}.",
            points=marks.points,
            most=marks.max_points,
            remarks=remarks,
        )
        if self.is_of_another_course:
            yield OTHER_COURSE
        if marks.fits:
            yield _(
                "Some results follow from other data than the assignment's, and earn no points."
            )
        if self.not_found:
            asked = (question for each in questions.chapters(marks) for question in each.asked)
            missing = {each.id for each in self.not_found}
            names = "; ".join(plain(each.title) for each in asked if each.id in missing)
            yield _("Not found, so not yet counted; these are no errors: {names}.", names=names)
        if self.note.pictures:
            yield _("Pictures of formulas, which were not read: {count}.", count=self.note.pictures)


def is_note(name: str, content: bytes) -> bool:
    """Or else it is taken for a table of answers."""
    return name.lower().endswith(_ENDINGS) or b"word/document" in content


def read(
    course: Course, inputs: Mapping[str, Value], note: Note
) -> tuple[list[Statement], Reading]:
    lines = statements(note.paragraphs)
    with translation.override(note.language):
        return lines, read_steps(course, inputs, note.paragraphs, lines, plain)


def mark_note(
    course: Course,
    inputs: Mapping[str, Value],
    note: Note,
    allowed: float = TOLERANCE,
    table: Sequence[Column] = (),
    *,
    guarded: bool = False,
    by_hand: Mapping[str, str] | None = None,
) -> MarkedNote:
    """As `marking.mark`. Answers given `by_hand` beat those that are read."""
    lines, reading = read(course, inputs, note)
    by_hand = by_hand or {}
    reading = reading.without(by_hand)

    def marked(reading: Reading) -> Marks:
        paper = reading.paper(course, by_hand)
        return marking.mark(course, inputs, paper, allowed, table, guarded=guarded)

    marks = marked(reading)
    # A failed match is never the student's error.
    faults = (id for id, each in marks.judged.items() if each.verdict in ("wrong", "unsafe"))
    if doubtful := [id for id in faults if id in reading.found and not reading.found[id].sure]:
        marks = marked(reading := reading.doubting(doubtful))
    judged = {id: _with_its_line(each, reading, marks) for id, each in marks.judged.items()}
    return MarkedNote(note, lines, reading, replace(marks, judged=judged), guarded)


def _with_its_line(judged: Judged, reading: Reading, marks: Marks) -> Judged:
    if judged.verdict == "missing":
        return replace(judged, hint=_NOT_FOUND)
    found, step = reading.found.get(judged.id), reading.steps.get(judged.id)
    if judged.verdict == "wrong" and found and step and not marks.fits:
        return replace(judged, hint=cause(found, step, reading.found) or judged.hint)
    return judged
