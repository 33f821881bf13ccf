from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from coursework.documents import printing
from coursework.documents.pdf import HOW_TO_GET_PANGO, PangoMissing
from coursework.server.middleware import expected


class ExplainMissingPango(MiddlewareMixin):
    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, PangoMissing):
            return None
        context = {"advice": HOW_TO_GET_PANGO, "printout": printing.beside(request.path)}
        return expected(render(request, "documents/pdf/no_pango.html", context, status=503))
