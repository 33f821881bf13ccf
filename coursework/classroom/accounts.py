"""Instructors' accounts, which are made by one-time links."""

import hashlib
from datetime import timedelta

from django.contrib.auth.models import User
from django.urls import reverse
from django.utils import timezone

from coursework.classroom.models import Invitation, new_token

VALID_DAYS = 7


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()


def invite(user: User | None = None) -> str:
    """The link's path. For a user it sets a new password; using it ends their other links."""
    token, expires = new_token(), timezone.now() + timedelta(days=VALID_DAYS)
    Invitation.objects.create(digest=_digest(token), user=user, expires=expires)
    return reverse("invitation", args=[token])


def invitation_by(token: str) -> Invitation | None:
    return Invitation.objects.filter(digest=_digest(token), expires__gt=timezone.now()).first()


def first_instructor() -> User:
    """The site's keeper. Until its link is opened, the account has no name or password to sign in by."""
    if found := User.objects.filter(is_superuser=True).order_by("id").first():
        return found
    return User.objects.create_superuser(new_token().lower())


def first_invitation() -> str | None:
    keeper = first_instructor()
    return None if keeper.has_usable_password() else invite(keeper)
