"""A page's language is its `lang` parameter, or else the last one picked, or else the browser's."""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.utils.cache import patch_vary_headers

View = Callable[[HttpRequest], HttpResponse]


def asked_language(request: HttpRequest) -> str | None:
    code = request.GET.get("lang", "").strip().lower()
    return code if code in dict(settings.LANGUAGES) else None


def language_middleware(get_response: View) -> View:
    def respond(request: HttpRequest) -> HttpResponse:
        language = asked_language(request) or translation.get_language_from_request(request)
        with translation.override(language):
            response = get_response(request)
        # A note has a language of its own, which says nothing of its reader's.
        if asked_language(request) and not request.path.startswith(("/solve/", "/p/")):
            age = settings.SESSION_COOKIE_AGE
            response.set_cookie(settings.LANGUAGE_COOKIE_NAME, language, age, samesite="Lax")
        patch_vary_headers(response, ("Accept-Language", "Cookie", "HX-Request"))
        return response

    return respond
