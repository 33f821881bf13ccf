"""Logs each request, limits visitors, and turns overload into a page that asks for patience."""

import logging
import random
import time
from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django_ratelimit.core import is_ratelimited

from coursework.classroom.access import student_of
from coursework.export.pdf import HOW_TO_GET_PANGO, PangoMissing
from coursework.serving.gates import Busy
from coursework.serving.logs import OURS
from coursework.serving.pool import TooLong

_log = logging.getLogger(OURS)


def _later(request: HttpRequest, cause: str, status: int, seconds: int = 0) -> HttpResponse:
    """A browser asks again by itself, unless that would drop a form."""
    repeats = bool(seconds) and request.method == "GET"
    response = render(request, "later.html", {"cause": cause, "repeats": repeats}, status=status)
    if seconds:
        response["Retry-After"] = seconds
    if repeats:
        response["Refresh"] = seconds
    # Django logs every 503 as an error, unless it is told that this one is.
    response._has_been_logged = True  # type: ignore[attr-defined]
    return response


def _over_the_limit(request: HttpRequest) -> bool:
    rate = f"{settings.VISITOR_REQUESTS}/m"
    return (
        bool(settings.VISITOR_REQUESTS)
        and is_ratelimited(request, group="visitors", key=_address, rate=rate, increment=True)
        and not (request.user.is_authenticated or student_of(request))
    )


def _address(_group: str, request: HttpRequest) -> str:
    return str(request.META.get("REMOTE_ADDR"))


class Serving:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        start = time.perf_counter()
        if request.path != "/health" and _over_the_limit(request):
            response = _later(request, "limit", 429, 30)
        else:
            response = self.get_response(request)
        route = request.resolver_match.route if request.resolver_match else "?"
        milliseconds = (time.perf_counter() - start) * 1000
        _log.info("%.7s /%s %d %.0f ms", request.method, route, response.status_code, milliseconds)
        return response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, Busy):
            # At odd times, so that those turned away together do not come back together.
            return _later(request, "busy", 503, random.randint(4, 12))
        if isinstance(error, TooLong):
            return _later(request, "too long", 503)
        if isinstance(error, PangoMissing):
            return render(request, "no_pdf.html", {"advice": HOW_TO_GET_PANGO}, status=503)
        return None
