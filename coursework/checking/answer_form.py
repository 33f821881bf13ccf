"""The form on which a student checks their own answers, with or without an account."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext

from calc.marking import Marks
from calc.worksheet import Amount, BadInput, Text, _
from calc.worksheet.typed import read_text
from coursework.checking import questions, spreadsheets
from coursework.checking.answer_files import answer_file, read_answers
from coursework.checking.drafts import FIELD, Answers, Draft, as_shown
from coursework.documents.wording import plain
from coursework.notes.widgets import widget_for
from coursework.server.downloads import download


def is_autosave(request: HttpRequest) -> bool:
    """Pages of version 0.2.0 send theirs by htmx."""
    return request.method == "POST" and (
        "autosave" in request.POST or "HX-Request" in request.headers
    )


def autosave(draft: Draft) -> HttpResponse:
    draft.save({})
    if draft.from_old_page:
        behind = gettext("This page differs from what is saved. Reload it.")
        return HttpResponse(behind if draft.differs_from_page else gettext("Saved"))
    conflicts = {
        id: render_to_string("checking/conflict.html", {"conflict": _conflict(draft, id)})
        for id in draft.conflicts
    }
    return JsonResponse({"answers": draft.answers, "conflicts": conflicts})


def _conflict(draft: Draft, id: str) -> dict[str, str]:
    return {"id": id, "mine": draft.conflicts[id].text, "theirs": draft.answers.get(id, "")}


def chosen_file(request: HttpRequest, name: str) -> UploadedFile[bytes] | None:
    file = request.FILES.get(name)
    return file if isinstance(file, UploadedFile) else None


def name_of(file: UploadedFile[bytes]) -> str:
    return read_text(file.name or "", 1000)[-255:]


def not_taken(file: UploadedFile[bytes], error: BadInput) -> Text:
    return _("The file “{name}” was not taken. {cause}", name=name_of(file), cause=error.text)


@dataclass
class AnswerForm:
    request: HttpRequest
    draft: Draft
    mark: Callable[[Mapping[str, str]], Marks]
    name: tuple[str, ...]  # of its answer file
    may_reveal: bool
    refusals: list[Text] = field(default_factory=list)
    from_file: Answers = field(default_factory=dict)

    def take_answers(self) -> None:
        """Those typed and those of a chosen file, whichever button was pressed."""
        if file := chosen_file(self.request, "sheet"):
            try:
                self.from_file = self._read(file)
            except BadInput as error:
                self.refusals.append(not_taken(file, error))
        self.draft.save(self.from_file)

    def _read(self, file: UploadedFile[bytes]) -> Answers:
        read = read_answers(file.read(spreadsheets.LARGEST_KB * 1024 + 1))
        if not read:
            raise BadInput(_("Its column “value” is empty."))
        self.mark(self.draft.answers | self.draft.typed | read).refuse_strange(read)
        return read

    @property
    def took_everything(self) -> bool:
        return not (self.refusals or self.draft.conflicts)

    def respond(self, template: str, context: dict[str, Any]) -> HttpResponse:
        """After `take_answers`."""
        request, answers = self.request, self.draft.answers
        marks = self.mark(answers)
        course = marks.design.course
        if "download" in request.POST and self.took_everything:
            file = answer_file(marks, answers, ", ".join([plain(course.title), *self.name]))
            return download(file, spreadsheets.XLSX, "xlsx", course.id, *self.name)
        checked = marks if request.method == "POST" and self.took_everything else None

        def rows(asked: list[questions.Question]) -> list[dict[str, Any]]:
            return [self._row(each, checked) for each in asked]

        marked, others = questions.sizes(marks)
        first = marks.first_error if checked else None
        context |= {
            "course": course,
            "marks": checked,
            "first": first and self._row(questions.question(marks, first.step), checked),
            "data": questions.data(marks),
            "steps": marks.design.steps,
            "sizes": rows(marked),
            "other_sizes": rows(others),
            "other_sizes_given": any(each.id in answers | self.draft.conflicts for each in others),
            "groups": [(title, rows(asked)) for title, asked in questions.values(marks)],
            "may_reveal": self.may_reveal,
            "draft": self.draft,
            "refusals": self.refusals,
            "from_file": self.from_file,
        }
        status = 400 if self.refusals else 409 if self.draft.conflicts else 200
        return render(request, template, context, status=status)

    def _row(self, asked: questions.Question, marks: Marks | None) -> dict[str, Any]:
        conflict = _conflict(self.draft, asked.id) if asked.id in self.draft.conflicts else None
        name = FIELD + asked.id
        text = conflict["mine"] if conflict else self.draft.answers.get(asked.id, "")
        judged = marks.judged.get(asked.id) if marks else None
        row: dict[str, Any] = {"asked": asked, "name": name, "text": text}
        row |= {"judged": judged, "conflict": conflict}
        if asked.field and not isinstance(asked.field, Amount):
            shown = as_shown(self.draft.course, asked.id, text)
            row["widget"] = widget_for(name, asked.field, shown, None, False, "—")
        if judged and self.may_reveal and asked.id == self.request.POST.get("reveal"):
            row["right"] = judged.step.result
        return row
