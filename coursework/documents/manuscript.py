"""All that a document is made from: a worksheet, and whose it is."""

from collections.abc import Mapping, Set
from dataclasses import dataclass, field
from typing import Any

from django.utils import timezone

from calc.courses import Course, Worksheet
from calc.drawing import frames
from calc.worksheet import Text, _, verbatim
from coursework.documents.outline import Medium, Outline
from coursework.documents.status import printed_status, status_text
from coursework.documents.unconfirmed import notices
from coursework.documents.wording import plain


@dataclass(frozen=True)
class Manuscript:
    worksheet: Worksheet
    language: str
    variant: str = ""
    title_page: Mapping[str, str] = field(default_factory=dict)  # student, group and so on
    starred: Set[str] = frozenset()  # the inputs that differ from the variant's
    print_remarks: bool = False

    @property
    def course(self) -> Course:
        return self.worksheet.course

    @property
    def variant_word(self) -> Text:
        return _("Cipher") if self.course.cipher_parts else _("Variant")

    @property
    def theme(self) -> Text:
        theme = self.title_page.get("theme")
        return verbatim("{theme}", theme=theme) if theme else self.course.title

    @property
    def under_assignment(self) -> list[tuple[Text, bool]]:
        """What the first page must say in print, each with whether it is a warning."""
        starred = _("The values marked * are taken in place of the variant's.")
        lines = [(starred, False)] if self.starred else []
        return lines + [(printed_status(self.worksheet), True)] * bool(self.worksheet.failures)

    @property
    def year(self) -> str:
        return self.title_page.get("year") or str(timezone.localdate().year)

    def outline(self, medium: Medium) -> Outline:
        return Outline(self.worksheet, medium, remarks=medium == "screen" or self.print_remarks)

    def context(self, medium: Medium = "screen") -> dict[str, Any]:
        """For the templates of a note."""
        return {
            "manuscript": self,
            "course": self.course,
            "worksheet": self.worksheet,
            "outline": self.outline(medium),
            "status": status_text(self.worksheet),
            "notices": notices(self.worksheet),
        }

    def title_block(self, pages: int | str, title: Text | None = None) -> frames.Entries:
        """The note's, unless it is given another title."""
        return frames.Entries(
            designation=self.title_page.get("code") or self._designation(),
            title=title or _("{title}. Explanatory note", title=self.theme),
            organisation=self.title_page.get("group", ""),
            author=_surname(self.title_page.get("student", "")),
            reviewer=_surname(self.title_page.get("teacher", "")),
            pages=pages,
            site=self.title_page.get("university") or self.course.discipline,
        )

    def _designation(self) -> str:
        if self.variant and not self.course.cipher_parts:
            return f"{plain(self.variant_word)} {self.variant}"
        return self.variant or plain(self.course.kind_of_work)


def _surname(name: str) -> str:
    """The first capitalised word that is not an initial or a title: a cell holds no more."""
    words = name.replace(".", ". ").split()
    return next((word for word in words if word[0].isupper() and not word.endswith(".")), name)
