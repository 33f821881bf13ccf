"""Saving what a page of the answer form has sent. Nothing here solves or marks."""

import json
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import NamedTuple

from django.db import transaction
from django.http import QueryDict
from django.utils import timezone

from calc.courses import Course
from calc.worksheet import Amount, BadInput
from calc.worksheet.typed import LONGEST
from coursework.checking.answer_files import alike
from coursework.checking.note_answers import Excerpt
from coursework.notes.edits import Edit, merge
from coursework.notes.models import WithDraft

FIELD = "v-"
_MOST_ANSWERS = 1500

Answers = dict[str, str]


class Change(NamedTuple):
    old: str
    new: str


def _tidy(text: str) -> str:
    return text.replace("\0", "").strip()[: LONGEST + 1]


def as_shown(course: Course, id: str, text: str) -> str:
    """A list shows `50б1` as its item `50Б1`, and sends that back."""
    field = course.choices.get(id)
    if text and field and not isinstance(field, Amount):
        with suppress(BadInput):
            return str(field.read(text))
    return text


def _texts_by_id(text: str) -> dict[str, list[str]]:
    """If it is damaged, it names no text, and so nothing is overwritten."""
    try:
        return {id: [*map(_tidy, texts)] for id, texts in json.loads(text).items()}
    except (ValueError, TypeError, AttributeError, RecursionError):
        return {}


class Draft:
    """The saved answers, and one page's edits to them.

    A page sends its fields as `v-ID`, and in `seen` the texts that each has had on it. The buttons
    `mine` and `theirs` settle a conflict, and `undo` takes back answers that were brought in from
    a file or another draft. `lock` gives the row afresh, inside a transaction.
    """

    def __init__(
        self, course: Course, post: QueryDict, saved: WithDraft, lock: Callable[[], WithDraft]
    ) -> None:
        self.course, self._lock = course, lock
        self.answers: Answers = saved.draft
        self.note: Excerpt | None = saved.from_note
        self.conflicts: dict[str, Edit] = {}
        self.brought_in: dict[str, Change] = {}
        self.from_old_page = "seen" not in post  # one that version 0.2.0 served
        self._only_changes = "autosave" in post
        self._seen = _texts_by_id(post.get("seen", ""))
        self.typed = {
            name.removeprefix(FIELD)[:60]: _tidy(post.get(name, ""))
            for name in post
            if name.startswith(FIELD) and "\0" not in name
        }
        self.typed.pop(post.get("theirs", ""), None)
        id, settled, replaced = post.get("mine", "").partition("=")
        if settled:
            self._seen.setdefault(id, []).append(replaced)
        self._undo(_texts_by_id(post.get("undo", "")))

    def _undo(self, changes: Mapping[str, list[str]]) -> None:
        """What has been typed over since then stays."""
        for id, texts in changes.items():
            if len(texts) == len(Change._fields) and id in self.answers:
                old, new = texts
                if self.typed.get(id, self.answers[id]) in (new, as_shown(self.course, id, new)):
                    self.typed[id] = old

    @property
    def undo(self) -> str:
        """For the next page's button."""
        return json.dumps(self.brought_in)

    @property
    def differs_from_page(self) -> bool:
        return any(
            as_shown(self.course, id, self.answers.get(id, "")) != as_shown(self.course, id, text)
            for id, text in self.typed.items()
        )

    @property
    def seen(self) -> str:
        """For the next page. A field in conflict stays so until the student settles it."""
        seen = {id: [text] for id, text in self.answers.items()}
        return json.dumps(seen | {id: [*edit.seen] for id, edit in self.conflicts.items()})

    def save(self, brought: Mapping[str, str]) -> None:
        """What is typed, and over it what is brought in."""
        before, new = self.answers | self.typed, {id: _tidy(text) for id, text in brought.items()}
        self._write(self.typed | new)
        self.brought_in = {
            id: Change(before.get(id, ""), text)
            for id, text in new.items()
            if self.answers.get(id) == text and not alike(before.get(id, ""), text)
        }

    def keep(self, note: Excerpt) -> None:
        """In place of the one that was read before."""
        with transaction.atomic():
            row = self._lock()
            self.note = row.from_note = note
            row.save(update_fields=["from_note"])

    def line_of(self, id: str, text: str) -> str:
        """The note's line that this answer came from, if it did."""
        answer, line = self.note["sources"].get(id, ("", "")) if self.note else ("", "")
        return line if as_shown(self.course, id, answer) == as_shown(self.course, id, text) else ""

    def _write(self, given: Answers) -> None:
        changed = {id: text for id, text in given.items() if self._is_changed(id, text)}
        if not changed:
            return
        with transaction.atomic():
            row = self._lock()
            edits = {id: Edit(text, self._may_replace(row, id)) for id, text in changed.items()}
            merged, self.conflicts = merge(row.draft, edits)
            self.answers = dict([*merged.items()][:_MOST_ANSWERS])
            if self.answers != row.draft:
                row.draft = self.answers
                row.edited = row.edited if self.from_old_page else timezone.now()
                row.save(update_fields=["draft", "edited"])

    def _is_changed(self, id: str, text: str) -> bool:
        seen = self._seen.get(id, [""])
        shown = [as_shown(self.course, id, each) for each in seen]
        return self._only_changes or [text] not in (seen, shown)

    def _may_replace(self, row: WithDraft, id: str) -> list[str]:
        """An old page is older than any edit of today's pages, and otherwise is taken at its word."""
        if self.from_old_page and not row.edited:
            return [row.draft.get(id, "")]
        return self._seen.get(id, [""])
