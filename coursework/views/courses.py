"""The home page, and the page where a student finds their variant."""

from dataclasses import replace
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_safe

from calc.courses import COURSES, Course
from calc.worksheet import Amount
from coursework import variants
from coursework.brief import Brief
from coursework.forms import CipherForm
from coursework.languages import asked_language


def course_or_404(course_id: str) -> Course:
    if course_id not in COURSES:
        raise Http404
    return COURSES[course_id]


@require_safe
def home(request: HttpRequest) -> HttpResponse:
    return render(request, "home.html", {"courses": COURSES.values()})


@require_safe
def course_page(request: HttpRequest, course_id: str) -> HttpResponse:
    course = course_or_404(course_id)
    form = CipherForm(request.GET, complete="open" in request.GET)
    language = asked_language(request) or course.language
    if form.is_valid() and form.complete:
        brief = replace(Brief.blank(course), language=language, variant=form.result.letters)
        brief = replace(brief, title_page={"title.student": form.full_name})
        return redirect(f"{reverse('note', args=[course.id])}?{brief.query()}")
    return cipher_page(request, course, form, status=400 if form.complete else 200)


def cipher_page(
    request: HttpRequest, course: Course, form: CipherForm, status: int
) -> HttpResponse:
    form.is_valid()
    columns, rows = variants.table_of(course, form.result.letters)
    context = {
        "course": course,
        "form": form,
        "columns": columns,
        "rows": [_shown(course, row) for row in rows],
        "asked_language": asked_language(request),
    }
    return render(request, "course.html", context, status=status)


def _shown(course: Course, row: variants.Row) -> dict[str, Any]:
    field = course.inputs[row.id]
    cells = [
        (cell.value if isinstance(field, Amount) else field.result(cell.value).text, cell.picked)
        for cell in row.cells
    ]
    return {"row": row, "field": field, "cells": cells, "part": course.parts[row.id.split(".")[0]]}
