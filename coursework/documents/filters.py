"""Filters that put a worksheet's texts, equations and pictures into templates."""

from collections.abc import Collection

import pyphen
from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from calc.worksheet import Text
from coursework.documents import status, wording
from coursework.documents.entries import Folder, Illustration
from coursework.documents.equation import Equation
from coursework.documents.graphics.picture import Picture
from coursework.documents.graphics.typeset import typeset
from coursework.documents.html.mathml import mathml
from coursework.documents.html.svg import svg
from coursework.documents.pdf.note import TEXT_WIDTH, Slots

register = template.Library()
register.filter("cures", status.cures)
register.filter("mathml", mathml)
register.filter("plain", wording.plain)
register.filter("unit", wording.unit_name)


@register.filter
def words(text: object) -> SafeString:
    if isinstance(text, list):
        return mark_safe(" ".join(map(wording.html, text)))
    return wording.html(text) if text is not None else mark_safe("")


@register.filter
def linked(text: object) -> SafeString:
    """As `words`, with each step's value leading to that step."""
    texts = text if isinstance(text, list) else [text]
    return mark_safe(" ".join(wording.html(each, links=True) for each in texts))


@register.filter
def capital(text: object) -> SafeString:
    return wording.capitalised(wording.html(text))


@register.filter
def hyphenated(text: object) -> str:
    """With soft hyphens in long words, for narrow cells."""
    breaks = pyphen.Pyphen(lang=get_language(), left=4, right=4)
    return " ".join(breaks.inserted(word, "\u00ad") for word in wording.plain(text).split(" "))


@register.filter
def cited(source: Text | None) -> str:
    """A citation as a link to the list of references."""
    if source is None:
        return ""
    number, name = source.arguments["number"], wording.plain(source.arguments["name"])
    link = ' <a class="cite" href="#source-{}" title="{}">{}</a>'
    return format_html(link, number, name, wording.html(source))


@register.filter
def unbroken(source: Text | None) -> str:
    return format_html('<span class="cite">{}</span>', wording.html(source)) if source else ""


@register.filter
def drawing(figure: Illustration) -> SafeString:
    return svg(figure.picture, wording.plain(figure.caption))


@register.filter
def slot(content: Equation | Picture, slots: Slots) -> SafeString:
    return slots.block(typeset(content, TEXT_WIDTH) if isinstance(content, Equation) else content)


@register.filter
def needs_opening(folder: Folder, attended: Collection[str]) -> bool:
    return any(step.fails or step.id in attended for step in folder.steps)


@register.filter
def entry(mapping: object, key: str) -> object:
    return mapping.get(key) if isinstance(mapping, dict) else None
