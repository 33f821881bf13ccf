from collections import Counter
from typing import Any
from uuid import UUID

from django import forms
from django.utils.translation import gettext, gettext_lazy

from calc.marking.answers import read_paper
from calc.worksheet import BadInput
from coursework.checking.spreadsheets import LARGEST_KB
from coursework.classroom.batches.models import Batch, Entry
from coursework.classroom.batches.worksheets import Worksheet
from coursework.classroom.models import Submission, Work
from coursework.documents.wording import plain

_SKIP = "skip"


class WorksheetForm(forms.Form):
    worksheet = forms.FileField(
        label=gettext_lazy("Moodle's grading worksheet"),
        widget=forms.FileInput({"accept": ".csv"}),
    )

    def clean_worksheet(self) -> bytes:
        if not (file := self.cleaned_data["worksheet"]):
            return b""
        content: bytes = file.read(LARGEST_KB * 1024 + 1)
        try:
            Worksheet(content)
        except BadInput as error:
            raise forms.ValidationError(plain(error.text)) from None
        return content


class UploadForm(WorksheetForm):
    notes = forms.FileField(
        label=gettext_lazy("The notes, as a ZIP"), widget=forms.FileInput({"accept": ".zip"})
    )
    field_order = ["notes", "worksheet"]

    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        self.fields["worksheet"].required = False
        self.fields["worksheet"].help_text = gettext("Optional. You can also add it later.")


class PreviewForm(forms.Form):
    """Whose each note is. One that is in doubt has to be answered."""

    def __init__(self, batch: Batch, *args: Any) -> None:
        super().__init__(*args)
        self._works = {str(each.id): each for each in batch.assignment.works_in_order}
        waiting = batch.entries.filter(state=Entry.State.WAITING).select_related(
            "work__student", "titled__student"
        )
        self._entries = sorted(waiting, key=lambda entry: not entry.cause)
        names = Counter(work.student.name for work in self._works.values())
        students = {
            id: name
            if names[name := work.student.name] == 1
            else f"{name} (№ {work.student.number}, {work.variant or '–'})"
            for id, work in self._works.items()
        }
        for entry in self._entries:
            own = str(entry.work_id)
            likely = (own, *entry.candidates) if entry.cause else ()
            choices = {id: students[id] for id in likely if id in students}
            choices |= {_SKIP: gettext("Skip this file")} | students
            asked = {"": gettext("Whose is it?")} if entry.cause else {}
            self.fields[str(entry.id)] = forms.ChoiceField(
                choices=asked | choices,
                initial="" if entry.cause else own,
                widget=forms.Select({"aria-label": entry.path}),
            )

    @property
    def rows(self) -> list[tuple[Entry, forms.BoundField]]:
        return [(entry, self[str(entry.id)]) for entry in self._entries]

    def clean(self) -> None:
        counts = Counter(self.cleaned_data.values())
        for name, id in list(self.cleaned_data.items()):
            if id != _SKIP and counts[id] > 1:
                text = gettext("This student has several files. Only one can be marked.")
                self.add_error(name, text)

    @property
    def chosen(self) -> dict[UUID, Work | None]:
        return {UUID(name): self._works.get(id) for name, id in self.cleaned_data.items()}


class FillingForm(forms.Form):
    """The steps and sizes that were not found in a note, and those that have been filled in."""

    def __init__(self, entry: Entry, attempt: Submission, *args: Any) -> None:
        super().__init__(*args)
        self.initial = entry.by_hand
        self._course = entry.batch.assignment.course
        asked = {*attempt.summary["not_found"], *entry.by_hand}
        sizes = {each["id"]: each | {"right": each["value"]} for each in attempt.summary["sizes"]}
        steps = {each["id"]: each for each in attempt.verdicts if each["id"] in asked}
        self._steps = list((sizes | steps).values())
        for step in self._steps:
            self.fields[step["id"]] = forms.CharField(required=False, max_length=60)

    @property
    def rows(self) -> list[dict[str, Any]]:
        return [step | {"field": self[step["id"]]} for step in self._steps]

    def clean(self) -> None:
        for id, cause in read_paper(self._course, self.cleaned_data).unreadable.items():
            self.add_error(id, plain(cause))

    @property
    def by_hand(self) -> dict[str, str]:
        return {id: text for id, text in self.cleaned_data.items() if text}
