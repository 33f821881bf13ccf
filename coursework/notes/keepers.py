"""Whose drafts and saved projects a request may see.

A browser keeps its own, by a cookie that signing in leaves alone. What a person works on while signed in
becomes theirs: it goes out of sight when they sign out, and is back when they sign in. Of the browser's
work they get a copy, since whoever made it may be someone else.
"""

import hashlib
import re
import secrets
from typing import Any, TypeVar

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.forms import model_to_dict
from django.http import HttpRequest, HttpResponseBase
from django.utils.deprecation import MiddlewareMixin
from django.utils.functional import SimpleLazyObject

from coursework.notes.models import Bookmark, Kept, Practice

K = TypeVar("K", bound=Kept)

_COOKIE = "browser"
_IN_USE, _PERSON = "zapyska.browser", "zapyska.person"  # in a request's META


class NameKeepers(MiddlewareMixin):
    def person(self, request: HttpRequest) -> str:
        """Who is signed in, if anyone."""
        return f"user {request.user.pk}" if request.user.is_authenticated else ""

    def process_request(self, request: HttpRequest) -> None:
        request.META[_PERSON] = SimpleLazyObject(lambda: self.person(request))

    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        if key := request.META.get(_IN_USE):
            age, secure = settings.SESSION_COOKIE_AGE, settings.SESSION_COOKIE_SECURE
            response.set_cookie(_COOKIE, key, age, secure=secure, httponly=True, samesite="Lax")
        return response


def browser(request: HttpRequest) -> str:
    key = request.COOKIES.get(_COOKIE, "")
    if not re.fullmatch("[0-9a-f]{32}", key):
        # The tabs of one session come to one key, even if they ask at once.
        seed = request.session.session_key or secrets.token_hex()
        key = hashlib.sha256(seed.encode()).hexdigest()[:32]
    return f"browser {request.META.setdefault(_IN_USE, key)}"


def keeper(request: HttpRequest) -> str:
    return str(request.META[_PERSON]) or browser(request)


def of_browser(request: HttpRequest, model: type[K]) -> QuerySet[K]:
    return model._default_manager.filter(keeper=browser(request))


def visible(request: HttpRequest, model: type[K]) -> QuerySet[K]:
    """A person's own copy stands in for the browser's."""
    own = model._default_manager.filter(keeper=keeper(request))
    return own | of_browser(request, model).exclude(key__in=own.values("key"))


def find(request: HttpRequest, model: type[K], key: str) -> K | None:
    return visible(request, model).filter(key=key).first()


@transaction.atomic
def claim(request: HttpRequest, model: type[K], key: str, **fields: Any) -> K:
    """Found or made, put at the top of the asker's list, and locked until the transaction ends."""
    original = of_browser(request, model).filter(key=key).first()
    copied = model_to_dict(original, exclude=["id", "keeper"]) if original else {}
    rows = model._default_manager
    return rows.update_or_create(fields, copied | fields, keeper=keeper(request), key=key)[0]


def forget(*keepers: str) -> None:
    """Their drafts are deleted. Their projects still open by their links."""
    for model in (Bookmark, Practice):
        model.objects.filter(keeper__in=keepers).delete()
