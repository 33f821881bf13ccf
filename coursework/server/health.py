"""Whether the site can do its work, for a monitor."""

import sys
import time
from typing import Any

from django.core.signals import got_request_exception
from django.db import Error
from django.dispatch import receiver
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from coursework.server import damage
from coursework.server.jobs import line
from coursework.server.version import program_version

_REMEMBERED = 300  # seconds
_damaged_until = 0.0


@receiver(got_request_exception)
def _note_damage(**_details: Any) -> None:
    """It may be in a table that only some pages read."""
    global _damaged_until
    if (error := sys.exception()) and damage.is_damage(error):
        _damaged_until = time.monotonic() + _REMEMBERED


@never_cache
@require_safe
def health(_request: HttpRequest) -> JsonResponse:
    try:
        stalled, waiting = line.is_stalled(), line.waiting().count()
    except Error:
        return JsonResponse({"status": "no database"}, status=503)
    status = "no documents" if stalled else "ok"
    if time.monotonic() < _damaged_until:
        status = "damaged database"
    state = {"status": status, "version": program_version(), "waiting": waiting}
    return JsonResponse(state, status=200 if status == "ok" else 503)
