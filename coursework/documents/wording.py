"""Texts, numbers, units and symbols in the active language."""

import re
from functools import cache, lru_cache
from html import escape
from typing import NamedTuple

from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language, gettext, pgettext, pgettext_lazy

from calc.worksheet import Named, Number, Quantity, Text
from calc.worksheet.dimensions import Unit
from calc.worksheet.rounding import digits_of
from calc.worksheet.symbols import Symbol, symbol_of
from calc.worksheet.text import Verbatim
from calc.worksheet.units import deg
from coursework.documents.labels import Cited, Label, Mentioning

NBSP = "\u00a0"

_UNITS = {
    "kN": pgettext_lazy("unit", "kN"),
    "MN": pgettext_lazy("unit", "MN"),
    "mm": pgettext_lazy("unit", "mm"),
    "cm": pgettext_lazy("unit", "cm"),
    "m": pgettext_lazy("unit", "m"),
    "GPa": pgettext_lazy("unit", "GPa"),
    "MPa": pgettext_lazy("unit", "MPa"),
    "kPa": pgettext_lazy("unit", "kPa"),
    "Pa": pgettext_lazy("unit", "Pa"),
    "kg": pgettext_lazy("unit", "kg"),
    "t": pgettext_lazy("unit", "t"),
    "N": pgettext_lazy("unit", "N"),
    "deg": "°",
    "%": "%",
}
# Subscripts that are words, and so are translated.
_SUBSCRIPTS = {
    "req": pgettext_lazy("subscript", "req"),
    "heel": pgettext_lazy("subscript", "heel"),
    "toe": pgettext_lazy("subscript", "toe"),
}
_POWERS = {1: "", 2: "²", 3: "³", 4: "⁴"}
_MARKUP = re.compile(r"\$([^$]+)\$|\{(\w+)(?::(=|symbol|accusative|capital))?\}")


class Linked(NamedTuple):
    """The value of a step."""

    text: str
    step: str


class Reference(NamedTuple):
    """A citation in brackets."""

    number: int
    place: str
    source: str

    @property
    def text(self) -> str:
        return f"[{self.number}{self.place}]"


Span = str | Symbol | Linked | Label | Reference


def decimal(digits: str, language: str | None = None) -> str:
    """Digits as they are printed: a true minus, thousands set apart from 10 000 on, the comma."""
    whole, point, fraction = digits.lstrip("-").partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", NBSP)
    if point and (language or get_language()) != "en":
        point = ","
    return "−" * digits.startswith("-") + whole + point + fraction


def unit_name(unit: Unit) -> str:
    return _unit_name(unit, get_language())


@cache
def _unit_name(unit: Unit, _language: str) -> str:
    above = [f"{_UNITS[name]}{_POWERS[power]}" for name, power in unit.atoms if power > 0]
    below = [f"{_UNITS[name]}{_POWERS[-power]}" for name, power in unit.atoms if power < 0]
    return "/".join(["·".join(above), *below])


def unit_suffix(unit: Unit) -> str:
    """The unit as it follows a number."""
    return "" if not unit.atoms else "°" if unit == deg else NBSP + unit_name(unit)


@lru_cache(maxsize=4000)
def _amount(number: float, unit: Unit, language: str) -> str:
    return decimal(digits_of(number), language) + unit_suffix(unit)


def subscript(symbol: Symbol) -> str:
    return ",".join(str(_SUBSCRIPTS.get(part, part)) for part in symbol.subscripts)


def is_italic(letters: str) -> bool:
    """Latin letters slope; Greek, Cyrillic, digits and words such as "max" stand upright."""
    return letters.isascii() and letters.isalpha() and letters not in ("min", "max")


def slopes(text: str) -> list[tuple[str, bool]]:
    """A subscript as runs, each with whether it is italic."""
    return [(run, is_italic(run)) for run in re.findall(r"[A-Za-z]+|[^A-Za-z]+", text)]


def spans(value: object) -> list[Span]:
    """A text or one of its arguments, in the active language."""
    return _spans(value, get_language() or "en")


