"""A note proofread with no course: its lines of arithmetic, and what is said of them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.utils import translation

from calc.proofreading import Statement, Verdict, statements
from calc.worksheet import Text, _, verbatim
from calc.worksheet.rounding import rounded
from coursework.checking.word import Comment, Note, commented
from coursework.documents.wording import plain

_LONGEST_QUOTE = 160


class Line(NamedTuple):
    """A statement as the JSON gives it."""

    text: str
    printed: float
    computed: float | None
    verdict: Verdict


@dataclass(frozen=True)
class Proof:
    note: Note
    language: str
    statements: list[Statement]  # those with arithmetic

    @property
    def lines(self) -> list[Line]:
        return [_line(each, each.verdict) for each in self.statements if each.verdict]

    @property
    def summary(self) -> Text:
        return summary(self.statements, self.note.pictures)

    def docx(self) -> bytes:
        """The student's own file, with the comments in its margin."""
        with translation.override(self.language):
            comments = [
                Comment(statement.paragraph, plain(text))
                for statement in self.statements
                if (text := line_comment(statement))
            ]
            return commented(self.note, comments, plain(self.summary))


def proofread(note: Note, language: str | None = None) -> Proof:
    """The comments are in the note's own language, unless another is given."""
    worked = [statement for statement in statements(note.paragraphs) if statement.verdict]
    return Proof(note, language or note.language, worked)


def line_comment(statement: Statement) -> Text | None:
    """Often the numbers are miswritten and the result is right, so neither is called wrong."""
    if not (mismatch := statement.mismatch):
        return None
    found = _(
        "{step}: these numbers give {value}, and the note has {written}.",
        step=_quoted(mismatch.step),
        value=rounded(mismatch.gives),
        written=_quoted(mismatch.follows).rstrip("."),
    )
    if statement.verdict == "scale":
        advice = _(
            "They differ by a power of ten, which may be a change of units. Check the units."
        )
    else:
        advice = _("Check both the numbers and the result.")
    return _joined([found, advice])


def slips(statements: Sequence[Statement]) -> list[tuple[str, Text]]:
    """Each line that is in doubt, with its comment."""
    return [(each.text, text) for each in statements if (text := line_comment(each))]


def summary(statements: Sequence[Statement], pictures: int) -> Text:
    counts = Counter(statement.verdict for statement in statements)
    read = counts["agrees"] + counts["slip"] + counts["scale"]
    said = [_("Lines of arithmetic recomputed: {count}.", count=read)]
    if not read:
        said = [_("No line of arithmetic could be recomputed.")]
    elif read == counts["agrees"]:
        said.append(_("Each gives its printed result."))
    if count := counts["slip"]:
        said.append(_("Lines whose numbers give another result: {count}.", count=count))
    if count := counts["scale"]:
        said.append(_("Lines whose units are in doubt: {count}.", count=count))
    if count := counts["unread"]:
        said.append(_("Lines that could not be read: {count}.", count=count))
    if pictures:
        said.append(_("Pictures of formulas, which were not read: {count}.", count=pictures))
    return _joined(said)


def _line(statement: Statement, verdict: Verdict) -> Line:
    """Where a later step or a conversion is at fault, the two numbers are its own."""
    printed, computed = statement.results[0], statement.computed
    if mismatch := statement.mismatch:
        converted = (each for each in statement.results if each.text == mismatch.follows)
        printed, computed = next(converted, printed), mismatch.gives
    if computed is not None:
        computed = rounded(computed, 12)
    return Line(statement.text, printed.number, computed, verdict)


def _quoted(text: str) -> str:
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


def _joined(sentences: list[Text]) -> Text:
    named = {f"sentence_{place}": each for place, each in enumerate(sentences)}
    return verbatim(" ".join(f"{{{name}}}" for name in named), **named)
