from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from coursework.documents.pdf import HOW_TO_GET_PANGO, PangoMissing


class ExplainMissingPango(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, PangoMissing):
            return None
        advice = {"advice": HOW_TO_GET_PANGO}
        return render(request, "documents/pdf/no_pango.html", advice, status=503)
