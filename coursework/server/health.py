from django.db import Error
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from coursework.server.jobs import line
from coursework.server.version import program_version


@never_cache
@require_safe
def health(_request: HttpRequest) -> JsonResponse:
    try:
        stalled, waiting = line.is_stalled(), line.waiting().count()
    except Error:
        return JsonResponse({"status": "no database"}, status=503)
    state = {"status": "no documents" if stalled else "ok", "version": program_version()}
    return JsonResponse(state | {"waiting": waiting}, status=503 if stalled else 200)
