"""Responses that several views give."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.http import content_disposition_header

from coursework.server.downloads import safe_name


def posted(request: HttpRequest) -> tuple[Any, Any]:
    """What a form is bound to: nothing, unless it has been sent."""
    return (request.POST, request.FILES) if request.method == "POST" else (None, None)


def form_page(
    request: HttpRequest, form: Any, title: object, button: str, **more: object
) -> HttpResponse:
    context = {"form": form, "title": title, "button": button, **more}
    return render(request, "classroom/form.html", context, status=400 if form.errors else 200)


def download(content: bytes, content_type: str, suffix: str, *name: str) -> HttpResponse:
    disposition = content_disposition_header(True, safe_name(*name, suffix=suffix)) or ""
    return HttpResponse(content, content_type, headers={"Content-Disposition": disposition})
