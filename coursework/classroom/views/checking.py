"""The form on which a student checks their own answers, with or without an account."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext
from django.views.decorators.http import require_http_methods

from calc import marking
from calc.worksheet import Amount, BadInput, Text
from calc.worksheet.typed import LONGEST
from coursework import answers, brief, editing, spreadsheets, variants
from coursework.classroom.access import open_solver
from coursework.classroom.views.pages import download
from coursework.controls import control_for
from coursework.export.wording import plain
from coursework.views.courses import course_or_404
from coursework.views.notes import note_page

_FIELD = "v-"
_MOST_ANSWERS = 1500
_MOST_DRAFTS = 10  # that a visitor's session keeps

Answers = dict[str, str]


@dataclass
class Desk:
    """Where the answers are kept, and how they are marked."""

    draft: Answers
    keep: Callable[[Answers], object]
    mark: Callable[[Mapping[str, str]], marking.Marks]
    name: tuple[str, ...]
    may_reveal: bool


def take_answers(request: HttpRequest, desk: Desk) -> None:
    """Keep what the form holds. An answer that it has no field for stays as it was."""
    typed = {
        n.removeprefix(_FIELD): t for n, t in request.POST.dict().items() if n.startswith(_FIELD)
    }
    merged = desk.draft | {
        id[:60]: text.replace("\0", "").strip()[: LONGEST + 1] for id, text in typed.items()
    }
    kept = dict(
        [(id, text) for id, text in merged.items() if text and "\0" not in id][:_MOST_ANSWERS]
    )
    if kept != desk.draft:
        desk.draft = kept
        desk.keep(kept)


def _take_file(request: HttpRequest, desk: Desk) -> Text | None:
    """Returns what is wrong with it."""
    file = request.FILES.get("sheet")
    if not file or isinstance(file, list):
        return None
    try:
        read = answers.read_answers(file.read(spreadsheets.LARGEST_KB * 1024 + 1))
        desk.mark(desk.draft | read).refuse_strange(read)
    except BadInput as error:
        return error.text
    desk.draft |= read
    desk.keep(desk.draft)
    return None


def respond(
    request: HttpRequest, desk: Desk, template: str, context: dict[str, Any]
) -> HttpResponse:
    """After `take_answers`."""
    if request.headers.get("HX-Request"):
        return HttpResponse(gettext("Saved"))
    file_error = _take_file(request, desk)
    marks = desk.mark(desk.draft)
    if "download" in request.POST:
        sheet = answers.answer_sheet(
            marks, desk.draft, ", ".join([plain(marks.design.course.title), *desk.name])
        )
        return download(sheet, spreadsheets.XLSX, "xlsx", marks.design.course.id, *desk.name)
    checked = request.method == "POST" and not file_error
    revealed = request.POST.get("reveal") if desk.may_reveal else None

    def row(question: answers.Question) -> dict[str, Any]:
        name, text = _FIELD + question.id, desk.draft.get(question.id, "")
        control = None
        if question.field and not isinstance(question.field, Amount):
            control = control_for(
                name, question.field, _as_listed(question, text), None, False, "—"
            )
        judged = marks.judged.get(question.id) if checked else None
        shown = judged.step.result if judged and question.id == revealed else None
        return {
            "asked": question,
            "name": name,
            "text": text,
            "control": control,
            "judged": judged,
            "right": shown,
        }

    marked, others = answers.sizes(marks)
    first = marks.first_error if checked else None
    context |= {
        "course": marks.design.course,
        "marks": marks if checked else None,
        "first": first and row(answers.question(marks, first.step)),
        "data": [
            answers.question(marks, s) for s in marks.design.steps.values() if s.kind == "input"
        ],
        "steps": marks.design.steps,
        "sizes": [row(each) for each in marked],
        "other_sizes": [row(each) for each in others],
        "other_sizes_given": any(each.id in desk.draft for each in others),
        "groups": [
            (group.title, [row(each) for each in group.questions])
            for group in answers.values(marks)
        ],
        "may_reveal": desk.may_reveal,
        "file_error": file_error,
    }
    return render(
        request, template, context, status=400 if file_error or context.get("refusal") else 200
    )


def _as_listed(question: answers.Question, text: str) -> str:
    try:
        return str(question.field.read(text)) if question.field and text else text
    except BadInput:
        return text


@open_solver
@require_http_methods(["GET", "HEAD", "POST"])
def check(request: HttpRequest, course_id: str) -> HttpResponse:
    course = course_or_404(course_id)
    pairs = [pair for pair in editing.settings_in(request.GET) if pair[0] not in course.choices]
    edit = editing.shown(brief.read(course, pairs))
    if edit.errors:
        return note_page(request, edit)
    asked = edit.brief
    key = repr((course.id, sorted(asked.values.items())))

    def keep(draft: Answers) -> None:
        others = [pair for pair in request.session.get("drafts", {}).items() if pair[0] != key]
        request.session["drafts"] = dict([*others, (key, draft)][-_MOST_DRAFTS:])

    others = variants.all_values(variants.shipped(course))
    desk = Desk(
        request.session.get("drafts", {}).get(key, {}),
        keep,
        lambda given: marking.mark(course, asked.values, given, others=others),
        (asked.variant,) if asked.variant else (),
        may_reveal=True,
    )
    take_answers(request, desk)
    return respond(
        request, desk, "classroom/check.html", {"asked": asked, "variant": asked.variant}
    )
