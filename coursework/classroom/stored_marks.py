"""Marks as a submission keeps them: plain data, worded in every language, which no later change touches."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from django import template
from django.conf import settings
from django.utils import translation
from django.utils.safestring import SafeString

from calc.marking import Judged, Marks
from calc.marking.answers import as_asked
from calc.worksheet import Quantity, Text, verbatim
from calc.worksheet.steps import Step
from coursework.checking import questions
from coursework.checking.questions import value_of
from coursework.documents.wording import capitalised, html

_WORST_FIRST = ("unsafe", "wrong", "missing", "carried", "correct")
# Version 0.2.0 stored no id with a chapter. These are the English titles that it gave them.
_IDS_BY_TITLE = {
    "Design values": "common",
    "Member in axial tension": "tension",
    "Member in axial compression": "column",
    "Member in bending": "beam",
    "Joint on fillet welds": "weld",
    "Joint on ordinary bolts": "bolts",
    "Joint on high-strength bolts": "friction",
    "Layout and materials": "layout",
    "Deck and beams": "beams",
    "Girder": "girder",
    "Field splice": "splice",
    "Column": "column",
    "Base and head": "ends",
    "Comparison of the layouts": "layouts",
    "Bar under an axial force": "bar",
    "Post in eccentric compression": "eccentric",
    "Lap joint on fillet welds": "lap",
    "Splice on bolts in shear": "bolts",
    "Friction joint": "friction",
    "Forces in the members": "forces",
    "Sections of the members": "sections",
    "Nodes of the truss": "nodes",
}

Words = dict[str, str]  # safe markup, by language

register = template.Library()


@register.filter
def kept(words: Words) -> SafeString:
    """In the reader's language."""
    return capitalised(words.get(translation.get_language() or "") or words.get("en", ""))


def _in_every_language(texts: list[object]) -> list[Words]:
    worded: list[Words] = [{} for _text in texts]
    for code, _name in settings.LANGUAGES:
        with translation.override(code):
            for words, text in zip(worded, texts, strict=True):
                words[code] = html(text) if text else ""
    return worded


def namer(marks: Marks) -> Callable[[Step], Text]:
    """Steps go by the names that the answer form gives them."""
    asked = (each for chapter in questions.chapters(marks) for each in chapter.questions)
    places = {each.id: each.place for each in asked}

    def name(step: Step) -> Text:
        each = questions.question(marks, step)._replace(place=places.get(step.id))
        if not each.symbol:
            return each.title
        return verbatim("{label} {symbol}", label=each.title, symbol=each.symbol)

    return name


def _follows(each: Judged) -> Text | None:
    right = each.shown.result
    if each.follows is None or not isinstance(right, Quantity):
        return None
    return value_of(replace(each.shown, result=Quantity(each.follows, right.unit, right.symbol)))


def _texts(each: Judged, name: Callable[[Step], Text]) -> dict[str, object]:
    texts: dict[str, object] = {
        "label": name(each.shown),
        "right": value_of(each.shown),
        "follows": _follows(each),
        "hint": each.hint,
    }
    if each.step.kind == "check":
        # The side that was answered is told by which is nearer, so its name would bound the value.
        texts["asked"] = name(as_asked(each.step))
    return texts


def verdicts(marks: Marks) -> list[dict[str, Any]]:
    name = namer(marks)
    texts = {id: _texts(each, name) for id, each in marks.judged.items()}
    worded = iter(_in_every_language([text for each in texts.values() for text in each.values()]))
    return [
        {
            "id": each.id,
            "verdict": each.verdict,
            "given": each.typed,
            "expected": each.step.value,
            "unit": each.step.unit.id,
            "withheld": each.withheld,
            "inferred": {size.id: size.value for size in each.inferred},
        }
        | dict(zip(texts[each.id], worded, strict=False))
        for each in marks.judged.values()
    ]


def _inferred(marks: Marks) -> list[dict[str, Any]]:
    if not marks.inferred:
        return []
    name = namer(marks)
    return [
        {"id": step.id, "label": label, "value": value}
        for step in marks.inferred
        for label, value in [_in_every_language([name(step), value_of(step)])]
    ]


def worst(found: Iterable[str]) -> str:
    return min(found, key=_WORST_FIRST.index)


def summary(marks: Marks, recorded: list[dict[str, Any]]) -> dict[str, Any]:
    """The little that a board or a gradebook needs."""
    titles: list[Text] = [chapter.title for chapter in marks.chapters]
    return {
        "chapters": [
            {
                "id": chapter.id,
                "title": title,
                "points": round(chapter.points, 2),
                "withheld": round(chapter.withheld, 2),
                "max_points": chapter.max_points,
                "verdict": worst(marks.judged[id].verdict for id in chapter.keys),
            }
            for chapter, title in zip(marks.chapters, _in_every_language([*titles]), strict=True)
        ],
        "errors": {
            each["id"]: each["label"] for each in recorded if each["verdict"] in ("wrong", "unsafe")
        },
        "inferred": _inferred(marks),
    }


def chapters(summary: dict[str, Any], restored: bool = False) -> dict[str, dict[str, Any]]:
    """By their ids, whichever version stored them."""
    stored: list[dict[str, Any]] = summary["chapters"]
    return {
        each.get("id") or _IDS_BY_TITLE.get(title := each["title"]["en"], title): each
        for each in (map(_restored, stored) if restored else stored)
    }


def _restored(chapter: dict[str, Any]) -> dict[str, Any]:
    return chapter | {"points": round(chapter["points"] + chapter["withheld"], 2), "withheld": 0}
