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
from calc.worksheet import BadInput, Text, _
from calc.worksheet.typed import read_text
from coursework.checking import questions, spreadsheets
from coursework.checking.answer_files import answer_file, answers_in, made_for
from coursework.checking.drafts import Answers, Draft
from coursework.checking.rows import Rows, conflict_at
from coursework.server.downloads import download

_MISPLACED = _("This field is for a spreadsheet. Attach a note below, under “Your own note”.")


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
        id: render_to_string("checking/conflict.html", {"conflict": conflict_at(draft, id)})
        for id in draft.conflicts
    }
    return JsonResponse({"answers": draft.answers, "conflicts": conflicts})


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
    may_reveal: bool
    variant: str
    student: str = ""  # of an assignment, which also has a field for their note
    refusals: list[Text] = field(default_factory=list)
    from_file: Answers = field(default_factory=dict)
    stranger: str = ""  # whom the file was made for, if not for this form

    def take_answers(self, from_elsewhere: Answers | None = None) -> None:
        """Those typed and those of a chosen file, whichever button was pressed."""
        if file := chosen_file(self.request, "sheet"):
            try:
                self.from_file = self._read(file)
            except BadInput as error:
                is_note = self.student and name_of(file).lower().endswith((".pdf", ".docx"))
                cause = questions.with_names(self.mark(self.draft.answers), error.text)
                self.refusals.append(not_taken(file, BadInput(_MISPLACED if is_note else cause)))
        self.draft.save((from_elsewhere or {}) | self.from_file)

    def _read(self, file: UploadedFile[bytes]) -> Answers:
        tabs = spreadsheets.read_tabs(file.read(spreadsheets.LARGEST_KB * 1024 + 1))
        read = answers_in(tabs)
        if not read:
            raise BadInput(_("Its column “value” is empty."))
        marks = self.mark(self.draft.answers | self.draft.typed | read)
        try:
            marks.refuse_strange(read)
        except BadInput as error:
            text = _(
                "“{id}” is not a step of this design. Take the ids from the answer sheet.",
                id=error.text.arguments["id"],
            )
            raise BadInput(text) from None
        whose = made_for(tabs, self.draft.course)
        if whose != self.student and whose.rpartition(", ")[2] != self.variant:
            self.stranger = whose
        return read

    def replaced(self) -> Text | None:
        """Names the answers that were there before others were brought in."""
        changes = {id: change for id, change in self.draft.brought_in.items() if change.old}
        if not changes:
            return None
        marks = self.mark(self.draft.answers)
        listed = (
            f"{questions.name(marks, id)} {old} → {new}" for id, (old, new) in changes.items()
        )
        return _("Your earlier answers were replaced: {changes}.", changes="; ".join(listed))

    @property
    def took_everything(self) -> bool:
        return not (self.refusals or self.draft.conflicts)

    def respond(self, template: str, context: dict[str, Any]) -> HttpResponse:
        """After `take_answers`."""
        request, answers = self.request, self.draft.answers
        marks = self.mark(answers)
        course = marks.design.course
        replaced = self.replaced()
        if "download" in request.POST and self.took_everything and not (replaced or self.stranger):
            whose = [*filter(None, [self.student, self.variant])]
            file = answer_file(marks, answers, whose)
            return download(file, spreadsheets.XLSX, "xlsx", course.id, *whose[:1])
        checked = request.method == "POST" and self.took_everything
        revealed = request.POST.get("reveal", "")
        context |= {
            "course": course,
            "marks": marks if checked else None,
            "rows": Rows(marks, self.draft, checked, self.may_reveal, revealed),
            "data": _data(marks),
            "draft": self.draft,
            "refusals": self.refusals,
            "from_file": self.from_file,
            "variant": self.variant,
            "stranger": self.stranger,
            "replaced": replaced,
        }
        status = 400 if self.refusals else 409 if self.draft.conflicts else 200
        return render(request, template, context, status=status)


def _data(marks: Marks) -> list[dict[str, object]]:
    """Each with the problem that it is of, where a course has several."""
    course, steps = marks.design.course, marks.design.steps
    titles = course.parts.titles if course.parts else course.cipher_parts or {}
    return [
        {"part": titles.get(each.id.partition(".")[0]), "asked": each, "step": steps[each.id]}
        for each in questions.data(marks)
    ]
