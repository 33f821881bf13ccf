"""Filters that put a worksheet's texts, equations and pictures into templates."""

from collections.abc import Collection

import pyphen
from django import template
from django.conf import settings
from django.http import HttpRequest
from django.template import Context
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language, gettext

from calc.courses import Worksheet
from calc.worksheet import Text
from calc.worksheet.steps import Step
from coursework.export import verdicts, wording
from coursework.export.entries import Folder, Illustration
from coursework.export.equation import Equation
from coursework.export.mathml import mathml
from coursework.export.pdf.note import TEXT_WIDTH, Slots
from coursework.export.picture import Picture
from coursework.export.svg import svg
from coursework.export.typeset import typeset
from coursework.languages import asked_language

register = template.Library()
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
def cures(check: Step, worksheet: Worksheet) -> list[tuple[str, Text]]:
    return verdicts.cures(check, worksheet)


@register.filter
def slot(content: Equation | Picture, slots: Slots) -> SafeString:
    return slots.block(typeset(content, TEXT_WIDTH) if isinstance(content, Equation) else content)


@register.filter
def kept(words: dict[str, str]) -> SafeString:
    """Markup that was worded and escaped when it was stored, in the reader's language."""
    return wording.capitalised(words.get(get_language() or "") or words.get("en", ""))


@register.filter
def verdict_name(verdict: str) -> str:
    return {
        "correct": gettext("correct"),
        "carried": gettext("follows from an earlier slip"),
        "wrong": gettext("wrong"),
        "missing": gettext("not given"),
        "unsafe": gettext("unsafe"),
    }.get(verdict, verdict)


@register.filter
def needs_opening(folder: Folder, attended: Collection[str]) -> bool:
    return any(step.fails or step.id in attended for step in folder.steps)


@register.filter
def entry(mapping: object, key: str) -> object:
    return mapping.get(key) if isinstance(mapping, dict) else None


@register.simple_tag(takes_context=True)
def language_links(context: Context) -> list[tuple[str, str, str]]:
    """Each language's code, its name, and the query that shows this page in it."""
    request: HttpRequest | None = context.get("request")
    brief, links = context.get("brief"), []
    for code, name in settings.LANGUAGES if request else ():
        assert request is not None
        query = request.GET.copy()
        if brief:
            query.clear()
            query.update({} if context.get("project") else brief.parameters())
        query["lang"] = code
        links.append((code, name, "?" + query.urlencode()))
    return links


@register.simple_tag(takes_context=True)
def keep_language(context: Context) -> str:
    """The query that carries a language, once it has been asked for, to the next page."""
    request, brief = context.get("request"), context.get("brief")
    language = brief.language if brief else request and asked_language(request)
    return f"?lang={language}" if language else ""
