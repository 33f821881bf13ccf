from contextlib import suppress

from django import template
from django.utils.translation import gettext

from calc.worksheet import BadInput, Field, Option
from coursework.documents.wording import decimal, plain

register = template.Library()


@register.filter
def points(number: float) -> str:
    """To a hundredth, with no zeros at the end."""
    return decimal(f"{round(number, 2):g}")


@register.filter
def written(answer: str, field: Field | None) -> str:
    """An item of a list as a note prints it, and not by its key. Anything else stays as typed."""
    if answer and isinstance(field, Option):
        with suppress(BadInput):
            return plain(field.result(field.read(answer)))
    return answer


@register.filter
def verdict_name(verdict: str) -> str:
    return {
        "correct": gettext("correct"),
        "carried": gettext("follows from an earlier slip"),
        "wrong": gettext("wrong"),
        "missing": gettext("not given"),
        "unsafe": gettext("unsafe"),
        "unreadable": gettext("cannot be read"),
        "withheld": gettext("not counted"),
    }.get(verdict, verdict)
