"""The form on which a student checks their own answers, with or without an account."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext

from calc.marking import Marks
from calc.worksheet import Amount, BadInput, Text
from calc.worksheet.typed import LONGEST
from coursework.checking import questions, spreadsheets
from coursework.checking.answer_files import answer_file, read_answers
from coursework.documents.wording import plain
from coursework.notes.widgets import widget_for
from coursework.server.downloads import download

_FIELD = "v-"
_MOST_ANSWERS = 1500

Answers = dict[str, str]


@dataclass
class AnswerForm:
    request: HttpRequest
    draft: Answers
    keep: Callable[[Answers], object]
    mark: Callable[[Mapping[str, str]], Marks]
    name: tuple[str, ...]  # of its answer file
    may_reveal: bool

    def take_answers(self) -> None:
        """Keep what the form holds. An answer that it has no field for stays as it was."""
        merged = self.draft | {
            name.removeprefix(_FIELD)[:60]: text.replace("\0", "").strip()[: LONGEST + 1]
            for name, text in self.request.POST.dict().items()
            if name.startswith(_FIELD)
        }
        given = [(id, text) for id, text in merged.items() if text and "\0" not in id]
        if (kept := dict(given[:_MOST_ANSWERS])) != self.draft:
            self.draft = kept
            self.keep(kept)

    def _take_file(self) -> Text | None:
        """Returns what is wrong with it."""
        file = self.request.FILES.get("sheet")
        if not file or isinstance(file, list):
            return None
        try:
            read = read_answers(file.read(spreadsheets.LARGEST_KB * 1024 + 1))
            self.mark(self.draft | read).refuse_strange(read)
        except BadInput as error:
            return error.text
        self.draft |= read
        self.keep(self.draft)
        return None

    def respond(self, template: str, context: dict[str, Any]) -> HttpResponse:
        """After `take_answers`."""
        request = self.request
        if request.headers.get("HX-Request"):
            return HttpResponse(gettext("Saved"))
        file_error = self._take_file()
        marks = self.mark(self.draft)
        course = marks.design.course
        if "download" in request.POST:
            file = answer_file(marks, self.draft, ", ".join([plain(course.title), *self.name]))
            return download(file, spreadsheets.XLSX, "xlsx", course.id, *self.name)
        checked = marks if request.method == "POST" and not file_error else None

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
            "other_sizes_given": any(each.id in self.draft for each in others),
            "groups": [(title, rows(asked)) for title, asked in questions.values(marks)],
            "may_reveal": self.may_reveal,
            "file_error": file_error,
        }
        refused = file_error or context.get("refusal")
        return render(request, template, context, status=400 if refused else 200)

    def _row(self, asked: questions.Question, marks: Marks | None) -> dict[str, Any]:
        name, text = _FIELD + asked.id, self.draft.get(asked.id, "")
        judged = marks.judged.get(asked.id) if marks else None
        row: dict[str, Any] = {"asked": asked, "name": name, "text": text, "judged": judged}
        if asked.field and not isinstance(asked.field, Amount):
            with suppress(BadInput):
                text = text and str(asked.field.read(text))
            row["widget"] = widget_for(name, asked.field, text, None, False, "—")
        if judged and self.may_reveal and asked.id == self.request.POST.get("reveal"):
            row["right"] = judged.step.result
        return row