def _spans(value: object, language: str) -> list[Span]:
    """The active language is handed down, since asking for it takes longer than the rest."""
    match value:
        case Text():
            found: list[Span] = []
            for part in _parsed(value.message, "" if isinstance(value, Verbatim) else language):
                if isinstance(part, tuple):
                    found += _in_form(value.arguments[part[0]], part[1], language)
                else:
                    found.append(part)
            return found
        case Number():
            amount = _amount(value.number, value.unit, language)
            return [
                Linked(amount, value.id) if isinstance(value, Quantity) and value.id else amount
            ]
        case Named():
            return [Linked(plain(value.text), value.id) if value.id else plain(value.text)]
        case Symbol() | Label():
            return [value]
        case Unit():
            return [_unit_name(value, language)]
        case Cited():
            source, place = value.citation.source, value.citation.place
            place_words = f", {plain(place)}".replace(" ", NBSP) if place else ""
            return [Reference(value.number, place_words, plain(source.short))]
        case Mentioning():
            *body, last = "", *_spans(value.text, language)
            stop = ""
            if isinstance(last, str) and last.endswith((".", ":")):
                last, stop = last[:-1], last[-1]
            return [*body, last, " (", *_spans(value.mention, language), f"){stop}"]
        case float() | int():
            return [decimal(digits_of(value), language)]
    return [str(value)]


def _in_form(argument: object, form: str | None, language: str) -> list[Span]:
    if form == "capital":
        first, *rest = _spans(argument, language)
        return [first[:1].upper() + first[1:] if isinstance(first, str) else first, *rest]
    if form == "accusative" and isinstance(argument, Text):
        argument = Verbatim(pgettext("accusative", argument.message), argument.arguments)
    elif form and isinstance(argument, Quantity):
        symbol = symbol_of(argument.symbol)
        if form == "symbol":
            return [symbol]
        return [symbol, f"{NBSP}={NBSP}", *_spans(argument, language)]
    return _spans(argument, language)


@lru_cache(maxsize=12_000)
def _parsed(message: str, language: str) -> tuple[str | Symbol | tuple[str, str | None], ...]:
    """`language` is the active one, or empty for a message that is not translated."""
    message = message if language == "" else gettext(message)
    parts: list[str | Symbol | tuple[str, str | None]] = []
    position = 0
    for found in _MARKUP.finditer(message):
        parts.append(message[position : found.start()])
        parts.append(symbol_of(found[1]) if found[1] else (found[2], found[3]))
        position = found.end()
    return tuple(part for part in (*parts, message[position:]) if part)


def plain(value: object) -> str:
    return "".join([span if isinstance(span, str) else _flat(span) for span in spans(value)])


def _flat(span: Symbol | Linked | Label | Reference) -> str:
    if isinstance(span, Symbol):
        return span.letter + "\u0304" * span.bar + subscript(span)
    return span.text


def html(value: object, links: bool = False) -> SafeString:
    """With `links`, a value leads to its step, and a number to what it numbers."""
    language = get_language() or "en"
    return SafeString("".join([_marked(s, links, language) for s in _spans(value, language)]))


@lru_cache(maxsize=8000, typed=True)
def _marked(span: Span, links: bool, _language: str) -> str:
    if isinstance(span, Symbol):
        return _symbol_html(span)
    if isinstance(span, str):
        return escape(span)
    if isinstance(span, Reference) and not links:
        return f'<span class="cite">{escape(span.text)}</span>'
    return f"<a {_link(span)}>{escape(span.text)}</a>" if links else escape(span.text)


def _link(span: Linked | Label | Reference) -> str:
    if isinstance(span, Reference):
        return f'class="cite" href="#source-{span.number}" title="{escape(span.source)}"'
    if isinstance(span, Label):
        return f'href="#{span.anchor}"'
    return f'class="value" href="#{span.step}"'


def _symbol_html(symbol: Symbol) -> str:
    letter = f"<i>{symbol.letter}</i>" if is_italic(symbol.letter) else symbol.letter
    if symbol.bar:
        letter = f'<span class="bar">{letter}</span>'
    runs = "".join(f"<i>{run}</i>" if italic else run for run, italic in slopes(subscript(symbol)))
    return f"{letter}<sub>{runs}</sub>" if runs else letter


def capitalised(markup: str) -> SafeString:
    """Safe markup with a capital first letter, unless it starts with a symbol."""
    first = markup[:1]
    greek = "α" <= first <= "ω"
    return mark_safe(markup if greek else first.upper() + markup[1:])
