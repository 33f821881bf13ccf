"""Marks as a submission keeps them: plain data, worded in every language, which no later change touches."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import replace
from html import unescape
from typing import Any

from django import template
from django.conf import settings
from django.utils import translation
from django.utils.html import strip_tags
from django.utils.safestring import SafeString
from django.utils.translation import gettext

from calc.marking import Judged, Marks
from calc.marking.answers import as_asked
from calc.marking.hints import NO_CAUSE
from calc.worksheet import Quantity, Text, verbatim
from calc.worksheet.rounding import rounded
from calc.worksheet.steps import Step
from coursework.checking import questions
from coursework.checking.filters import written
from coursework.checking.questions import value_of
from coursework.classroom.models import Submission
from coursework.classroom.unsafe_sizes import Shortfall, shortfalls
from coursework.documents.wording import capitalised, decimal, html, plain

_FRACTION = re.compile(r"\d+\.\d+")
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


def as_text(words: Words) -> str:
    return unescape(strip_tags(kept(words)))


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


def _shortfall(found: Shortfall) -> dict[str, Any]:
    instead, *labels = _in_every_language(
        [found.instead and value_of(found.instead), *(check.label for check in found.checks)]
    )
    fails = [
        {"label": label, "utilisation": rounded(float(check.value), 3)}
        for label, check in zip(labels, found.checks, strict=True)
    ]
    return {"instead": instead, "fails": fails}


def _lost(marks: Marks) -> dict[str, float]:
    """By the step. Points that are only withheld are not lost."""
    lost: defaultdict[str, float] = defaultdict(float)
    for points, keys in (each for chapter in marks.rubric for each in chapter.criteria):
        for id in keys:
            if not (marks.judged[id].earns or marks.judged[id].withheld):
                lost[id] += points / len(keys)
    return lost


def verdicts(marks: Marks) -> list[dict[str, Any]]:
    name, lost, unsafe = namer(marks), _lost(marks), shortfalls(marks)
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
            "lost": lost.get(each.id, 0),
            "inferred": {size.id: size.value for size in each.inferred},
        }
        | dict(zip(texts[each.id], worded, strict=False))
        | (_shortfall(unsafe[each.id]) if each.id in unsafe else {})
        for each in marks.judged.values()
    ]


def rows(sent: Submission) -> list[dict[str, Any]]:
    """Its verdicts as they are shown. Once points are restored, none speaks of other data."""
    course = sent.work.assignment.course
    fields = {**course.inputs, **course.choices}
    overruled = [each["hint"] for each in sent.verdicts if sent.restored and each.get("withheld")]
    [general] = _in_every_language([NO_CAUSE])

    def given(verdict: dict[str, Any]) -> str:
        """What was read from a note is stored with a point, whatever its student wrote."""
        text = written(verdict["given"], fields.get(verdict["id"]))
        return (
            _FRACTION.sub(lambda found: decimal(found[0]), text) if sent.uploaded and text else text
        )

    return [
        each | {"given": given(each)} | ({"hint": general} if each.get("hint") in overruled else {})
        for each in sent.verdicts
    ]


def _failing(recorded: Iterable[dict[str, Any]]) -> list[dict[str, Any]]:
    """The checks that the unsafe sizes fail, from the worst."""
    checks = (check for each in recorded for check in each.get("fails", ()))
    return sorted(checks, key=lambda check: -check["utilisation"])


def sizes(marks: Marks, steps: list[Step]) -> list[dict[str, Any]]:
    if not steps:
        return []
    name = namer(marks)
    return [
        {"id": step.id, "label": label, "value": value}
        for step in steps
        for label, value in [_in_every_language([name(step), value_of(step)])]
    ]


def worst(found: Iterable[str]) -> str:
    return min(found, key=_WORST_FIRST.index)


def _chapter_verdict(marks: Marks, chapter: questions.Chapter) -> str:
    """That of its key steps, unless a size is unsafe, with points or without."""
    asked = (marks.judged[each.id] for each in chapter.questions if each.id in marks.judged)
    keys = (marks.judged[id].verdict for id in chapter.score.keys)
    return "unsafe" if any(each.verdict == "unsafe" for each in asked) else worst(keys)


def summary(marks: Marks, recorded: list[dict[str, Any]]) -> dict[str, Any]:
    """The little that a board or a gradebook needs."""
    titles: list[Text] = [chapter.title for chapter in marks.chapters]
    said = {each.score.id: _chapter_verdict(marks, each) for each in questions.chapters(marks)}
    return {
        "chapters": [
            {
                "id": chapter.id,
                "title": title,
                "points": round(chapter.points, 2),
                "withheld": round(chapter.withheld, 2),
                "max_points": chapter.max_points,
                "verdict": said[chapter.id],
            }
            for chapter, title in zip(marks.chapters, _in_every_language([*titles]), strict=True)
        ],
        "errors": {
            each["id"]: each["label"] for each in recorded if each["verdict"] in ("wrong", "unsafe")
        },
        "inferred": sizes(marks, marks.inferred),
        "failing": _failing(recorded),
    }


def chapters(summary: dict[str, Any], restored: bool = False) -> dict[str, dict[str, Any]]:
    """By their ids, whichever version stored them."""
    stored: list[dict[str, Any]] = summary["chapters"]
    return {
        each.get("id") or _IDS_BY_TITLE.get(title := each["title"]["en"], title): each
        for each in (map(_restored, stored) if restored else stored)
    }


def unsafe_design(summary: dict[str, Any]) -> list[str]:
    """What the instructor is told of one: that it is unsafe, and then each check, from the worst.

    Up to version 0.3.0 the checks were not stored.
    """
    checks = [
        gettext("{check}: utilisation {u}").format(
            check=as_text(each["label"]), u=plain(each["utilisation"])
        )
        for each in summary.get("failing", ())
    ]
    unsafe = checks or any(each["verdict"] == "unsafe" for each in summary["chapters"])
    return [gettext("Unsafe design"), *checks] if unsafe else []


def _restored(chapter: dict[str, Any]) -> dict[str, Any]:
    return chapter | {"points": round(chapter["points"] + chapter["withheld"], 2), "withheld": 0}
