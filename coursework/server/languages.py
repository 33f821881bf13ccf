"""A page's language is its `lang` parameter, or else the last one picked, or else the browser's."""

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase
from django.middleware.locale import LocaleMiddleware
from django.utils import translation
from django.utils.cache import patch_vary_headers


def asked_language(request: HttpRequest) -> str | None:
    code = request.GET.get("lang", "").strip().lower()
    return code if code in dict(settings.LANGUAGES) else None


class LanguageMiddleware(LocaleMiddleware):
    def process_request(self, request: HttpRequest) -> None:
        if language := asked_language(request):
            request.COOKIES[settings.LANGUAGE_COOKIE_NAME] = language
        super().process_request(request)

    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        response = super().process_response(request, response)
        translation.deactivate()
        language, age = asked_language(request), settings.SESSION_COOKIE_AGE
        if language and not request.path.startswith(settings.PATHS_WITH_OWN_LANGUAGE):
            response.set_cookie(settings.LANGUAGE_COOKIE_NAME, language, age, samesite="Lax")
        patch_vary_headers(response, ("Cookie", "HX-Request"))
        return response


def for_links(request: HttpRequest) -> dict[str, object]:
    """For links to this page in other languages, and to others in the one that was asked for."""
    return {
        "languages": settings.LANGUAGES,
        "page_query": request.GET,
        "asked_language": asked_language(request),
    }
