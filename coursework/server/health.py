from django.db import Error
from django.db.migrations.recorder import MigrationRecorder
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from coursework.server.version import program_version


@never_cache
@require_safe
def health(_request: HttpRequest) -> JsonResponse:
    try:
        MigrationRecorder.Migration.objects.exists()
    except Error:
        return JsonResponse({"status": "no database"}, status=503)
    return JsonResponse({"status": "ok", "version": program_version()})
