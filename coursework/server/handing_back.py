"""A form that cannot be taken now comes back on a page that keeps it, to be sent again."""

from typing import Literal

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers

Cause = Literal["restore", "token", "cookies", "session"]


def from_our_page(request: HttpRequest) -> bool:
    """Whether a browser says that this is one of the site's own forms."""
    ours = {f"{request.scheme}://{request.get_host()}", *settings.CSRF_TRUSTED_ORIGINS}
    return request.method == "POST" and request.headers.get("Origin") in ours


def hand_back(request: HttpRequest, cause: Cause, status: int) -> HttpResponse:
    """Only our own form gets a new CSRF token: another site's would be one click from being taken."""
    renewed, fields = from_our_page(request), dict(request.POST.lists())
    if renewed:
        fields.pop("csrfmiddlewaretoken", None)
    secret = any("password" in name for name in fields)
    context = {
        "cause": cause,
        "kept": not secret and (renewed or cause == "restore"),
        "renewed": renewed,
        "fields": list(fields.items()),
        "files": list(request.FILES.items()),
    }
    response = render(request, "server/send_again.html", context, status=status)
    add_never_cache_headers(response)
    return response


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    has_cookie = settings.CSRF_COOKIE_NAME in request.COOKIES
    return hand_back(request, "token" if has_cookie else "cookies", 403)
