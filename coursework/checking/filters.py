import base64
import re
from contextlib import suppress

from django import template
from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext

from calc.worksheet import BadInput, Field, Option
from coursework.checking.uploads import DOCX
from coursework.documents.wording import decimal, plain
from coursework.server.downloads import safe_name

register = template.Library()

_WORD = r"[^\W_⁰¹²³⁴-⁹]+"
_SCRIPT = re.compile(rf"([_^])(?:\(([^()]*)\)|({_WORD}(?:[,.]{_WORD})*))")
_TAGS = {"_": "sub", "^": "sup"}


@register.filter
def as_line(text: str) -> SafeString:
    """A line of a student's note, with its subscripts and powers set as such. It breaks at signs."""

    def script(found: re.Match[str]) -> str:
        sign, *spellings = found.groups("")
        return f"<{_TAGS[sign]}>{''.join(spellings)}</{_TAGS[sign]}>"

    spaced = escape(re.sub(" ?= ?", " = ", text))
    return mark_safe(_SCRIPT.sub(script, re.sub("(?<=[+⋅·/])", "<wbr>", spaced)))


@register.filter
def docx_address(content: bytes) -> str:
    """The file itself, so that the site need not keep it."""
    return f"data:{DOCX};base64,{base64.b64encode(content).decode()}"


@register.filter
def commented_name(name: str) -> str:
    return safe_name(name.rpartition(".")[0][:60], "comments", suffix="docx")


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
