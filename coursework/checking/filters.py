from django import template
from django.utils.translation import gettext

register = template.Library()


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
