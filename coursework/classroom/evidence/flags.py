"""What the instructor is shown of a submission, beside its classmates' work."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from django.utils.translation import gettext

from calc.courses import Course
from calc.marking import Fits
from coursework.classroom.evidence.holders import Holders
from coursework.classroom.evidence.likeness import Comparison, Likeness
from coursework.classroom.evidence.traces import Traces
from coursework.classroom.models import Submission, Work

_NAMED = 3


class Flag(NamedTuple):
    text: str
    beside: Work | None = None


@dataclass(frozen=True)
class Findings:
    fits: Fits | None
    holders: list[Work]  # of the data that it fits
    alike: Mapping[Work, Likeness]

    @property
    def classmates(self) -> list[Work]:
        return list(dict.fromkeys([*self.holders[:_NAMED], *self.alike]))

    @property
    def guessed(self) -> bool:
        """The data were worked back from the answers, and are nobody's."""
        return bool(self.fits and self.fits.source == "inputs" and not self.holders)

    @property
    def flags(self) -> list[Flag]:
        found = [Flag(self._fitted(self.fits))] if self.fits else []
        for work, likeness in list(self.alike.items())[:_NAMED]:
            found.append(Flag(f"{what_is_alike(likeness)}: {work.student.name}", work))
        return found

    def _fitted(self, fits: Fits) -> str:
        if fits.source == "example":
            return gettext("fits the data of the guide’s example")
        if self.guessed:
            return gettext("may fit other data: a guess, worked back from the answers")
        if not self.holders:
            return gettext("fits other data")
        names = [work.student.name for work in self.holders[:_NAMED]]
        listed = ", ".join(names + ["…"] * (len(self.holders) > _NAMED))
        return gettext("fits a classmate’s data: {names}").format(names=listed)


def what_is_alike(likeness: Likeness) -> str:
    words = (gettext("equal slips"), gettext("equal sizes"), gettext("the same file"))
    return ", ".join(word for word, found in zip(words, likeness, strict=True) if found)


class Flags:
    """Of a group's works, with the attempt of each that is to be compared."""

    def __init__(
        self, course: Course, works: Sequence[Work], attempts: Mapping[Work, Submission]
    ) -> None:
        self._attempts, self._holders = attempts, Holders(course, works)
        self._traces = {work: Traces.stored_with(sent, course) for work, sent in attempts.items()}
        self._alike = Comparison(self._traces).alike()

    def of(self, work: Work) -> Findings:
        fits = self._traces[work].fits if work in self._traces else None
        holders = self._holders.of(fits, self._attempts[work].inputs) if fits else []
        others = [each for each in holders if each != work]
        return Findings(fits, others, self._alike.get(work, {}))
