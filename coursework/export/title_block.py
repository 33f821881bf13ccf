"""What a note's details put into a title block."""

from django.utils import timezone

from calc.drawing import frames
from calc.worksheet import Text
from coursework.brief import Brief
from coursework.export.wording import plain


def details_of(brief: Brief) -> dict[str, str]:
    details = {name.removeprefix("title."): text for name, text in brief.title_page.items()}
    return details | {"year": details.get("year") or str(timezone.localdate().year)}


def entries(brief: Brief, title: Text, sheets: int | str) -> frames.Entries:
    details = details_of(brief)
    return frames.Entries(
        designation=details.get("code") or _designation(brief),
        title=title,
        organisation=details.get("group", ""),
        author=_surname(details.get("student", "")),
        reviewer=_surname(details.get("teacher", "")),
        sheets=sheets,
        site=details.get("university") or brief.course.discipline,
    )


def _surname(name: str) -> str:
    """The first capitalised word that is not an initial or a title: a cell holds no more."""
    words = name.replace(".", ". ").split()
    return next((word for word in words if word[0].isupper() and not word.endswith(".")), name)


def _designation(brief: Brief) -> str:
    if brief.variant and not brief.course.cipher_parts:
        return f"{plain(brief.variant_word)} {brief.variant}"
    return brief.variant or plain(brief.course.kind_of_work)
