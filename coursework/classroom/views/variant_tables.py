"""An instructor's own variant tables."""

from itertools import groupby
from typing import Any
from uuid import UUID

from django import forms
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext
from django.views.decorators.http import require_http_methods, require_safe

from calc.courses import COURSES, Course
from calc.worksheet import BadInput
from coursework.classroom import access, variant_tables
from coursework.classroom.forms import TableForm, Typed
from coursework.classroom.models import Table
from coursework.classroom.views.form_page import form_page, posted
from coursework.documents.wording import plain


@require_http_methods(["GET", "POST"])
def create(request: HttpRequest) -> HttpResponse:
    owner, form = access.instructor(request), TableForm(posted(request)[0])
    if form.is_valid():
        asked = form.cleaned_data
        return redirect(
            variant_tables.make(owner, COURSES[asked["course"]], asked["name"], asked["count"])
        )
    return form_page(
        request, form, gettext("A variant table of your own"), gettext("Make the table")
    )


def _ids(course: Course, column: dict[str, Any]) -> list[str]:
    return [id for id in course.inputs if id in column["inputs"]]


def _block(course: Course, columns: list[tuple[int | None, dict[str, Any]]]) -> dict[str, Any]:
    ids, steps = _ids(course, columns[0][1]), course.worked_example.steps
    rows = [
        (
            index,
            column["keys"],
            [course.inputs[id].result(column["inputs"][id]) for id in ids],
            [steps[id].label if id in steps else id for id in column["fails"]],
        )
        for index, column in columns
    ]
    return {
        "position": columns[0][1]["position"],
        "fields": [(id, course.inputs[id]) for id in ids],
        "rows": rows,
    }


@require_safe
def table(request: HttpRequest, table_id: UUID) -> HttpResponse:
    found = access.owned(request, Table.objects.all(), table_id)
    by_position = groupby(enumerate(found.columns), key=lambda pair: pair[1]["position"])
    context = {
        "table": found,
        "blocks": [_block(found.course, [*columns]) for _position, columns in by_position],
        "set_aside": found.set_aside
        and _block(found.course, [(None, each) for each in found.set_aside]),
        "may_add": not found.course.cipher_parts
        and len(found.columns) < variant_tables.MOST_VARIANTS,
    }
    return render(request, "classroom/table.html", context)


@require_http_methods(["GET", "POST"])
def column(request: HttpRequest, table_id: UUID, index: int) -> HttpResponse:
    found = access.owned(request, Table.objects.all(), table_id)
    course, count = found.course, len(found.columns)
    if index >= (count if course.cipher_parts else min(count + 1, variant_tables.MOST_VARIANTS)):
        raise Http404
    like = found.columns[min(index, count - 1)]
    form = forms.Form(posted(request)[0], initial=like["inputs"])
    form.fields = {id: Typed(course.inputs[id]) for id in _ids(course, like)}
    for id, field in form.fields.items():
        field.help_text = id
    if form.is_valid():
        try:
            variant_tables.put(found, index, form.cleaned_data)
            return redirect(found)
        except BadInput as error:
            form.add_error(error.blamed_among(form.fields), plain(error.text))
    title = f"{found.name}: {like['keys'] if index < count else count + 1}"
    return form_page(request, form, title, gettext("Solve and save"), back=found)
