"""Filters that put a worksheet's texts, equations and pictures into templates."""

import pyphen
from django import template
from django.urls import reverse
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from coursework.documents import labels, pdf, printing, status, wording
from coursework.documents.entries import Illustration, Working
from coursework.documents.pdf.note import Slot, Slots

register = template.Library()
register.filter("continued", labels.continued)
register.filter("cures", status.cures)
register.filter("plain", wording.plain)
register.filter("unit", wording.unit_name)


@register.filter
def words(text: object) -> SafeString:
    if isinstance(text, list):
        return mark_safe(" ".join(map(wording.html, text)))
    return wording.html(text) if text is not None else mark_safe("")


@register.filter
def capital(text: object) -> SafeString:
    return wording.capitalised(wording.html(text))


@register.filter
def hyphenated(text: object) -> str:
    """With soft hyphens in long words, for narrow cells."""
    breaks = pyphen.Pyphen(lang=get_language(), left=4, right=4)
    return " ".join(breaks.inserted(word, "\u00ad") for word in wording.plain(text).split(" "))


@register.filter
def slot(entry: Working | Illustration, slots: Slots) -> Slot:
    return slots.of(entry)


@register.filter
def entry(mapping: object, key: str) -> object:
    return mapping.get(key) if isinstance(mapping, dict) else None


@register.simple_tag
def pdf_url(route: str, *arguments: object) -> str:
    """As `url`, for a PDF's button. Without Pango it leads to the pages for the browser to print."""
    address = reverse(route, args=arguments)
    return address if pdf.available() else printing.beside(address)
