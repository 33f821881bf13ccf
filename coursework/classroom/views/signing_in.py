"""Signing in and out: instructors by a password, students by their personal link."""

from django.contrib import auth
from django.contrib.auth.views import LoginView
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext, gettext_lazy
from django.views.decorators.http import require_http_methods, require_POST

from coursework.classroom import access, accounts
from coursework.classroom.forms import AccountForm
from coursework.classroom.models import Invitation, Student
from coursework.classroom.views.form_page import form_page, posted

sign_in = LoginView.as_view(
    template_name="classroom/form.html",
    extra_context={
        "title": gettext_lazy("Sign in as an instructor"),
        "button": gettext_lazy("Sign in"),
        "lead": gettext_lazy(
            "Students need no password: open the personal link from your instructor."
        ),
    },
)


@require_POST
def sign_out(request: HttpRequest) -> HttpResponse:
    auth.logout(request)
    return redirect("home")


def _dead_link(request: HttpRequest) -> HttpResponse:
    return render(request, "classroom/dead_link.html", status=404)


@require_http_methods(["GET", "POST"])
def invitation(request: HttpRequest, token: str) -> HttpResponse:
    found = accounts.invitation_by(token)
    if found is None:
        return _dead_link(request)
    named = found.user and found.user.has_usable_password()
    form = AccountForm(
        posted(request)[0], instance=found.user, initial={} if named else {"username": ""}
    )
    if not form.is_valid():
        return form_page(
            request, form, gettext("Your account as an instructor"), gettext("Save and sign in")
        )
    with transaction.atomic():
        if not Invitation.objects.filter(id=found.id).delete()[0]:
            return _dead_link(request)
        user = form.save()
        Invitation.objects.filter(user=user).delete()
    auth.logout(request)
    auth.login(request, user, "django.contrib.auth.backends.ModelBackend")
    return redirect("groups")


@require_http_methods(["GET", "POST"])
def join(request: HttpRequest, token: str) -> HttpResponse:
    """It asks first, so that following a link cannot sign a person in as another unawares."""
    student = Student.objects.select_related("group").filter(token=token).first()
    if student is None:
        return _dead_link(request)
    if request.method == "GET":
        return render(request, "classroom/join.html", {"student": student})
    auth.logout(request)
    request.session[access.TOKEN] = student.token
    return redirect("works")
