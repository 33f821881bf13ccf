"""Whose drafts and saved projects a request may see.

A browser keeps its own, by a cookie that signing in leaves alone. What a person works on while signed in
becomes theirs: it goes out of sight when they sign out, and is back when they sign in.
"""

import hashlib
import re
import secrets
from typing import Any, TypeVar

from django.conf import settings
from django.contrib import auth
from django.db import transaction
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponseBase
from django.utils.deprecation import MiddlewareMixin

from coursework.notes.models import Kept

K = TypeVar("K", bound=Kept)

PERSON = "person"  # in the session: who is signed in, if that is no user
_COOKIE, _IN_USE = "browser", "zapyska.browser"


class RememberBrowser(MiddlewareMixin):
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
    if user := request.session.get(auth.SESSION_KEY):
        return f"user {user}"
    return request.session.get(PERSON) or browser(request)


def visible(request: HttpRequest, model: type[K]) -> QuerySet[K]:
    return model._default_manager.filter(keeper__in={keeper(request), browser(request)})


def find(request: HttpRequest, model: type[K], key: str) -> K | None:
    """A person's own comes before the browser's."""
    found = {each.keeper: each for each in visible(request, model).filter(key=key)}
    return found.get(keeper(request)) or found.get(browser(request))


@transaction.atomic
def claim(request: HttpRequest, model: type[K], key: str, **fields: Any) -> K:
    """Found or made, put at the top of the asker's list, and locked until the transaction ends."""
    rows, mine = model._default_manager.filter(key=key), keeper(request)
    if not rows.filter(keeper=mine).exists():
        rows.filter(keeper=browser(request)).update(keeper=mine)
    return rows.update_or_create(fields, keeper=mine, key=key)[0]
