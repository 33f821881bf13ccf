"""Logs each request, limits visitors, and turns overload or a restore into a page that asks for patience."""

import logging
import random
import time
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin
from django_ratelimit.core import is_ratelimited

from coursework.server import locks
from coursework.server.gates import Busy
from coursework.server.handing_back import hand_back
from coursework.server.jobs.line import NotMade
from coursework.server.jobs.models import Job
from coursework.server.jobs.waiting import InLine
from coursework.server.logs import OURS

_log = logging.getLogger(OURS)
_PAUSED = "zapyska.paused"


def _later(request: HttpRequest, cause: str, status: int, seconds: int = 0) -> HttpResponse:
    """A browser asks again by itself, unless that would drop a form."""
    repeats = bool(seconds) and request.method == "GET"
    response = render(
        request, "server/later.html", {"cause": cause, "repeats": repeats}, status=status
    )
    if repeats:
        response["Refresh"] = seconds
    return expected(response, seconds)


def expected(response: HttpResponse, seconds: int = 0) -> HttpResponse:
    if seconds:
        response["Retry-After"] = seconds
    # Django logs every 503 as an error, unless it is told that this one is.
    response._has_been_logged = True  # type: ignore[attr-defined]
    return response


class LogRequests(MiddlewareMixin):
    def __call__(self, request: HttpRequest) -> Any:
        start = time.perf_counter()
        response: Any = self.get_response(request)
        route = request.resolver_match.route if request.resolver_match else "?"
        milliseconds = (time.perf_counter() - start) * 1000
        _log.info("%.7s /%s %d %.0f ms", request.method, route, response.status_code, milliseconds)
        return response


class PauseWrites(MiddlewareMixin):
    """A form is taken wholly before a restore or wholly after it. Meanwhile it is handed back.

    This stands outside the sessions' middleware, which writes last.
    """

    def __call__(self, request: HttpRequest) -> Any:
        if request.method in ("GET", "HEAD", "OPTIONS"):
            return self.get_response(request)
        with locks.leave_to_write() as given:
            request.META[_PAUSED] = not given
            return self.get_response(request)

    def process_view(self, request: HttpRequest, *_view: object) -> HttpResponse | None:
        """By now the visitor's language is known."""
        if not request.META.get(_PAUSED):
            return None
        return expected(hand_back(request, "restore", 503), seconds=5)


class LimitLoad(MiddlewareMixin):
    def exempt(self, request: HttpRequest) -> bool:
        """Whether the limit on an address spares this request."""
        return request.user.is_authenticated

    def process_request(self, request: HttpRequest) -> HttpResponse | None:
        if not settings.VISITOR_REQUESTS or request.path == "/health":
            return None
        rate, address = f"{settings.VISITOR_REQUESTS}/m", str(request.META.get("REMOTE_ADDR"))
        over = is_ratelimited(
            request, "visitors", key=lambda *_: address, rate=rate, increment=True
        )
        return _later(request, "limit", 429, 30) if over and not self.exempt(request) else None

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, Busy):
            # At odd times, so that those turned away together do not come back together.
            return _later(request, "busy", 503, random.randint(4, 12))
        if isinstance(error, InLine):
            page = render(request, "server/in_line.html", {"line": error}, status=503)
            return expected(page, seconds=2)
        if isinstance(error, NotMade):
            [outcome] = error.args
            return _later(request, outcome, 503 if outcome == Job.Outcome.TOO_LONG else 500)
        return None
